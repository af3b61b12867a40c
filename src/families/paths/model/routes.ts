/** Whole paths, for the methods that give those and not a tree. */
import { floatTotal, roundingNote, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { exactArcsOf } from "./exact.ts";
import { lightestArc, type Network } from "./network.ts";
import { routeName } from "./refusals.ts";

/** The lightest arc for each step of a path, or -1 where there is none. */
export const arcsAlong = (network: Network, nodes: readonly number[]): number[] =>
  nodes.slice(1).map((node, at) => lightestArc(network, nodes[at], node));

/** The length of these arcs together, in the user's units. */
export function lengthOf({ lengths, scale, wide }: Network, arcs: readonly number[]): Total {
  if (wide) return totalOf(arcs.map((arc) => lengths[arc]));
  return floatTotal(arcs.reduce((sum, arc) => sum + lengths[arc], 0) / scale);
}

/** The same without any rounding, in the units of `exactArcsOf`. */
export function wholeLengthOf(network: Network, arcs: readonly number[]): bigint {
  const { lengths } = exactArcsOf(network);
  return arcs.reduce((sum, arc) => sum + (lengths[arc] as bigint), 0n);
}

export const pathLength = (network: Network, nodes: readonly number[]): Total =>
  lengthOf(network, arcsAlong(network, nodes));

/** Says that a path's length is not exact, if it is not. */
export const roundedLength = (network: Network, nodes: readonly number[]): string | undefined =>
  roundingNote(`The length of ${routeName(network.graph, nodes)}`, pathLength(network, nodes));

export const idsOf = ({ graph }: Network, nodes: readonly number[]): string[] =>
  nodes.map((node) => graph.nodeIds[node]);

export function firstRepeated(nodes: readonly number[]): number | undefined {
  const seen = new Set<number>();
  return nodes.find((node) => seen.has(node) || !seen.add(node));
}
