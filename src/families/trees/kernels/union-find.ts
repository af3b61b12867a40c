/** Disjoint sets, with union by size and path halving. */
export class UnionFind {
  /** A root holds minus the size of its set. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).fill(-1);
  }

  find(item: number): number {
    const { parent } = this;
    for (let above = parent[item]; above >= 0; above = parent[item]) {
      if (parent[above] < 0) return above;
      item = parent[item] = parent[above];
    }
    return item;
  }

  /** Joins the sets of two different roots, and gives the root that stays: the larger set's, or the first. */
  union(first: number, second: number): number {
    const { parent } = this;
    const kept = parent[first] <= parent[second] ? first : second;
    const other = first + second - kept;
    parent[kept] += parent[other];
    parent[other] = kept;
    return kept;
  }
}
