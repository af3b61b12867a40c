/** The residual graph's shape. Edge e is two arcs: 2e along it, and 2e + 1 against it. */
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export const arcTail = (graph: Graph, arc: number): number => (arc & 1 ? graph.targets : graph.sources)[arc >> 1];
export const arcHead = (graph: Graph, arc: number): number => arcTail(graph, arc ^ 1);
export const arcCost = (cost: Float64Array, arc: number): number => (arc & 1 ? 0 - cost[arc >> 1] : cost[arc >> 1]);

/** How much more can be sent along an arc. */
export const arcRoom = ({ lower, upper }: Bounds, flow: Float64Array, arc: number): number =>
  arc & 1 ? flow[arc >> 1] - lower[arc >> 1] : upper[arc >> 1] - flow[arc >> 1];

/** Arcs grouped by tail: node u's are at the places offsets[u] .. offsets[u + 1] - 1. */
export interface ArcIndex {
  readonly offsets: Int32Array;
  readonly arcs: Int32Array;
  readonly heads: Int32Array;
  /** The place of the opposite arc. */
  readonly mates: Int32Array;
}

export function indexArcs(nodes: number, sources: ArrayLike<number>, targets: ArrayLike<number>): ArcIndex {
  const offsets = new Int32Array(nodes + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    offsets[sources[edge] + 1]++;
    offsets[targets[edge] + 1]++;
  }
  for (let node = 0; node < nodes; node++) offsets[node + 1] += offsets[node];
  const free = offsets.slice();
  const [arcs, heads, mates] = [0, 1, 2].map(() => new Int32Array(2 * sources.length));
  for (let edge = 0; edge < sources.length; edge++) {
    const along = free[sources[edge]]++;
    const against = free[targets[edge]]++;
    arcs[along] = 2 * edge;
    arcs[against] = 2 * edge + 1;
    heads[along] = targets[edge];
    heads[against] = sources[edge];
    mates[along] = against;
    mates[against] = along;
  }
  return { offsets, arcs, heads, mates };
}

export const arcsOf = memoize((graph: Graph) => indexArcs(graph.nodeIds.length, graph.sources, graph.targets));

/** In place of the arc by which a search reached a node. */
export const START = -1;
export const UNREACHED = -2;

/** Searches breadth first over the open arcs, and gives the arc by which each node was reached. */
export function reach(graph: Graph, starts: readonly number[], isOpen: (arc: number) => boolean): Int32Array {
  const { offsets, arcs, heads } = arcsOf(graph);
  const via = new Int32Array(graph.nodeIds.length).fill(UNREACHED);
  const queue = [...starts];
  for (const node of starts) via[node] = START;
  for (const node of queue) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (via[heads[at]] !== UNREACHED || !isOpen(arcs[at])) continue;
      via[heads[at]] = arcs[at];
      queue.push(heads[at]);
    }
  }
  return via;
}

/** The arcs by which a search came to a node, in order. */
export function arcsTo(graph: Graph, via: ArrayLike<number>, node: number): number[] {
  const path: number[] = [];
  for (let arc = via[node]; arc >= 0; arc = via[arcTail(graph, arc)]) path.push(arc);
  return path.reverse();
}

/** What each node holds beyond its demand: positive if it must still send, negative if it must still receive. */
export function excessOf(graph: Graph, demand: Float64Array, flow: Float64Array): Float64Array {
  const { sources, targets } = graph;
  const excess = demand.map((amount) => 0 - amount);
  for (let edge = 0; edge < flow.length; edge++) {
    if (flow[edge] === 0) continue;
    excess[sources[edge]] -= flow[edge];
    excess[targets[edge]] += flow[edge];
  }
  return excess;
}
