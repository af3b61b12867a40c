/** Reading a flow lesson's run on the page. */
import { addExactly, subtractExactly } from "../../../graph/decimals.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { arcCost, arcHead, arcTail } from "../model/arcs.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import type { Register } from "./steps.ts";

/** One step of a run, with the problem that it is a step of. */
export interface View {
  readonly problem: FlowProblem;
  readonly step: Step;
  readonly state: Readonly<Record<Register, Float64Array>>;
  name(node: number): string;
  /** The name in the middle of a sentence: "node 3", where a bare 3 would read as an amount. */
  spoken(node: number): string;
}

export const viewOf = (problem: FlowProblem, { step, state }: Frame): View => ({
  problem,
  step,
  state: state as View["state"],
  name: (node) => nodeName(problem.graph, node),
  spoken: (node) => spokenName(problem.graph, node),
});

export const routeOf = ({ state }: View): number[] => Array.from(state.route.subarray(0, state.routeLength[0]));

export const potentialOf = ({ state }: View, node: number): number => addExactly(state.potential[node], state.rise[0]);

export function roomOf({ lower, upper }: FlowProblem, flow: Float64Array, arc: number): number {
  const edge = arc >> 1;
  return arc & 1 ? subtractExactly(flow[edge], lower[edge]) : subtractExactly(upper[edge], flow[edge]);
}

/** An arc's cost as the solver and its potentials have it: rounded if it is no decimal, and lower if it is huge. */
export function workedCostOf(problem: FlowProblem, arc: number): number {
  const { cost, costUnits } = networkOf(problem);
  return arcCost(cost, arc) / costUnits.scale;
}

export function reducedCostOf(problem: FlowProblem, potential: Float64Array, arc: number): number {
  const { graph, cost, costUnits } = networkOf(problem);
  const whole = (node: number) => Math.round(potential[node] * costUnits.scale);
  return (arcCost(cost, arc) + whole(arcTail(graph, arc)) - whole(arcHead(graph, arc))) / costUnits.scale;
}

/** The capacity in the direction in which the edge is used. */
export const capacityOf = ({ lower, upper }: FlowProblem, flow: Float64Array, edge: number): number =>
  flow[edge] < 0 ? -lower[edge] : upper[edge];

export const hasLowerBounds = memoize(({ lower }: FlowProblem) => lower.some((least) => least > 0));

export const startsOffBalance = (problem: FlowProblem): boolean =>
  problem.goal === "demands" || hasLowerBounds(problem);

/** Whether a node other than the source and target holds too much or too little. */
export const isOffBalance = ({ problem, state }: View, node: number): boolean =>
  state.excess[node] !== 0 && node !== problem.source && node !== problem.target;
