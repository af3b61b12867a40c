import type { Arcs } from "./network.ts";
import { BucketQueue } from "./queues.ts";
import type { SearchTrace } from "./search-trace.ts";
import { seedTree, type Tree } from "./tree.ts";

/** Where a search stops: once it settles `target` (-1 for never), and at distances past `limit`. */
export interface Bounds {
  readonly target: number;
  readonly limit: number;
}

export const EVERYWHERE: Bounds = { target: -1, limit: Infinity };

/** Settles nodes nearest first. It never reopens one, so on negative lengths it ends, but may be wrong. */
export function dijkstra(network: Arcs, sources: readonly number[], bounds: Bounds, trace?: SearchTrace): Tree {
  const { offsets, heads, lengths } = network;
  const { target, limit } = bounds;
  const size = offsets.length - 1;
  const { distance, arcs, order } = seedTree(size, sources);
  const settled = new Uint8Array(size);
  const queue = new BucketQueue(network.longest, distance, settled);
  for (const source of sources) queue.push(source, 0);
  trace?.start(sources, () => 0);

  let count = 0;
  for (let u = queue.pop(); u >= 0; u = queue.pop()) {
    const from = distance[u];
    settled[u] = 1;
    order[count++] = u;
    trace?.settle(u, from, from);
    if (u === target) break;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      const through = from + lengths[arc];
      if (through < distance[v] && through <= limit && settled[v] === 0) {
        trace?.improve(arc, from, distance[v], through);
        distance[v] = through;
        arcs[v] = arc;
        queue.push(v, through);
      } else trace?.pass(arc, from, distance[v], limit);
    }
  }
  if (target >= 0) for (let node = 0; node < size; node++) if (settled[node] === 0) distance[node] = Infinity;
  return { distance, arcs, order: order.subarray(0, count) };
}
