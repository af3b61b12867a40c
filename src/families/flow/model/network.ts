/**
 * A flow problem in working units: whole numbers whose sums fit 2^53, so that no kernel rounds or needs a tolerance to
 * end. Decimals are scaled by a power of ten. Other numbers are rounded to the finest power of two that fits. Where
 * that would lose too much the network is `wide`: it then serves only for steps, and the answer is found in BigInt.
 */
import { applyScaling, findScaling, mostExact, type Scaling } from "../../../graph/decimals.ts";
import { findDecimalUnits, fractionalTotal } from "../../../graph/exact/units.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { reach, UNREACHED, type Bounds } from "./arcs.ts";
import { findNegativeCycle } from "./negative-cycle.ts";
import type { FlowProblem } from "./problem.ts";
import { cutAround } from "./totals.ts";

/** How fine the problem's amounts, or its costs, are. Both numbers are in the user's units. */
export interface Grain {
  /** The last decimal place; 0 for floats. */
  readonly step: number;
  /** For floats, how far a sum may be off through rounding alone. */
  readonly noise: number;
  /** The working units have rounded away what the answer may need. */
  readonly wide: boolean;
}

export interface Network extends Bounds {
  readonly problem: FlowProblem;
  readonly graph: Graph;
  readonly source: number;
  readonly target: number;
  readonly cost: Float64Array;
  readonly demand: Float64Array;
  readonly flowUnits: Scaling;
  readonly costUnits: Scaling;
  readonly amounts: Grain;
  readonly prices: Grain;
  readonly wide: boolean;
  /** More than the smallest cut lets through, if that is finite. */
  readonly plenty: number;
  /** How much supply may be left over through rounding alone; 0 when the flow's units are exact. */
  readonly slack: number;
}

/** Reduced costs and residual capacities add up a few whole sums. */
const HEADROOM = 8;
/** A capacity this many times all smaller amounts together may be a stand-in for "unlimited". */
const HUGE_FACTOR = 1024;
/** Up to this total, floats are rounded by less than a millionth. */
const LARGEST_FLOAT_TOTAL = 2 ** 30;
/** The share of a sum of floats that is noise. */
const FLOAT_NOISE = 2 ** -47;

export function finiteTotal(lists: readonly Float64Array[]): number {
  let total = 0;
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) {
      const size = Math.abs(values[at]);
      if (size < Infinity) total += size;
    }
  }
  return total;
}

function wholeUnits(lists: readonly Float64Array[]): Scaling {
  const decimal = findScaling(lists, HEADROOM);
  if (decimal.exact) return decimal;
  const total = Math.min(finiteTotal(lists), Number.MAX_VALUE);
  return { scale: 2 ** Math.min(1000, Math.floor(53 - Math.log2(HEADROOM) - Math.log2(total))), exact: false };
}

const toUnits = (values: Float64Array, units: Scaling): Float64Array =>
  units.exact ? applyScaling(values, units) : values.map((value) => Math.round(value * units.scale) + 0);

/** The bounds with capacities such as 1e18 made unlimited, where they cannot bind and would drown the small numbers. */
function withoutHugeCapacities(problem: FlowProblem, cost: Float64Array): Bounds {
  const { graph, source, target, lower, upper, demand } = problem;
  const sizes = Float64Array.from(graph.directed ? upper : [...upper, ...lower], Math.abs).sort();
  let smaller = finiteTotal(graph.directed ? [lower, demand] : []);
  for (const size of sizes) {
    if (size < Infinity && smaller > 0 && size > HUGE_FACTOR * smaller) {
      const isHuge = (arc: number) => (arc & 1 ? -lower[arc >> 1] : upper[arc >> 1]) >= size;
      const carriesAll = source >= 0 && reach(graph, [source], isHuge)[target] !== UNREACHED;
      if (!carriesAll && !findNegativeCycle(graph, cost, isHuge).cycle) {
        const lift = (bound: number) => (Math.abs(bound) >= size ? bound * Infinity : bound);
        return { lower: lower.map(lift), upper: upper.map(lift) };
      }
    }
    smaller += size;
  }
  return problem;
}

const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b));

/**
 * The costs with penalties such as 1e18 brought down, where they would drown the small ones. A penalty stays larger
 * than all smaller costs together, so every cycle keeps its sign and the same flows are cheapest.
 */
function withoutHugeCosts(cost: Float64Array): Float64Array {
  const sizes = cost.map(Math.abs).sort();
  let smaller = 0;
  for (const [at, size] of sizes.entries()) {
    if (smaller > 0 && size > HUGE_FACTOR * smaller) {
      const standIn = 10 ** Math.max(0, Math.ceil(Math.log10(2 * smaller)));
      const factor = sizes.subarray(at).reduce(commonFactor);
      const shrink = (each: number) => (Math.abs(each) < size ? each : (each / factor) * standIn);
      if (factor > 2 * standIn) return withoutHugeCosts(cost.map(shrink));
    }
    smaller += size;
  }
  return cost;
}

