import type { Positions } from "../graph/positions.ts";
import { boxOf } from "./geometry.ts";

/** A cell counts as one body once it is this many of its widths away. */
const FAR = 1.1;
const LEAF_NODES = 4;
const SMALLEST_CELL = 1e-3;

/** Nodes in a tree of square cells, stored depth-first, so that far crowds can push as one (Barnes and Hut, 1986). */
export class Repulsion {
  /** For each cell: its centre of mass, its nodes' number, and the squared distance within which it must be opened. */
  private readonly cells: number[] = [];
  /** For each cell, the first cell that is not inside it. */
  private readonly after: number[] = [];
  private readonly at: Positions;
  /** The nodes, with those that are close on the page close in the list. */
  readonly order: Int32Array;
  /** What `pushOn` found. */
  x = 0;
  y = 0;

  constructor(at: Positions) {
    this.at = at;
    this.order = new Int32Array(at.length / 2).map((_, node) => node);
  }

  /** Takes note of where the nodes are now. */
  rebuild(): void {
    const { left, top, width, height } = boxOf(this.at);
    this.cells.length = this.after.length = 0;
    this.addCell(0, this.order.length, left, top, Math.max(width, height));
  }

  /** Moves the nodes that lie before `limit` on this axis to the front, and returns where the others start. */
  private split(from: number, to: number, axis: number, limit: number): number {
    const { at, order } = this;
    for (let i = from; i < to; i++) {
      const node = order[i];
      if (at[2 * node + axis] >= limit) continue;
      order[i] = order[from];
      order[from++] = node;
    }
    return from;
  }

  private addCell(from: number, to: number, left: number, top: number, side: number): void {
    if (from === to) return;
    const { at, order, cells, after } = this;
    const count = to - from;
    let x = 0;
    let y = 0;
    for (let i = from; i < to; i++) {
      x += at[2 * order[i]];
      y += at[2 * order[i] + 1];
    }
    const cell = after.push(0) - 1;
    cells.push(x / count, y / count, count, count > 1 ? (FAR * side) ** 2 : 0);
    if (count > LEAF_NODES && side > SMALLEST_CELL) {
      const half = side / 2;
      const middle = this.split(from, to, 0, left + half);
      const leftCut = this.split(from, middle, 1, top + half);
      const rightCut = this.split(middle, to, 1, top + half);
      this.addCell(from, leftCut, left, top, half);
      this.addCell(leftCut, middle, left, top + half, half);
      this.addCell(middle, rightCut, left + half, top, half);
      this.addCell(rightCut, to, left + half, top + half, half);
    } else if (count > 1) for (let i = from; i < to; i++) this.addCell(i, i + 1, left, top, 0);
    after[cell] = after.length;
  }

  /** Sums the pushes on a point into `x` and `y`. Each falls with distance to the power 1.5. */
  pushOn(x: number, y: number): void {
    const { cells, after } = this;
    let sumX = 0;
    let sumY = 0;
    for (let cell = 0; cell < after.length;) {
      const dx = x - cells[4 * cell];
      const dy = y - cells[4 * cell + 1];
      const squared = dx * dx + dy * dy;
      if (squared < cells[4 * cell + 3]) {
        cell++;
        continue;
      }
      const push = cells[4 * cell + 2] / (squared * Math.sqrt(Math.sqrt(squared)) + 1e-9);
      sumX += push * dx;
      sumY += push * dy;
      cell = after[cell];
    }
    this.x = sumX;
    this.y = sumY;
  }
}
