import fc from "fast-check";
import { expect, test } from "vitest";
import { createGraph } from "../../src/graph/builder.ts";
import * as edits from "../../src/graph/edits.ts";
import { edgeAttributes, findEdgeById, findNode, type Graph } from "../../src/graph/graph.ts";
import { applyGraphPatch, diffGraphs, diffSequence } from "../../src/graph/patch.ts";
import { carryPositions } from "../../src/graph/positions.ts";
import { anyAttributes, anyGraph, anyValue, attributeName, awkwardText, recordsOf, SEEDED } from "./arbitraries.ts";

const anyEdit = fc.record({
  kind: fc.constantFrom("+node", "+edges", "-nodes", "-edges", "set node", "set edge", "rename", "reverse", "direct"),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 11, size: "max" }),
  id: awkwardText,
  name: attributeName,
  value: fc.option(anyValue, { nil: undefined }),
  attributes: anyAttributes,
});
type Edit = typeof anyEdit extends fc.Arbitrary<infer T> ? T : never;

/** Makes the edit on the graph, and the slow, plain way on its records. */
function both(graph: Graph, { kind, picks, id, name, value, attributes }: Edit) {
  const model = recordsOf(graph);
  const among = (count: number) => (count > 0 ? picks.map((pick) => pick % count) : []);
  const [nodes, edges] = [among(model.nodes.length).slice(0, 2), among(model.edges.length)];
  const values = new Map(Object.entries(attributes));
  const set = (row: { values: Map<string, unknown> }) =>
    value === undefined ? row.values.delete(name) : row.values.set(name, value);
  const cells = (rows: number[]) => rows.map((row) => [row, value] as const);
  const done = (edited: Graph) => ({ edited, model });
  const free = !graph.nodeIds.includes(id);

  if (kind === "+node" && free) {
    model.nodes.push({ id, values });
    return done(edits.addNodes(graph, [{ id, attributes }]));
  }
  if (kind === "+edges") {
    const added = among(model.nodes.length).map((source, at, all) => ({ source, target: all.at(at - 1)!, attributes }));
    added.forEach(({ source, target }, at) =>
      model.edges.push({
        id: graph.nextEdgeId + at,
        source: graph.nodeIds[source],
        target: graph.nodeIds[target],
        values,
      }),
    );
    return done(edits.addEdges(graph, added));
  }
  if (kind === "-nodes") {
    const gone = nodes.map((node) => graph.nodeIds[node]);
    model.nodes = model.nodes.filter((node) => !gone.includes(node.id));
    model.edges = model.edges.filter((edge) => !gone.includes(edge.source) && !gone.includes(edge.target));
    return done(edits.removeNodes(graph, nodes));
  }
  if (kind === "-edges") {
    model.edges = model.edges.filter((_, edge) => !edges.includes(edge));
    return done(edits.removeEdges(graph, edges));
  }
  if (kind === "set node") {
    for (const node of nodes) set(model.nodes[node]);
    return done(edits.setNodeValues(graph, name, cells(nodes)));
  }
  if (kind === "set edge") {
    for (const edge of edges) set(model.edges[edge]);
    return done(edits.setEdgeValues(graph, name, cells(edges)));
  }
  if (kind === "rename" && free && nodes.length > 0) {
    const renamed = (old: string) => (old === graph.nodeIds[nodes[0]] ? id : old);
    model.nodes[nodes[0]].id = id;
    model.edges = model.edges.map((edge) => ({ ...edge, source: renamed(edge.source), target: renamed(edge.target) }));
    return done(edits.renameNode(graph, nodes[0], id));
  }
  if (kind === "reverse") {
    model.edges = model.edges.map((edge, at) =>
      edges.includes(at) ? { ...edge, source: edge.target, target: edge.source } : edge,
    );
    return done(edits.reverseEdges(graph, edges));
  }
  return done(edits.setDirected(graph, !graph.directed));
}

function forEveryEdit(check: (before: Graph, after: Graph, model: ReturnType<typeof recordsOf>) => void) {
  const property = fc.property(anyGraph, fc.array(anyEdit, { maxLength: 6 }), (graph, list) => {
    for (const edit of list) {
      const untouched = structuredClone(graph);
      const { edited, model } = both(graph, edit);
      expect(graph).toEqual(untouched);
      check(graph, edited, model);
      graph = edited;
    }
  });
  fc.assert(property, SEEDED);
}

