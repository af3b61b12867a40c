import { nodeName } from "../../../graph/names.ts";
import { showSum } from "../checks/distances.ts";
import { fullTree } from "../kernels/search.ts";
import { reversed, slackOf, type Network } from "../model/network.ts";
import { show } from "../model/refusals.ts";
import { isHidden } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";
import type { TreeAnswer } from "./tree-answer.ts";

/** The arcs that an edge stands for, with the node that each leaves. */
export function crossingsOf(network: Network, edge: number): { u: number; v: number; length: number }[] {
  const { graph, offsets, heads, edges, lengths } = network;
  return [...new Set([graph.sources[edge], graph.targets[edge]])].flatMap((u) => {
    const arc = offsets[u] + edges.subarray(offsets[u], offsets[u + 1]).indexOf(edge);
    return arc < offsets[u] || lengths[arc] === Infinity ? [] : [{ u, v: heads[arc], length: lengths[arc] }];
  });
}

/** How much cheaper an edge must be to give one of its ends a shorter path. */
function whyNotInTree(context: PathContext, distance: Float64Array, edge: number): string {
  const { network } = queryOf(context);
  const name = (node: number) => nodeName(context.graph, node);
  const [best] = crossingsOf(network, edge)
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
  return `${through}, against ${show(network, distance[v])} now. ${verdict(network, excess, length)}`;
}

/** What it would take for an edge of this length to make up an excess. */
export function verdict(network: Network, excess: number, length: number): string {
  const slack = slackOf(network, excess, length);
  if (excess < -slack) return "It should have been used.";
  if (excess <= slack) return "That is a tie, so it would join if it were any cheaper.";
  const needed = `It must be ${show(network, excess)} cheaper, at ${show(network, length - excess)}, to tie`;
  return excess > length && network.lowest === 0 ? `${needed}, so even a weight of 0 is not enough.` : `${needed}.`;
}

/** Distances from the sources and to the target that do not use the edge, so that a route crosses it only once. */
function distancesWithout(context: PathContext, edge: number) {
  const { network, sources, target } = queryOf(context);
  const keeping = (full: Network, keep: (head: number) => boolean): Network => ({
    ...full,
    lengths: full.lengths.map((length, arc) => (full.edges[arc] !== edge && keep(full.heads[arc]) ? length : Infinity)),
  });
  const from = fullTree(
    keeping(network, () => true),
    sources,
  ).distance;
  // A negative cycle that the sources do not reach is no obstacle, so the search back leaves it out.
  const reached = network.lowest < 0 ? fullTree(network, sources).distance : undefined;
  const back = keeping(reversed(network), (head) => !reached || reached[head] < Infinity);
  return { from, to: fullTree(back, [target]).distance };
}

/** How much cheaper an edge must be to lie on a shortest path to the target. */
export function whyNotOnPath(context: PathContext, edge: number): string {
  const { network, target } = queryOf(context);
  const { from, to } = distancesWithout(context, edge);
  const [best] = crossingsOf(network, edge)
    .map(({ u, v, length }) => ({ u, v, length, total: from[u] + length + to[v] }))
    .filter(({ total }) => total < Infinity)
    .sort((a, b) => a.total - b.total);
  if (!best) return `No route to ${nodeName(context.graph, target)} can use this edge, whatever it weighs.`;
  const { u, v, length, total } = best;
  if (total < from[target]) return `Every shortest path to ${nodeName(context.graph, target)} uses this edge.`;
  const sum = `${show(network, from[u])} to get there, ${show(network, length)} to cross and ${show(network, to[v])} to go on`;
  return `The best route through this edge costs ${show(network, total)} (${sum}), against ${show(network, from[target])}. ${verdict(network, total - from[target], length)}`;
}

/** The reason why no weight would make this edge useful, if there is one. */
export function whyNever(network: Network, edge: number): string | undefined {
  const { sources, targets } = network.graph;
  if (isHidden(network, edge)) return "The weight hides this edge, so no path can use it.";
  return sources[edge] === targets[edge]
    ? "A loop leads back to the same node, so no shortest path needs it."
    : undefined;
}

export function whyNot(context: PathContext, answer: Pick<TreeAnswer, "distance" | "truth">, edge: number): string {
  const { network, target } = queryOf(context);
  if (answer.truth?.includes(-Infinity)) return "A negative cycle is in reach, so no path is the shortest.";
  return (
    whyNever(network, edge) ?? (target < 0 ? whyNotInTree(context, answer.distance, edge) : whyNotOnPath(context, edge))
  );
}
