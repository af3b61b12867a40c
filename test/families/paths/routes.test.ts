import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { methodForCall } from "../../../src/families/registry.ts";
import * as edgewise from "../../../src/index.ts";
import { checked, graphOf } from "../../checking/graphs.ts";
import { longPath } from "../../support/long-path.ts";
import {
  bruteDistances,
  bruteShortest,
  forAll,
  gridGraph,
  reachesNegativeCycle,
  refusal,
  simplePaths,
  smallGraphs,
  unitsAlong,
} from "./brute-force.ts";

const { call, createGraph, verify } = edgewise;
const endsOf = ({ ids }) => ({ source: ids[0], target: ids.at(-1), weight: "weight" });
const routesOf = (sample) =>
  simplePaths(sample, sample.ids[0])
    .filter((path) => path.at(-1) === sample.ids.at(-1))
    .sort((a, b) => unitsAlong(sample, a) - unitsAlong(sample, b));
const passes = (sample, name, args, answer) => verify(sample.graph, name, args, answer).problems.length === 0;
const ROADS = graphOf("s m 6, m t 6, s a 4, a b 3, b t 4, a m 5", { directed: false });
const ENDS = { source: "s", target: "t", weight: "weight" };

describe("against brute force", () => {
  test("the search from both ends finds a shortest path", () =>
    forAll(smallGraphs(0, 4), 300, (sample) => {
      const args = endsOf(sample);
      const shortest = bruteShortest(sample, args.source, args.target);
      const run = () => call(sample.graph, "bidirectional_dijkstra", args);
      if (shortest.length === 0) return expect(refusal(run).code).toBe("NoPath");
      expect(shortest).toContainEqual(run()[1]);
      expect(run()[0]).toBeCloseTo(sample.worth(unitsAlong(sample, shortest[0])), 12);
    }));

  test("Yen's method gives every simple path once, shortest first", () =>
    forAll(smallGraphs(0, 4), 300, (sample) => {
      const run = () => call(sample.graph, "shortest_simple_paths", endsOf(sample));
      const routes = routesOf(sample);
      if (routes.length === 0) return expect(refusal(run).code).toBe("NoPath");
      expect(run().toSorted()).toEqual(routes.toSorted());
      expect(run().map((path) => unitsAlong(sample, path))).toEqual(routes.map((path) => unitsAlong(sample, path)));
    }));

  test("just the right lists of two paths pass", () =>
    forAll(smallGraphs(0, 3), 100, (sample) => {
      const routes = routesOf(sample).slice(0, 5);
      const lengths = (list) => list.map((path) => unitsAlong(sample, path)).join();
      for (const list of [[], ...routes.flatMap((one) => [[one], ...routes.map((other) => [one, other])])]) {
        const isRight = lengths(list) === lengths(routes.slice(0, 2)) && new Set(list).size === list.length;
        expect(passes(sample, "shortest_simple_paths", { ...endsOf(sample), k: 2 }, list)).toBe(isRight);
      }
    }));

  test("negative cycles are found, and just the true claims about them pass", () =>
    forAll(smallGraphs(-3, 5), 100, (sample) => {
      const [source] = sample.ids;
      const anywhere = sample.ids.some((id) => reachesNegativeCycle(sample, id));
      expect(call(sample.graph, "negative_edge_cycle")).toBe(anywhere);
      expect([true, false].filter((said) => passes(sample, "negative_edge_cycle", {}, said))).toEqual([anywhere]);
      const run = () => call(sample.graph, "find_negative_cycle", { source });
      const inReach = reachesNegativeCycle(sample, source);
      expect(inReach ? unitsAlong(sample, run()) < 0 : refusal(run).code).toBe(inReach || "NoNegativeCycle");
      expect(passes(sample, "find_negative_cycle", { source }, null)).toBe(!inReach);
      const reached = bruteDistances(sample, [source]);
      for (const path of sample.ids.flatMap((id) => simplePaths(sample, id).slice(0, 4))) {
        const ring = [...path, path[0]];
        const isRight = reached.has(path[0]) && unitsAlong(sample, ring) < 0;
        expect(passes(sample, "find_negative_cycle", { source }, ring)).toBe(isRight);
      }
    }));

  test("the general calls take either end, both or neither", () =>
    forAll(smallGraphs(0, 4, [1]), 60, (sample) => {
      const { graph, ids } = sample;
      const { source, target, weight } = endsOf(sample);
      const rows = new Map(ids.map((id) => [id, bruteDistances(sample, [id])]));
      const towards = new Map(ids.flatMap((id) => (rows.get(id).has(target) ? [[id, rows.get(id).get(target)]] : [])));
      expect(new Map(edgewise.shortestPathLength(graph, { target, weight }))).toEqual(towards);
      expect(new Map(edgewise.shortestPathLength(graph, { source, weight }))).toEqual(rows.get(source));
      for (const [id, path] of edgewise.shortestPath(graph, { target, weight }))
        expect(bruteShortest(sample, id, target)).toContainEqual(path);
      if (towards.has(source))
        expect(edgewise.shortestPathLength(graph, source, target, { weight })).toBe(towards.get(source));
      for (const name of ["shortest_path", "shortest_path_length"]) {
        for (const args of [{ source }, { target, weight }, { weight, method: "bellman-ford" }]) {
          expect(passes(sample, name, args, call(graph, name, args))).toBe(true);
          expect(passes(sample, name, args, {})).toBe(false);
        }
      }
    }));

  test("betweenness is each node's share of the shortest paths", () =>
    forAll(fc.tuple(smallGraphs(1, 3), fc.boolean()), 100, ([sample, endpoints]) => {
      const { graph, ids } = sample;
      const pairs = ids.flatMap((u) => ids.filter((v) => v !== u).map((v) => bruteShortest(sample, u, v)));
      const shareOf = (id, paths) =>
        paths.filter((path) => (endpoints ? path : path.slice(1, -1)).includes(id)).length / (paths.length || 1);
      const args = { weight: "weight", normalized: false, endpoints };
      const found = edgewise.betweennessCentrality(graph, args);
      for (const id of ids) {
        const total = pairs.reduce((sum, paths) => sum + shareOf(id, paths), 0);
        expect(found.get(id)).toBeCloseTo(total / (graph.directed ? 1 : 2), 10);
      }
      expect(passes(sample, "betweenness_centrality", args, found)).toBe(true);
      const off = new Map(found).set(ids[0], found.get(ids[0]) + 1e-6);
      expect(passes(sample, "betweenness_centrality", args, off)).toBe(false);
    }));
});