/** `given` are the problem's numbers, and `worked` those that `units` were chosen for. `count` roundings may add up. */
function grainOf(given: Float64Array[], worked: Float64Array[], units: Scaling, count: number): Grain {
  if (units.exact) return { step: 1 / units.scale, noise: 0, wide: false };
  const decimal = findDecimalUnits(given);
  if (decimal) return { step: 1 / Number(decimal.scale), noise: 0, wide: true };
  const fractions = fractionalTotal(given);
  const wide = finiteTotal(worked) > Math.max(LARGEST_FLOAT_TOTAL, HUGE_FACTOR * fractions);
  return { step: 0, noise: Math.max(FLOAT_NOISE * fractions, wide ? 0 : count / units.scale), wide };
}

/**
 * No maximum flow needs more on any edge than can leave the source or enter the target. If that much is exact, so is
 * all that the kernels add up, however large the other capacities are.
 */
function unitsOfMaximum(problem: FlowProblem): { units: Scaling; plenty: number } | undefined {
  const { graph, source, target, lower, upper } = problem;
  const scale = Number(findDecimalUnits([lower, upper])?.scale);
  const sides = [
    graph.nodeIds.map((_, node) => +(node === source)),
    graph.nodeIds.map((_, node) => +(node !== target)),
  ];
  const plenty = Math.round(Math.min(...sides.map((side) => cutAround(problem, side).capacity)) * scale) + 1;
  // Flow one way on an undirected edge makes as much room again the other way.
  return plenty * (graph.directed ? 1 : 2) <= mostExact(scale) ? { units: { scale, exact: true }, plenty } : undefined;
}

function workingCosts({ cost, upper }: FlowProblem): [cost: Float64Array, units: Scaling, grain: Grain] {
  const decimal = findScaling([cost], HEADROOM);
  if (decimal.exact) return [applyScaling(cost, decimal), decimal, grainOf([cost], [cost], decimal, 0)];
  const modest = withoutHugeCosts(cost);
  const units = wholeUnits([modest]);
  const grain = grainOf([cost], [modest], units, 2);
  if (units.exact) return [applyScaling(modest, units), units, grain];
  // Unlimited edges round up, or a cycle that costs just 0 could come out negative and be refused.
  const round = (each: number, edge: number) =>
    (upper[edge] < Infinity ? Math.round : Math.ceil)(each * units.scale) + 0;
  return [modest.map(round), units, grain];
}

export const networkOf = memoize((problem: FlowProblem): Network => {
  const { graph, source, target } = problem;
  const [cost, costUnits, prices] = workingCosts(problem);
  const listsOf = ({ lower, upper }: Bounds) => [lower, upper, problem.demand];
  let bounds: Bounds = problem;
  let flowUnits = wholeUnits(listsOf(bounds));
  if (!flowUnits.exact) {
    bounds = withoutHugeCapacities(problem, cost);
    flowUnits = wholeUnits(listsOf(bounds));
  }
  const bounded = flowUnits.exact || problem.goal !== "maximum" ? undefined : unitsOfMaximum(problem);
  if (bounded) [bounds, flowUnits] = [problem, bounded.units];
  const [lower, upper, demand] = listsOf(bounds).map((values) => toUnits(values, flowUnits));
  const plenty = bounded?.plenty ?? 2 * finiteTotal([lower, upper, demand]) + 1;
  const slack = flowUnits.exact ? 0 : lower.length + demand.length;
  const amounts = grainOf(listsOf(problem), listsOf(bounds), flowUnits, slack);
  const numbers = { flowUnits, costUnits, amounts, prices, wide: amounts.wide || prices.wide, plenty, slack };
  return { problem, graph, source, target, lower, upper, cost, demand, ...numbers };
});

/** An edge's flow in the user's units. An edge at one of its bounds gets that very number, even if it was rounded. */
export function userFlow({ problem, lower, upper, flowUnits }: Network, edge: number, amount: number): number {
  if (flowUnits.exact) return amount / flowUnits.scale + 0;
  if (amount === 0 && problem.lower[edge] <= 0) return 0;
  if (amount === lower[edge]) return problem.lower[edge];
  return amount === upper[edge] ? problem.upper[edge] : amount / flowUnits.scale;
}

/** The flow that every method starts from: none, or an edge's lower bound. */
export function leastFlow({ graph, lower }: Network): Float64Array {
  return graph.directed ? lower.slice() : new Float64Array(lower.length);
}
