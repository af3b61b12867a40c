import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasParallelEdges } from "../../../src/graph/adjacency.ts";
import { createGraph } from "../../../src/graph/builder.ts";
import { contractReversibly, expandNode, heldNodes } from "../../../src/graph/contraction/reversible.ts";
import {
  addEdges,
  addNodes,
  removeEdges,
  removeNodes,
  renameNode,
  reverseEdges,
  setEdgeValues,
  setNodeValues,
} from "../../../src/graph/edits.ts";
import { edgeAttributes, findNode, nodeAttributes } from "../../../src/graph/graph.ts";
import { readGraph, toNodeLink, writeGraph } from "../../../src/index.ts";
import { anyCombine, anyGraph } from "./graphs.ts";

const FIRST = { selfLoops: false, combine: "first" };
const rows = (graph) => toNodeLink(graph).edges.map(({ source, target, weight }) => `${source}${target}${weight}`);
const reloaded = async (graph) => (await readGraph(await writeGraph(graph, "node-link"), { name: "g.json" })).graph;
const mergedNodes = (graph) => [...graph.nodeIds.keys()].filter((node) => heldNodes(graph, node).length > 0);

function expandAll(graph, choice = 0) {
  const merged = mergedNodes(graph);
  return merged.length === 0 ? graph : expandAll(expandNode(graph, merged[choice % merged.length]).graph, choice);
}

const anyMerge = fc.record({
  picks: fc.array(fc.nat(50), { minLength: 2, maxLength: 3 }),
  selfLoops: fc.boolean(),
  combine: anyCombine,
});

function merge(graph, { picks, ...options }) {
  const [keep, ...absorbed] = new Set(picks.map((pick) => pick % graph.nodeIds.length));
  return contractReversibly(graph, keep, absorbed, options);
}

