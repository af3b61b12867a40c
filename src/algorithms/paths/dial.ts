/** Dijkstra for small whole lengths, with Dial's queue: a ring of buckets, one for each distance, and no heap. */
import { dijkstra, type Bounds } from "./dijkstra.ts";
import type { Arcs } from "./network.ts";
import { doubled } from "./queues.ts";
import { seedTree, type Tree } from "./tree.ts";

/** Past this length, finding the next bucket can cost more than a heap does. */
const MAX_LENGTH = 4095;
/** Smaller graphs gain nothing, and so break their ties just as the lesson does. */
const MIN_NODES = 400;

/** The quickest kernel for lengths that are not negative. */
export const nearestFirst = (network: Arcs, sources: readonly number[], bounds: Bounds): Tree =>
  (network.exact && network.longest <= MAX_LENGTH && network.offsets.length > MIN_NODES ? dial : dijkstra)(
    network,
    sources,
    bounds,
  );

export function dial(network: Arcs, sources: readonly number[], { target, limit }: Bounds): Tree {
  const size = network.offsets.length - 1;
  const tree = seedTree(size, sources);
  const { distance, arcs, order } = tree;
  order.set(sources);
  const buckets = Math.max(32, 1 << (32 - Math.clz32(network.longest)));
  const count = settleAll(network, tree, sources.length, new Int32Array(buckets), target, limit);
  const settled = order.subarray(0, count);
  if (target < 0) return { distance, arcs, order: settled };
  const final = new Float64Array(size).fill(Infinity);
  for (let at = 0; at < count; at++) final[order[at]] = distance[order[at]];
  return { distance: final, arcs, order: settled };
}

/**
 * A bucket is a linked list: entry e is a node at e and the next entry at e + 1, and 0 is none. An entry is out of date
 * once its node's distance belongs to another bucket. `filled` has a bit for each bucket that may have entries.
 */
function settleAll(
  { offsets, heads, lengths }: Arcs,
  { distance, arcs, order }: Tree,
  seeds: number,
  first: Int32Array,
  target: number,
  limit: number,
): number {
  let entries = new Int32Array(4096);
  let used = 2;
  let free = 0;
  const filled = new Int32Array(first.length >> 5);
  const mask = first.length - 1;
  let count = 0;
  let slot = 0;
  let waiting = 0;
  while (count < seeds || waiting > 0) {
    let u: number;
    if (count < seeds) u = order[count];
    else {
      if (first[slot] === 0) {
        let word = slot >> 5;
        let bits = (filled[word] &= ~(1 << slot)) & (-1 << slot);
        while (bits === 0) bits = filled[(word = (word + 1) & (mask >> 5))];
        slot = (word << 5) | (31 - Math.clz32(bits & -bits));
      }
      const entry = first[slot];
      u = entries[entry];
      first[slot] = entries[entry + 1];
      entries[entry + 1] = free;
      free = entry;
      waiting--;
      if ((distance[u] & mask) !== slot) continue;
    }
    order[count++] = u;
    if (u === target) break;
    const from = distance[u];
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      const through = from + lengths[arc];
      if (through < distance[v] && through <= limit) {
        distance[v] = through;
        arcs[v] = arc;
        const bucket = through & mask;
        let entry = free;
        if (entry !== 0) free = entries[entry + 1];
        else {
          if (used === entries.length) entries = doubled(entries);
          entry = used;
          used += 2;
        }
        entries[entry] = v;
        entries[entry + 1] = first[bucket];
        first[bucket] = entry;
        filled[bucket >> 5] |= 1 << bucket;
        waiting++;
      }
    }
  }
  return count;
}