test("edits do what a plain model does, and make a multigraph exactly when parallels appear", () => {
  forEveryEdit((before, after, model) => {
    expect(recordsOf(after)).toEqual(model);
    const pairs = model.edges.map(({ source, target }) =>
      after.directed ? [source, target] : [source, target].sort(),
    );
    const distinct = new Set(pairs.map((pair) => JSON.stringify(pair))).size;
    expect(after.multigraph).toBe(before.multigraph || distinct < pairs.length);
    expect(model.nodes.map(({ id }) => findNode(after, id))).toEqual([...model.nodes.keys()]);
    expect(model.edges.map(({ id }) => findEdgeById(after, id))).toEqual([...model.edges.keys()]);
  });
});

test("columns stay full length, never empty, and typed when they hold only numbers", () => {
  forEveryEdit((_, graph) => {
    for (const [columns, length] of [
      [graph.nodeColumns, graph.nodeIds.length],
      [graph.edgeColumns, graph.sources.length],
    ] as const) {
      for (const column of columns.values()) {
        expect(column).toHaveLength(length);
        const isNumber = (value: unknown) => typeof value === "number" && !Number.isNaN(value);
        if (column instanceof Float64Array) expect(column.some(isNumber)).toBe(true);
        else expect(column.some((value) => value !== undefined && !isNumber(value))).toBe(true);
      }
    }
  });
});

test("a patch leads either way between two graphs, also after a trip to a worker", () => {
  forEveryEdit((before, after) => {
    expect(applyGraphPatch(before, structuredClone(diffGraphs(before, after)))).toEqual(after);
    expect(applyGraphPatch(after, diffGraphs(after, before))).toEqual(before);
  });
});

test("a patch holds only what changed", () => {
  const numbers = (...values: number[]) => Float64Array.of(9, ...values).subarray(1);
  expect(diffSequence(numbers(1, NaN, 0, 4), numbers(1, NaN, -0, 4))).toEqual({
    head: 2,
    tail: 1,
    middle: numbers(-0),
  });
  expect(diffSequence(["a", "a"], ["a", "a", "a"])).toEqual({ head: 2, tail: 0, middle: ["a"] });
  expect(diffSequence(numbers(1, NaN), numbers(1, NaN))).toBeUndefined();
});

test("positions follow their nodes", () => {
  forEveryEdit((before, after) => {
    const positions = Float64Array.from({ length: 2 * before.nodeIds.length }, (_, i) => i);
    const old = after.nodeIds.map((id) => before.nodeIds.indexOf(id));
    const expected = old.flatMap((node) => (node < 0 ? [NaN, NaN] : [2 * node, 2 * node + 1]));
    expect([...carryPositions(before, positions, after)]).toEqual(expected);
  });
});

const road = createGraph({
  edges: [
    ["a", "b", { weight: 1, kind: "lane" }],
    ["b", "b", 2],
  ],
});

test("an id cannot be used twice", () => {
  expect(() => edits.addNodes(road, [{ id: "a" }])).toThrow('already a node "a"');
  expect(() => edits.addNodes(road, [{ id: "c" }, { id: "c" }])).toThrow('already a node "c"');
  expect(() => edits.renameNode(road, 0, "b")).toThrow('already a node "b"');
});

test("an edit shares what it does not touch", () => {
  const edited = edits.setEdgeValues(road, "weight", [[0, 5]]);
  expect(edited.sources).toBe(road.sources);
  expect(edited.edgeColumns.get("kind")).toBe(road.edgeColumns.get("kind"));
  expect(edits.removeEdges(road, [-1, 7])).toBe(road);
});

test("directing both ways doubles each edge but a loop, and undirecting then shows the surplus", () => {
  const directed = edits.directBothWays(road);
  expect([...directed.sources, ...directed.targets]).toEqual([0, 1, 1, 1, 1, 0]);
  expect(edgeAttributes(directed, 2)).toEqual({ weight: 1, kind: "lane" });
  expect([...edits.surplusEdges(edits.setDirected(directed, false))]).toEqual([2]);
});
