/** Sums in the user's units that are exact for decimals, however large the products grow. */
import { decimalPlaces } from "../../../graph/decimals.ts";
import { arcsOf } from "./arcs.ts";
import type { FlowProblem } from "./problem.ts";

/** The sum of amounts[i] × prices[i]. A term whose amount is 0 counts as 0, whatever its price. */
export function sumOfProducts(amounts: ArrayLike<number>, prices: ArrayLike<number>): number {
  let [rough, size, amountPlaces, pricePlaces] = [0, 0, 0, 0];
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] === 0 || prices[at] === 0) continue;
    rough += amounts[at] * prices[at];
    size += Math.abs(amounts[at] * prices[at]);
    if (amountPlaces >= 0) amountPlaces = decimalPlaces(amounts[at], amountPlaces);
    if (pricePlaces >= 0) pricePlaces = decimalPlaces(prices[at], pricePlaces);
  }
  const places = amountPlaces + pricePlaces;
  if (amountPlaces < 0 || pricePlaces < 0 || !Number.isFinite(size)) return rough;
  if (places === 0 && size <= Number.MAX_SAFE_INTEGER) return rough;
  const whole = (value: number, shift: number) =>
    Number.isInteger(value) ? BigInt(value) * 10n ** BigInt(shift) : BigInt(Math.round(value * 10 ** shift));
  let total = 0n;
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] !== 0 && prices[at] !== 0)
      total += whole(amounts[at], amountPlaces) * whole(prices[at], pricePlaces);
  }
  return Number(`${total}e-${places}`);
}

export const exactSum = (values: readonly number[]): number =>
  sumOfProducts(values, new Uint8Array(values.length).fill(1));

/** The net flow into the target, or the whole demand if there is no target. */
export function flowValue({ graph, target, demand }: FlowProblem, flow: Float64Array): number {
  if (target < 0) return exactSum(Array.from(demand).filter((amount) => amount > 0));
  const terms: number[] = [];
  const { offsets, arcs } = arcsOf(graph);
  for (const arc of arcs.subarray(offsets[target], offsets[target + 1]))
    terms.push((arc & 1 ? 1 : -1) * flow[arc >> 1]);
  return exactSum(terms);
}

export interface Cut {
  /** The edges that lead from the side to the rest. */
  readonly edges: number[];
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
  return { edges, capacity: exactSum(capacities), forcedBack: exactSum(forced) };
}
