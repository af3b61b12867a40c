import { expect, test } from "vitest";
import { PATH_ENTRIES } from "../../../src/families/paths/entries.ts";
import { takeCensus } from "../../../src/families/paths/kernels/count.ts";
import { findTightArcs, measure } from "../../../src/families/paths/kernels/tight.ts";
import { readQuery } from "../../../src/families/paths/model/query.ts";
import { allShortestPaths } from "../../../src/families/paths/public.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { bruteShortest, forAll, gridGraph, refusal, smallGraphs } from "./brute-force.ts";

function censusOf(graph, source, target) {
  const query = readQuery(graph, [source], { target });
  const tight = findTightArcs(query, measure(query));
  const { count, used } = takeCensus(tight);
  const arcsInto = (id, v) =>
    [...tight.tails.entries()]
      .filter(([arc]) => used[arc] && arc >= tight.offsets[v] && arc < tight.offsets[v + 1])
      .map(([, u]) => `${graph.nodeIds[u]} ${id}`);
  return { count, arcs: () => graph.nodeIds.flatMap(arcsInto) };
}

test("lists, counts and marks exactly the shortest simple paths, zero-weight cycles included", () =>
  forAll(smallGraphs(0, 2), 600, (sample) => {
    const target = sample.ids.at(-1);
    const wanted = bruteShortest(sample, "a", target);
    const list = () => allShortestPaths(sample.graph, "a", target, { weight: "weight" });
    if (wanted.length === 0) return expect(refusal(list).code).toBe("NoPath");
    expect([...list()].sort()).toEqual(wanted.sort());
    const { count, arcs } = censusOf(sample.graph, "a", target);
    expect(count).toBe(BigInt(wanted.length));
    expect(new Set(arcs())).toEqual(
      new Set(wanted.flatMap((path) => path.slice(1).map((v, at) => `${path[at]} ${v}`))),
    );
  }));

test("a 30 × 30 grid gives its first paths and its exact count", () => {
  const [first, second] = allShortestPaths(gridGraph(30), "0", "899");
  expect([first.length, second.length]).toEqual([59, 59]);
  expect(first).not.toEqual(second);
  expect(censusOf(gridGraph(30), "0", "899").count).toBe(30_067_266_499_541_040n);
});

test("as JSON, too many paths are refused before they fill the memory", () => {
  const entry = PATH_ENTRIES.find(({ name }) => name === "all_shortest_paths");
  expect(refusal(() => entry.run(gridGraph(30), { source: "0", target: "899", weight: null })).code).toBe("TooLarge");
});

test("a zero-weight clique that leads nowhere is not searched path by path", () => {
  const clique = Array.from({ length: 30 }, (_, node) => `k${node}`);
  const edges = ["m", ...clique].flatMap((u, at, all) => all.slice(at + 1).map((v) => [u, v, 0]));
  const graph = createGraph({ edges: [...edges, ["s", "m", 1], ["m", "t", 1]] });
  expect([...allShortestPaths(graph, "s", "t", { weight: "weight" })]).toEqual([["s", "m", "t"]]);
  expect(censusOf(graph, "s", "t").count).toBeUndefined();
});

test("a long path does not overflow the stack", () => {
  const graph = createGraph({ edges: Array.from({ length: 20_000 }, (_, node) => [String(node), String(node + 1)]) });
  expect([...allShortestPaths(graph, "0", "20000")].map((path) => path.length)).toEqual([20_001]);
  expect(censusOf(graph, "0", "20000").count).toBe(1n);
});
