export function doubled<T extends Int32Array | Float64Array>(values: T): T {
  const grown = new (values.constructor as new (length: number) => T)(2 * values.length);
  grown.set(values);
  return grown;
}

/**
 * A binary min-heap of integers by key. Of equal keys the smallest item leaves first, so ties never depend on how the
 * heap is laid out. An item may be pushed again; the caller skips its stale copies.
 */
export class Heap {
  size = 0;
  private keys = new Float64Array(64);
  private items = new Int32Array(64);

  /** Infinity when empty. */
  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  clear(): void {
    this.size = 0;
  }

  push(item: number, key: number): void {
    if (this.size === this.keys.length) [this.keys, this.items] = [doubled(this.keys), doubled(this.items)];
    const { keys, items } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] < key || (keys[parent] === key && items[parent] < item)) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    const item = items[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      // Which child is smaller cannot be predicted, so it is picked without a branch. Past the end lies `item` itself.
      const left = keys[child];
      const right = keys[child + 1];
      child += +(right < left) | (+(right === left) & +(items[child + 1] < items[child]));
      if (key < keys[child] || (key === keys[child] && item <= items[child])) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = item;
    return least;
  }
}
