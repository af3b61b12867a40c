/** A plain search for augmenting paths, which finds the proofs that the checks need and shares nothing with the kernels. */
import type { Adjacency } from "../../../graph/adjacency.ts";

/** An alternating tree. From an outer node, `mate` and `link` lead by turns to the root. */
class Tree {
  readonly outer: Set<number>;
  readonly link = new Map<number, number>();
  private readonly inside = new Map<number, number>();
  private readonly mate: Int32Array;

  constructor(root: number, mate: Int32Array) {
    this.outer = new Set([root]);
    this.mate = mate;
  }

  baseOf(node: number): number {
    const passed: number[] = [];
    for (; this.inside.has(node); node = this.inside.get(node) as number) passed.push(node);
    for (const each of passed) this.inside.set(each, node);
    return node;
  }

  /** The next outer node on the way to the root. */
  private above(node: number): number | undefined {
    return this.link.get(this.mate[node]);
  }

  private commonBase(u: number, v: number): number {
    const seen = new Set<number>();
    for (const climbers = [u, v]; ;) {
      const base = this.baseOf(climbers.shift() as number);
      if (seen.has(base)) return base;
      seen.add(base);
      const next = this.above(base);
      if (next !== undefined) climbers.push(next);
    }
  }

  /** The edge from u to v closes an odd cycle, all of whose nodes become outer. */
  shrink(u: number, v: number): void {
    const base = this.commonBase(u, v);
    const cycle: number[] = [];
    const climb = (node: number, from: number) => {
      for (; this.baseOf(node) !== base; node = this.above(node) as number) {
        this.link.set(node, from);
        from = this.mate[node];
        cycle.push(node, from);
      }
    };
    climb(u, v);
    climb(v, u);
    for (const node of cycle) {
      this.outer.add(node);
      if (!this.inside.has(node)) this.inside.set(node, base);
    }
  }

  /** From the root to a free neighbour of an outer node. */
  pathTo(free: number, from: number): number[] {
    const path = [free, from];
    for (let node = from; this.mate[node] >= 0; node = path[path.length - 1])
      path.push(this.mate[node], this.above(node) as number);
    return path.reverse();
  }
}

function grow(tree: Tree, { offsets, heads }: Adjacency, mate: Int32Array, closed: Uint8Array): number[] | undefined {
  // A set is walked in the order of insertion, so it serves as the queue.
  for (const u of tree.outer) {
    for (const v of heads.subarray(offsets[u], offsets[u + 1])) {
      if (closed[v]) continue;
      if (tree.outer.has(v)) {
        if (tree.baseOf(u) !== tree.baseOf(v)) tree.shrink(u, v);
      } else if (mate[v] < 0) return tree.pathTo(v, u);
      else if (!tree.link.has(v)) {
        tree.link.set(v, u);
        tree.outer.add(mate[v]);
      }
    }
  }
  return undefined;
}

/**
 * Yields augmenting paths, and flips `mate` along each before it looks for the next. It avoids the nodes that are
 * `closed`, and returns a Tutte-Berge set.
 */
export function* augmentingPaths(
  arcs: Adjacency,
  mate: Int32Array,
  closed = new Uint8Array(mate.length),
): Generator<number[], Uint8Array> {
  const barrier = new Uint8Array(mate.length);
  for (let root = 0; root < mate.length; root++) {
    if (mate[root] >= 0 || closed[root]) continue;
    const tree = new Tree(root, mate);
    const path = grow(tree, arcs, mate, closed);
    if (path) {
      yield path;
      path.forEach((node, at) => (mate[node] = path[at ^ 1]));
      continue;
    }
    for (const node of tree.outer) closed[node] = 1;
    for (const node of tree.link.keys()) if (!tree.outer.has(node)) closed[node] = barrier[node] = 1;
  }
  return barrier;
}
