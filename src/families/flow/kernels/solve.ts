/** The fastest way to each answer, in the user's units. */
import { provenFlow } from "../model/exact-flow.ts";
import { leastFlow, networkOf, type Network } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import { provenSolution, solutionOf, type Solution } from "../model/solution.ts";
import { cutAround } from "../model/totals.ts";
import { fullFlow, saturate } from "./feasible.ts";
import { Simplex } from "./simplex.ts";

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
  if (network.wide) return provenSolution(problem);
  const flow = fullFlow(network);
  if (problem.goal !== "maximum") new Simplex(network, flow, { afresh: isSparse(network, flow) });
  return solutionOf(network, flow);
}

/** A minimum cut. As in NetworkX, the source's side (marked 1) is every node that can no longer reach the target. */
export function solveCut(problem: FlowProblem): { value: number; side: Uint8Array } {
  const network = networkOf(problem);
  const side = network.wide ? provenFlow(problem).farSide : farSideOf(network);
  return { value: cutAround(problem, side).capacity, side };
}

function farSideOf(network: Network): Uint8Array {
  const run = saturate(network, leastFlow(network));
  run.measure(network.target);
  return new Uint8Array(run.height.length).map((_, node) => (run.height[node] === run.height.length ? 1 : 0));
}

/** Below this, a total that a kernel found is exact even with six decimal places. */
const SMALL_TOTAL = 1e9;

/** Says that the solution has lost its exactness, if it has. `total` is its value or cost, if that was asked for. */
export const roundedFlow = (problem: FlowProblem, total = 0): string | undefined =>
  networkOf(problem).wide || Math.abs(total) >= SMALL_TOTAL ? solveFlow(problem).rounded : undefined;
