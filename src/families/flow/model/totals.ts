/** The totals of a flow and of a cut, in the user's units. */
import { exactSum, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { arcsOf } from "./arcs.ts";
import type { FlowProblem } from "./problem.ts";

/** The net flow into the target, or the whole demand if there is no target. */
export function flowTotal({ graph, target, demand }: FlowProblem, flow: Float64Array): Total {
  if (target < 0) return totalOf(Array.from(demand).filter((amount) => amount > 0));
  const terms: number[] = [];
  const { offsets, arcs } = arcsOf(graph);
  for (const arc of arcs.subarray(offsets[target], offsets[target + 1]))
    terms.push((arc & 1 ? 1 : -1) * flow[arc >> 1]);
  return totalOf(terms);
}

export const flowValue = (problem: FlowProblem, flow: Float64Array): number => flowTotal(problem, flow).value;

export interface Cut {
  /** The edges that lead from the side to the rest. */
  readonly edges: number[];
  /** What each of them lets out, and all together. */
  readonly capacities: number[];
  readonly capacity: number;
  /** The lower bounds of the edges that lead back, which use up some of the capacity. */
  readonly forcedBack: number;
}

export function cutAround({ graph, lower, upper, hidden }: FlowProblem, side: ArrayLike<number>): Cut {
  const edges: number[] = [];
  const capacities: number[] = [];
  const forced: number[] = [];
  for (let edge = 0; edge < upper.length; edge++) {
    const leaves = side[graph.sources[edge]];
    if (leaves === side[graph.targets[edge]] || hidden[edge]) continue;
    if (leaves || !graph.directed) {
      edges.push(edge);
      capacities.push(leaves ? upper[edge] : -lower[edge]);
    } else forced.push(lower[edge]);
  }
  return { edges, capacities, capacity: exactSum(capacities), forcedBack: exactSum(forced) };
}
