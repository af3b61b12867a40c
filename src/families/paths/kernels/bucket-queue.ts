import { doubled, Heap } from "../../../graph/heap.ts";

const BUCKETS = 2048;

/**
 * Dijkstra's queue. No key is more than the longest arc past the last one taken, so keys fit a ring of buckets, and
 * only the nearest bucket is kept in order, in a heap. That heap is nearly always tiny, and at worst holds everything.
 */
export class BucketQueue {
  private readonly heap = new Heap();
  /** Each bucket is a linked list of entries. Entry 0 stands for none. */
  private readonly first = new Int32Array(BUCKETS);
  /** One bit for each bucket that has entries. */
  private readonly filled = new Int32Array(BUCKETS / 32);
  /** Entry e is a node at e and the next entry at e + 1. */
  private entries = new Int32Array(1024);
  private used = 2;
  private free = 0;
  private waiting = 0;
  private current = 0;
  private readonly perKey: number;
  private readonly keys: Float64Array;
  private readonly taken: Uint8Array;

  /** `keys` holds each node's latest key, and `taken` marks the nodes that have left for good. */
  constructor(longest: number, keys: Float64Array, taken: Uint8Array) {
    this.perKey = longest > 1e-300 ? (BUCKETS - 3) / longest : 0;
    this.keys = keys;
    this.taken = taken;
  }

  push(node: number, key: number): void {
    const bucket = Math.floor(key * this.perKey);
    if (bucket <= this.current) return this.heap.push(node, key);
    let entry = this.free;
    if (entry !== 0) this.free = this.entries[entry + 1];
    else {
      if (this.used === this.entries.length) this.entries = doubled(this.entries);
      entry = this.used;
      this.used += 2;
    }
    const slot = bucket & (BUCKETS - 1);
    this.entries[entry] = node;
    this.entries[entry + 1] = this.first[slot];
    this.first[slot] = entry;
    this.filled[slot >> 5] |= 1 << slot;
    this.waiting++;
  }

  /** The node with the least key that is not yet taken, or -1. */
  pop(): number {
    const { heap, taken } = this;
    for (;;) {
      while (heap.size > 0) {
        const node = heap.pop();
        if (taken[node] === 0) return node;
      }
      if (this.waiting === 0) return -1;
      const only = this.openNextBucket();
      if (only >= 0) return only;
    }
  }

  /** Moves the nearest bucket to the heap, or returns its node if it has just one, which is the usual case. */
  private openNextBucket(): number {
    const { filled, entries, first } = this;
    const from = this.current & (BUCKETS - 1);
    let word = from >> 5;
    let bits = filled[word] & (-1 << from);
    while (bits === 0) bits = filled[(word = (word + 1) & (BUCKETS / 32 - 1))];
    const slot = (word << 5) | (31 - Math.clz32(bits & -bits));
    this.current += (slot - from) & (BUCKETS - 1);
    filled[word] ^= 1 << slot;
    let only = -1;
    for (let entry = first[slot]; entry !== 0;) {
      const node = entries[entry];
      const next = entries[entry + 1];
      if (this.taken[node] === 0) {
        if (next === 0 && this.heap.size === 0) only = node;
        else this.heap.push(node, this.keys[node]);
      }
      entries[entry + 1] = this.free;
      this.free = entry;
      this.waiting--;
      entry = next;
    }
    first[slot] = 0;
    return only;
  }
}
