import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as edgewise from "../../src/index.ts";

const { addEdgesFrom, addNodesFrom, createGraph, hasEdge, neighbors, pathEdges, predecessors } = edgewise;
const { removeEdgesFrom, removeNodesFrom, reverse, subgraph, toNodeLink } = edgewise;

const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 11, numRuns: 150 });
const edgesOf = (graph) => toNodeLink(graph).edges;
const keyed = (graph) => edgesOf(graph).map(({ key, weight }) => `${key}:${weight}`);

const id = fc.constantFrom(0, 1, 2, "2", "a", "__proto__");
const attributes = fc.record(
  { weight: fc.nat(4), key: fc.constantFrom(0, 1, "k"), note: fc.constantFrom(null, "x") },
  { requiredKeys: [] },
);
const edges = fc.array(fc.tuple(id, id, attributes), { maxLength: 9 });
const graphs = fc
  .record({
    directed: fc.boolean(),
    multigraph: fc.boolean(),
    attributes,
    nodes: fc.array(fc.tuple(id, attributes), { maxLength: 3 }),
    edges,
  })
  .map(createGraph);
const joins =
  (graph, u, v) =>
  ({ source, target }) =>
    (source === `${u}` && target === `${v}`) || (!graph.directed && source === `${v}` && target === `${u}`);

test("createGraph takes what toNodeLink gives, keys and all", () => {
  holds(graphs, (graph) => {
    expect(toNodeLink(createGraph(JSON.parse(JSON.stringify(toNodeLink(graph)))))).toEqual(toNodeLink(graph));
  });
});

test("the queries agree with the lists of nodes and edges", () => {
  holds(graphs, id, id, (graph, u, v) => {
    const [ids, listed] = [toNodeLink(graph).nodes.map((node) => node.id), edgesOf(graph)];
    expect([edgewise.numberOfNodes(graph), edgewise.numberOfEdges(graph)]).toEqual([ids.length, listed.length]);
    expect(edgewise.hasNode(graph, u)).toBe(ids.includes(`${u}`));
    expect(hasEdge(graph, u, v)).toBe(listed.some(joins(graph, u, v)));
    if (!ids.includes(`${u}`)) return void expect(() => neighbors(graph, u)).toThrow(refusal("NodeNotFound", `${u}`));
    expect(neighbors(graph, u).sort()).toEqual(ids.filter((w) => listed.some(joins(graph, u, w))).sort());
    expect(predecessors(graph, u).sort()).toEqual(ids.filter((w) => listed.some(joins(graph, w, u))).sort());
  });
});

describe("pathEdges", () => {
  test("gives edges that add up to the path's length, when each direction has its own weight", () => {
    const weight = (u, v, edge) => (edge.note === null ? null : u < v ? (edge.weight ?? 1) : 5 - (edge.weight ?? 1));
    holds(graphs, id, (graph, source) => {
      fc.pre(edgewise.hasNode(graph, source));
      const [distances, paths] = edgewise.singleSourceDijkstra(graph, source, { weight });
      for (const [target, path] of paths) {
        const along = pathEdges(graph, path, { weight });
        expect([path[0], ...along.map((edge) => edge.target)]).toEqual(path);
        expect(along.reduce((sum, edge) => sum + weight(edge.source, edge.target, edge.attributes), 0)).toBe(
          distances.get(target),
        );
      }
    });
  });

  const graph = createGraph({
    edges: [
      ["a", "b", 4],
      ["a", "b", 2],
      ["b", "c", { weight: null }],
    ],
  });

  test("tells parallel edges apart", () => {
    expect(pathEdges(graph, ["b", "a"])).toEqual([
      { source: "b", target: "a", index: 1, key: 1, attributes: { weight: 2 } },
    ]);
    expect(pathEdges(graph, ["b", "a"], { weight: null })[0].index).toBe(0);
  });

  test("refuses what is no path", () => {
    expect(() => pathEdges(graph, ["a", "c"])).toThrow(refusal("EdgeNotFound", "from a to c, but no edge"));
    expect(() => pathEdges(graph, ["b", "c"])).toThrow(refusal("EdgeNotFound", "hides"));
    expect(() => pathEdges(graph, "ab")).toThrow(refusal("InvalidArgument", "a list"));
  });
});

