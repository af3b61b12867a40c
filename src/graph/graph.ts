import { cellOf, rowOf, type Columns } from "./columns.ts";
import { EdgewiseError, type EdgeRef } from "./errors.ts";
import { memoize } from "./memoize.ts";
import type { Attributes, Value } from "./values.ts";

/**
 * An immutable graph, stored by column so that an edit shares everything it did not touch. Inside Edgewise a node or
 * edge is its index in these arrays. Only `directed`, `multigraph` and `attributes` are public API.
 */
export interface Graph {
  readonly directed: boolean;
  readonly multigraph: boolean;
  readonly attributes: Attributes;
  readonly nodeIds: readonly string[];
  readonly nodeColumns: Columns;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  /** An edge keeps its id through edits, while its index shifts. Every id is below `nextEdgeId`. */
  readonly edgeIds: Int32Array;
  readonly nextEdgeId: number;
  readonly edgeColumns: Columns;
}

/** How a caller names a node. A number stands for its text, so 7 and "7" are one node. */
export type NodeId = string | number;

export const nodeCount = (graph: Graph): number => graph.nodeIds.length;
export const edgeCount = (graph: Graph): number => graph.sources.length;

const indexOfIds = memoize((ids: readonly string[]): ReadonlyMap<string, number> => {
  const index = new Map<string, number>();
  for (let node = 0; node < ids.length; node++) index.set(ids[node], node);
  return index;
});

/** An index costs as much as dozens of scans, and most edited graphs are asked for only a node or two. */
const SCANS_BEFORE_INDEX = 16;
const scannedIn = memoize((_ids: object) => new Map<string | number, number>());

/** Undefined once so many different ids have been asked for that an index pays. */
function scan<Id extends string | number>(ids: { indexOf(id: Id): number }, id: Id) {
  const scanned = scannedIn(ids);
  if (scanned.size >= SCANS_BEFORE_INDEX) return undefined;
  if (!scanned.has(id)) scanned.set(id, ids.indexOf(id));
  return scanned.get(id);
}

/** The node's index, or -1. */
export const findNode = ({ nodeIds }: Graph, id: string): number =>
  scan(nodeIds, id) ?? indexOfIds(nodeIds).get(id) ?? -1;

/** The node's index; throws `NodeNotFound`. */
export function requireNode(graph: Graph, id: NodeId): number {
  const node = findNode(graph, String(id));
  if (node < 0) throw new EdgewiseError("NodeNotFound", `The graph has no node ${JSON.stringify(id)}.`);
  return node;
}

const indexOfEdgeIds = memoize((ids: Int32Array) => {
  let greatest = -1;
  for (let edge = 0; edge < ids.length; edge++) if (ids[edge] > greatest) greatest = ids[edge];
  const index = new Int32Array(greatest + 1).fill(-1);
  for (let edge = 0; edge < ids.length; edge++) index[ids[edge]] = edge;
  return index;
});

/** Each edge id's index, or -1 (undefined past the greatest id), for looking up many. */
export const edgesById = ({ edgeIds }: Graph): Int32Array => indexOfEdgeIds(edgeIds);

/** The index of the edge with this lasting id, or -1. */
export const findEdgeById = (graph: Graph, id: number): number => scan(graph.edgeIds, id) ?? edgesById(graph)[id] ?? -1;

export const otherEnd = (graph: Graph, edge: number, node: number): number =>
  graph.sources[edge] === node ? graph.targets[edge] : graph.sources[edge];

/** A number shared by exactly the edges that are parallel to one another. */
export function pairKey(graph: Pick<Graph, "directed" | "nodeIds">, u: number, v: number): number {
  const count = graph.nodeIds.length;
  return graph.directed || u <= v ? u * count + v : v * count + u;
}

export const nodeAttribute = (graph: Graph, node: number, name: string): Value | undefined =>
  cellOf(graph.nodeColumns.get(name), node);
export const edgeAttribute = (graph: Graph, edge: number, name: string): Value | undefined =>
  cellOf(graph.edgeColumns.get(name), edge);
export const nodeAttributes = (graph: Graph, node: number): Attributes => rowOf(graph.nodeColumns, node);
export const edgeAttributes = (graph: Graph, edge: number): Attributes => rowOf(graph.edgeColumns, edge);

export const edgeRef = (graph: Graph, edge: number): EdgeRef => ({
  source: graph.nodeIds[graph.sources[edge]],
  target: graph.nodeIds[graph.targets[edge]],
  index: edge,
});

/** Each edge's multigraph key: its `key` attribute where that is unique among its parallels, else the next free count. */
export const edgeKeys = memoize((graph: Graph): readonly (string | number)[] => {
  const taken = new Set<string>();
  const nextFree = new Map<number, number>();
  const pairOf = (edge: number) => pairKey(graph, graph.sources[edge], graph.targets[edge]);
  const given = Array.from(graph.sources, (_, edge) => {
    const key = edgeAttribute(graph, edge, "key");
    if ((typeof key !== "string" && typeof key !== "number") || taken.has(`${pairOf(edge)} ${key}`)) return undefined;
    taken.add(`${pairOf(edge)} ${key}`);
    return key;
  });
  return given.map((key, edge) => {
    if (key !== undefined) return key;
    let free = nextFree.get(pairOf(edge)) ?? 0;
    while (taken.size > 0 && taken.has(`${pairOf(edge)} ${free}`)) free++;
    nextFree.set(pairOf(edge), free + 1);
    return free;
  });
});
