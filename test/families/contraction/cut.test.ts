import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { argFromText } from "../../../src/contracts/args-text.ts";
import { CUT } from "../../../src/families/contraction/cut-shape.ts";
import { EDGE_PARAMS } from "../../../src/families/contraction/params.ts";
import { findExample } from "../../../src/families/examples.ts";
import {
  call,
  contractedEdge,
  createGraph,
  lossOfExactness,
  stoerWagner,
  toNodeLink,
  verify,
} from "../../../src/index.ts";
import { checked, graphOf } from "../../checking/graphs.ts";
import { expectTeachable, findLesson, runLesson, sceneAsData, sheetAsData } from "../../support/lessons.ts";

const NAME = "stoer_wagner";
const lesson = findLesson("stoer-wagner");
const range = (length) => Array.from({ length }, (_, at) => at);
const undirected = (text) => graphOf(text, { directed: false });

/** Multigraphs with ties, loops, decimals, zeros, hidden edges and several pieces. */
const anyGraph = (most, least = 2, leastEdges = 0) =>
  fc
    .record({
      size: fc.integer({ min: least, max: most }),
      picks: fc.array(fc.tuple(fc.nat(9999), fc.nat(9999), fc.option(fc.nat(6), { freq: 12 })), {
        minLength: leastEdges,
        maxLength: 5 * most,
        size: "max",
      }),
    })
    .map(({ size, picks }) => {
      const nodes = range(size).map((node) => ["__proto__", "0", "e e"][node] ?? `n${node}`);
      const edges = picks.map(([u, v, tenths]) => [
        nodes[u % size],
        nodes[v % size],
        { weight: tenths && tenths / 10 },
      ]);
      return { nodes, edges, graph: createGraph({ multigraph: true, nodes, edges }) };
    });

function everyCut({ nodes, edges }) {
  return range(2 ** (nodes.length - 1) - 1).map((bits) => {
    const side = nodes.filter((_, node) => ((bits + 1) >> node) & 1);
    const cut = edges.filter(([u, v]) => side.includes(u) !== side.includes(v));
    const weight = cut.reduce((sum, [, , edge]) => sum + Math.round(10 * edge.weight), 0) / 10;
    return [weight, [side, nodes.filter((id) => !side.includes(id))]];
  });
}
const leastOf = (cuts) => Math.min(...cuts.map(([weight]) => weight));

test("finds the cheapest of all cuts, and verify accepts just those", () =>
  fc.assert(
    fc.property(anyGraph(8), (drawn) => {
      const cuts = everyCut(drawn).sort((a, b) => a[0] - b[0]);
      const result = stoerWagner(drawn.graph);
      expect([result[0], verify(drawn.graph, NAME, {}, result).ok]).toEqual([leastOf(cuts), true]);
      for (const cut of cuts.slice(0, 6)) {
        const rules = verify(drawn.graph, NAME, {}, cut).problems.map(({ rule }) => rule);
        expect(rules).toEqual(cut[0] === result[0] ? [] : ["cut-not-minimum"]);
      }
    }),
    { seed: 8, numRuns: 200 },
  ));

test("the shortcuts agree with the flows on rings of dense clusters", () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(59), fc.nat(59), fc.integer({ min: 1, max: 9 })), { minLength: 300, maxLength: 300 }),
      (picks) => {
        const edges = picks.map(([u, v, weight], at) => [
          at % 60,
          at < 12 ? u : (at % 60) - (at % 10) + (v % 10),
          weight,
        ]);
        const ring = range(60).map((node) => [node, (node + 1) % 60, 1]);
        const graph = createGraph({ multigraph: true, edges: [...edges, ...ring] });
        expect(verify(graph, NAME, {}, stoerWagner(graph)).problems).toEqual([]);
      },
    ),
    { seed: 9, numRuns: 60 },
  ));

test("the lesson teaches any graph, and ends with the cheapest cut", () =>
  fc.assert(
    fc.asyncProperty(anyGraph(6), async (drawn) => {
      const run = await runLesson(lesson, drawn.graph);
      const { context, answer } = run;
      const least = leastOf(everyCut(drawn));
      expect([expectTeachable(run).at(-1).variables.best, lesson.toResult(context, answer)[0]]).toEqual([least, least]);
      const { scene, sheets } = lesson.prove(context, answer);
      expect(JSON.stringify([sceneAsData(drawn.graph, scene), sheets.map(sheetAsData)])).not.toMatch(/undefined|NaN/);
      expect(lesson.check(context, answer)).toEqual([]);
    }),
    { seed: 10, numRuns: 30 },
  ));

