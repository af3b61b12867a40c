/** The guesses that steer A*, and whether they can be trusted. */
import { multiplyExactly } from "../../../graph/decimals.ts";
import { nodeName } from "../../../graph/names.ts";
import type { Positions } from "../../../graph/positions.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { usualCoordinates } from "../../../layout/coordinates.ts";
import { distance } from "../../../layout/geometry.ts";
import { fullTree } from "../kernels/search.ts";
import { estimator } from "../model/heuristic.ts";
import { reversed, slackOf, tailOf, type Network } from "../model/network.ts";
import { show } from "../model/refusals.ts";
import { queryOf, type PathContext } from "./query.ts";

export interface EstimateArgs {
  readonly heuristic?: string;
  readonly straight_line: string;
  readonly estimate_factor: number;
}

export interface Estimates {
  /** For each node, in working units. */
  readonly values: Float64Array;
  /** Where they came from, for the result's small print. */
  readonly basis: string;
}

/** Coordinates whose best scale is only this far above 1 are taken to be in the weights' own units. */
const SAME_UNITS = 1.25;

/** The most weight per unit of length that every edge has. At that rate a straight line never overestimates. */
function safeRate(network: Network, at: Positions): number {
  let rate = Infinity;
  network.lengths.forEach((length, arc) => {
    const span = distance(at, tailOf(network, arc), network.heads[arc]);
    if (span > 0) rate = Math.min(rate, length / network.scale / span);
  });
  return rate === Infinity ? 0 : rate >= 1 && rate <= SAME_UNITS ? 1 : rate;
}

function straightLines(network: Network, target: number, wanted: string, drawing: Positions | undefined) {
  const complete = (at: Positions | undefined) =>
    at?.length === 2 * network.size && !at.includes(NaN) ? at : undefined;
  const coordinates = wanted === "coordinates" ? complete(usualCoordinates(network.graph)) : undefined;
  const at = coordinates ?? complete(drawing);
  if (!at) return { estimate: () => 0, basis: "0, as the nodes have no positions" };
  const rate = safeRate(network, at);
  return {
    // Rounding down to the weights' own precision keeps the numbers short, and the estimate safe.
    estimate(node: number) {
      const working = rate * distance(at, node, target) * network.scale;
      return network.exact ? Math.floor(working) : working;
    },
    basis: `straight line ${coordinates ? "between the nodes' coordinates" : "in the drawing"}${rate === 1 ? "" : ", scaled to the weights"}`,
  };
}

export function estimatesFor(context: PathContext, args: EstimateArgs, drawing: Positions | undefined): Estimates {
  const { network, target } = queryOf(context);
  const { heuristic, estimate_factor: factor } = args;
  const written = heuristic?.trim() ? estimator(context.graph, { expr: heuristic }, target) : undefined;
  const { estimate, basis } = written
    ? { estimate: (node: number) => multiplyExactly(written(node), network.scale), basis: heuristic }
    : straightLines(network, target, args.straight_line, drawing);
  return {
    values: new Float64Array(network.size).map((_, node) => multiplyExactly(estimate(node), factor)),
    basis: `Estimate: ${basis}${factor === 1 ? "" : `, times ${formatNumber(factor)}`}.`,
  };
}

/** A warning that names the worst overestimate, if there is one. */
export function findOverestimate(context: PathContext, estimates: Float64Array): string | undefined {
  const { network, target } = queryOf(context);
  const left = fullTree(reversed(network), [target]);
  const excess = (node: number) => estimates[node] - left.distance[node];
  const high = left.order.filter((node) => excess(node) > slackOf(network, left.distance[node], 0));
  if (high.length === 0) return undefined;
  const worst = high.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  return `The estimate is too high at ${plural(high.length, "node")}: at ${nodeName(context.graph, worst)} it is ${show(network, estimates[worst])}, but only ${show(network, left.distance[worst])} is left.`;
}