test("has_path ignores weights, and only the true answer passes", () => {
  const graph = graphOf("a b -1, c b 1");
  for (const [target, truth] of Object.entries({ a: true, b: true, c: false })) {
    expect(edgewise.hasPath(graph, "a", target)).toBe(truth);
    expect([true, false].filter((said) => verify(graph, "has_path", { source: "a", target }, said).ok)).toEqual([
      truth,
    ]);
  }
});

test("a huge weight changes no order, and no tie", () => {
  const graph = graphOf("s a 0.1, a t 0.2, s t 0.3, s b 1e18, b t 2, b c 0.5, c t 0.5, t z 1");
  const paths = call(graph, "shortest_simple_paths", ENDS).map((path) => path.join(""));
  expect(paths.slice(2)).toEqual(["sbct", "sbt"]);
  expect(call(graph, "bidirectional_dijkstra", ENDS)[0]).toBe(0.3);
  expect(call(graph, "betweenness_centrality", { weight: "weight", normalized: false }).a).toBe(1);
});

test("betweenness copes with more paths than a double can count", () => {
  const diamonds = 1100;
  const edges = Array.from({ length: diamonds }).flatMap((_, at) =>
    ["up", "down"].flatMap((way) => [
      [at, way + at],
      [way + at, at + 1],
    ]),
  );
  const found = edgewise.betweennessCentrality(createGraph({ directed: true, edges }), { normalized: false });
  expect(found.get("up0")).toBeCloseTo((3 * diamonds - 2) / 2, 6);
  expect(found.get("550")).toBeCloseTo(1650 ** 2, 4);
});

test("what cannot be answered is refused with its cause", () => {
  const corners = { source: "0", target: "35" };
  expect(refusal(() => call(gridGraph(6), "shortest_simple_paths", corners)).message).toMatch(/more than 1,000.* k /);
  expect(refusal(() => call(gridGraph(6), "shortest_simple_paths", { ...corners, k: 1.5 })).message).toMatch(/whole/);
  const free = refusal(() => call(graphOf("a b 0"), "betweenness_centrality", { weight: "weight" }));
  expect([free.code, free.witness.edge.index]).toEqual(["InvalidWeight", 0]);
  for (const name of ["bidirectional_dijkstra", "shortest_simple_paths", "shortest_path"])
    expect(refusal(() => call(graphOf("s t -1"), name, ENDS)).code).toBe("NegativeWeight");
});

