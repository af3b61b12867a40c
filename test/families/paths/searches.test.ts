import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import calls from "../../../src/families/paths/calls.ts";
import { bellmanFord } from "../../../src/families/paths/kernels/bellman-ford.ts";
import { dial } from "../../../src/families/paths/kernels/dial.ts";
import { dijkstra } from "../../../src/families/paths/kernels/dijkstra.ts";
import { floydWarshall as tripleLoop } from "../../../src/families/paths/kernels/floyd-warshall.ts";
import { networkOf } from "../../../src/families/paths/model/network.ts";
import { arcsTo } from "../../../src/families/paths/model/tree.ts";
import * as paths from "../../../src/families/paths/public.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { seededRandom } from "../../../src/graph/random.ts";
import {
  bruteDistances,
  forAll,
  gridGraph,
  reachesNegativeCycle,
  refusal,
  smallGraphs,
  unitsAlong,
} from "./brute-force.ts";

function expectDistances(sample, given, wanted) {
  expect([...given.keys()].sort()).toEqual([...wanted.keys()].sort());
  for (const [id, units] of wanted) {
    if (sample.exact) expect(given.get(id)).toBe(sample.worth(units));
    else expect(given.get(id)).toBeCloseTo(sample.worth(units), 10);
  }
}

function expectPaths(sample, given, wanted, sources) {
  expect(given.size).toBe(wanted.size);
  for (const [id, path] of given) {
    expect(sources).toContain(path[0]);
    expect([path.at(-1), unitsAlong(sample, path), new Set(path).size]).toEqual([id, wanted.get(id), path.length]);
  }
}

describe("against brute force", () => {
  test("Dijkstra from several sources, with an inclusive cutoff", () =>
    forAll(smallGraphs(0, 4), 250, (sample) => {
      const sources = sample.ids.slice(0, 1 + (sample.arcs.length % 2));
      const all = bruteDistances(sample, sources);
      for (const most of [undefined, 3]) {
        const wanted = new Map([...all].filter(([, units]) => units <= (most ?? Infinity)));
        const [distances, routes] = paths.multiSourceDijkstra(sample.graph, sources, {
          cutoff: most && sample.worth(most),
        });
        expectDistances(sample, distances, wanted);
        expectPaths(sample, routes, wanted, sources);
        expect([...distances.values()]).toEqual([...distances.values()].sort((a, b) => a - b));
      }
    }));

  test("breadth-first search", () =>
    forAll(smallGraphs(1, 1, [1]), 100, (sample) => {
      const { nodeIds, sources, targets, directed } = sample.graph;
      const arcs = Array.from(sources, (u, edge) => [nodeIds[u], nodeIds[targets[edge]], 1]);
      const hops = { ...sample, arcs: directed ? arcs : [...arcs, ...arcs.map(([u, v]) => [v, u, 1])] };
      const wanted = new Map([...bruteDistances(hops, ["a"])].filter(([, edges]) => edges <= 2));
      expectDistances(hops, paths.singleSourceShortestPathLength(sample.graph, "a", { cutoff: 2 }), wanted);
      expectPaths(hops, paths.singleSourceShortestPath(sample.graph, "a", { cutoff: 2 }), wanted, ["a"]);
    }));

  test("A* with an estimate that is safe but not consistent", () =>
    forAll(smallGraphs(0, 9), 250, (sample) => {
      const target = sample.ids.at(-1);
      const left = (id) => bruteDistances(sample, [id]).get(target);
      const heuristic = (id) => (sample.ids.indexOf(id) % 2 ? sample.worth(left(id) ?? 99) : 0);
      const find = () => paths.astarPath(sample.graph, "a", target, { heuristic });
      if (left("a") === undefined) expect(refusal(find).code).toBe("NoPath");
      else expect(unitsAlong(sample, find())).toBe(left("a"));
    }));

  test("Bellman-Ford finds the distances, or a negative cycle that is in reach", () =>
    forAll(smallGraphs(-2, 6), 400, (sample) => {
      const run = () => paths.singleSourceBellmanFord(sample.graph, "a");
      if (reachesNegativeCycle(sample, "a")) {
        const { code, witness } = refusal(run);
        expect(code).toBe("NegativeCycle");
        expect(unitsAlong(sample, [...witness.cycle, witness.cycle[0]])).toBeLessThan(0);
      } else {
        expectDistances(sample, run()[0], bruteDistances(sample, ["a"]));
        expectPaths(sample, run()[1], bruteDistances(sample, ["a"]), ["a"]);
      }
    }));

  test("all pairs with negative weights, by reweighting and by the triple loop", () =>
    forAll(smallGraphs(-1, 6), 200, (sample) => {
      const { graph, ids } = sample;
      const network = networkOf(graph, "weight");
      if (ids.some((id) => reachesNegativeCycle(sample, id))) {
        for (const run of [paths.allPairsBellmanFordPath, paths.floydWarshall, () => tripleLoop(network)]) {
          expect(refusal(() => run(graph)).code).toBe("NegativeCycle");
        }
        return;
      }
      const matrix = tripleLoop(network);
      const [rows, table] = [new Map(paths.allPairsBellmanFordPathLength(graph)), paths.floydWarshall(graph)];
      for (const [source, routes] of paths.allPairsBellmanFordPath(graph)) {
        const wanted = bruteDistances(sample, [source]);
        const row = ids.map((id, column) => [id, matrix[ids.indexOf(source) * ids.length + column] / network.scale]);
        for (const given of [
          rows.get(source),
          table.get(source),
          new Map(row.filter(([, value]) => value < Infinity)),
        ]) {
          expectDistances(sample, given, wanted);
        }
        expectPaths(sample, routes, wanted, [source]);
      }
    }));
});

