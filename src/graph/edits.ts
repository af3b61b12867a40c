/** Edits take a graph and return a new one that shares every column they did not touch. */
import { firstParallels, hasParallelEdges } from "./adjacency.ts";
import { appendRows, pickRows, withCells, type Columns } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import { edgeAttributes, edgeCount, findNode, nodeCount, type Graph } from "./graph.ts";
import type { Attributes, Value } from "./values.ts";

export interface NewNode {
  readonly id: string;
  readonly attributes?: Attributes;
}

export interface NewEdge {
  readonly source: number;
  readonly target: number;
  readonly attributes?: Attributes;
}

/** Rows with their new values; undefined unsets the attribute. */
export type Cells = readonly (readonly [index: number, value: Value | undefined])[];

function concat(first: Int32Array, rest: readonly number[]): Int32Array {
  const joined = new Int32Array(first.length + rest.length);
  joined.set(first);
  joined.set(rest, first.length);
  return joined;
}

function pick(values: Int32Array, rows: Int32Array): Int32Array {
  const picked = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

function indicesWhere(count: number, keep: (index: number) => boolean): Int32Array {
  const kept = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (keep(index)) kept[length++] = index;
  return kept.subarray(0, length);
}

function flags(count: number, indices: Iterable<number>): Uint8Array {
  const marked = new Uint8Array(count);
  for (const index of indices) marked[index] = 1;
  return marked;
}

function requireFreeId(graph: Graph, id: string): void {
  if (findNode(graph, id) < 0) return;
  throw new EdgewiseError("InvalidArgument", `There is already a node ${JSON.stringify(id)}.`, { nodes: [id] });
}

/** An edit never drops an edge silently: where it makes parallel edges, the graph becomes a multigraph. */
function allowParallels(graph: Graph): Graph {
  return !graph.multigraph && hasParallelEdges(graph) ? { ...graph, multigraph: true } : graph;
}

export function addNodes(graph: Graph, nodes: readonly NewNode[]): Graph {
  if (nodes.length === 0) return graph;
  for (const { id } of nodes) requireFreeId(graph, id);
  const rows = nodes.map(({ attributes = {} }) => attributes);
  return {
    ...graph,
    nodeIds: graph.nodeIds.concat(nodes.map(({ id }) => id)),
    nodeColumns: appendRows(graph.nodeColumns, nodeCount(graph), rows),
  };
}

export function addEdges(graph: Graph, edges: readonly NewEdge[]): Graph {
  if (edges.length === 0) return graph;
  const column = <T>(read: (edge: NewEdge, offset: number) => T) => edges.map(read);
  return allowParallels({
    ...graph,
    sources: concat(
      graph.sources,
      column(({ source }) => source),
    ),
    targets: concat(
      graph.targets,
      column(({ target }) => target),
    ),
    edgeIds: concat(
      graph.edgeIds,
      column((_, offset) => graph.nextEdgeId + offset),
    ),
    nextEdgeId: graph.nextEdgeId + edges.length,
    edgeColumns: appendRows(
      graph.edgeColumns,
      edgeCount(graph),
      column(({ attributes = {} }) => attributes),
    ),
  });
}

/** Keeps just these edges, in this order, with their ids. */
export function keepEdges(graph: Graph, kept: Int32Array): Graph {
  return {
    ...graph,
    sources: pick(graph.sources, kept),
    targets: pick(graph.targets, kept),
    edgeIds: pick(graph.edgeIds, kept),
    edgeColumns: pickRows(graph.edgeColumns, kept),
  };
}

export function removeEdges(graph: Graph, edges: Iterable<number>): Graph {
  const removed = flags(edgeCount(graph), edges);
  const kept = indicesWhere(edgeCount(graph), (edge) => !removed[edge]);
  return kept.length === edgeCount(graph) ? graph : keepEdges(graph, kept);
}

/** Removes the nodes and the edges that touch them. */
export function removeNodes(graph: Graph, nodes: Iterable<number>): Graph {
  const removed = flags(nodeCount(graph), nodes);
  const kept = indicesWhere(nodeCount(graph), (node) => !removed[node]);
  if (kept.length === nodeCount(graph)) return graph;
  const renumbered = new Int32Array(nodeCount(graph));
  kept.forEach((node, index) => (renumbered[node] = index));
  const survives = (edge: number) => !removed[graph.sources[edge]] && !removed[graph.targets[edge]];
  const rest = keepEdges(graph, indicesWhere(edgeCount(graph), survives));
  return {
    ...rest,
    nodeIds: graph.nodeIds.filter((_, node) => !removed[node]),
    nodeColumns: pickRows(graph.nodeColumns, kept),
    sources: pick(renumbered, rest.sources),
    targets: pick(renumbered, rest.targets),
  };
}

function withColumnCells(columns: Columns, length: number, name: string, cells: Cells): Columns {
  const changed = new Map(columns);
  const column = withCells(columns.get(name), length, cells);
  if (column) changed.set(name, column);
  else changed.delete(name);
  return changed;
}

export function setNodeValues(graph: Graph, name: string, cells: Cells): Graph {
  return { ...graph, nodeColumns: withColumnCells(graph.nodeColumns, nodeCount(graph), name, cells) };
}

export function setEdgeValues(graph: Graph, name: string, cells: Cells): Graph {
  return { ...graph, edgeColumns: withColumnCells(graph.edgeColumns, edgeCount(graph), name, cells) };
}

export function renameNode(graph: Graph, node: number, id: string): Graph {
  if (graph.nodeIds[node] === id) return graph;
  requireFreeId(graph, id);
  return { ...graph, nodeIds: graph.nodeIds.with(node, id) };
}

export function reverseEdges(graph: Graph, edges: Iterable<number>): Graph {
  const sources = graph.sources.slice();
  const targets = graph.targets.slice();
  for (const edge of edges) [sources[edge], targets[edge]] = [graph.targets[edge], graph.sources[edge]];
  return allowParallels({ ...graph, sources, targets });
}

/** Gives each edge a direction, or takes it away. Opposite edges that become parallel are all kept. */
export function setDirected(graph: Graph, directed: boolean): Graph {
  return graph.directed === directed ? graph : allowParallels({ ...graph, directed });
}

/** A directed graph with the same routes as the undirected one: each edge becomes an arc each way. */
export function directBothWays(graph: Graph): Graph {
  if (graph.directed) return graph;
  const returns = Array.from(graph.sources, (source, edge) => ({
    source: graph.targets[edge],
    target: source,
    attributes: edgeAttributes(graph, edge),
  }));
  return addEdges(
    { ...graph, directed: true },
    returns.filter(({ source, target }) => source !== target),
  );
}

/** The edges that a simple graph could not hold, because an earlier edge joins the same nodes. */
export function surplusEdges(graph: Graph): Int32Array {
  const first = firstParallels(graph);
  return indicesWhere(first.length, (edge) => first[edge] !== edge);
}