test("the lesson takes shortcuts on a large graph", async () => {
  const graph = createGraph({ edges: range(500).map((node) => [node, (node + 1) % 500, 2 + (node % 7)]) });
  const { context, answer } = await runLesson(lesson, graph);
  expect([lesson.toResult(context, answer)[0], lesson.check(context, answer)]).toEqual([4, []]);
  expect(answer.phases.length).toBeLessThan(12);
});

test("survives a path of a million nodes", () => {
  const sources = Int32Array.from(range(999_999));
  const weights = Float64Array.from(sources, (edge) => (edge === 400_000 ? 1 : 2 + (edge % 5)));
  const columns = {
    sources,
    targets: sources.map((node) => node + 1),
    edgeIds: sources,
    edgeColumns: new Map([["weight", weights]]),
  };
  const [weight, [smaller]] = stoerWagner({ ...undirected("a b 1"), nodeIds: range(1e6).map(String), ...columns });
  expect([weight, smaller.length]).toEqual([1, 400_001]);
}, 60_000);

test("a huge weight elsewhere changes nothing, and a rounded cut says so", () => {
  const graph = undirected("a b 1e20, b c 0.1, a d 0.2, c d 1e20");
  expect([stoerWagner(graph)[0], lossOfExactness(graph, NAME)]).toEqual([0.3, undefined]);
  expect(lossOfExactness(undirected("a b 1e20, b c 1e20, a c 1"), NAME)).toMatch(/may be rounded/);
});

test.each([
  ["NegativeWeight", undirected("a b 1, b c -1")],
  ["NotUndirected", graphOf("a b 1")],
  ["InvalidArgument", undirected("a a 1")],
])("refuses with %s", (code, graph) => {
  expect(() => stoerWagner(graph)).toThrow(expect.objectContaining({ code }));
});

test.each([["abcdef"], ["012345"], ["123456"]])("reads its own table back, with the nodes %s", (names) =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(3)), { minLength: 2, maxLength: 12 }), (picks) => {
      const edges = [[0, 1, 1], ...picks].map(([u, v, weight]) => [names[u], names[v], weight]);
      const graph = createGraph({ multigraph: true, edges });
      const result = stoerWagner(graph);
      const table = CUT.rows(result, (id) => id).map((row) => row.join("  "));
      const text = [`total: ${result[0]}`, "", ...table].join("\n");
      expect(checked(graph, NAME, {}, text).verdict.verdict, text).toBe("right");
    }),
    { seed: 11, numRuns: 40 },
  ),
);

describe("a program's output on the example", () => {
  const { graph } = findExample("stoer-wagner").build();
  const verdictOn = (text) => checked(graph, NAME, {}, text).verdict;

  test.each([
    ["5", "right"],
    ["(5, (['A', 'B', 'C'], ['F', 'E', 'D']))", "right"],
    ["5\nD E F", "right"],
    ["A B C\nD E F", "right"],
    ["5\nB D\nC E", "right"],
    ["B D 2\nC E 3", "right"],
    ["0 0 0 1 1 1", "right"],
    ["4\nD E F", "wrong"],
    ["7\nA", "wrong"],
  ])("%j is %s", (text, verdict) => expect(verdictOn(text).verdict).toBe(verdict));

  test.each([
    ["6", "single-node"],
    ["7", "last-phase"],
    ["10", "counted-twice"],
    ["2", "weights-ignored"],
  ])("%j is explained by the slip %s", (text, slip) => {
    expect(verdictOn(text).slips.map(({ name }) => name)).toContain(slip);
  });

  test.each([
    ["not-a-partition", [5, [[..."ABC"], [..."DE"]]]],
    ["empty-side", [0, [[], [..."ABCDEF"]]]],
    ["unknown-node", [5, [[..."ABCZ"], [..."DEF"]]]],
  ])("verify names the rule %s", (rule, answer) => expect(verify(graph, NAME, {}, answer).problems[0].rule).toBe(rule));
});

test("an edge to contract may come with its key", () => {
  const graph = undirected("a b 1, b a 2, b c 3");
  const plain = call(graph, "contracted_edge", { edge: ["a", "b"] });
  expect(toNodeLink(contractedEdge(graph, ["a", "b", 1]))).toEqual(plain);
  const edge = argFromText(graph, "edge", EDGE_PARAMS.edge, ["a,b,1"]);
  expect(call(graph, "contracted_edge", { edge })).toEqual(plain);
  expect(() => contractedEdge(graph, ["a", "b", 2])).toThrow("No edge a – b has the key 2, only 0 and 1.");
});
