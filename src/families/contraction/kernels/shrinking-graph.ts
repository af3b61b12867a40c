/** A graph that shrinks as its nodes are merged. A group goes by the node that it was merged into. */
export class ShrinkingGraph {
  /** The groups, as of the last `compact`. */
  groups: Int32Array;
  /** A group's arcs are starts[group] .. ends[group] - 1, one for each neighbour. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  heads: Int32Array;
  weights: Float64Array;
  /** Pairs of a node that stayed and one that it absorbed, in order. */
  readonly merges: number[] = [];
  private readonly into: Int32Array;
  /** The groups merged since the last `compact` form a ring through this. */
  private readonly ring: Int32Array;
  private readonly arcTo: Int32Array;
  private spareHeads: Int32Array;
  private spareWeights: Float64Array;

  constructor(offsets: Int32Array, heads: Int32Array, weights: Float64Array) {
    this.starts = offsets.slice(0, -1);
    this.ends = offsets.slice(1);
    this.groups = this.starts.map((_, node) => node);
    [this.into, this.ring, this.arcTo] = [this.groups.slice(), this.groups.slice(), this.groups.slice()];
    [this.heads, this.spareHeads] = [heads.slice(), heads.slice()];
    [this.weights, this.spareWeights] = [weights, weights.slice()];
    this.compact();
  }

  groupOf(node: number): number {
    const { into } = this;
    while (into[node] !== node) node = into[node] = into[into[node]];
    return node;
  }

  /** Whether it has taken part in no merge since the last `compact`. */
  isUntouched(group: number): boolean {
    return this.ring[group] === group;
  }

  merge(kept: number, absorbed: number): void {
    const { ring } = this;
    this.into[absorbed] = kept;
    [ring[kept], ring[absorbed]] = [ring[absorbed], ring[kept]];
    this.merges.push(kept, absorbed);
  }

  /** Drops the edges inside groups and those of no weight, and adds up the edges between the same two groups. */
  compact(): void {
    const { starts, ends, heads, weights, ring, arcTo, spareHeads, spareWeights } = this;
    this.groups = this.groups.filter((group) => this.into[group] === group);
    for (const group of this.groups) arcTo[group] = -1;
    let next = 0;
    for (const group of this.groups) {
      const first = next;
      let member = group;
      do {
        for (let arc = starts[member]; arc < ends[member]; arc++) {
          const other = this.groupOf(heads[arc]);
          if (other === group || weights[arc] === 0) continue;
          if (arcTo[other] >= first) spareWeights[arcTo[other]] += weights[arc];
          else {
            spareHeads[next] = other;
            spareWeights[next] = weights[arc];
            arcTo[other] = next++;
          }
        }
        member = ring[member];
      } while (member !== group);
      ring[group] = group;
      starts[group] = first;
      ends[group] = next;
    }
    [this.heads, this.spareHeads, this.weights, this.spareWeights] = [spareHeads, heads, spareWeights, weights];
  }

  /** The nodes that a group held when `merges` was this long. */
  membersOf(group: number, length: number): Uint8Array {
    const isMember = new Uint8Array(this.into.length);
    isMember[group] = 1;
    for (let at = length - 2; at >= 0; at -= 2) isMember[this.merges[at + 1]] = isMember[this.merges[at]];
    return isMember;
  }
}
