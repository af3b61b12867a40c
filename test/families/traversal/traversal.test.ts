import fc from "fast-check";
import { expect, test } from "vitest";
import { needsOf } from "../../../src/contracts/args-text.ts";
import { requireEntry } from "../../../src/families/catalog.ts";
import * as edgewise from "../../../src/index.ts";
import {
  canonical,
  componentsOf,
  everyPath,
  everySearch,
  graphOf,
  graphs,
  neighbours,
  partitions,
  permutations,
  reachable,
  subsets,
} from "./graphs.ts";

const { call, createGraph, verify } = edgewise;
const forAll = (arbitrary, numRuns, check) => fc.assert(fc.property(arbitrary, check), { seed: 14, numRuns });
const accepted = (graph, name, args, answers) => answers.filter((answer) => verify(graph, name, args, answer).ok);
const refusal = (code) => expect.objectContaining({ code });

test("depth-first orders follow the graph's order, and the check tells other searches from none", () =>
  forAll(fc.tuple(graphs("any", 5), fc.boolean()), 60, ([input, fromOne]) => {
    const source = fromOne ? input.ids.at(-1) : undefined;
    const searches = everySearch(input, source);
    for (const [name, key] of [
      ["dfs_preorder_nodes", "pre"],
      ["dfs_postorder_nodes", "post"],
    ]) {
      const right = searches[0][key];
      expect(call(input.graph, name, { source })).toEqual(right);
      const possible = new Set(searches.map((search) => search[key].join()));
      const orders = permutations(right);
      expect(orders.map((order) => verify(input.graph, name, { source }, order).verdict)).toEqual(
        orders.map((order) =>
          order.join() === right.join() ? "right" : possible.has(order.join()) ? "unclear" : "wrong",
        ),
      );
    }
  }));

test("just the orders with every edge forwards are topological, and a cycle is the witness that there is none", () =>
  forAll(fc.oneof(graphs("acyclic", 5), graphs("directed", 5)), 80, (input) => {
    const { graph, ids, list } = input;
    const right = permutations(ids).filter((order) => list.every(([u, v]) => order.indexOf(u) < order.indexOf(v)));
    expect(accepted(graph, "topological_sort", {}, [...permutations(ids), null])).toEqual(
      right.length > 0 ? right : [null],
    );
    if (right.length > 0) return void expect(right).toContainEqual(edgewise.topologicalSort(graph));
    expect(() => edgewise.topologicalSort(graph)).toThrow(refusal("NotAcyclic"));
    const { cycle, edges } = verify(graph, "topological_sort", {}, ids).problems[0].witness;
    expect(edges.map(({ index }) => list[index].slice(0, 2))).toEqual(
      cycle.map((id, at) => [id, cycle[(at + 1) % cycle.length]]),
    );
  }));

test.each([
  ["strongly_connected_components", "directed", true],
  ["weakly_connected_components", "any", false],
  ["connected_components", "undirected", false],
])("%s gives the groups that reach each other, and no other partition passes", (name, kind, directed) => {
  forAll(
    graphs(kind, 8),
    200,
    (input) => void expect(canonical(call(input.graph, name))).toEqual(componentsOf({ ...input, directed })),
  );
  forAll(graphs(kind, 5), 60, (input) => {
    expect(accepted(input.graph, name, {}, partitions(input.ids)).map(canonical)).toEqual([
      componentsOf({ ...input, directed }),
    ]);
  });
});

test("a strong component comes after all that it can reach", () =>
  forAll(graphs("directed", 8), 100, ({ graph, list }) => {
    const placeOf = (id) => edgewise.stronglyConnectedComponents(graph).findIndex((ids) => ids.includes(id));
    expect(list.filter(([u, v]) => placeOf(u) < placeOf(v))).toEqual([]);
  }));

function cutsOf(input) {
  const { ids, list } = input;
  const splits = (id) => {
    const rest = { list: list.filter(([u, v]) => u !== id && v !== id) };
    const around = neighbours(input, id).filter((other) => other !== id);
    return around.some((other) => !reachable(rest, around[0]).has(other));
  };
  const bridges = list.filter(([u, v], edge) => !reachable({ list: list.toSpliced(edge, 1) }, u).has(v));
  return { bridges: bridges.map(([u, v]) => [u, v]), points: ids.filter(splits) };
}

test("bridges and articulation points are what splits a piece", () =>
  forAll(graphs("undirected", 8), 500, (input) => {
    const { graph } = input;
    const { bridges, points } = cutsOf(input);
    expect([edgewise.bridges(graph), edgewise.articulationPoints(graph)]).toEqual([bridges, points]);
    expect([verify(graph, "bridges", {}, bridges).ok, verify(graph, "articulation_points", {}, points).ok]).toEqual([
      true,
      true,
    ]);
  }));

