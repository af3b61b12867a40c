/** Greedy assignment: the method that people try first, here to show how it fails. */
import { endsOf, type Assignment } from "../model/assignment.ts";

export interface GreedyTracer {
  /** The entries, lightest first. */
  start(order: Int32Array): void;
  take(entry: number): void;
  /** The entry is passed over because this node has a partner. */
  skip(entry: number, node: number): void;
}

/** Each node's matched edge, or -1. */
export function matchGreedily(assignment: Assignment, tracer?: GreedyTracer): Int32Array {
  const { graph, rowNodes, entries } = assignment;
  const { costs, edges } = entries;
  const order = Int32Array.from(edges.keys()).sort((a, b) => costs[a] - costs[b] || edges[a] - edges[b]);
  const matched = new Int32Array(graph.nodeIds.length).fill(-1);
  tracer?.start(order);
  for (let at = 0, pairs = 0; at < order.length && pairs < rowNodes.length; at++) {
    const ends = endsOf(assignment, edges[order[at]]);
    const taken = ends.find((node) => matched[node] >= 0);
    if (taken === undefined) {
      for (const node of ends) matched[node] = edges[order[at]];
      pairs++;
      tracer?.take(order[at]);
    } else tracer?.skip(order[at], taken);
  }
  return matched;
}
