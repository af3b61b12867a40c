import type { Positions } from "../graph/positions.ts";
import { boxOf, distance, GOLDEN_ANGLE, isPlaced, moveTo, quantile, scale } from "./geometry.ts";
import { PointGrid } from "./point-grid.ts";
import { relax } from "./stress.ts";

/** The distance to the nearest other spot that this share of the placed nodes have less of, judged from a sample. */
export function typicalRoom(at: Positions, share: number): number | undefined {
  const size = at.length / 2;
  const rooms: number[] = [];
  for (let node = 0; node < size; node += Math.ceil(size / 200)) {
    let room = Infinity;
    for (let other = 0; other < size; other++) {
      const gap = distance(at, node, other);
      if (gap > 0 && gap < room) room = gap;
    }
    if (room < Infinity) rooms.push(room);
  }
  return quantile(rooms, share);
}

/** Fans out nodes that share a spot, about `gap` apart, leaving the first of them where it is. */
export function fanOutTwins(at: Positions, gap: number): void {
  const grid = new PointGrid(at, gap / 100, 1);
  const twins = new Int32Array(at.length / 2);
  for (let node = 0; node < twins.length; node++) {
    if (!isPlaced(at, node)) continue;
    const [x, y] = [at[2 * node], at[2 * node + 1]];
    if (grid.near(x, y) === 0) {
      grid.add(node);
      continue;
    }
    const turn = ++twins[grid.found[0]];
    const radius = gap * Math.sqrt(turn);
    moveTo(at, node, x + radius * Math.cos(turn * GOLDEN_ANGLE), y + radius * Math.sin(turn * GOLDEN_ANGLE));
  }
}

/**
 * Pushes nodes apart until none are within `gap`, or the rounds run out, yielding the share done. A crowd too dense
 * to push its way out gets room by enlarging the drawing.
 */
export function* separate(at: Positions, gap: number, rounds: number): Generator<number> {
  const size = at.length / 2;
  const { width, height } = boxOf(at);
  scale(at, Math.max(1, Math.sqrt((size * gap * gap) / ((width + gap) * (height + gap)))));
  const grid = new PointGrid(at, gap, 24);
  for (let round = 0; round < rounds; round++) {
    let overlaps = 0;
    grid.clear();
    for (let node = 0; node < size; node++) {
      for (let i = grid.near(at[2 * node], at[2 * node + 1]) - 1; i >= 0; i--, overlaps++) {
        relax(at, node, grid.found[i], 1.15 * gap, 1);
      }
      grid.add(node);
    }
    if (overlaps === 0) return;
    if (round >= rounds / 4) scale(at, 1 + Math.min(0.05, (0.1 * overlaps) / size));
    yield (round + 1) / rounds;
  }
}