test("no other edges or nodes pass for them", () =>
  forAll(graphs("undirected", 5), 40, (input) => {
    const { bridges, points } = cutsOf(input);
    expect(accepted(input.graph, "bridges", {}, subsets(input.list.map(([u, v]) => [v, u])))).toEqual([
      bridges.map(([u, v]) => [v, u]),
    ]);
    expect(accepted(input.graph, "articulation_points", {}, subsets(input.ids))).toEqual([points]);
  }));

test("the longest path is exact, and just the longest ones pass", () =>
  forAll(graphs("acyclic", 7), 150, (input) => {
    const { graph } = input;
    const paths = everyPath(input);
    const most = Math.max(0, ...paths.map(({ tenths }) => tenths));
    const longest = new Set(paths.filter(({ tenths }) => tenths === most).map(({ nodes }) => nodes.join()));
    expect(edgewise.dagLongestPathLength(graph)).toBe(most / 10);
    expect(accepted(graph, "dag_longest_path_length", {}, [most / 10, (most + 1) / 10, (most - 1) / 10])).toEqual([
      most / 10,
    ]);
    expect(paths.length === 0 ? [""] : [...longest]).toContain(edgewise.dagLongestPath(graph).join());
    expect(
      new Set(
        accepted(
          graph,
          "dag_longest_path",
          {},
          paths.map(({ nodes }) => nodes),
        ).map(String),
      ),
    ).toEqual(longest);
  }));

test("a huge weight elsewhere changes nothing, and a length past 2^53 is not called right", () => {
  const graph = graphOf("a b 0.1, b c 0.2, a c 0.29, c d -1e30", true);
  expect([edgewise.dagLongestPath(graph), edgewise.dagLongestPathLength(graph)]).toEqual([["a", "b", "c"], 0.3]);
  expect(verify(graph, "dag_longest_path", {}, ["a", "c"]).verdict).toBe("wrong");
  const huge = graphOf(`a b ${2 ** 53 - 1}, b c 2`, true);
  expect(verify(huge, "dag_longest_path_length", {}, 2 ** 53).verdict).toBe("unclear");
});

test("a hidden edge closes no cycle", () => {
  const weight = (u) => (u === "c" ? null : 2);
  expect(edgewise.dagLongestPath(graphOf("a b, b c, c a", true), { weight })).toEqual(["a", "b", "c"]);
});

test.each([
  ["topologicalSort", false, "NotDirected"],
  ["dagLongestPath", false, "NotDirected"],
  ["stronglyConnectedComponents", false, "NotDirected"],
  ["connectedComponents", true, "NotUndirected"],
  ["bridges", true, "NotUndirected"],
  ["articulationPoints", true, "NotUndirected"],
])("%s refuses the wrong kind of graph, and what is no graph", (name, directed, code) => {
  expect(() => edgewise[name](graphOf("a b", directed))).toThrow(refusal(code));
  expect(() => edgewise[name]({})).toThrow(refusal("InvalidArgument"));
});

test("a file that states no direction is read as directed for a topological order", async () => {
  const { graph } = await edgewise.readGraph("b a\nc b\n", {
    needs: needsOf(requireEntry("topological_sort"), () => []),
  });
  expect(edgewise.topologicalSort(graph)).toEqual(["c", "b", "a"]);
});

test("a source may be a number, and must be a node", () => {
  expect(edgewise.dfsPostorderNodes(graphOf("1 0, 0 2", true), { source: 0 })).toEqual(["2", "0"]);
  expect(() => edgewise.dfsPreorderNodes(graphOf("a b", true), { source: "z" })).toThrow(refusal("NodeNotFound"));
});

function pathOf(size, directed) {
  const sources = Int32Array.from({ length: size - 1 }, (_, edge) => edge);
  const nodeIds = Array.from({ length: size }, (_, node) => String(node));
  return { ...createGraph({ directed }), nodeIds, sources, targets: sources.map((node) => node + 1), edgeIds: sources };
}

test("every kernel survives a path of a million nodes", () => {
  const size = 1_000_000;
  const oneWay = pathOf(size, true);
  const twoWay = { ...oneWay, directed: false };
  const lists = [
    ...["dfsPostorderNodes", "topologicalSort", "stronglyConnectedComponents", "dagLongestPath"].map(
      (name) => edgewise[name](oneWay).length,
    ),
    ...["connectedComponents", "articulationPoints"].map((name) => edgewise[name](twoWay).length),
  ];
  expect(lists).toEqual([size, size, size, size, 1, size - 2]);
});

test.each([
  ["dfs_postorder_nodes", true],
  ["topological_sort", true],
  ["strongly_connected_components", true],
  ["dag_longest_path", true],
  ["bridges", false],
])("the check of %s survives a path deeper than the call stack", (name, directed) => {
  const graph = pathOf(30_000, directed);
  expect(verify(graph, name, {}, call(graph, name)).problems).toEqual([]);
});
