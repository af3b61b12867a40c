import { bellmanFord } from "../../algorithms/paths/bellman-ford.ts";
import { showSum } from "../../algorithms/paths/checks.ts";
import { dijkstra, EVERYWHERE } from "../../algorithms/paths/dijkstra.ts";
import { reversed, slackOf, type Network } from "../../algorithms/paths/network.ts";
import { show } from "../../algorithms/paths/refusals.ts";
import { memoize } from "../../graph/memoize.ts";
import { nodeName } from "../../graph/names.ts";
import { isHidden } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";

/** The arcs that an edge stands for, with the node that each leaves. */
function crossingsOf(context: PathContext, edge: number): { u: number; v: number; length: number }[] {
  const { graph, offsets, heads, edges, lengths } = queryOf(context).network;
  return [...new Set([graph.sources[edge], graph.targets[edge]])].flatMap((u) => {
    const arc = offsets[u] + edges.subarray(offsets[u], offsets[u + 1]).indexOf(edge);
    return arc < offsets[u] || lengths[arc] === Infinity ? [] : [{ u, v: heads[arc], length: lengths[arc] }];
  });
}

/** How much cheaper an edge must be to give one of its ends a shorter path. */
function whyNotInTree(context: PathContext, distance: Float64Array, edge: number): string {
  const { network } = queryOf(context);
  const name = (node: number) => nodeName(context.graph, node);
  const [best] = crossingsOf(context, edge)
    .filter(({ u }) => distance[u] < Infinity)
    .map((crossing) => ({ ...crossing, excess: distance[crossing.u] + crossing.length - distance[crossing.v] }))
    .sort((a, b) => a.excess - b.excess);
  if (!best) return "The search does not reach this edge, so its weight makes no difference.";
  const { u, v, length, excess } = best;
  const through = `Via ${name(u)}, ${name(v)} costs ${showSum(network, distance[u], length)}`;
  if (distance[v] === Infinity) {
    const over = distance[u] + length - (context.args.cutoff ?? 0) * network.scale;
    return `${through}, past the cutoff. The edge must be ${show(network, over)} cheaper to bring ${name(v)} in reach.`;
  }
  return `${through}, against ${show(network, distance[v])} now. ${verdict(context, excess, length)}`;
}

/** What it would take for an edge of this length to make up an excess. */
function verdict(context: PathContext, excess: number, length: number): string {
  const { network } = queryOf(context);
  const slack = slackOf(network, excess, length);
  if (excess < -slack) return "It should have been used.";
  if (excess <= slack) return "That is a tie, so it would join if it were any cheaper.";
  const needed = `It must be ${show(network, excess)} cheaper, at ${show(network, length - excess)}, to tie`;
  return excess > length && network.lowest === 0 ? `${needed}, so even a weight of 0 is not enough.` : `${needed}.`;
}

const distancesFrom = (network: Network, sources: readonly number[]) =>
  (network.lowest < 0 ? bellmanFord(network, sources) : dijkstra(network, sources, EVERYWHERE)).distance;

/** Distances from the sources and to the target. They are searched for when first asked, since a run may stop early. */
const bothWays = memoize((context: PathContext) => {
  const { network, sources, target } = queryOf(context);
  const from = distancesFrom(network, sources);
  const back = reversed(network);
  // A negative cycle that the sources do not reach is no obstacle, so leave out what they do not reach.
  const lengths = back.lengths.map((length, arc) => (from[back.heads[arc]] < Infinity ? length : Infinity));
  return { from, to: distancesFrom({ ...back, lengths }, [target]) };
});

/** How much cheaper an edge must be to lie on a shortest path to the target. */
function whyNotOnPath(context: PathContext, edge: number): string {
  const { network, target } = queryOf(context);
  const { from, to } = bothWays(context);
  const [best] = crossingsOf(context, edge)
    .map(({ u, v, length }) => ({ u, v, length, total: from[u] + length + to[v] }))
    .filter(({ total }) => total < Infinity)
    .sort((a, b) => a.total - b.total);
  if (!best) return `No route to ${nodeName(context.graph, target)} can use this edge, whatever it weighs.`;
  const { u, v, length, total } = best;
  const sum = `${show(network, from[u])} to get there, ${show(network, length)} to cross and ${show(network, to[v])} to go on`;
  return `The best route through this edge costs ${show(network, total)} (${sum}), against ${show(network, from[target])}. ${verdict(context, total - from[target], length)}`;
}

export function whyNot(context: PathContext, answer: { distance: Float64Array; truth?: Float64Array }, edge: number) {
  const { graph } = context;
  const { network, target } = queryOf(context);
  if (isHidden(network, edge)) return "The weight hides this edge, so no path can use it.";
  if (graph.sources[edge] === graph.targets[edge])
    return "A loop leads back to the same node, so no shortest path needs it.";
  if (answer.truth?.includes(-Infinity)) return "A negative cycle is in reach, so no path is the shortest.";
  return target < 0 ? whyNotInTree(context, answer.distance, edge) : whyNotOnPath(context, edge);
}
