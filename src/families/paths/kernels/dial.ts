/** Dijkstra for small whole lengths, with Dial's queue: a ring of buckets, one for each distance, and no heap. */
import { memoize } from "../../../graph/memoize.ts";
import type { Arcs } from "../model/network.ts";
import type { Bounds } from "../model/query.ts";
import { seedTree, type Tree } from "../model/tree.ts";
import { dijkstra } from "./dijkstra.ts";
import { searchWide } from "./wide.ts";

/** Past this length, finding the next bucket can cost more than a heap does. */
const MAX_LENGTH = 4095;
/** Smaller graphs gain nothing, and so break their ties just as the lesson does. */
const MIN_NODES = 400;
/** Stands for infinity. Twice it still fits 32 bits with a sign. */
const FAR = 2 ** 30 - 1;

const suitsDial = ({ exact, longest, offsets: { length } }: Arcs) =>
  exact && longest <= MAX_LENGTH && length > MIN_NODES && length * longest < FAR;

/** The quickest kernel for lengths that are not negative. It may build its tree in `room`, if that is given. */
export function nearestFirst(network: Arcs, sources: readonly number[], bounds: Bounds, room?: Tree): Tree {
  if (network.wide) return searchWide(network, sources, bounds);
  return suitsDial(network) ? dial(network, sources, bounds, room) : dijkstra(network, sources, bounds);
}

/** The lengths as integers, and working arrays, which cost more to allocate than a small search takes to fill. */
const workspaceOf = memoize(({ offsets, lengths, longest }: Arcs) => {
  const whole = new Int32Array(lengths.length);
  for (let arc = 0; arc < lengths.length; arc++) whole[arc] = lengths[arc] < FAR ? lengths[arc] : FAR;
  const buckets = Math.max(32, 1 << (32 - Math.clz32(longest)));
  const [next, best, first, filled] = [lengths.length, offsets.length - 1, buckets, buckets >> 5].map(
    (length) => new Int32Array(length),
  );
  return { whole, next, best, first, filled };
});

export function dial(network: Arcs, sources: readonly number[], { target, limit }: Bounds, room?: Tree): Tree {
  const tree = seedTree(network.offsets.length - 1, sources, room);
  const workspace = workspaceOf(network);
  const { best, first, filled } = workspace;
  first.fill(0);
  filled.fill(0);
  // Starting every node just past the limit spares the search a test for it.
  best.fill(Math.max(0, Math.min(FAR, Math.floor(limit) + 1)));
  for (const source of sources) best[source] = 0;
  tree.order.set(sources);
  const count = settleAll(network, workspace, tree, sources.length, target);
  return { distance: tree.distance, arcs: tree.arcs, order: tree.order.subarray(0, count) };
}

/**
 * A bucket is a linked list of the arcs that improved a node to its distance: `first` and `next` hold an arc plus 1,
 * or 0 for none. An arc is out of date once its head belongs to another bucket. `filled` has a bit for each bucket in use.
 */
function settleAll(
  { offsets, heads }: Arcs,
  { whole, next, best, first, filled }: ReturnType<typeof workspaceOf>,
  { distance, arcs, order }: Tree,
  seeds: number,
  target: number,
): number {
  const mask = first.length - 1;
  let count = 0;
  let slot = 0;
  let waiting = 0;
  while (count < seeds || waiting > 0) {
    let u: number;
    let from = 0;
    if (count < seeds) u = order[count];
    else {
      let word = slot >> 5;
      let inWord = filled[word];
      let ahead = inWord & (-1 << slot);
      while (ahead === 0) inWord = ahead = filled[(word = (word + 1) & (mask >> 5))];
      slot = (word << 5) | (31 - Math.clz32(ahead & -ahead));
      const arc = (first[slot] - 1) | 0;
      const rest = next[arc];
      first[slot] = rest;
      filled[word] = inWord & ~(((rest - 1) >>> 31) << slot);
      waiting = (waiting - 1) | 0;
      u = heads[arc];
      from = best[u];
      if ((from & mask) !== slot) continue;
      arcs[u] = arc;
      distance[u] = from;
    }
    order[count++] = u;
    if (u === target) break;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc = (arc + 1) | 0) {
      const v = heads[arc];
      const known = best[v];
      const through = (from + whole[arc]) | 0;
      // All ones if the arc improves v, else 0. The processor cannot predict which, so masks beat a branch.
      const better = (through - known) >> 31;
      const bucket = through & mask;
      const old = first[bucket];
      best[v] = known ^ ((known ^ through) & better);
      next[arc] = old;
      first[bucket] = old ^ ((old ^ (arc + 1)) & better);
      filled[bucket >> 5] |= (1 << bucket) & better;
      waiting = (waiting - better) | 0;
    }
  }
  return count;
}
