import { expect, test } from "vitest";
import { links } from "../../src/contracts/example.ts";
import { findExample } from "../../src/families/examples.ts";
import { createGraph } from "../../src/index.ts";
import { expectTeachable, findLesson, runLesson, sheetAsData } from "../support/lessons.ts";

const runExample = (id) => runLesson(findLesson(id), findExample(id).build().graph, findExample(id).args);
const countOf = (items, role) => items.filter(([mark]) => mark?.role === role).length;

test("Stoer-Wagner parts its nodes before the closing step, and its proof names whole groups", async () => {
  const run = await runExample("stoer-wagner");
  expect(
    expectTeachable(run)
      .slice(-3, -1)
      .map(({ aside }) => aside.nodes.length),
  ).toEqual([1, 6]);
  expect(
    sheetAsData(run.lesson.prove(run.context, run.answer).sheets[0])
      .slice(1)
      .map(({ cells }) => cells.join(" ")),
  ).toEqual(["1 F D 6", "2 {D,F} E 9", "3 {D,E,F} C 5", "4 {C,D,E,F} B 8", "5 {B,C,D,E,F} A 7"]);
});

test("the blossom method shows the path that it flips, and only at that step", async () => {
  const steps = expectTeachable(await runExample("blossom"));
  const flip = steps.findIndex(({ sentence }) => sentence.includes("change places"));
  expect([flip, flip + 1].map((at) => countOf(steps[at].scene.edges, "current"))).toEqual([3, 0]);
});

test("a strong component is highlighted as it leaves the stack", async () => {
  const steps = expectTeachable(await runExample("strong-components"));
  const leaving = steps.filter(({ sentence }) => /leaves? the stack/.test(sentence));
  expect(leaving.map(({ scene }) => countOf(scene.nodes, "current"))).toEqual([1, 3, 2, 3]);
});

const ENDS = { source: "1", target: "4" };

test.each([
  ["prim", {}, "lighter than the key of node 3, which is 5"],
  ["boruvka", {}, "The lightest edge out of node 1 is"],
  ["bridges", {}, "greater than the index of node 3 (4 > 3)"],
  ["bidirectional-dijkstra", ENDS, "Forward via node 1, node 2 costs 0 + 1 = 1"],
  ["k-shortest-paths", ENDS, "at node 3, the spur node, after the root path 1 → 2 → 3."],
  ["ford-fulkerson", { ...ENDS, capacity: "weight" }, "from node 1 to node 2, with room for 1"],
  ["dinic", { ...ENDS, capacity: "weight" }, "begins with node 1 at level 0"],
])("%s tells a numbered node from an amount", async (id, args, words) => {
  const graph = createGraph({ directed: "source" in args, edges: links("1 2 1, 1 3 5, 2 3 2, 3 4 3", "weight") });
  const steps = expectTeachable(await runLesson(findLesson(id), graph, args));
  expect(steps.map(({ sentence }) => sentence).join(" ")).toContain(words);
});
