import { expect, test } from "vitest";
import { requireEntry } from "../../../src/families/catalog.ts";
import { call } from "../../../src/index.ts";
import { findLesson, runLesson } from "../../support/lessons.ts";
import { codeOf, fits, graphOf, least, nearest, pairsOf, randomFrom, routesFrom, RUNS, verdictOf } from "./oracle.ts";

const SIZE = 5;
const ENDS = { source: "0", target: "4", weight: "weight" };

function problemOf(seed, negatives) {
  const random = randomFrom(seed);
  const edges = pairsOf(random, SIZE, true).map((pair) => ({
    ...pair,
    weight: (negatives && random.below(6) === 0 ? -1 : 1) * random.number() + 0,
  }));
  const from = [...Array(SIZE).keys()].map((source) => routesFrom(edges, source));
  const between = (source, target) => {
    const routes = from[source].routes.filter(({ nodes }) => nodes.at(-1) === target);
    const distance = least(routes.map(({ length }) => length));
    const best = routes.filter(({ length }) => length === distance);
    return { routes, distance, best, isExact: best.length > 0 && fits(distance) && best.every(({ isSafe }) => isSafe) };
  };
  const row = (source) =>
    Object.fromEntries(
      from.flatMap((_, node) =>
        between(source, node).best[0] ? [[node, nearest(between(source, node).distance)]] : [],
      ),
    );
  return { graph: graphOf(SIZE, edges), from, between, row };
}

const idsOf = ({ nodes }) => nodes.map(String);

test.each([
  ["dijkstra", false],
  ["astar", false],
  ["bellman_ford", true],
])("%s is exact where the answer fits, says where it is not, and is judged without rounding", (method, negatives) => {
  const seen = new Set();
  for (let seed = 0; seed < RUNS; seed++) {
    const { graph, from, between } = problemOf(seed, negatives);
    const [path, length] = [`${method}_path`, `${method}_path_length`];
    const { routes, distance, best, isExact } = between(0, 4);
    if (from[0].hasNegativeCycle || best.length === 0) {
      expect(codeOf(() => call(graph, path, ENDS))).toBe(from[0].hasNegativeCycle ? "NegativeCycle" : "NoPath");
      expect([null, 3].map((answer) => verdictOf(graph, length, ENDS, answer))).toEqual(["right", "wrong"]);
      continue;
    }
    expect(best.map(idsOf), `seed ${seed}`).toContainEqual(call(graph, path, ENDS));
    expect(call(graph, length, ENDS), `seed ${seed}`).toBe(nearest(distance));
    const note = requireEntry(length).rounding(graph, ENDS);
    if (isExact || !fits(distance)) {
      seen.add(isExact);
      expect(note === undefined, `seed ${seed}`).toBe(isExact);
      expect(verdictOf(graph, length, ENDS, nearest(distance)), `seed ${seed}`).toBe(isExact ? "right" : "unclear");
    }
    if (isExact) expect(verdictOf(graph, length, ENDS, nearest(distance + 10n)), `seed ${seed}`).toBe("wrong");
    for (const route of routes) {
      const verdict = verdictOf(graph, path, ENDS, idsOf(route));
      expect(verdict, `seed ${seed}`).not.toBe(best.includes(route) ? "wrong" : "right");
      if (isExact && route.isSafe) expect(verdict, `seed ${seed}`).not.toBe("unclear");
    }
  }
  expect(seen.size).toBe(2);
});

test("all shortest paths are the ties of exact arithmetic, and a cutoff is exact", () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const { graph, between } = problemOf(seed, false);
    const { best, distance, isExact } = between(0, 4);
    if (best.length === 0) continue;
    const paths = best.map(idsOf);
    expect(call(graph, "all_shortest_paths", ENDS).sort(), `seed ${seed}`).toEqual(paths.sort());
    if (!isExact) continue;
    const judged = (answer) => verdictOf(graph, "all_shortest_paths", ENDS, answer);
    expect([judged(paths), judged(paths.slice(1))], `seed ${seed}`).toEqual(["right", "wrong"]);
    const within = (cutoff) => codeOf(() => call(graph, "dijkstra_path", { ...ENDS, cutoff: nearest(cutoff) }));
    expect([within(distance), within(distance - 10n)], `seed ${seed}`).toEqual([undefined, "NoPath"]);
  }
});

test.each([
  ["all_pairs_dijkstra_path_length", false],
  ["all_pairs_bellman_ford_path_length", true],
  ["floyd_warshall", true],
])("%s rounds each distance once at most", (name, negatives) => {
  for (let seed = 0; seed < RUNS; seed++) {
    const { graph, from, between, row } = problemOf(seed, negatives);
    if (from.some(({ hasNegativeCycle }) => hasNegativeCycle)) {
      expect(codeOf(() => call(graph, name))).toBe("NegativeCycle");
      continue;
    }
    const table = Object.fromEntries(from.map((_, source) => [source, row(source)]));
    expect(call(graph, name), `seed ${seed}`).toEqual(table);
    const note = requireEntry(name).rounding(graph, { weight: "weight" });
    expect(verdictOf(graph, name, {}, table), `seed ${seed}`).toBe(note ? "unclear" : "right");
    const { distance, isExact } = between(0, 4);
    for (const off of isExact ? [-10n, 10n] : []) {
      const changed = { ...table, 0: { ...table[0], 4: nearest(distance + off) } };
      expect(verdictOf(graph, name, {}, changed), `seed ${seed}`).toBe("wrong");
    }
  }
});

test.each([
  ["dijkstra", { sources: ["0"] }, false],
  ["dijkstra", { sources: ["0"], target: "4" }, false],
  ["bellman-ford", { source: "0" }, true],
  ["all-shortest-paths", ENDS, false],
  ["floyd-warshall", {}, true],
  ["all-pairs-bellman-ford", {}, true],
])("the lesson %s %j gives the exact answer, passes its check and warns of rounding", async (id, args, negatives) => {
  for (let seed = 0; seed < RUNS; seed++) {
    const { graph, from, between } = problemOf(seed, negatives);
    const { lesson, context, answer, error } = await runLesson(findLesson(id), graph, args);
    const hasCycle = (args.source ? [from[0]] : from).some(({ hasNegativeCycle }) => hasNegativeCycle);
    const { distance } = between(0, 4);
    const refusal = hasCycle ? "NegativeCycle" : args.target && distance === undefined ? "NoPath" : undefined;
    expect(error?.code ?? error, `seed ${seed}`).toBe(refusal);
    if (error || distance === undefined) continue;
    expect(lesson.check(context, answer), `seed ${seed}`).toEqual([]);
    const { warnings = [] } = lesson.present(context, answer, []);
    const shown = answer.matrix ? answer.matrix[4] : answer.distance[4];
    if (id !== "all-shortest-paths") expect(shown / (answer.scale ?? 1), `seed ${seed}`).toBe(nearest(distance));
    if (!fits(distance)) expect(warnings.join(), `seed ${seed}`).toContain("may be rounded");
  }
});

test("a huge weight elsewhere changes nothing among floats", () => {
  const edges = [
    { u: 0, v: 1, weight: Math.PI },
    { u: 0, v: 2, weight: 1 },
    { u: 2, v: 1, weight: Math.PI - 1.001 },
    { u: 3, v: 4, weight: -1e18 },
  ];
  const [graph, ends] = [graphOf(5, edges), { source: "0", target: "1" }];
  expect(call(graph, "bellman_ford_path", ends)).toEqual(["0", "2", "1"]);
  expect(verdictOf(graph, "bellman_ford_path_length", ends, Math.PI)).toBe("wrong");
});
