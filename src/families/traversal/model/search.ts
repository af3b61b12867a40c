import { requireNode, type Graph, type NodeId } from "../../../graph/graph.ts";

/** What a depth-first search leaves behind. One clock, from 1, ticks at each discovery and each finish. */
export interface Search {
  readonly preorder: Int32Array;
  readonly postorder: Int32Array;
  /** Both are 0 for a node that is out of reach. */
  readonly discovered: Int32Array;
  readonly finished: Int32Array;
  /** The tree edge into each node, or -1. */
  readonly via: Int32Array;
}

export type Order = "preorder" | "postorder";

/** Stands for a source where the search starts at each new node in turn. */
export const EVERYWHERE = -1;

export const startOf = (graph: Graph, source: NodeId | null | undefined): number =>
  source === undefined || source === null ? EVERYWHERE : requireNode(graph, source);

export const rootsOf = ({ nodeIds }: Graph, start: number): Iterable<number> =>
  start === EVERYWHERE ? nodeIds.keys() : [start];

/** Each node's place in the order, or -1. */
export function placesIn({ nodeIds }: Graph, order: ArrayLike<number>): Int32Array {
  const places = new Int32Array(nodeIds.length).fill(-1);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return places;
}
