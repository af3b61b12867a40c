import type { Positions } from "../graph/positions.ts";

/** The turn between one seed of a sunflower and the next, which spreads any number of points evenly. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Several times quicker than Math.hypot. */
export const norm = (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy);

export const distance = (at: Positions, u: number, v: number): number =>
  norm(at[2 * u] - at[2 * v], at[2 * u + 1] - at[2 * v + 1]);

export const isPlaced = (at: Positions, node: number): boolean => Number.isFinite(at[2 * node] + at[2 * node + 1]);

export function moveTo(at: Positions, node: number, x: number, y: number): void {
  at[2 * node] = x;
  at[2 * node + 1] = y;
}

/** The box round the placed nodes; a point at the origin when there are none. */
export function boxOf(at: Positions): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let node = 0; 2 * node < at.length; node++) {
    if (!isPlaced(at, node)) continue;
    left = Math.min(left, at[2 * node]);
    right = Math.max(right, at[2 * node]);
    top = Math.min(top, at[2 * node + 1]);
    bottom = Math.max(bottom, at[2 * node + 1]);
  }
  if (left > right) return { left: 0, top: 0, width: 0, height: 0 };
  return { left, top, width: right - left, height: bottom - top };
}

export function scale(at: Positions, xFactor: number, yFactor = xFactor): void {
  for (let node = 0; 2 * node < at.length; node++) moveTo(at, node, at[2 * node] * xFactor, at[2 * node + 1] * yFactor);
}

export function shift(at: Positions, dx: number, dy: number): void {
  for (let node = 0; 2 * node < at.length; node++) moveTo(at, node, at[2 * node] + dx, at[2 * node + 1] + dy);
}

export function rotate(at: Positions, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < at.length; i += 2) {
    moveTo(at, i / 2, at[i] * cos - at[i + 1] * sin, at[i] * sin + at[i + 1] * cos);
  }
}

/** How far a node is from the straight edge between u and v. */
export function distanceToEdge(at: Positions, node: number, u: number, v: number): number {
  const dx = at[2 * v] - at[2 * u];
  const dy = at[2 * v + 1] - at[2 * u + 1];
  const px = at[2 * node] - at[2 * u];
  const py = at[2 * node + 1] - at[2 * u + 1];
  const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
  return norm(px - along * dx, py - along * dy);
}

const sideOf = (at: Positions, u: number, v: number, node: number) =>
  (at[2 * v] - at[2 * u]) * (at[2 * node + 1] - at[2 * u + 1]) -
  (at[2 * v + 1] - at[2 * u + 1]) * (at[2 * node] - at[2 * u]);

/** Whether the edges a–b and c–d cross. Edges that share an end, or have an unplaced one, do not. */
export const crosses = (at: Positions, a: number, b: number, c: number, d: number): boolean =>
  sideOf(at, a, b, c) * sideOf(at, a, b, d) < 0 && sideOf(at, c, d, a) * sideOf(at, c, d, b) < 0;

/** The value that this share of the values lie below; undefined when there are none. */
export const quantile = (values: ArrayLike<number>, share: number): number | undefined =>
  Float64Array.from(values).sort()[Math.floor(share * values.length)];
