/** Reading a flow lesson's run on the page. */
import { arcCost, arcHead, arcTail } from "../../algorithms/flow/arcs.ts";
import type { FlowProblem } from "../../algorithms/flow/problem.ts";
import { addExactly, subtractExactly } from "../../graph/decimals.ts";
import { nodeName } from "../../graph/names.ts";
import type { Frame } from "../../trace/cursor.ts";
import type { Step } from "../../trace/events.ts";
import type { Register } from "./log.ts";

/** One step of a run, with the problem that it is a step of. */
export interface View {
  readonly problem: FlowProblem;
  readonly step: Step;
  readonly state: Readonly<Record<Register, Float64Array>>;
  name(node: number): string;
}

export const viewOf = (problem: FlowProblem, { step, state }: Frame): View => ({
  problem,
  step,
  state: state as View["state"],
  name: (node) => nodeName(problem.graph, node),
});

export const routeOf = ({ state }: View): number[] => Array.from(state.route.subarray(0, state.routeLength[0]));

export const potentialOf = ({ state }: View, node: number): number => addExactly(state.potential[node], state.rise[0]);

export function roomOf({ lower, upper }: FlowProblem, flow: Float64Array, arc: number): number {
  const edge = arc >> 1;
  return arc & 1 ? subtractExactly(flow[edge], lower[edge]) : subtractExactly(upper[edge], flow[edge]);
}

export function reducedCostOf({ graph, cost }: FlowProblem, potential: Float64Array, arc: number): number {
  const [own, from, to] = [arcCost(cost, arc), potential[arcTail(graph, arc)], potential[arcHead(graph, arc)]];
  const reduced = addExactly(own, subtractExactly(from, to));
  // Costs that are no decimals were rounded for the solver, which leaves a trace where it had exactly 0.
  return Number.isInteger(reduced) || Math.abs(reduced) > 1e-11 * (Math.abs(own) + Math.abs(from)) ? reduced : 0;
}

/** The capacity in the direction in which the edge is used. */
export const capacityOf = ({ lower, upper }: FlowProblem, flow: Float64Array, edge: number): number =>
  flow[edge] < 0 ? -lower[edge] : upper[edge];

/** Whether a node other than the source and target holds too much or too little. */
export const isOffBalance = ({ problem, state }: View, node: number): boolean =>
  state.excess[node] !== 0 && node !== problem.source && node !== problem.target;
