import type { Graph } from "../../../graph/graph.ts";
import type { Weight } from "../../../graph/weights.ts";

export interface BetweennessOptions {
  /** Divides by the number of pairs, so that each value is from 0 to 1; true by default. */
  readonly normalized?: boolean;
  /** An edge's length, which must be above 0. By default it counts edges. */
  readonly weight?: Weight;
  /** Counts a path for its two ends as well; false by default. */
  readonly endpoints?: boolean;
}

/** What a sum over ordered pairs is divided by. */
export function pairDivisor(graph: Graph, { normalized = true, endpoints = false }: BetweennessOptions): number {
  if (!normalized) return graph.directed ? 1 : 2;
  const others = graph.nodeIds.length - (endpoints ? 0 : 1);
  return others < 2 ? 1 : others * (others - 1);
}

export function centralities(graph: Graph, sums: Float64Array, options: BetweennessOptions): Map<string, number> {
  const divisor = pairDivisor(graph, options);
  return new Map(graph.nodeIds.map((id, node) => [id, sums[node] / divisor]));
}