test.each([
  ["whole", (random) => Math.ceil(1000 * random())],
  ["real", (random) => random()],
  ["very uneven", (random) => Math.round(2 ** (30 * random()))],
  ["mostly zero", (random) => (random() < 0.7 ? 0 : 5000)],
])("the bucket queue agrees with Bellman-Ford on a grid of %s weights", (_, weightOf) => {
  const random = seededRandom(3);
  const graph = gridGraph(50, () => weightOf(random));
  const distances = paths.singleSourceDijkstraPathLength(graph, "0");
  const { distance } = bellmanFord(networkOf(graph, "weight"), [0]);
  expect(graph.nodeIds.filter((id, node) => !(Math.abs(distances.get(id) - distance[node]) < 1e-9))).toEqual([]);
});

test.each([0, 1, 31, 32, 1000, 4095])("Dial's queue agrees with the general one on lengths up to %i", (most) => {
  const random = seededRandom(most);
  const network = networkOf(
    gridGraph(25, () => (random() < 0.1 ? { weight: null } : Math.round(most * random()))),
    "weight",
  );
  for (const limit of [Infinity, 3 * most]) {
    const { distance, order } = dial(network, [0, 300], { target: -1, limit });
    const wanted = dijkstra(network, [0, 300], { target: -1, limit });
    expect(distance).toEqual(wanted.distance);
    expect([...order].map((node) => distance[node])).toEqual([...wanted.order].map((node) => distance[node]));
    const target = order[order.length >> 1];
    const part = dial(network, [0, 300], { target, limit });
    expect(arcsTo(network, part, target).reduce((sum, arc) => sum + network.lengths[arc], 0)).toBe(distance[target]);
    expect(part.distance.filter(Number.isFinite)).toHaveLength(part.order.length);
  }
});

const triangle = createGraph({
  edges: [
    ["a", "b", 0.1],
    ["b", "c", 0.2],
    ["a", "c", 0.4],
  ],
  nodes: ["z"],
});

test("a cutoff of 15 digits is still inclusive", () => {
  const graph = createGraph({ edges: [["a", "b", 9.42477796076938]] });
  expect(paths.dijkstraPath(graph, "a", "b", { cutoff: 9.42477796076938 })).toEqual(["a", "b"]);
});

test("a result behaves as a Map", () => {
  const distances = paths.singleSourceDijkstraPathLength(triangle, "a");
  const wanted = new Map([
    ["a", 0],
    ["b", 0.1],
    ["c", 0.3],
  ]);
  const visited = new Map();
  distances.forEach((value, id) => visited.set(id, value));
  expect([new Map(distances), visited, distances.size]).toEqual([wanted, wanted, 3]);
  expect(["c", "z", "nobody"].map((id) => [distances.has(id), distances.get(id)])).toEqual([
    [true, 0.3],
    [false, undefined],
    [false, undefined],
  ]);
  const keys = distances.keys();
  expect([1, 2, 3, 4].map(() => keys.next().value)).toEqual(["a", "b", "c", undefined]);
  expect(inspect(distances)).toBe(inspect(wanted));
});

test("a weight function is asked once for each direction of an undirected edge", () => {
  const weight = (u, v) => (u < v ? 1 : null);
  expect(paths.dijkstraPathLength(triangle, "a", "c", { weight })).toBe(1);
  expect(refusal(() => paths.dijkstraPath(triangle, "c", "a", { weight })).witness.nodes).toEqual(["c"]);
});

test("an estimate can be an expression, and one that fails names the node", () => {
  const graph = createGraph({
    nodes: [
      ["a", { x: 0 }],
      ["b", { x: 1 }],
      ["c", { x: 2 }],
    ],
    edges: [
      ["a", "b"],
      ["b", "c"],
      ["c", "d"],
    ],
  });
  const heuristic = { expr: "abs(x - target.x)" };
  expect(paths.astarPathLength(graph, "a", "c", { heuristic })).toBe(2);
  expect(refusal(() => paths.astarPath(graph, "d", "a", { heuristic })).message).toMatch(/^The estimate at d /);
});

test.each([
  ["InvalidArgument", () => paths.multiSourceDijkstra(triangle, [])],
  ["InvalidArgument", () => paths.multiSourceDijkstra(triangle, "ab")],
  ["InvalidArgument", () => paths.singleSourceDijkstra(triangle, "a", { cutoff: NaN })],
  ["NodeNotFound", () => paths.dijkstraPath(triangle, "a")],
  ["NoPath", () => paths.dijkstraPath(triangle, "a", "c", { cutoff: 0.29 })],
  ["NegativeWeight", () => paths.allPairsDijkstraPath(triangle, { weight: () => -1 })],
  ["NegativeWeight", () => paths.astarPath(triangle, "z", "z", { weight: () => -1 })],
])("a bad call is refused at once with %s", (code, work) => expect(refusal(work).code).toBe(code));

test("every catalog entry is a library function of the same name", () => {
  const names = [calls]
    .flat()
    .flatMap(({ entries }) => entries)
    .map(({ name }) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()));
  expect(names.sort()).toEqual(Object.keys(paths).sort());
});