describe("edits", () => {
  test("a node or a simple graph's edge that is added again gains attributes", () => {
    const graph = createGraph({ nodes: [["a", { x: 1, y: 2 }]], edges: [["a", "b", { weight: 1, km: 2 }]] });
    expect(toNodeLink(addNodesFrom(graph, [7, ["a", { x: 5 }], { id: 7, x: 0 }])).nodes).toEqual([
      { id: "a", x: 5, y: 2 },
      { id: "b" },
      { id: "7", x: 0 },
    ]);
    const grown = addEdgesFrom(graph, [["b", "a", 9], ["b", 7, 1], { source: 7, target: "b", km: 3 }]);
    expect(grown.multigraph).toBe(false);
    expect(edgesOf(grown)).toEqual([
      { source: "a", target: "b", weight: 9, km: 2 },
      { source: "b", target: "7", weight: 1, km: 3 },
    ]);
  });

  const parallel = createGraph({ edges: [5, 3, 7].map((weight) => ["a", "b", weight]) });

  test("in a multigraph an added edge is new, unless its key is taken", () => {
    const grown = addEdgesFrom(parallel, [
      ["a", "b", 1],
      ["b", "a", { key: 1, weight: 8 }],
      ["a", "b", { key: "k", weight: 2 }],
    ]);
    expect(keyed(grown)).toEqual(["0:5", "1:8", "2:7", "3:1", "k:2"]);
  });

  test.each([
    ["the last", [["b", "a"]], ["0:5", "1:3"]],
    [
      "one for each mention",
      [
        ["a", "b"],
        ["a", "b"],
      ],
      ["0:5"],
    ],
    ["by key", [["a", "b", 0]], ["1:3", "2:7"]],
    ["a path's", pathEdges(parallel, ["a", "b"]), ["0:5", "2:7"]],
    ["a listed one", [edgesOf(parallel)[0]], ["1:3", "2:7"]],
    ["a witness", [{ source: "a", target: "b", index: 1 }], ["0:5", "2:7"]],
    [
      "none that is missing",
      [
        ["a", "b", 9],
        ["a", "z"],
        ["a", "a"],
      ],
      ["0:5", "1:3", "2:7"],
    ],
  ])("of parallel edges, removing takes %s, and the rest keep their keys", (_, removed, left) => {
    expect(keyed(removeEdgesFrom(parallel, removed))).toEqual(left);
  });

  test("removing, subgraph and reverse agree with filtering the lists, and leave the graph alone", () => {
    holds(graphs, fc.array(id, { maxLength: 4 }), (graph, chosen) => {
      const before = structuredClone(toNodeLink(graph));
      const isChosen = (node) => chosen.map(String).includes(node);
      const keeping = (keep) => ({
        ...before,
        nodes: before.nodes.filter((node) => keep(node.id)),
        edges: before.edges.filter(({ source, target }) => keep(source) && keep(target)),
      });
      expect(toNodeLink(subgraph(graph, chosen))).toEqual(keeping(isChosen));
      expect(toNodeLink(removeNodesFrom(graph, chosen))).toEqual(keeping((node) => !isChosen(node)));

      const removed = before.edges.filter(({ source }) => isChosen(source));
      const rest = removeEdgesFrom(graph, removed);
      expect(edgesOf(rest)).toEqual(before.edges.filter((edge) => !removed.includes(edge)));
      expect(edgesOf(addEdgesFrom(rest, removed))).toEqual([...edgesOf(rest), ...removed]);

      const turned = before.edges.map((edge) => ({ ...edge, source: edge.target, target: edge.source }));
      if (graph.directed) expect(toNodeLink(reverse(graph))).toEqual({ ...before, edges: turned });
      else expect(() => reverse(graph)).toThrow(refusal("NotDirected", "undirected"));
      expect(toNodeLink(graph)).toEqual(before);
    });
  });

  test.each([addNodesFrom, addEdgesFrom, removeNodesFrom, removeEdgesFrom, subgraph])("%o refuses a slip", (edit) => {
    for (const list of ["ab", 1, undefined])
      expect(() => edit(parallel, list)).toThrow(refusal("InvalidArgument", "a list"));
    expect(() => edit(parallel, [null])).toThrow(refusal("InvalidArgument", "is null"));
    expect(() => edit(toNodeLink(parallel), [])).toThrow(refusal("InvalidArgument", "must be a graph"));
  });
});
