/** Keeps track of what is where on the screen, so that labels can find room. */
import { memoize } from "../../graph/memoize.ts";
import { pointOn, roughLength } from "../looks/curves.ts";
import type { Geometry } from "../looks/geometry.ts";
import type { Box } from "../looks/shapes.ts";

const INK_CELL = 6;
const SEVERAL = -1;
const MOST_SAMPLES = 400;

/** Counts the cells of a box that edges other than `own` pass through. */
export const inkOf = memoize(({ edges, viewport }: Geometry) => {
  const [columns, rows] = [Math.ceil(viewport.width / INK_CELL), Math.ceil(viewport.height / INK_CELL)];
  const cells = new Int32Array(columns * rows);
  for (const { index, curve } of edges) {
    const samples = Math.min(MOST_SAMPLES, Math.ceil(roughLength(curve) / INK_CELL) + 1);
    for (let sample = 0; sample <= samples; sample++) {
      const { x, y } = pointOn(curve, sample / samples);
      if (!(x >= 0 && y >= 0 && x < viewport.width && y < viewport.height)) continue;
      const cell = Math.floor(y / INK_CELL) * columns + Math.floor(x / INK_CELL);
      cells[cell] = cells[cell] === 0 || cells[cell] === index + 1 ? index + 1 : SEVERAL;
    }
  }
  return ({ x, y, w, h }: Box, own = -1): number => {
    const [left, right] = [
      Math.max(0, Math.floor((x - w / 2) / INK_CELL)),
      Math.min(columns - 1, (x + w / 2) / INK_CELL),
    ];
    const bottom = Math.min(rows - 1, (y + h / 2) / INK_CELL);
    let inked = 0;
    for (let row = Math.max(0, Math.floor((y - h / 2) / INK_CELL)); row <= bottom; row++) {
      for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
        if (cells[cell] !== 0 && cells[cell] !== own + 1) inked++;
      }
    }
    return inked;
  };
});

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) * 2 < a.w + b.w && Math.abs(a.y - b.y) * 2 < a.h + b.h;

const BUCKET = 64;

/** The boxes taken so far, bucketed so that a test looks only at neighbours. */
export class TakenBoxes {
  private readonly buckets = new Map<number, Box[]>();

  add(box: Box): void {
    this.someBucket(box, (key) => {
      if (!this.buckets.get(key)?.push(box)) this.buckets.set(key, [box]);
      return false;
    });
  }

  collides(box: Box): boolean {
    return this.someBucket(box, (key) => this.buckets.get(key)?.some((other) => overlap(box, other)) ?? false);
  }

  private someBucket({ x, y, w, h }: Box, test: (key: number) => boolean): boolean {
    for (let column = Math.floor((x - w / 2) / BUCKET); column <= (x + w / 2) / BUCKET; column++) {
      for (let row = Math.floor((y - h / 2) / BUCKET); row <= (y + h / 2) / BUCKET; row++) {
        if (test(column * 4096 + row)) return true;
      }
    }
    return false;
  }
}
