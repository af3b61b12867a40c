import { expect, test } from "vitest";
import lesson from "../../../src/families/flow/lessons/cost-of-flow.lesson.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { expectTeachable, runLesson } from "../../support/lessons.ts";

const graph = createGraph({
  directed: true,
  edges: [
    ["s", "a", 0.1],
    ["s", "t", 9],
    ["a", "t", 0.2],
  ],
});

test("adds up a flow edge by edge, exactly, and rejects another total", async () => {
  const run = await runLesson(lesson, graph, { flow: { s: { a: 1 }, a: { t: 1 } } });
  expect(expectTeachable(run).map(({ sentence }) => sentence)).toEqual([
    "The flow uses 2 edges.",
    "s → a carries 1 at 0.1 each, which is 0.1. The total is now 0.1.",
    "a → t carries 1 at 0.2 each, which is 0.2. The total is now 0.3.",
    "Every edge is counted, and the flow costs 0.3.",
  ]);
  expect([run.answer, lesson.check(run.context, run.answer)]).toEqual([0.3, []]);
  expect(lesson.check(run.context, 0.4)).toMatchObject([{ rule: "wrong-cost" }]);
});

test("refuses a flow on an edge that is not there", async () => {
  expect((await runLesson(lesson, graph, { flow: { t: { s: 1 } } })).error.code).toBe("EdgeNotFound");
});
