/** The library's edits, by node id and with NetworkX's names and rules. Each gives a new graph. */
import { createGraph } from "./builder.ts";
import { cellOf, type Columns } from "./columns.ts";
import { addEdges, addNodes, removeEdges, removeNodes, reverseEdges, setEdgeValues, setNodeValues } from "./edits.ts";
import type { NewEdge } from "./edits.ts";
import { EdgewiseError } from "./errors.ts";
import { edgeAttribute, edgeKeys, findNode, pairKey, type Graph, type NodeId } from "./graph.ts";
import { readEdge, readNode, requireList, type GivenEdge, type GivenNode } from "./input.ts";
import { requireGraph } from "./usage.ts";
import { isRecord } from "./values.ts";

/** Copies the cells that are set, from each row of `columns` to the graph's row `rows[row]`. */
function copyCells(graph: Graph, columns: Columns, rows: readonly number[], set: typeof setNodeValues): Graph {
  return [...columns].reduce((changed, [name, column]) => {
    const cells = rows.map((row, at) => [row, cellOf(column, at)] as const).filter(([, value]) => value !== undefined);
    return set(changed, name, cells);
  }, graph);
}

/** The graph with the other's nodes, and the index that each of them has there. */
function mergeNodes(graph: Graph, other: Graph): [merged: Graph, rows: number[]] {
  const fresh = other.nodeIds.filter((id) => findNode(graph, id) < 0).map((id) => ({ id }));
  const grown = addNodes(graph, fresh);
  const rows = other.nodeIds.map((id) => findNode(grown, id));
  return [copyCells(grown, other.nodeColumns, rows, setNodeValues), rows];
}

/** The edges that join each of these pairs of nodes, by pair key. */
function edgesOfPairs(graph: Graph, pairs: readonly number[]): Map<number, number[]> {
  const found = new Map(pairs.map((pair): [number, number[]] => [pair, []]));
  graph.sources.forEach((source, edge) => found.get(pairKey(graph, source, graph.targets[edge]))?.push(edge));
  return found;
}

const isKey = (key: unknown) => typeof key === "string" || typeof key === "number";

/**
 * The graph with these nodes, written as for `createGraph`. A node that is there already gains the attributes.
 * @example addNodesFrom(graph, ["d", ["a", { demand: -2 }]])
 */
export function addNodesFrom(graph: Graph, nodes: Iterable<GivenNode>): Graph {
  requireGraph(graph);
  return mergeNodes(graph, createGraph({ nodes: requireList(nodes, "nodes") }))[0];
}

/**
 * The graph with these edges, written as for `createGraph`, and with their ends. An edge that is there already gains
 * the attributes. In a multigraph that takes its `key`: without one, the edge is a new parallel edge.
 * @example addEdgesFrom(graph, [["c", "d", 2], ["a", "b", { closed: true }]])
 */
export function addEdgesFrom(graph: Graph, edges: Iterable<GivenEdge>): Graph {
  requireGraph(graph);
  const given = createGraph({ edges: requireList(edges, "edges") });
  const [grown, nodes] = mergeNodes(graph, given);
  const ends = Array.from(given.sources, (u, edge) => ({ source: nodes[u], target: nodes[given.targets[edge]] }));
  const pairs = ends.map(({ source, target }) => pairKey(grown, source, target));

  const identity = (pair: number, key: unknown) => (graph.multigraph ? `${pair} ${String(key)}` : pair);
  const keys = graph.multigraph ? edgeKeys(graph) : [];
  const known = new Map<string | number, number>();
  for (const [pair, parallels] of edgesOfPairs(grown, pairs)) {
    for (const edge of parallels) known.set(identity(pair, keys[edge]), edge);
  }
  const fresh: NewEdge[] = [];
  const append = (at: number) => graph.sources.length + fresh.push(ends[at]) - 1;
  const rows = pairs.map((pair, at) => {
    const key = edgeAttribute(given, at, "key");
    if (graph.multigraph && !isKey(key)) return append(at);
    const row = known.get(identity(pair, key)) ?? append(at);
    known.set(identity(pair, key), row);
    return row;
  });
  return copyCells(addEdges(grown, fresh), given.edgeColumns, rows, setEdgeValues);
}

function nodesAmong(graph: Graph, nodes: Iterable<NodeId>): number[] {
  requireGraph(graph);
  const found = Array.from(requireList(nodes, "nodes"), (node) => findNode(graph, String(readNode(node)[0])));
  return found.filter((node) => node >= 0);
}

/**
 * The graph without these nodes and their edges. Nodes that it lacks are ignored.
 * @example removeNodesFrom(graph, ["b"])
 */
export function removeNodesFrom(graph: Graph, nodes: Iterable<NodeId>): Graph {
  return removeNodes(graph, nodesAmong(graph, nodes));
}

/** The place among a multigraph's parallel edges of the one that is meant: by key, else by index, else the last. */
function placeAmong(graph: Graph, parallels: readonly number[], third: unknown): number {
  const { key, index } = isRecord(third) ? third : { key: third, index: undefined };
  if (isKey(key)) return parallels.findIndex((edge) => String(edgeKeys(graph)[edge]) === String(key));
  return typeof index === "number" ? parallels.indexOf(index) : parallels.length - 1;
}

/**
 * The graph without these edges. Edges that it lacks are ignored. Of parallel edges, `[u, v]` removes the last and
 * `[u, v, key]` a given one, as does an edge from `pathEdges`, `toNodeLink` or a witness. The others keep their keys.
 * @example removeEdgesFrom(graph, [["a", "b"]])
 */
export function removeEdgesFrom(graph: Graph, edges: Iterable<GivenEdge>): Graph {
  requireGraph(graph);
  const wanted = Array.from(requireList(edges, "edges"), readEdge).flatMap(([source, target, third]) => {
    const [u, v] = [findNode(graph, String(source)), findNode(graph, String(target))];
    return u < 0 || v < 0 ? [] : [{ pair: pairKey(graph, u, v), third }];
  });
  const pairs = wanted.map(({ pair }) => pair);
  const left = edgesOfPairs(graph, pairs);
  const removed = wanted.flatMap(({ pair, third }) => {
    const parallels = left.get(pair) ?? [];
    const place = graph.multigraph ? placeAmong(graph, parallels, third) : 0;
    return place < 0 ? [] : parallels.splice(place, 1);
  });
  if (removed.length === 0) return graph;
  // A key that is only a count would shift as earlier edges go, so it is written down.
  const keys = [...left.values()].flat().map((edge) => [edge, edgeKeys(graph)[edge]] as const);
  return removeEdges(keys.length > 0 ? setEdgeValues(graph, "key", keys) : graph, removed);
}

/**
 * These nodes, in the graph's order, and the edges between them. Nodes that the graph lacks are ignored.
 * @example subgraph(graph, ["a", ...neighbors(graph, "a")])
 */
export function subgraph(graph: Graph, nodes: Iterable<NodeId>): Graph {
  const kept = new Set(nodesAmong(graph, nodes));
  const others = [...graph.nodeIds.keys()].filter((node) => !kept.has(node));
  return removeNodes(graph, others);
}

/**
 * The directed graph with every edge turned round.
 * @example singleSourceDijkstraPathLength(reverse(graph), "t") // every node's distance to t
 */
export function reverse(graph: Graph): Graph {
  requireGraph(graph);
  if (graph.directed) return reverseEdges(graph, graph.sources.keys());
  throw new EdgewiseError("NotDirected", "Only one-way edges can be reversed, but this graph is undirected.");
}
