/** Brandes's method. It needs only plain arrays, so that a worker can do some of the sources. */
import { exactSearch } from "../../../graph/exact/search.ts";
import type { Range } from "../../../pool/protocol.ts";
import { exactArcsOf } from "../model/exact.ts";
import { slackOf, unitsOf, type Arcs, type Network, type Units } from "../model/network.ts";
import { refuseWeightless } from "../model/refusals.ts";
import { blankTree, type Tree } from "../model/tree.ts";
import { nearestFirst } from "./dial.ts";
import { EVERYWHERE } from "./dijkstra.ts";

export interface BetweennessPlan extends Arcs, Units {
  readonly endpoints: boolean;
}

/** Counts of paths can outgrow a double, so each is a number times a power of this. */
const BASE = 2 ** 400;

export function betweennessPlan(network: Network, endpoints: boolean): BetweennessPlan {
  refuseWeightless(network, "betweenness");
  const { offsets, heads, lengths, longest, wide } = network;
  return { offsets, heads, lengths, longest, wide, ...unitsOf(network), endpoints };
}

/** The nodes in reach, nearest first, and a test of whether an arc from one of them is on a shortest path. */
function searchFrom(plan: BetweennessPlan, source: number, room: Tree) {
  const { heads, lengths } = plan;
  if (plan.wide) {
    const arcs = exactArcsOf(plan);
    const labels = exactSearch(arcs, [source]);
    const far = labels.distance as bigint[];
    return {
      order: labels.order.sort((u, v) => Number(far[u] - far[v])),
      isTight: (u: number, arc: number) => far[heads[arc]] === far[u] + (arcs.lengths[arc] as bigint),
    };
  }
  const { distance, order } = nearestFirst(plan, [source], EVERYWHERE, room);
  return {
    order,
    isTight: (u: number, arc: number) =>
      distance[u] + lengths[arc] <= distance[heads[arc]] + slackOf(plan, distance[u], lengths[arc]),
  };
}

/** For each node, its shares of the shortest paths from these sources, added up. */
export function betweennessChunk(plan: BetweennessPlan, { first, count }: Range): { sums: Float64Array } {
  const { offsets, heads, lengths, endpoints } = plan;
  const size = offsets.length - 1;
  const [sums, ways, dependency] = [0, 1, 2].map(() => new Float64Array(size));
  const [power, place, lastTail] = [0, 1, 2].map(() => new Int32Array(size));
  // The arcs of shortest paths, with parallel ones once, in the order of their tails.
  const [tails, tips] = [0, 1].map(() => new Int32Array(heads.length));
  const room = blankTree(size);
  const waysIn = (node: number, wanted: number) =>
    power[node] === wanted ? ways[node] : ways[node] * BASE ** (power[node] - wanted);

  for (let source = first; source < first + count; source++) {
    const { order, isTight } = searchFrom(plan, source, room);
    for (let at = 0; at < order.length; at++) {
      const node = order[at];
      ways[node] = dependency[node] = power[node] = 0;
      place[node] = at;
      lastTail[node] = -1;
    }
    ways[source] = 1;
    let tight = 0;
    for (let at = 0; at < order.length; at++) {
      const u = order[at];
      if (ways[u] > BASE) [ways[u], power[u]] = [ways[u] / BASE, power[u] + 1];
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = heads[arc];
        if (place[v] <= at || lastTail[v] === u || lengths[arc] === Infinity || !isTight(u, arc)) continue;
        const common = Math.max(power[u], power[v]);
        ways[v] = waysIn(u, common) + waysIn(v, common);
        power[v] = common;
        lastTail[v] = tails[tight] = u;
        tips[tight++] = v;
      }
    }
    while (tight-- > 0) {
      const v = tips[tight];
      dependency[tails[tight]] += (waysIn(tails[tight], power[v]) / ways[v]) * (1 + dependency[v]);
    }
    for (let at = 1; at < order.length; at++) sums[order[at]] += dependency[order[at]] + (endpoints ? 1 : 0);
    if (endpoints) sums[source] += order.length - 1;
  }
  return { sums };
}
