import { otherEnd } from "../../../graph/graph.ts";
import type { Matching, Pairing } from "../model/pairing.ts";

export interface BlossomTracer {
  root(node: number): void;
  /** The edge leads to `inner`, whose partner becomes outer. */
  grow(edge: number, inner: number): void;
  /** An inner node and the blossom of its partner lie on the odd cycle that is about to be contracted. */
  absorb(inner: number): void;
  /** This edge closed the cycle. */
  contract(edge: number, base: number): void;
  /** The matching has been flipped along a path from the root to a free node. */
  augment(root: number): void;
  stuck(root: number): void;
}

const [UNSEEN, OUTER, INNER, SET_ASIDE] = [0, 1, 2, 3];

/**
 * Edmonds' method grows the matching into a largest one, with one alternating tree at a time. A tree that finds no path
 * is set aside for good. Its inner nodes make up the Tutte-Berge set, which is returned.
 */
export function blossom({ graph, arcs }: Pairing, { mate, matched }: Matching, tracer?: BlossomTracer): Uint8Array {
  const { offsets, heads, edges } = arcs;
  const count = mate.length;
  const label = new Uint8Array(count);
  const barrier = new Uint8Array(count);
  const tree = new Int32Array(count);
  const queue = new Int32Array(count);
  // A union-find whose roots are the bases of the blossoms.
  const above = new Int32Array(count);
  // For an inner node, the outer node and the arc that led to it.
  const parent = new Int32Array(count);
  const via = new Int32Array(count);
  // For an inner node that a blossom made outer, the edge that closed the cycle; else -1.
  const bridge = new Int32Array(count);
  const visited = new Int32Array(count);
  let [size, tail, visit] = [0, 0, 0];

  function baseOf(node: number): number {
    while (above[node] !== node) node = above[node] = above[above[node]];
    return node;
  }

  function plant(node: number, kind: number): void {
    tree[size++] = above[node] = node;
    bridge[node] = -1;
    label[node] = kind;
    if (kind === OUTER) queue[tail++] = node;
  }

  /** Climbs from two bases by turns, so that the time is that of the cycle and not of the whole way to the root. */
  function commonBase(first: number, second: number): number {
    for (visit++; ;) {
      if (first >= 0) {
        if (visited[first] === visit) return first;
        visited[first] = visit;
        first = mate[first] < 0 ? -1 : baseOf(parent[mate[first]]);
      }
      const other = second;
      second = first;
      first = other;
    }
  }

  function absorb(from: number, base: number, edge: number): void {
    for (let outer = baseOf(from); outer !== base; outer = baseOf(parent[mate[outer]])) {
      const inner = mate[outer];
      above[outer] = above[inner] = base;
      bridge[inner] = edge;
      label[inner] = OUTER;
      queue[tail++] = inner;
      tracer?.absorb(inner);
    }
  }

  /** Gabow's rematching. A node takes an edge, and its old partner is served next, through a bridge if need be. */
  function augment(outer: number, free: number, edge: number): void {
    mate[free] = outer;
    matched[free] = edge;
    for (const due = [edge, outer]; due.length > 0;) {
      const node = due.pop() as number;
      const taken = due.pop() as number;
      const left = mate[node];
      mate[node] = otherEnd(graph, taken, node);
      matched[node] = taken;
      if (left < 0 || mate[left] !== node) continue;
      const across = bridge[node];
      if (across >= 0) due.push(across, graph.sources[across], across, graph.targets[across]);
      else {
        mate[left] = parent[left];
        matched[left] = edges[via[left]];
        due.push(matched[left], parent[left]);
      }
    }
  }

  function searchFrom(root: number): boolean {
    size = tail = 0;
    plant(root, OUTER);
    for (let head = 0; head < tail; head++) {
      const u = queue[head];
      for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
        const v = heads[arc];
        if (label[v] === UNSEEN) {
          if (mate[v] < 0) {
            augment(u, v, edges[arc]);
            return true;
          }
          parent[v] = u;
          via[v] = arc;
          plant(v, INNER);
          plant(mate[v], OUTER);
          tracer?.grow(edges[arc], v);
        } else if (label[v] === OUTER && baseOf(u) !== baseOf(v)) {
          const base = commonBase(baseOf(u), baseOf(v));
          absorb(u, base, edges[arc]);
          absorb(v, base, edges[arc]);
          tracer?.contract(edges[arc], base);
        }
      }
    }
    return false;
  }

  for (let root = 0; root < count; root++) {
    if (mate[root] >= 0) continue;
    tracer?.root(root);
    const found = searchFrom(root);
    for (let at = 0; at < size; at++) {
      if (!found && label[tree[at]] === INNER) barrier[tree[at]] = 1;
      label[tree[at]] = found ? UNSEEN : SET_ASIDE;
    }
    if (found) tracer?.augment(root);
    else tracer?.stuck(root);
  }
  return barrier;
}
