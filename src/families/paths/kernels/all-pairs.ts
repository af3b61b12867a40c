import { limitOf, tailOf, type Network } from "../model/network.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";
import { bellmanFord } from "./bellman-ford.ts";
import { searchRow, type RowPlan } from "./rows.ts";

export const everyNode = (size: number): number[] => Array.from({ length: size }, (_, node) => node);

export function dijkstraPlan(network: Network, cutoff?: number): RowPlan {
  refuseNegativeWeights(network, "Dijkstra");
  const { offsets, heads, lengths, longest, exact, scale } = network;
  return { offsets, heads, lengths, longest, exact, scale, limit: limitOf(network, cutoff) };
}

/** The least cost of any path that ends at each node. Refuses a negative cycle anywhere in the graph. */
export const potentialsOf = (network: Network): Float64Array => bellmanFord(network, everyNode(network.size)).distance;

/** Johnson's reweighting: adding p(u) - p(v) to each arc leaves none negative, and the same paths shortest. */
export function reweightedPlan(network: Network, potentials: Float64Array): RowPlan {
  const { offsets, heads, exact, scale } = network;
  const tails = heads.map((_, arc) => tailOf(network, arc));
  const lengths = network.lengths.map((length, arc) =>
    Math.max(0, length + potentials[tails[arc]] - potentials[heads[arc]]),
  );
  const longest = lengths.reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 0);
  return { offsets, heads, lengths, longest, exact, scale, limit: Infinity, real: { lengths: network.lengths, tails } };
}

export const bellmanFordPlan = (network: Network): RowPlan =>
  network.lowest < 0 ? reweightedPlan(network, potentialsOf(network)) : dijkstraPlan(network);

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
