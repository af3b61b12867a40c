import type { Arcs } from "../model/network.ts";
import type { Bounds } from "../model/query.ts";
import { seedTree, type Tree } from "../model/tree.ts";
import { BucketQueue } from "./bucket-queue.ts";

/** Follows a search that has a queue. `from` is the distance of an arc's tail, and `before` that of its head. */
export interface SearchTracer {
  start(sources: readonly number[], keyOf: (source: number, place: number) => number): void;
  settle(node: number, distance: number, key: number): void;
  improve(arc: number, from: number, before: number, key: number, reopens?: boolean): void;
  /** An arc that changes nothing: it is no better, or past the limit, or its head is settled. */
  pass(arc: number, from: number, before: number, limit: number): void;
}

export const EVERYWHERE: Bounds = { target: -1, limit: Infinity };

/** Settles nodes nearest first. It never reopens one, so on negative lengths it ends, but may be wrong. */
export function dijkstra(network: Arcs, sources: readonly number[], bounds: Bounds, tracer?: SearchTracer): Tree {
  const size = network.offsets.length - 1;
  const tree = seedTree(size, sources);
  const { distance, arcs, order } = tree;
  const settled = new Uint8Array(size);
  const queue = new BucketQueue(network.longest, distance, settled);
  for (const source of sources) queue.push(source, 0);
  tracer?.start(sources, () => 0);
  const count = settleAll(network, tree, settled, queue, bounds.target, bounds.limit, tracer);
  if (bounds.target >= 0) for (let node = queue.pop(); node >= 0; node = queue.pop()) distance[node] = Infinity;
  return { distance, arcs, order: order.subarray(0, count) };
}

/**
 * The main loop. It is a separate function for speed: V8 optimizes a long loop while it runs, and would throw that code
 * away on reaching statements after the loop that have never run.
 */
function settleAll(
  { offsets, heads, lengths }: Arcs,
  { distance, arcs, order }: Tree,
  settled: Uint8Array,
  queue: BucketQueue,
  target: number,
  limit: number,
  tracer: SearchTracer | undefined,
): number {
  let count = 0;
  for (let u = queue.pop(); u >= 0; u = queue.pop()) {
    const from = distance[u];
    settled[u] = 1;
    order[count++] = u;
    tracer?.settle(u, from, from);
    if (u === target) break;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      const through = from + lengths[arc];
      if (through < distance[v] && through <= limit && settled[v] === 0) {
        tracer?.improve(arc, from, distance[v], through);
        distance[v] = through;
        arcs[v] = arc;
        queue.push(v, through);
      } else tracer?.pass(arc, from, distance[v], limit);
    }
  }
  return count;
}
