import { expect, test } from "vitest";
import { toFailure } from "../../../src/graph/errors.ts";
import { call, createGraph } from "../../../src/index.ts";
import { witnessScene } from "../../../src/teaching/witness.ts";
import { findLesson, runLesson } from "../../support/lessons.ts";

/** "s a 1, a t -" lists edges, where a dash is a closed one. */
const graphOf = (text, directed = true) =>
  createGraph({
    directed,
    edges: text.split(", ").map((line) => {
      const [u, v, weight = "1"] = line.split(" ");
      return [u, v, { weight: weight === "-" ? null : Number(weight) }];
    }),
  });

async function refusalOf(graph, args = {}) {
  const { lesson, context, error } = await runLesson(findLesson("dijkstra"), graph, {
    sources: ["s"],
    target: "t",
    ...args,
  });
  return { ...toFailure(error), fixes: lesson.fixes(context, toFailure(error)) };
}

test.each([
  ["s a, b a, b t", "one-way", [1], "but the edge b → a is one-way and points the other way."],
  ["a s, t a", "one-way", [0, 1], "but the edges a → s and t → a are one-way and point the other way."],
  ["a s, t a, s b, b c, t c", "one-way", [4], "the edge t → c is one-way"],
  ["s a, a t -", "closed-edge", [1], "but the edge a → t is closed (the weight hides it)."],
  ["s t -, t s", "closed-edge", [0], "the edge s → t is closed"],
  ["a s, a t -", "closed-edge", [0, 1], "points the other way, and the edge a → t is closed"],
  ["s a, b t", "separate-pieces", undefined, "They are in separate pieces of the graph"],
])("%s has no path, for the cause %s", async (text, cause, edges, says) => {
  const { message, witness, fixes } = await refusalOf(graphOf(text));
  expect(message).toContain(says);
  expect([witness.cause, witness.edges?.map(({ index }) => index)]).toEqual([cause, edges]);
  expect(fixes.some(({ label }) => label === "Ignore direction")).toBe(cause === "one-way");
});

test("ignoring direction gives the path, and the edge in the way is drawn apart from what is in reach", async () => {
  const graph = graphOf("s a, b a, b t");
  const { fixes, witness } = await refusalOf(graph);
  expect(call(fixes[0].edit(graph), "dijkstra_path", { source: "s", target: "t" })).toEqual(["s", "a", "b", "t"]);
  const scene = witnessScene(graph, witness, "Within reach", "settled");
  expect([scene.node(1), scene.edge(0), scene.edge(1)]).toEqual([{ role: "settled" }, undefined, { role: "fault" }]);
  expect(scene.legend.map(({ label }) => label)).toEqual(["Within reach", "Points the other way"]);
});

test("the cutoff is blamed only where the search stopped at it", async () => {
  expect(await refusalOf(graphOf("s a 1, a t 5"), { cutoff: 2 })).toMatchObject({
    message: expect.stringContaining("within the cutoff of 2"),
    fixes: [{ label: "Remove the cutoff" }, { label: "Show what is in reach" }],
  });
  expect((await refusalOf(graphOf("s a, t a"), { cutoff: 2 })).witness.cause).toBe("one-way");
});

test("a weight may close an undirected edge one way only", async () => {
  const { witness } = await refusalOf(graphOf("t s", false), { weight: { expr: "source.id == 's' ? null : 1" } });
  expect(witness.cause).toBe("closed-edge");
});
