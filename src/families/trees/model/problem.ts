/** Reads a spanning-tree problem off a graph. Solvers and checks both start here. */
import { keepEdges, setEdgeValues } from "../../../graph/edits.ts";
import { roundingNote, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { edgeKeys, type Graph } from "../../../graph/graph.ts";
import { requireUndirected } from "../../../graph/usage.ts";
import { edgeWeights, type Weight } from "../../../graph/weights.ts";

export interface TreeProblem {
  readonly graph: Graph;
  /** In the user's units, which are only ever compared. Infinity hides an edge. */
  readonly weights: Float64Array;
}

/** The edges of a forest. */
export type Forest = Int32Array;

export function readProblem(graph: Graph, weight: Weight | undefined): TreeProblem {
  requireUndirected(graph, "A spanning tree");
  const { forward, backward } = edgeWeights(graph, weight);
  // A tree's edge has no way of travel, so a formula that depends on one counts at its lighter value.
  return {
    graph,
    weights: forward === backward ? forward : forward.map((value, edge) => Math.min(value, backward[edge])),
  };
}

export const totalWeight = ({ weights }: TreeProblem, edges: ArrayLike<number>): Total =>
  totalOf(Float64Array.from(edges, (edge) => weights[edge]));

/** Says that a forest's weight has lost its exactness, if it has. The forest itself never does. */
export const roundedWeight = (problem: TreeProblem, edges: ArrayLike<number>): string | undefined =>
  roundingNote("The tree's weight", totalWeight(problem, edges));

/** All nodes with the forest's edges. In a multigraph, these keep their keys. */
export function forestGraph(graph: Graph, forest: Forest): Graph {
  const edges = forest.toSorted();
  const kept = keepEdges(graph, edges);
  if (!graph.multigraph) return kept;
  const keys = edgeKeys(graph);
  const renumbered = Array.from(edges, (edge, at) => [at, keys[edge]] as const).filter(([, key]) => key !== 0);
  return renumbered.length > 0 ? setEdgeValues(kept, "key", renumbered) : kept;
}
