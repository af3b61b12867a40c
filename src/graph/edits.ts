/** Edits take a graph and return a new one that shares every column they did not touch. */
import { firstParallels, hasParallelEdges } from "./adjacency.ts";
import { appendRows, dropRows, pickRows, withCells, type Columns } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import { edgeAttributes, edgeCount, findNode, nodeCount, type Graph } from "./graph.ts";
import { ascendingRows, withoutItems, withoutNumbers } from "./rows.ts";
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

function refuseTakenId(id: string): never {
  throw new EdgewiseError("InvalidArgument", `There is already a node ${JSON.stringify(id)}.`, { nodes: [id] });
}

/** Up to this many edges, scanning for each one's parallels is quicker than compiling the adjacency. */
const FEW_EDGES = 8;

function hasParallel({ sources, targets, directed }: Graph, edge: number): boolean {
  const leads = (u: number, v: number) => {
    for (let other = sources.indexOf(u); other >= 0; other = sources.indexOf(u, other + 1)) {
      if (other !== edge && targets[other] === v) return true;
    }
    return false;
  };
  return leads(sources[edge], targets[edge]) || (!directed && leads(targets[edge], sources[edge]));
}

/** An edit never drops an edge silently: where the changed edges have parallels, the graph becomes a multigraph. */
function allowParallels(graph: Graph, changed?: readonly number[]): Graph {
  if (graph.multigraph) return graph;
  const few = changed && changed.length <= FEW_EDGES;
  const parallel = few ? changed.some((edge) => hasParallel(graph, edge)) : hasParallelEdges(graph);
  return parallel ? { ...graph, multigraph: true } : graph;
}

export function addNodes(graph: Graph, nodes: readonly NewNode[]): Graph {
  if (nodes.length === 0) return graph;
  const added = new Set<string>();
  for (const { id } of nodes) {
    if (added.has(id) || findNode(graph, id) >= 0) refuseTakenId(id);
    added.add(id);
  }
  const rows = nodes.map(({ attributes = {} }) => attributes);
  return {
    ...graph,
    nodeIds: graph.nodeIds.concat(nodes.map(({ id }) => id)),
    nodeColumns: appendRows(graph.nodeColumns, nodeCount(graph), rows),
  };
}

export function addEdges(graph: Graph, edges: readonly NewEdge[]): Graph {
  if (edges.length === 0) return graph;
  const [sources, targets] = [edges.map(({ source }) => source), edges.map(({ target }) => target)];
  const ids = edges.map((_, offset) => graph.nextEdgeId + offset);
  const rows = edges.map(({ attributes = {} }) => attributes);
  const grown = {
    ...graph,
    sources: concat(graph.sources, sources),
    targets: concat(graph.targets, targets),
    edgeIds: concat(graph.edgeIds, ids),
    nextEdgeId: graph.nextEdgeId + edges.length,
    edgeColumns: appendRows(graph.edgeColumns, edgeCount(graph), rows),
  };
  const added = edges.map((_, offset) => edgeCount(graph) + offset);
  return allowParallels(grown, added);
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

function dropEdges(graph: Graph, rows: readonly number[]): Graph {
  return {
    ...graph,
    sources: withoutNumbers(graph.sources, rows),
    targets: withoutNumbers(graph.targets, rows),
    edgeIds: withoutNumbers(graph.edgeIds, rows),
    edgeColumns: rows.length > 0 ? dropRows(graph.edgeColumns, rows) : graph.edgeColumns,
  };
}

export function removeEdges(graph: Graph, edges: Iterable<number>): Graph {
  const rows = ascendingRows(edges, edgeCount(graph));
  return rows.length > 0 ? dropEdges(graph, rows) : graph;
}

/** Each node's index once these are gone, and -1 for those. */
function placesWithout(count: number, rows: readonly number[]): Int32Array {
  const places = new Int32Array(count);
  for (const row of rows) places[row] = -1;
  for (let node = 0, next = 0; node < count; node++) if (places[node] === 0) places[node] = next++;
  return places;
}

function edgesLosingAnEnd({ sources, targets }: Graph, places: Int32Array): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if ((places[sources[edge]] | places[targets[edge]]) < 0) edges.push(edge);
  }
  return edges;
}

function renumber(ends: Int32Array, places: Int32Array): void {
  for (let edge = 0; edge < ends.length; edge++) ends[edge] = places[ends[edge]];
}

/** Removes the nodes and the edges that touch them. */
export function removeNodes(graph: Graph, nodes: Iterable<number>): Graph {
  const rows = ascendingRows(nodes, nodeCount(graph));
  if (rows.length === 0) return graph;
  const places = placesWithout(nodeCount(graph), rows);
  const rest = dropEdges(graph, edgesLosingAnEnd(graph, places));
  renumber(rest.sources, places);
  renumber(rest.targets, places);
  return { ...rest, nodeIds: withoutItems(graph.nodeIds, rows), nodeColumns: dropRows(graph.nodeColumns, rows) };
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
  if (findNode(graph, id) >= 0) refuseTakenId(id);
  return { ...graph, nodeIds: graph.nodeIds.with(node, id) };
}

export function reverseEdges(graph: Graph, edges: Iterable<number>): Graph {
  const sources = graph.sources.slice();
  const targets = graph.targets.slice();
  const reversed = [...edges];
  for (const edge of reversed) [sources[edge], targets[edge]] = [graph.targets[edge], graph.sources[edge]];
  return allowParallels({ ...graph, sources, targets }, reversed);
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