describe("merging and expanding", () => {
  const diamond = createGraph({
    edges: [
      ["a", "b", 1],
      ["a", "c", 2],
      ["c", "b", 3],
      ["b", "d", 4],
    ],
  });
  const merged = contractReversibly(diamond, 0, [1], { selfLoops: false, combine: "sum", offsets: [{ x: 5, y: -2 }] });

  it("gives back the held nodes with their places", () => {
    expect(rows(merged)).toEqual(["ac5", "ad4"]);
    expect(heldNodes(merged, 0)).toEqual(["b"]);
    expect(expandNode(merged, 0).restored).toEqual([{ id: "b", offset: { x: 5, y: -2 } }]);
    expect(expandNode(merged, 1)).toEqual({ graph: merged, restored: [] });
  });

  it("lists nested nodes, and expands one level at a time", () => {
    const nested = contractReversibly(merged, 2, [0], FIRST);
    expect(heldNodes(nested, findNode(nested, "d"))).toEqual(["a", "b"]);
    expect(toNodeLink(expandNode(nested, findNode(nested, "d")).graph)).toEqual(toNodeLink(merged));
  });

  it("lets later edits stand", () => {
    const edited = addEdges(setEdgeValues(merged, "weight", [[1, 9]]), [
      { source: 0, target: 0, attributes: { weight: 7 } },
    ]);
    expect(rows(expandNode(edited, 0).graph)).toEqual(["ab1", "ac2", "cb3", "bd9", "aa7"]);
    expect(rows(expandNode(reverseEdges(merged, [1]), 0).graph)).toContain("db4");
  });

  it("renames a returning node whose id has been taken", () => {
    const { graph, restored } = expandNode(addNodes(merged, [{ id: "b" }]), 0);
    expect(restored[0].id).toBe("b (2)");
    expect(rows(graph)).toContain("b (2)d4");
  });

  it("holds two nodes that had the same id", () => {
    const twice = contractReversibly(addNodes(merged, [{ id: "b", attributes: { late: true } }]), 0, [3], FIRST);
    expect(heldNodes(twice, 0)).toEqual(["b", "b"]);
    expect(toNodeLink(expandNode(twice, 0).graph).nodes).toContainEqual({ id: "b (2)", late: true });
  });

  it.each([1, "text", { held: [{}], dropped: [] }, { held: [], dropped: [3] }])("ignores the record %j", (record) => {
    const damaged = setNodeValues(merged, "_merge", [[0, record]]);
    expect(heldNodes(damaged, 0)).toEqual([]);
    expect(expandNode(damaged, 0).graph).toBe(damaged);
  });

  it("refuses a node twice, or one that is not there", () => {
    expect(() => contractReversibly(diamond, 0, [1, 0], FIRST)).toThrow(/itself/);
    expect(() => contractReversibly(diamond, 0, [9], FIRST)).toThrow(/no node/);
  });

  it("restores the very graph after one merge, with its order and edge ids", () => {
    const property = fc.property(anyGraph, anyMerge, (graph, how) => {
      const back = expandAll(merge(graph, how));
      expect(toNodeLink(back)).toEqual(toNodeLink(graph));
      expect(back.edgeIds).toEqual(graph.edgeIds);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

describe("expanding after other edits", () => {
  const nodeTags = ({ tag, contraction = {} }) => [tag, ...Object.values(contraction).flatMap(nodeTags)];
  const edgeTags = ({ tag, contraction = [] }) => [tag, ...contraction.flatMap(edgeTags)];
  const tagOf = (graph, node) => nodeAttributes(graph, node).tag;
  const content = (graph, gone = new Set()) => ({
    nodes: toNodeLink(graph)
      .nodes.map(({ id: _, ...attributes }) => attributes)
      .filter(({ tag }) => !gone.has(tag))
      .sort((a, b) => a.tag.localeCompare(b.tag)),
    edges: Array.from(graph.sources, (source, edge) => {
      const { key: _, ...attributes } = edgeAttributes(graph, edge);
      return { ...attributes, from: tagOf(graph, source), to: tagOf(graph, graph.targets[edge]) };
    })
      .filter(({ tag, from, to }) => ![tag, from, to].some((each) => gone.has(each)))
      .sort((a, b) => a.tag - b.tag),
  });

  const EDITS = {
    merge: (graph, _, how) => merge(graph, how),
    expand: (graph, pick) => expandNode(graph, mergedNodes(graph).at(pick % 2 ? -1 : 0) ?? 0).graph,
    reload: reloaded,
    rename(graph, pick) {
      const id = ["a", "c", "e", "x", "y"].find((each) => findNode(graph, each) < 0) ?? "z";
      return findNode(graph, id) < 0 ? renameNode(graph, pick % graph.nodeIds.length, id) : graph;
    },
    removeNode(graph, pick, _, gone) {
      if (graph.nodeIds.length < 2) return graph;
      const node = pick % graph.nodeIds.length;
      for (const tag of nodeTags(nodeAttributes(graph, node))) gone.add(tag);
      return removeNodes(graph, [node]);
    },
    removeEdge(graph, pick, _, gone) {
      if (graph.sources.length === 0) return graph;
      const edge = pick % graph.sources.length;
      for (const tag of edgeTags(edgeAttributes(graph, edge))) gone.add(tag);
      return removeEdges(graph, [edge]);
    },
  };
  const anyEdit = fc.tuple(fc.constantFrom("merge", "merge", "merge", ...Object.keys(EDITS)), fc.nat(50), anyMerge);

  it("brings back everything that was not deleted, in whatever order nodes are expanded", async () => {
    const edits = fc.array(anyEdit, { maxLength: 9, size: "max" });
    const property = fc.asyncProperty(anyGraph, edits, fc.nat(5), async (start, steps, choice) => {
      const gone = new Set();
      let graph = start;
      for (const [name, pick, how] of steps) {
        graph = await EDITS[name](graph, pick, how, gone);
        expect(graph.multigraph || !hasParallelEdges(graph)).toBe(true);
        expect(new Set(graph.edgeIds).size).toBe(graph.edgeIds.length);
      }
      const back = expandAll(graph, choice);
      expect(content(back)).toEqual(content(start, gone));
      if (gone.size === 0) expect([back.multigraph, back.attributes]).toEqual([start.multigraph, {}]);
    });
    await fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
