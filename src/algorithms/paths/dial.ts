/** Dijkstra for small whole lengths, with Dial's queue: a ring of buckets, one for each distance, and no heap. */
import { memoize } from "../../graph/memoize.ts";
import { dijkstra, type Bounds } from "./dijkstra.ts";
import type { Arcs } from "./network.ts";
import { seedTree, type Tree } from "./tree.ts";

/** Past this length, finding the next bucket can cost more than a heap does. */
const MAX_LENGTH = 4095;
/** Smaller graphs gain nothing, and so break their ties just as the lesson does. */
const MIN_NODES = 400;
/** Stands for infinity. Twice it still fits 32 bits with a sign. */
const FAR = 2 ** 30 - 1;

const suitsDial = ({ exact, longest, offsets: { length } }: Arcs) =>
  exact && longest <= MAX_LENGTH && length > MIN_NODES && length * longest < FAR;

/** The quickest kernel for lengths that are not negative. */
export const nearestFirst = (network: Arcs, sources: readonly number[], bounds: Bounds): Tree =>
  (suitsDial(network) ? dial : dijkstra)(network, sources, bounds);

/** The lengths as integers, and room for the links of the buckets. A search sets each link before it reads it. */
const workspaceOf = memoize((lengths: Float64Array) => {
  const whole = new Int32Array(lengths.length);
  for (let arc = 0; arc < lengths.length; arc++) whole[arc] = lengths[arc] < FAR ? lengths[arc] : FAR;
  return { whole, next: new Int32Array(lengths.length) };
});

export function dial(network: Arcs, sources: readonly number[], { target, limit }: Bounds): Tree {
  const size = network.offsets.length - 1;
  const tree = seedTree(size, sources);
  // Starting every node just past the limit spares the search a test for it.
  const best = new Int32Array(size).fill(Math.max(0, Math.min(FAR, Math.floor(limit) + 1)));
  for (const source of sources) best[source] = 0;
  tree.order.set(sources);
  const first = new Int32Array(Math.max(32, 1 << (32 - Math.clz32(network.longest))));
  const count = settleAll(network, workspaceOf(network.lengths), tree, best, first, sources.length, target);
  return { distance: tree.distance, arcs: tree.arcs, order: tree.order.subarray(0, count) };
}

/**
 * A bucket is a linked list of the arcs that improved a node to its distance: `first` and `next` hold an arc plus 1,
 * or 0 for none. An arc is out of date once its head belongs to another bucket. `filled` has a bit for each bucket in use.
 */
function settleAll(
  { offsets, heads }: Arcs,
  { whole, next }: ReturnType<typeof workspaceOf>,
  { distance, arcs, order }: Tree,
  best: Int32Array,
  first: Int32Array,
  seeds: number,
  target: number,
): number {
  const filled = new Int32Array(first.length >> 5);
  const mask = first.length - 1;
  let count = 0;
  let slot = 0;
  let waiting = 0;
  while (count < seeds || waiting > 0) {
    let u: number;
    if (count < seeds) u = order[count];
    else {
      let word = slot >> 5;
      let bits = filled[word] & (-1 << slot);
      while (bits === 0) bits = filled[(word = (word + 1) & (mask >> 5))];
      slot = (word << 5) | (31 - Math.clz32(bits & -bits));
      const arc = first[slot] - 1;
      first[slot] = next[arc];
      filled[word] &= ~(((next[arc] - 1) >>> 31) << slot);
      waiting--;
      u = heads[arc];
      if ((best[u] & mask) !== slot) continue;
      arcs[u] = arc;
      distance[u] = best[u];
    }
    order[count++] = u;
    if (u === target) break;
    const from = best[u];
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      const through = (from + whole[arc]) | 0;
      // All ones if the arc improves v, else 0. The processor cannot predict which, so masks beat a branch.
      const better = (through - best[v]) >> 31;
      const bucket = through & mask;
      const old = first[bucket];
      best[v] ^= (best[v] ^ through) & better;
      next[arc] = old;
      first[bucket] = old ^ ((old ^ (arc + 1)) & better);
      filled[bucket >> 5] |= (1 << bucket) & better;
      waiting = (waiting - better) | 0;
    }
  }
  return count;
}
