import { mayRound, roundedDistance } from "../model/exact.ts";
import { limitOf, tailOf, type Network } from "../model/network.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";
import { bellmanFord } from "./bellman-ford.ts";
import { searchRow, type RowPlan } from "./rows.ts";

export const everyNode = (size: number): number[] => Array.from({ length: size }, (_, node) => node);

function planOf({ offsets, heads, lengths, longest, exact, wide, scale }: Network, limit = Infinity): RowPlan {
  return { offsets, heads, lengths, longest, exact, wide, scale, limit };
}

export function dijkstraPlan(network: Network, cutoff?: number): RowPlan {
  refuseNegativeWeights(network, "Dijkstra");
  return planOf(network, limitOf(network, cutoff));
}

/** The least cost of any path that ends at each node. Refuses a negative cycle anywhere in the graph. */
export const potentialsOf = (network: Network): Float64Array => bellmanFord(network, everyNode(network.size)).distance;

/** Johnson's reweighting: adding p(u) - p(v) to each arc leaves none negative, and the same paths shortest. */
export const reweightedLengths = (network: Network, potentials: Float64Array): Float64Array =>
  network.lengths.map((length, arc) =>
    Math.max(0, length + potentials[tailOf(network, arc)] - potentials[network.heads[arc]]),
  );

export function reweightedPlan(network: Network, potentials: Float64Array): RowPlan {
  // One huge potential would drown the lengths near it. The exact search takes negative lengths as they are.
  if (network.wide) return planOf(network);
  const tails = network.heads.map((_, arc) => tailOf(network, arc));
  const lengths = reweightedLengths(network, potentials);
  const longest = lengths.reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 0);
  return { ...planOf(network), lengths, longest, real: { lengths: network.lengths, tails } };
}

export const bellmanFordPlan = (network: Network): RowPlan =>
  network.lowest < 0 ? reweightedPlan(network, potentialsOf(network)) : dijkstraPlan(network);

/** Says that some distance of the table is not exact, if one is not. */
export function roundedRow(network: Network, plan: RowPlan): string | undefined {
  for (let source = 0; source < network.size && mayRound(network); source++) {
    const note = roundedDistance(network, searchRow(plan, source), -1, source);
    if (note) return note;
  }
  return undefined;
}

/** Each source with a view of its tree. A row is searched only when it is asked for. */
export function* eachRow<Row>(
  network: Network,
  plan: RowPlan,
  view: (network: Network, tree: Tree) => Row,
): Generator<[string, Row], void> {
  const { nodeIds } = network.graph;
  for (let source = 0; source < nodeIds.length; source++)
    yield [nodeIds[source], view(network, searchRow(plan, source))];
}
