/** How far someone else's floating-point answer may be off: by noise, but never by the data's last decimal place. */
import { RELATIVE_TOLERANCE } from "../../../graph/decimals.ts";
import { SHORT_DECIMAL_PLACES } from "../../../graph/exact/units.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";

const NOISE = 1e-9;

/** How far amounts of this size may differ and still count as equal. */
export function flowTolerance(problem: FlowProblem, size: number): number {
  const { step, noise, wide } = networkOf(problem).amounts;
  if (step > 0) return Math.min(NOISE * Math.max(size, step), step / 4);
  return Math.min(NOISE * size, wide ? 0.25 : Infinity) + 2 * noise;
}

/** What amounts of this size may have lost by being written as doubles, where that is more than the tolerance. */
export function roundingOf(problem: FlowProblem, size: number): number {
  const isCoarse = networkOf(problem).amounts.wide && 2 * Number.EPSILON * size > flowTolerance(problem, size);
  return isCoarse ? RELATIVE_TOLERANCE * size : 0;
}

export function costTolerance(problem: FlowProblem, flow: Float64Array): number {
  const { amounts, prices } = networkOf(problem);
  const { cost } = problem;
  const size = flow.reduce((total, amount, edge) => total + Math.abs(amount * cost[edge]), 0);
  const step = amounts.step * prices.step;
  if (step === 0) {
    const blur = (amount: number, edge: number) =>
      amounts.noise * Math.abs(cost[edge]) + prices.noise * Math.abs(amount);
    return flow.reduce((total, amount, edge) => total + (amount === 0 ? 0 : blur(amount, edge)), NOISE * size);
  }
  // Long decimals soon have more digits than a double, and then count as floats.
  const isLong = 2 * step < 10 ** -SHORT_DECIMAL_PLACES;
  return Math.max(Math.min(NOISE * Math.max(size, step), step / 4), isLong ? 4 * Number.EPSILON * size : 0);
}
