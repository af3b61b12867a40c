/** Differences between graphs, small enough to keep hundreds of for undo and to send to a worker after each edit. */
import type { Column, Columns } from "./columns.ts";
import type { Graph } from "./graph.ts";

type Sequence = Int32Array | Float64Array | readonly unknown[];

/** Keep `head` items from the start and `tail` from the end, and put `middle` between them. */
export interface Splice<T extends Sequence> {
  readonly head: number;
  readonly tail: number;
  readonly middle: T;
}

/**
 * How many numbers at the start (step 1) or the end (step −1) have the same bits, and 0 for other sequences. Seeing
 * only one type of array makes this loop several times quicker than the general ones that carry on from it.
 */
function sameBits(from: Sequence, to: Sequence, step: 1 | -1, most: number): number {
  if (!ArrayBuffer.isView(from) || !ArrayBuffer.isView(to)) return 0;
  const [a, b] = [from, to].map(
    ({ buffer, byteOffset, byteLength }) => new Int32Array(buffer, byteOffset, byteLength / 4),
  );
  const wordsEach = from.BYTES_PER_ELEMENT / 4;
  let i = step > 0 ? 0 : a.length - 1;
  let j = step > 0 ? 0 : b.length - 1;
  let words = 0;
  for (const limit = most * wordsEach; words < limit && a[i] === b[j]; i += step, j += step) words++;
  return Math.floor(words / wordsEach);
}

/** Undefined when nothing changes. */
export function diffSequence<T extends Sequence>(from: T | undefined, to: T): Splice<T> | undefined {
  if (from === to) return undefined;
  let [head, tail] = [0, 0];
  if (from?.constructor === to.constructor) {
    const most = Math.min(from.length, to.length);
    head = sameBits(from, to, 1, most);
    while (head < most && Object.is(from[head], to[head])) head++;
    if (head === from.length && head === to.length) return undefined;
    tail = sameBits(from, to, -1, most - head);
    while (head + tail < most && Object.is(from[from.length - 1 - tail], to[to.length - 1 - tail])) tail++;
  }
  return { head, tail, middle: head + tail === 0 ? to : (to.slice(head, to.length - tail) as T) };
}

export function applySplice<T extends Sequence>(from: T, splice: Splice<T> | undefined): T {
  if (!splice) return from;
  const { head, tail, middle } = splice;
  if (head + tail === 0) return middle;
  if (Array.isArray(from)) return from.slice(0, head).concat(middle, from.slice(from.length - tail)) as Sequence as T;
  const numbers = from as Int32Array | Float64Array;
  const joined = new (numbers instanceof Int32Array ? Int32Array : Float64Array)(head + middle.length + tail);
  joined.set(numbers.subarray(0, head));
  joined.set(middle as ArrayLike<number>, head);
  joined.set(numbers.subarray(numbers.length - tail), head + middle.length);
  return joined as T;
}

/** Every column of the new graph, in order. */
type ColumnsPatch = readonly (readonly [name: string, splice: Splice<Column> | undefined])[];

export interface GraphPatch extends Pick<Graph, "directed" | "multigraph" | "nextEdgeId"> {
  readonly attributes?: Graph["attributes"];
  readonly nodeIds?: Splice<Graph["nodeIds"]>;
  readonly sources?: Splice<Int32Array>;
  readonly targets?: Splice<Int32Array>;
  readonly edgeIds?: Splice<Int32Array>;
  readonly nodeColumns?: ColumnsPatch;
  readonly edgeColumns?: ColumnsPatch;
}

const diffColumns = (from: Columns, to: Columns): ColumnsPatch | undefined =>
  from === to ? undefined : [...to].map(([name, column]) => [name, diffSequence(from.get(name), column)]);

const applyColumns = (from: Columns, patch: ColumnsPatch | undefined): Columns =>
  patch ? new Map(patch.map(([name, splice]) => [name, applySplice(from.get(name) ?? [], splice)])) : from;

export function diffGraphs(from: Graph, to: Graph): GraphPatch | undefined {
  if (from === to) return undefined;
  return {
    directed: to.directed,
    multigraph: to.multigraph,
    nextEdgeId: to.nextEdgeId,
    attributes: from.attributes === to.attributes ? undefined : to.attributes,
    nodeIds: diffSequence(from.nodeIds, to.nodeIds),
    sources: diffSequence(from.sources, to.sources),
    targets: diffSequence(from.targets, to.targets),
    edgeIds: diffSequence(from.edgeIds, to.edgeIds),
    nodeColumns: diffColumns(from.nodeColumns, to.nodeColumns),
    edgeColumns: diffColumns(from.edgeColumns, to.edgeColumns),
  };
}

/** Whether they have the same nodes, edges and values in the same order, whatever the edges' ids. */
export function isSameGraph(a: Graph, b: Graph): boolean {
  const sameColumns = (from: Columns, to: Columns) =>
    from.size === to.size && [...to].every(([name, column]) => !diffSequence(from.get(name), column));
  return (
    a.directed === b.directed &&
    (["nodeIds", "sources", "targets"] as const).every((part) => !diffSequence(a[part], b[part])) &&
    sameColumns(a.nodeColumns, b.nodeColumns) &&
    sameColumns(a.edgeColumns, b.edgeColumns)
  );
}

export function applyGraphPatch(from: Graph, patch: GraphPatch | undefined): Graph {
  if (!patch) return from;
  return {
    directed: patch.directed,
    multigraph: patch.multigraph,
    attributes: patch.attributes ?? from.attributes,
    nodeIds: applySplice(from.nodeIds, patch.nodeIds),
    nodeColumns: applyColumns(from.nodeColumns, patch.nodeColumns),
    sources: applySplice(from.sources, patch.sources),
    targets: applySplice(from.targets, patch.targets),
    edgeIds: applySplice(from.edgeIds, patch.edgeIds),
    nextEdgeId: patch.nextEdgeId,
    edgeColumns: applyColumns(from.edgeColumns, patch.edgeColumns),
  };
}

/** Copying this many bytes of a typed array to a worker takes about as long as copying one string. */
const BYTES_AN_ITEM = 160;

/**
 * The start of a patch: it adds no more than `budget` strings or their worth in numbers, and is the patch itself if
 * that is all. What it leads to may not be a valid graph, only a step towards one.
 */
export function startOfPatch(patch: GraphPatch, budget: number): GraphPatch {
  let left = budget;
  const cut = <T extends Sequence>(splice: Splice<T> | undefined) => {
    if (!splice) return splice;
    const { middle } = splice;
    const cost = ArrayBuffer.isView(middle) ? middle.BYTES_PER_ELEMENT / BYTES_AN_ITEM : 1;
    const room = Math.max(0, Math.floor(left / cost));
    left -= middle.length * cost;
    return room >= middle.length ? splice : { ...splice, middle: middle.slice(0, room) as T };
  };
  const cutAll = (columns: ColumnsPatch | undefined) => columns?.map(([name, splice]) => [name, cut(splice)] as const);
  const start = {
    sources: cut(patch.sources),
    targets: cut(patch.targets),
    edgeIds: cut(patch.edgeIds),
    nodeIds: cut(patch.nodeIds),
    nodeColumns: cutAll(patch.nodeColumns),
    edgeColumns: cutAll(patch.edgeColumns),
  };
  return left >= 0 ? patch : { ...patch, ...start };
}
