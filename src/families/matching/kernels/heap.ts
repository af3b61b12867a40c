/**
 * A binary min-heap of integers by key. An item may be pushed again; the caller skips its stale copies. Unlike the
 * searches' heap it leaves ties unordered, so that `pop` can pick a child without a branch.
 */
export class Heap {
  private keys = new Float64Array(64);
  private items = new Int32Array(64);
  private size = 0;

  /** Infinity when empty. */
  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  clear(): void {
    this.size = 0;
  }

  push(key: number, item: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let at = this.size++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      keys[at] = keys[above];
      items[at] = items[above];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let below = 1; below < size; at = below, below = 2 * at + 1) {
      below += +(keys[below + 1] < keys[below]);
      if (keys[below] >= key) break;
      keys[at] = keys[below];
      items[at] = items[below];
    }
    keys[at] = key;
    items[at] = items[size];
    return least;
  }

  private grow(): void {
    const [keys, items] = [new Float64Array(2 * this.size), new Int32Array(2 * this.size)];
    keys.set(this.keys);
    items.set(this.items);
    [this.keys, this.items] = [keys, items];
  }
}
