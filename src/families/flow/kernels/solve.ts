/** The fastest way to each answer, in the user's units. */
import { leastFlow, networkOf, userFlow, type Network } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import { cutAround, flowValue, sumOfProducts } from "../model/totals.ts";
import { fullFlow, saturate } from "./feasible.ts";
import { Simplex } from "./simplex.ts";

export interface Solution {
  /** By edge. */
  readonly flow: Float64Array;
  readonly value: number;
  readonly cost: number;
}

export function solutionOf(network: Network, working: Float64Array): Solution {
  const { problem } = network;
  const unscaled = network.flowUnits.exact && network.flowUnits.scale === 1;
  const flow = unscaled ? working : working.map((amount, edge) => userFlow(network, edge, amount));
  const cost = problem.goal === "maximum" ? 0 : sumOfProducts(flow, problem.cost);
  return { flow, value: flowValue(problem, flow), cost };
}

/** Measured on random, layered, grid and assignment networks: the two starts break even at about this share. */
const SPARSE_SHARE = 0.4;

/** A flow on few of the edges is probably on the wrong ones, and takes longer to mend than to replace. */
function isSparse({ lower }: Network, flow: Float64Array): boolean {
  let allowed = Math.floor(SPARSE_SHARE * flow.length);
  for (let edge = 0; edge < flow.length; edge++) if (flow[edge] > lower[edge] && --allowed < 0) return false;
  return true;
}

export function solveFlow(problem: FlowProblem): Solution {
  const network = networkOf(problem);
  const flow = fullFlow(network);
  if (problem.goal !== "maximum") new Simplex(network, flow, { afresh: isSparse(network, flow) });
  return solutionOf(network, flow);
}

/** A minimum cut. As in NetworkX, the source's side (marked 1) is every node that can no longer reach the target. */
export function solveCut(problem: FlowProblem): { value: number; side: Uint8Array } {
  const network = networkOf(problem);
  const run = saturate(network, leastFlow(network));
  run.measure(problem.target);
  const side = new Uint8Array(run.height.length).map((_, node) => (run.height[node] === run.height.length ? 1 : 0));
  return { value: cutAround(problem, side).capacity, side };
}
