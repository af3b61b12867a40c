import type { Positions } from "../graph/positions.ts";
import { norm } from "./geometry.ts";

/** Finds the nodes near a point, by hashing square cells `reach` wide into linked lists. */
export class PointGrid {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly at: Positions;
  private readonly reach: number;
  /** Rows of cells are this far apart in the table, so the nine cells round a point never share a list. */
  private readonly stride: number;
  /** What `near` found. */
  readonly found: Int32Array;

  constructor(at: Positions, reach: number, mostFound = 64) {
    this.at = at;
    this.reach = reach;
    this.first = new Int32Array(2 ** Math.ceil(Math.log2(at.length + 64))).fill(-1);
    this.next = new Int32Array(at.length / 2);
    this.stride = Math.floor(1.618 * Math.sqrt(this.first.length)) | 1;
    this.found = new Int32Array(mostFound);
  }

  private slot(x: number, y: number): number {
    return (Math.floor(x / this.reach) + Math.imul(Math.floor(y / this.reach), this.stride)) & (this.first.length - 1);
  }

  clear(): void {
    this.first.fill(-1);
  }

  add(node: number): void {
    const slot = this.slot(this.at[2 * node], this.at[2 * node + 1]);
    this.next[node] = this.first[slot];
    this.first[slot] = node;
  }

  /** Puts the nodes within reach of the point in `found`, as many as fit, and returns their number. */
  near(x: number, y: number): number {
    const { at, first, next, found, reach, stride } = this;
    const centre = this.slot(x, y);
    let count = 0;
    for (let row = centre - stride; row <= centre + stride; row += stride) {
      for (let slot = row - 1; slot <= row + 1; slot++) {
        for (let node = first[slot & (first.length - 1)]; node >= 0; node = next[node]) {
          const dx = at[2 * node] - x;
          const dy = at[2 * node + 1] - y;
          if (dx * dx + dy * dy >= reach * reach) continue;
          found[count++] = node;
          if (count === found.length) return count;
        }
      }
    }
    return count;
  }

  /** The distance from the point to the nearest node other than `except`, or the reach if that is less. */
  room(x: number, y: number, except = -1): number {
    let room = this.reach;
    for (let i = this.near(x, y) - 1; i >= 0; i--) {
      const node = this.found[i];
      if (node !== except) room = Math.min(room, norm(this.at[2 * node] - x, this.at[2 * node + 1] - y));
    }
    return room;
  }
}
