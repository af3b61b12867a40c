/** Reads the problem of the cheapest cut off a graph. Solvers and checks both start here. */
import { EdgewiseError } from "../../../graph/errors.ts";
import { totalOf, type Total } from "../../../graph/exact/totals.ts";
import { exactUnits, type ExactUnits } from "../../../graph/exact/units.ts";
import { edgeRef, type Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { requireUndirected } from "../../../graph/usage.ts";
import { formatNumber } from "../../../graph/values.ts";
import { edgeWeights, type Weight } from "../../../graph/weights.ts";

export interface CutProblem {
  readonly graph: Graph;
  /** In the user's units. Infinity hides an edge, so that it need not be cut. */
  readonly weights: Float64Array;
  readonly units: ExactUnits;
}

/** 1 for each node of one side, and 0 for the other. */
export type Side = Uint8Array;

export function readCutProblem(graph: Graph, weight: Weight | undefined): CutProblem {
  requireUndirected(graph, "The cheapest cut of all");
  if (graph.nodeIds.length < 2)
    throw new EdgewiseError("InvalidArgument", "A cut has a node on each side, so it needs at least two nodes.");
  const { forward, backward } = edgeWeights(graph, weight);
  // A cut edge has no way of travel, so a formula that depends on one counts at its lighter value.
  const weights = forward === backward ? forward : forward.map((value, edge) => Math.min(value, backward[edge]));
  const negative = weights.findIndex((value, edge) => value < 0 && graph.sources[edge] !== graph.targets[edge]);
  if (negative < 0) return { graph, weights, units: exactUnits([weights]) };
  const message = `Edge ${edgeName(graph, negative)} weighs ${formatNumber(weights[negative])}. The Stoer-Wagner method needs weights of 0 or more.`;
  throw new EdgewiseError("NegativeWeight", message, { edge: edgeRef(graph, negative) });
}

export const crosses = ({ graph, weights }: CutProblem, side: ArrayLike<number>, edge: number): boolean =>
  side[graph.sources[edge]] !== side[graph.targets[edge]] && weights[edge] < Infinity;

export function cutEdges(problem: CutProblem, side: Side): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < problem.weights.length; edge++) if (crosses(problem, side, edge)) edges.push(edge);
  return edges;
}

export const cutTotal = (problem: CutProblem, side: Side): Total =>
  totalOf(cutEdges(problem, side).map((edge) => problem.weights[edge]));

/** The nodes of the two sides, the smaller first. */
export function sidesOf(side: Side): number[][] {
  const sides: number[][] = [[], []];
  side.forEach((value, node) => sides[Number(value !== side[0])].push(node));
  return sides.sort((a, b) => a.length - b.length);
}

/** The weight and the two sides, as NetworkX gives them. */
export function cutResult(problem: CutProblem, side: Side): [number, [string[], string[]]] {
  const [one, other] = sidesOf(side).map((nodes) => nodes.map((node) => problem.graph.nodeIds[node]));
  return [cutTotal(problem, side).value, [one, other]];
}
