/** A finished flow with its totals, in the user's units. */
import { doubtOf, roundingNote, totalIn, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { decimalUnits, toNumber } from "../../../graph/exact/units.ts";
import { edgeName } from "../../../graph/names.ts";
import { exactCostsOf, provenFlow } from "./exact-flow.ts";
import { exactAmountsOf } from "./exact-residual.ts";
import { userFlow, type Network } from "./network.ts";
import type { FlowProblem } from "./problem.ts";
import { flowTotal } from "./totals.ts";

export interface Solution {
  /** By edge. */
  readonly flow: Float64Array;
  readonly value: number;
  readonly cost: number;
  /** Says which number has lost its exactness, if one has. */
  readonly rounded?: string;
}

const NOTHING: Total = { value: 0, doubt: 0 };

function withTotals(flow: Float64Array, value: Total, cost: Total, roundedEdge?: string): Solution {
  const rounded = roundingNote("The cost", cost) ?? roundingNote("The flow", value) ?? roundedEdge;
  return { flow, value: value.value, cost: cost.value, ...(rounded && { rounded }) };
}

/** From a kernel's flow, in working units. */
export function solutionOf(network: Network, working: Float64Array): Solution {
  const { problem } = network;
  const unscaled = network.flowUnits.exact && network.flowUnits.scale === 1;
  const flow = unscaled ? working : working.map((amount, edge) => userFlow(network, edge, amount));
  return withTotals(flow, flowTotal(problem, flow), problem.goal === "maximum" ? NOTHING : totalOf(flow, problem.cost));
}

/** The optimal flow that is found and proved in BigInt. Each number is rounded once, if at all. */
export function provenTotals(problem: FlowProblem): { flow: Float64Array; value: Total; cost: Total } {
  const { graph, target, goal } = problem;
  const whole = provenFlow(problem).flow;
  const { units } = exactAmountsOf(problem);
  const flow = Float64Array.from(whole, (amount) => toNumber(units, amount));
  const inwards = (edge: number) => BigInt(+(graph.targets[edge] === target) - +(graph.sources[edge] === target));
  const received = () => whole.reduce((total, amount, edge) => total + amount * inwards(edge), 0n);
  const value = target < 0 ? flowTotal(problem, flow) : totalIn(units, received());
  if (goal === "maximum") return { flow, value, cost: NOTHING };
  const prices = exactCostsOf(problem);
  if (units.places < 0 || prices.units.places < 0) return { flow, value, cost: totalOf(flow, problem.cost) };
  const cost = totalIn(
    decimalUnits(units.places + prices.units.places),
    whole.reduce((total, amount, edge) => total + amount * prices.cost[edge], 0n),
    flow.reduce((doubt, amount, edge) => doubt + doubtOf(amount, problem.cost[edge]), 0),
  );
  return { flow, value, cost };
}

export function provenSolution(problem: FlowProblem): Solution {
  const { flow, value, cost } = provenTotals(problem);
  const { units } = exactAmountsOf(problem);
  const amountOn = (edge: number) => totalIn(units, provenFlow(problem).flow[edge]);
  const edge = flow.findIndex((amount, edge) => amount !== 0 && amountOn(edge).doubt > 0);
  const note = edge < 0 ? undefined : roundingNote(`The flow on ${edgeName(problem.graph, edge)}`, amountOn(edge));
  return withTotals(flow, value, cost, note);
}
