/** Dijkstra from both ends, in turn. */
import { Heap } from "../../../graph/heap.ts";
import { reversed, type Network } from "../model/network.ts";
import { requireTarget, type Query } from "../model/query.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import { nodesTo, seedTree, type Tree } from "../model/tree.ts";
import { nearestFirst } from "./dial.ts";

/** 0 for the search from the source, and 1 for the one back from the target. */
type Side = number;

export interface MeetingTracer {
  settle(side: Side, node: number, distance: number): void;
  /** `arc` is one of that side's network. `from` and `before` are the distances of its ends until now. */
  examine(side: Side, arc: number, from: number, before: number): void;
  /** The two searches join at the node, in a path of this length. */
  meet(node: number, length: number, best: number): void;
}

export interface Half extends Pick<Tree, "distance" | "arcs"> {
  readonly settled: Uint8Array;
  /** The least distance in its queue: every nearer node is settled. */
  readonly radius: number;
}

export interface Meeting {
  readonly halves: readonly Half[];
  /** Where the halves of a shortest path join, or -1 if there is no path. */
  readonly node: number;
}

function startSearch(network: Network, start: number) {
  const { distance, arcs } = seedTree(network.size, [start]);
  const [settled, queue] = [new Uint8Array(network.size), new Heap()];
  return { network, distance, arcs, settled, queue, next: start, radius: 0 };
}

export function meet({ network, sources: [source], target }: Query, tracer?: MeetingTracer): Meeting {
  const halves = [startSearch(network, source), startSearch(reversed(network), target)];
  let [best, node] = source === target ? [0, source] : [Infinity, -1];
  for (let side = 0; halves[0].radius + halves[1].radius < best; side = 1 - side) {
    const half = halves[side];
    const { distance, arcs, settled, queue, next: u, radius: from } = half;
    const { offsets, heads, lengths } = half.network;
    const opposite = halves[1 - side].distance;
    settled[u] = 1;
    tracer?.settle(side, u, from);
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = heads[arc];
      const through = from + lengths[arc];
      tracer?.examine(side, arc, from, distance[v]);
      if (through >= distance[v]) continue;
      distance[v] = through;
      arcs[v] = arc;
      queue.push(v, through);
      if (opposite[v] === Infinity) continue;
      tracer?.meet(v, through + opposite[v], best);
      if (through + opposite[v] < best) [best, node] = [through + opposite[v], v];
    }
    while (settled[half.next] && queue.size > 0) half.next = queue.pop();
    half.radius = settled[half.next] ? Infinity : distance[half.next];
  }
  return { halves: halves.map(({ distance, arcs, settled, radius }) => ({ distance, arcs, settled, radius })), node };
}

export const joinedPath = (network: Network, { halves: [forward, backward], node }: Meeting): number[] => [
  ...nodesTo(network, forward, node),
  ...nodesTo(reversed(network), backward, node).reverse().slice(1),
];

/** A shortest path by one exact search, or `NoPath` with its cause. */
export function plainPath(query: Query): number[] {
  const tree = nearestFirst(query.network, query.sources, query);
  requireTarget(query, tree);
  return nodesTo(query.network, tree, query.target);
}

export function bidirectionalPath(query: Query): number[] {
  const { network } = query;
  refuseNegativeWeights(network, "Dijkstra");
  const meeting = network.wide ? undefined : meet(query);
  return meeting && meeting.node >= 0 ? joinedPath(network, meeting) : plainPath(query);
}
