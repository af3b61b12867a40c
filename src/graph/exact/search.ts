/** A plain search for shortest paths in BigInt, which finds the proofs that checks need without the kernels. */
import { Heap } from "../heap.ts";

export interface ExactArcs {
  readonly offsets: Int32Array;
  readonly heads: Int32Array;
  /** Undefined for an arc that cannot be used. */
  readonly lengths: readonly (bigint | undefined)[];
}

export interface Labels {
  /** Undefined for a node that is out of reach. */
  readonly distance: readonly (bigint | undefined)[];
  /** The last arc of each node's path and the node that it leaves, or -1. */
  readonly via: Int32Array;
  readonly parent: Int32Array;
  /** The nodes in reach, each after its parent; nearest first if no length is negative. */
  readonly order: Int32Array;
  /** The arcs of a negative cycle in reach, in order. The rest then means nothing. */
  readonly cycle?: number[];
}

/**
 * Label correcting: nearest first if no length is negative, and else first in, first out. The nodes below an improved
 * one wait until they improve too, and a node that turns up below itself closes a negative cycle.
 */
export function exactSearch({ offsets, heads, lengths }: ExactArcs, starts: Iterable<number>): Labels {
  const size = offsets.length - 1;
  const hasNegative = lengths.some((length) => length !== undefined && length < 0n);
  const distance = new Array<bigint | undefined>(size).fill(undefined);
  const [via, parent] = [new Int32Array(size).fill(-1), new Int32Array(size).fill(-1)];
  const [isDue, isOutdated] = [new Uint8Array(size), new Uint8Array(size)];
  const children = new Map<number, number[]>();
  const queue = new Heap();
  const scans: number[] = [];
  let turn = 0;
  const label = (node: number, far: bigint) => {
    distance[node] = far;
    isDue[node] = 1;
    isOutdated[node] = 0;
    // A rounded key can only bring a node up too early, and then it is corrected later.
    queue.push(node, hasNegative ? turn++ : Number(far));
  };
  const outdateBelow = (top: number) => {
    const below = [top];
    for (const node of below) {
      for (const child of children.get(node) ?? []) {
        if (parent[child] !== node || isOutdated[child]) continue;
        isOutdated[child] = 1;
        below.push(child);
      }
      children.delete(node);
    }
  };

  for (const node of starts) label(node, 0n);
  while (queue.size > 0) {
    const u = queue.pop();
    if (!isDue[u] || isOutdated[u]) continue;
    isDue[u] = 0;
    scans.push(u);
    const from = distance[u] as bigint;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const length = lengths[arc];
      if (length === undefined) continue;
      const v = heads[arc];
      const through = from + length;
      const known = distance[v];
      if (known !== undefined && through >= known) continue;
      if (hasNegative) {
        outdateBelow(v);
        if (u === v || isOutdated[u]) {
          const cycle = [arc];
          for (let node = u; node !== v; node = parent[node]) cycle.push(via[node]);
          return { distance, via, parent, order: new Int32Array(0), cycle: cycle.reverse() };
        }
        if (!children.get(u)?.push(v)) children.set(u, [v]);
      }
      via[v] = arc;
      parent[v] = u;
      label(v, through);
    }
  }
  const lastScan = new Int32Array(size);
  scans.forEach((node, at) => (lastScan[node] = at));
  return { distance, via, parent, order: Int32Array.from(scans.filter((node, at) => lastScan[node] === at)) };
}

function isNegativeCycle({ offsets, heads, lengths }: ExactArcs, cycle: readonly number[]): boolean {
  let total = 0n;
  for (const [at, arc] of cycle.entries()) {
    const [tail, length] = [heads[cycle.at(at - 1) as number], lengths[arc]];
    if (length === undefined || arc < offsets[tail] || arc >= offsets[tail + 1]) return false;
    total += length;
  }
  return total < 0n;
}

/** Each distance is that of a real path, and no arc can be relaxed. */
function areShortest({ offsets, heads, lengths }: ExactArcs, starts: readonly number[], labels: Labels): boolean {
  const { distance, via, order } = labels;
  const achieved = new Uint8Array(via.length);
  for (const node of starts) {
    if ((distance[node] ?? 1n) > 0n) return false;
    if (distance[node] === 0n && via[node] < 0) achieved[node] = 1;
  }
  for (const u of order) {
    if (!achieved[u]) return false;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const length = lengths[arc];
      if (length === undefined) continue;
      const through = (distance[u] as bigint) + length;
      const known = distance[heads[arc]];
      if (known === undefined || through < known) return false;
      if (through === known && via[heads[arc]] === arc) achieved[heads[arc]] = 1;
    }
  }
  return new Set(order).size === distance.filter((far) => far !== undefined).length;
}

/** A proof that fails its test is a bug of ours, and must not turn into a verdict on someone else. */
export function requireProof(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Edgewise could not prove ${what}. This is a bug in Edgewise.`);
}

/** The distances or a negative cycle, tested against their definition. */
export function provenSearch(arcs: ExactArcs, starts: readonly number[]): Labels {
  const labels = exactSearch(arcs, starts);
  const holds = labels.cycle ? isNegativeCycle(arcs, labels.cycle) : areShortest(arcs, starts, labels);
  requireProof(holds, "the shortest distances");
  return labels;
}
