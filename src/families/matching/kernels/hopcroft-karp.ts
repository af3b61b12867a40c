import type { Matching, TwoSided } from "../model/pairing.ts";

export interface HopcroftKarpTracer {
  /** The search for layers starts from these free top nodes. */
  phase(free: Int32Array): void;
  /** An edge leads from the newest layer to a node of the other side. It may have been reached before. */
  reach(node: number, edge: number): void;
  /** All edges of a layer have been followed. `isLast` if one led to a free node. */
  layer(isLast: boolean): void;
  /** The path goes on along an unmatched edge, and from there to the top node `to`. */
  advance(edge: number, to: number): void;
  retreat(from: number): void;
  /** The path from `root` has reached a free node by this edge, and the matching has been flipped along it. */
  augment(root: number, edge: number): void;
}

/**
 * Grows the matching into a largest one, and gives König's vertex cover. In each phase a breadth-first search sorts the
 * top nodes into levels, and depth-first searches take disjoint augmenting paths down them. The textbook stops at the
 * first level with a free neighbour. With `allLevels` longer paths are taken too, which saves phases.
 */
export function hopcroftKarp(
  { arcs: { offsets, heads, edges }, top }: TwoSided,
  { mate, matched }: Matching,
  { allLevels = false, tracer }: { allLevels?: boolean; tracer?: HopcroftKarpTracer },
): Uint8Array {
  const count = mate.length;
  // -1 for a node that is out of reach, or used up in this phase.
  const level = new Int32Array(count);
  const queue = new Int32Array(count);
  const path = new Int32Array(count);
  const pathArcs = new Int32Array(count);

  /** The last level with a free neighbour, or -1. */
  function findLevels(free: number): number {
    let last = -1;
    for (let head = 0, tail = free, depth = 0; head < tail && (allLevels || last < 0); depth++) {
      for (const levelEnd = tail; head < levelEnd; head++) {
        const u = queue[head];
        for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
          const next = mate[heads[arc]];
          tracer?.reach(heads[arc], edges[arc]);
          if (next < 0) last = depth;
          else if (level[next] < 0) level[(queue[tail++] = next)] = depth + 1;
        }
      }
      tracer?.layer(last >= 0);
    }
    return last;
  }

  function flip(length: number): void {
    for (let at = 0; at <= length; at++) {
      const u = path[at];
      const v = heads[pathArcs[at]];
      mate[u] = v;
      mate[v] = u;
      matched[u] = matched[v] = edges[pathArcs[at]];
    }
  }

  function searchFrom(root: number, last: number): void {
    path[0] = root;
    level[root] = -1;
    for (let depth = 0, arc = offsets[root]; ; arc++) {
      if (arc === offsets[path[depth] + 1]) {
        tracer?.retreat(path[depth]);
        if (depth === 0) return;
        arc = pathArcs[--depth];
        continue;
      }
      const next = mate[heads[arc]];
      if (next >= 0 && (depth === last || level[next] !== depth + 1)) continue;
      pathArcs[depth] = arc;
      if (next < 0) {
        flip(depth);
        return tracer?.augment(root, edges[arc]);
      }
      tracer?.advance(edges[arc], next);
      path[++depth] = next;
      level[next] = -1;
      arc = offsets[next] - 1;
    }
  }

  for (;;) {
    let free = 0;
    level.fill(-1);
    for (let node = 0; node < count; node++) if (top[node] && mate[node] < 0) level[(queue[free++] = node)] = 0;
    tracer?.phase(queue.subarray(0, free));
    const last = findLevels(free);
    if (last < 0) break;
    for (let at = 0; at < free; at++) searchFrom(queue[at], last);
  }
  // The top nodes that the last search missed, and the others that it reached.
  return top.map((isTop, node) => Number(isTop ? level[node] < 0 : mate[node] >= 0 && level[mate[node]] >= 0));
}
