/** A graph as a project: each edge is an activity, and its weight says how long that takes. */
import { totalOf, type Total } from "../../../graph/exact/totals.ts";
import type { Graph } from "../../../graph/graph.ts";
import { edgeWeights, type Weight } from "../../../graph/weights.ts";
import { requireDirected, type IsUsed } from "./acyclic.ts";
import type { Walk } from "./reach.ts";

export interface Project {
  readonly graph: Graph;
  /** In the user's units. Infinity hides an edge. */
  readonly weights: Float64Array;
  readonly isUsed: IsUsed;
}

export function readProject(graph: Graph, weight: Weight | undefined): Project {
  requireDirected(graph, "A longest path");
  const weights = edgeWeights(graph, weight).forward;
  return { graph, weights, isUsed: (edge) => weights[edge] < Infinity };
}

export const lengthOf = ({ weights }: Project, { edges }: Walk): Total => totalOf(edges.map((edge) => weights[edge]));
