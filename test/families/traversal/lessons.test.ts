import fc from "fast-check";
import { expect, test } from "vitest";
import { findExample } from "../../../src/families/examples.ts";
import { methodForCall } from "../../../src/families/registry.ts";
import { expectTeachable, findLesson, runLesson, sceneAsData, sheetAsData, shownAt } from "../../support/lessons.ts";
import { everyPath, graphOf, graphs } from "./graphs.ts";

const runExample = (id, args) =>
  runLesson(findLesson(findExample(id).lesson), findExample(id).build().graph, args ?? findExample(id).args);
const presented = ({ lesson, context, answer }, focus = []) => lesson.present(context, answer, focus);
const labelsOf = (run, scene) => sceneAsData(run.context.graph, scene).edges.map(([, label]) => label);

test.each([
  ["dfs", "any"],
  ["connected-components", "any"],
  ["strong-components", "directed"],
  ["bridges", "undirected"],
  ["topological-sort", "acyclic"],
  ["critical-path", "acyclic"],
])("%s teaches any graph, and its answer passes its check", (id, kind) =>
  fc.assert(
    fc.asyncProperty(graphs(kind), async ({ graph, list }) => {
      const run = await runLesson(findLesson(id), graph);
      const { lesson, context, answer } = run;
      expectTeachable(run);
      expect(lesson.check(context, answer)).toEqual([]);
      const said = [presented(run), presented(run, [1]), lesson.prove(context, answer)].map((shown) => [
        shown.sentence ?? shown.paragraphs,
        sceneAsData(graph, shown.scene),
        shown.sheets?.map(sheetAsData) ?? [],
      ]);
      expect(JSON.stringify([said, list.map((_, edge) => lesson.whyNot?.(context, answer, edge))])).not.toMatch(
        /undefined|NaN|Infinity/,
      );
    }),
    { seed: 14, numRuns: 25 },
  ),
);

test("the kinds of edge that the search finds are those that its times give", () =>
  fc.assert(
    fc.asyncProperty(graphs("any"), async ({ graph }) => {
      const run = await runLesson(findLesson("dfs"), graph);
      const atEnd = run.lesson.scene(run.context, run.cursor.seek(run.trace.length - 1));
      expect(labelsOf(run, atEnd)).toEqual(labelsOf(run, presented(run).scene));
    }),
    { seed: 14, numRuns: 60 },
  ));

test("an activity's slack is how far the longest path through it falls short", () =>
  fc.assert(
    fc.asyncProperty(graphs("acyclic"), async (input) => {
      const run = await runLesson(findLesson("critical-path"), input.graph);
      const longest = (test) =>
        Math.max(
          0,
          ...everyPath(input)
            .filter(({ nodes }) => test(nodes))
            .map(({ tenths }) => tenths),
        );
      const slacks = input.list
        .filter(([, , tenths]) => tenths !== null)
        .map(
          ([u, v, tenths]) =>
            longest(() => true) - longest((nodes) => nodes.at(-1) === u) - tenths - longest((nodes) => nodes[0] === v),
        );
      const [, ...rows] = sheetAsData(presented(run).sheets[0]);
      expect(rows.map(({ cells }) => cells.at(-1))).toEqual(slacks.map((tenths) => String(tenths / 10)));
    }),
    { seed: 14, numRuns: 60 },
  ));

test("the search's example has all four kinds of edge", async () => {
  const run = await runExample("dfs", { order: "postorder" });
  expect(labelsOf(run, presented(run).scene)).toEqual(["", "", "", "back", "forward", "", "cross", "cross", ""]);
  expect(presented(run).sentence).toMatch(/finished in the order D, C, B, E, A, G, F/);
});

test("strong components are contracted one at a time, into a graph without cycles", async () => {
  const run = await runExample("strong-components");
  const sizes = Array.from({ length: run.trace.length }, (_, index) => shownAt(run, index).aside.nodes.length);
  expect([...new Set(sizes)]).toEqual([9, 7, 6, 4]);
  const { graph, homes } = presented(run).aside.scene.derived;
  expect(homes).toEqual([0, 0, 0, 1, 1, 1, 2, 2, 3]);
  expect((await runLesson(findLesson("topological-sort"), graph)).answer).toHaveLength(4);
});

test("each page shows what falls apart", async () => {
  const [byEdge, byNode] = [await runExample("bridges"), await runExample("bridges", { remove: "node" })];
  expect(presented(byEdge).sentence).toBe(
    "The bridges are C – D and E – I. The articulation points are C, D, E and F.",
  );
  expect(presented(byEdge, [1]).sentence).toMatch(/^Removing C – D .*\{A, B, C\} and \{D, E, F, G, H, I\}/);
  expect(presented(byNode, [4])).toMatchObject({
    sentence: expect.stringMatching(/^Removing F .*\{G, H\}/),
    pager: { hasNext: false },
  });
});

test("the project's example has the numbers that its note gives", async () => {
  const run = await runExample("critical-path");
  expect([presented(run).measures[0].value, run.lesson.whyNot(run.context, run.answer, 2)]).toEqual([
    16,
    expect.stringMatching(/^A → D has a slack of 2/),
  ]);
});

test("a cycle stops the sort after its steps, and the fix removes one of its edges", async () => {
  const run = await runExample("circular-dependency");
  expect(run.error.witness.cycle.toSorted()).toEqual(["Auth", "Db", "User"]);
  expect(shownAt(run, run.trace.length - 1).sentence).toMatch(/4 nodes left/);
  const fixed = run.lesson.fixes(run.context, run.error).at(-1).edit(run.context.graph);
  expect((await runLesson(run.lesson, fixed)).answer).toHaveLength(6);
});

test("a name that is a number does not read as a time", async () => {
  const run = await runLesson(findLesson("critical-path"), graphOf("1 2 3", true));
  expect(shownAt(run, 2).sentence).toMatch(/^The earliest time of node 2 is 0 \+ 3 = 3/);
});

test.each(["dfs_postorder_nodes", "articulation_points", "bridges"])("a link to %s shows that very call", (name) => {
  const { method, args } = methodForCall({ name, args: {} });
  expect(method.toCall(args).name).toBe(name);
});