test("the searches survive a path of a million nodes", () => {
  const graph = longPath();
  expect(edgewise.bidirectionalDijkstra(graph, 0, 999_999, { weight: null })[0]).toBe(999_999);
  expect([...edgewise.shortestSimplePaths(graph, 0, 999_999)].map(({ length }) => length)).toEqual([1e6]);
}, 60_000);

describe("a program's printed answer", () => {
  const LOOP = graphOf("s a 1, a b -3, b a 1, b t 1");
  const K3 = { ...ENDS, k: 3 };
  const PAIR = { source: "s", target: "t" };

  test.each([
    [ROADS, "shortest_simple_paths", K3, "s a b t\ns m t\ns a m t", "right"],
    [ROADS, "shortest_simple_paths", K3, "11: s a b t\n12: s m t\n15: s a m t", "right"],
    [ROADS, "shortest_simple_paths", K3, "[['s', 'a', 'b', 't'], ['s', 'm', 't'], ['s', 'a', 'm', 't']]", "right"],
    [ROADS, "shortest_simple_paths", K3, "11 12 15", "right"],
    [ROADS, "shortest_simple_paths", K3, "11\n12\n16", "wrong"],
    [ROADS, "shortest_simple_paths", K3, "s m t\ns a b t\ns a m t", "wrong"],
    [ROADS, "shortest_simple_paths", K3, "s a b t 11\ns m t 13\ns a m t 15", "wrong"],
    [ROADS, "has_path", PAIR, "YES", "right"],
    [ROADS, "has_path", PAIR, "Path exists: True", "right"],
    [ROADS, "has_path", PAIR, "There is no path.", "wrong"],
    [ROADS, "has_path", PAIR, "unreachable", "wrong"],
    [ROADS, "has_path", PAIR, "maybe 7", "unclear"],
    [ROADS, "negative_edge_cycle", {}, "No negative cycle", "right"],
    [ROADS, "negative_edge_cycle", {}, "Negative cycle: false", "right"],
    [LOOP, "negative_edge_cycle", {}, "Graph contains a negative weight cycle", "right"],
    [LOOP, "find_negative_cycle", { source: "s" }, "Negative cycle: a -> b -> a", "right"],
    [LOOP, "find_negative_cycle", { source: "s" }, "YES\nb a b", "right"],
    [LOOP, "find_negative_cycle", { source: "s" }, "NO", "wrong"],
    [LOOP, "find_negative_cycle", { source: "t" }, "No negative cycle found", "right"],
    [LOOP, "shortest_path", { target: "a" }, "s: s a\na: a\nb: b a", "right"],
    [LOOP, "shortest_path_length", { target: "a" }, "s 1\na 0\nb 1", "right"],
    [LOOP, "betweenness_centrality", { normalized: false }, "s 0\na 2\nb 2\nt 0", "right"],
  ])("%# is read and judged", (graph, name, args, text, verdict) => {
    expect(checked(graph, name, args, text).verdict, text).toMatchObject({ verdict });
  });

  test.each([
    ["bidirectional_dijkstra", ENDS, "12\ns m t", "stopped-at-first-meeting"],
    ["shortest_simple_paths", K3, "s a b t\ns m t", "edges-removed-for-good"],
    ["shortest_simple_paths", { ...ENDS, k: 4 }, "11 12 15 17", "nodes-may-repeat"],
    ["betweenness_centrality", {}, "s 0\nm 1.5\nt 0.5\na 1.5\nb 0.5", "normalization"],
  ])("%s: the slip is named", (name, args, text, slip) => {
    expect(checked(ROADS, name, args, text).verdict.slips?.map(({ name }) => name)).toContain(slip);
  });
});

test.each([
  ["shortest_path", ENDS, "dijkstra"],
  ["shortest_path_length", { source: "s", weight: null }, "bfs"],
  ["shortest_path", { ...ENDS, method: "bellman-ford" }, "bellman-ford"],
  ["shortest_path_length", { weight: null }, "all-pairs-dijkstra"],
  ["has_path", { source: "s", target: "t" }, "bfs"],
  ["find_negative_cycle", { source: "s" }, "bellman-ford"],
  ["negative_edge_cycle", {}, "all-pairs-bellman-ford"],
  ["shortest_path", { target: "t" }, undefined],
])("a link to %s with %j opens %s", (name, args, method) => {
  expect(methodForCall({ name, args })?.method.id).toBe(method);
});
