import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findExample } from "../../../src/families/examples.ts";
import { call, createGraph, minimumSpanningTree } from "../../../src/index.ts";
import { expectTeachable, findLesson, runLesson, sceneAsData, sheetAsData, shownAt } from "../../support/lessons.ts";
import { anyGraph } from "./graphs.ts";

const runExample = (id) => runLesson(findLesson(id), findExample(id).build().graph, findExample(id).args);
const totalOf = ({ lesson, context, answer }) => lesson.present(context, answer, []).measures[0].value;

describe.each(["kruskal", "prim", "boruvka"].map(findLesson))("$id", (lesson) => {
  test("teaches any graph, and ends with the call's own tree", () =>
    fc.assert(
      fc.asyncProperty(anyGraph, async ({ graph, list }) => {
        const run = await runLesson(lesson, graph);
        const { context, answer } = run;
        const { name, args } = lesson.toCall(context.args);
        expect(lesson.toResult(context, answer)).toEqual(call(graph, name, args));
        expect([expectTeachable(run).at(-1).variables.total, lesson.check(context, answer)]).toEqual([
          totalOf(run),
          [],
        ]);
        const { scene, sheets } = lesson.prove(context, answer);
        const said = [
          sceneAsData(graph, scene),
          sheets.map(sheetAsData),
          list.map((_, edge) => lesson.whyNot(context, answer, edge)),
        ];
        expect(JSON.stringify(said)).not.toMatch(/undefined|NaN/);
      }),
      { seed: 5, numRuns: 40 },
    ));

  test("offers to make a directed graph undirected", async () => {
    const graph = createGraph({
      directed: true,
      edges: [
        ["a", "b", 3],
        ["b", "a", 2],
      ],
    });
    const { context, error } = await runLesson(lesson, graph);
    expect(totalOf(await runLesson(lesson, lesson.fixes(context, error)[0].edit(graph)))).toBe(2);
  });
});

test("Kruskal's example skips the edge that its note names, and says what that edge lacks", async () => {
  const run = await runExample("kruskal");
  expect([totalOf(run), shownAt(run, 4).sentence]).toEqual([
    26,
    expect.stringMatching(/^Ash – Cove \(weight 4\).*close a cycle/),
  ]);
  expect(run.lesson.whyNot(run.context, run.answer, 1)).toMatch(/Bray – Cove \(weight 3\).*must be 1 lighter/);
});

test("Prim's and Borůvka's examples have the numbers that their notes give", async () => {
  const [byPrim, byBoruvka] = await Promise.all(["prim", "boruvka"].map(runExample));
  const tree = minimumSpanningTree(byPrim.context.graph);
  expect([totalOf(byPrim), call(tree, "dijkstra_path_length", { source: "A", target: "E" })]).toEqual([14, 11]);
  expect(shownAt(byBoruvka, byBoruvka.trace.length - 1).variables.round).toBe(3);
});
