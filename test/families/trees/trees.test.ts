import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { verifyTotal } from "../../../src/families/trees/checks/verify.ts";
import { kruskal } from "../../../src/families/trees/kernels/kruskal.ts";
import { sortEdges } from "../../../src/families/trees/kernels/sort-edges.ts";
import { readProblem } from "../../../src/families/trees/model/problem.ts";
import { RootedForest } from "../../../src/families/trees/model/rooted-forest.ts";
import { seededRandom } from "../../../src/graph/random.ts";
import { call, createGraph, minimumSpanningTree, toNodeLink, verify } from "../../../src/index.ts";
import { checked } from "../../checking/graphs.ts";
import { anyGraph, everySubset, graphOf, weightOf } from "./graphs.ts";

const NAME = "minimum_spanning_tree";
const ALGORITHMS = ["kruskal", "prim", "boruvka"];

test("all three methods give one forest, and brute force finds none lighter", () =>
  fc.assert(
    fc.property(anyGraph, (drawn) => {
      const { least, pieces } = everySubset(drawn);
      const [first, ...others] = ALGORITHMS.map((algorithm) => call(drawn.graph, NAME, { algorithm }));
      expect([first.nodes.length, first.edges.length, weightOf(first.edges)]).toEqual([
        drawn.ids.length,
        drawn.ids.length - pieces,
        least,
      ]);
      expect(others).toEqual([first, first]);
      expect(verify(drawn.graph, NAME, {}, first).problems).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  ));

test("verify accepts just the minimum spanning forests among all sets of edges", () =>
  fc.assert(
    fc.property(anyGraph, ({ graph, ...drawn }) => {
      for (const { edges, best } of everySubset(drawn).subsets.filter((each) => each.edges.length <= drawn.ids.length))
        expect(verify(graph, NAME, {}, edges).ok).toBe(best);
    }),
    { seed: 2, numRuns: 40 },
  ));

test("a total is judged by a proved tree, not by the first solver's", () => {
  const problem = readProblem(graphOf("a b 1, b c 2, a c 5"), "weight");
  const faulty = () => Int32Array.of(0, 2);
  expect([3, 6].map((total) => verifyTotal(problem, total, [faulty, kruskal]).length)).toEqual([0, 1]);
});

test("a multigraph's tree keeps the keys and attributes of its edges", () => {
  const edges = [
    ["a", "b", { km: 5 }],
    ["a", "b", { km: 2, road: "new" }],
  ];
  const graph = createGraph({ directed: false, multigraph: true, edges });
  const tree = minimumSpanningTree(graph, { weight: "km" });
  expect(toNodeLink(tree).edges).toEqual([{ source: "a", target: "b", km: 2, road: "new", key: 1 }]);
  expect(verify(graph, NAME, { weight: "km" }, tree).ok).toBe(true);
});

test("refuses a directed graph and an unknown algorithm", () => {
  expect(() => minimumSpanningTree(createGraph({ directed: true }))).toThrow(
    expect.objectContaining({ code: "NotUndirected" }),
  );
  expect(() => minimumSpanningTree(graphOf("a b 1"), { algorithm: "toString" })).toThrow(/one of kruskal, prim/);
});

test.each([
  ["whole", (random) => Math.floor(random() * 5000)],
  ["mixed", (random) => [0, -0, Infinity, -1e18, random(), -random(), 1e-300][Math.floor(random() * 7)]],
])("the radix sort orders %s weights as a stable comparison does", (_, weigh) => {
  const random = seededRandom(3);
  const weights = Float64Array.from({ length: 2000 }, () => weigh(random));
  const visible = [...weights.keys()].filter((edge) => weights[edge] < Infinity);
  expect([...sortEdges(weights)]).toEqual(visible.sort((a, b) => weights[a] - weights[b]));
});

test("the heaviest edge between two nodes of a deep tree is the heaviest on their path", () => {
  const random = seededRandom(4);
  const below = (count) => Math.floor(random() * count);
  const edges = Array.from({ length: 500 }, (_, at) => [String(Math.max(0, at - below(4))), String(at + 1), random()]);
  const problem = readProblem(createGraph({ directed: false, edges }), "weight");
  const forest = new RootedForest(problem, [...edges.keys()]);
  for (let round = 0; round < 300; round++) {
    const [u, v] = [below(501), below(501)];
    const along = forest.pathBetween(u, v).edges.map((edge) => problem.weights[edge]);
    expect(problem.weights[forest.heaviestBetween(u, v)] ?? -Infinity).toBe(Math.max(...along));
  }
});

test("every method and the check survive a path of a million nodes", () => {
  const size = 1_000_000;
  const sources = Int32Array.from({ length: size - 1 }, (_, edge) => edge);
  const nodeIds = Array.from({ length: size }, (_, node) => String(node));
  const graph = {
    ...createGraph({ directed: false }),
    nodeIds,
    sources,
    targets: sources.map((node) => node + 1),
    edgeIds: sources,
  };
  for (const algorithm of ALGORITHMS) expect(minimumSpanningTree(graph, { algorithm }).sources).toHaveLength(size - 1);
  expect(verifyTotal(readProblem(graph, null), size - 1, [kruskal])).toEqual([]);
});

describe("a program's printed answer", () => {
  const graph = graphOf("a d 11, a b 9, c d 1, b c 10, a e 8, e b 2, e c 30");

  test.each([
    "21",
    "c d\ne b\na e\nb c",
    "c - d 1\nb - e 2\na - e 8\nb - c 10\nTotal weight: 21",
    "21\nc d 1\ne b 2\na e 8\nb c 10",
    "[('c', 'd', {'weight': 1}), ('e', 'b', {'weight': 2}), ('a', 'e', {'weight': 8}), ('b', 'c', {'weight': 10})]",
    JSON.stringify(call(graph, NAME)),
  ])("is right as %j", (text) => expect(checked(graph, NAME, {}, text).verdict).toMatchObject({ ok: true }));

  test.each([
    ["c d\ne b\na e", "not-spanning", "both-ends-seen"],
    ["a d\na b\nc d\na e", "swap-improves", "unsorted"],
    ["24", "wrong-cost", "sorted-as-text"],
    ["c d\ne b\na e\nb c\na b", "has-cycle", undefined],
    ["c d 1\ne b 2\na e 7\nb c 10", "wrong-weight", undefined],
    ["20\nc d\ne b\na e\nb c", "wrong-cost", undefined],
    ["c d\ne b\na e\nb d", "missing-edge", undefined],
  ])("is wrong as %j", (text, rule, slip) => {
    const { problems, slips } = checked(graph, NAME, {}, text).verdict;
    expect([problems[0].rule, slips?.[0].name]).toEqual([rule, slip]);
  });

  test.each([
    ["a b 2, b c 2, a c 3", "a b\na c", "shortest-path-tree"],
    ["a b 2, c d 1", "a b", "one-piece-only"],
  ])("on %s shows a slip of Prim's", (edges, text, slip) =>
    expect(checked(graphOf(edges), NAME, {}, text).verdict.slips.map(({ name }) => name)).toContain(slip),
  );
});
