import { describe, expect, test } from "vitest";
import { CATALOG } from "../../src/families/catalog.ts";
import { EXAMPLES } from "../../src/families/examples.ts";
import { effectiveArgs } from "../../src/store/setup.ts";
import { expectTeachable, findLesson, LESSONS, runLesson } from "../support/lessons.ts";

describe.each(LESSONS)("$id", (lesson) => {
  test("has a sentence and a pseudocode line for each kind of event", () => {
    expect(Object.keys(lesson.narration).sort()).toEqual([...lesson.events.names].sort());
    for (const { line, say } of Object.values(lesson.narration)) {
      expect([typeof say, typeof lesson.pseudocode[line]]).toEqual(["function", "string"]);
    }
  });
});

const REFUSED = {
  "circular-dependency": "NotAcyclic",
  "negative-cycle": "NegativeCycle",
  "no-full-matching": "NoFullMatching",
  "unmet-demand": "Infeasible",
};

describe.each(EXAMPLES)("the example $id", (example) => {
  test("makes its point in two sentences, runs, and is a call of the catalog", async () => {
    expect(example.point.split(/(?<=[.?!]) (?=[A-Z])/)).toHaveLength(2);
    const { graph } = example.build();
    const lesson = findLesson(example.lesson);
    const run = await runLesson(lesson, graph, effectiveArgs(graph, example));
    expect(run.error?.code).toBe(REFUSED[example.id]);
    expect(CATALOG.map(({ name }) => name)).toContain(lesson.toCall(run.context.args).name);
    if (graph.nodeIds.length < 100) expectTeachable(run);
  });
});
