import type { Point } from "../../graph/positions.ts";

/** A start point, then a control point and an end point for each quadratic piece. */
export type Curve = readonly Point[];

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** The point at this distance from `from` in the direction of `to`. */
export const towards = (from: Point, to: Point, length: number): Point =>
  between(from, to, length / (distance(from, to) || 1));

export const atAngle = (centre: Point, angle: number, length: number): Point => ({
  x: centre.x + Math.cos(angle) * length,
  y: centre.y + Math.sin(angle) * length,
});

/** The point a share t of the way along. */
export function pointOn(curve: Curve, t: number): Point {
  const pieces = (curve.length - 1) / 2;
  const piece = Math.min(pieces - 1, Math.floor(t * pieces));
  const local = t * pieces - piece;
  const control = curve[2 * piece + 1];
  return between(between(curve[2 * piece], control, local), between(control, curve[2 * piece + 2], local), local);
}

/** At least the curve's length, and equal to it when the curve is straight. */
export const roughLength = (curve: Curve): number =>
  curve.reduce((total, point, at) => (at === 0 ? 0 : total + distance(curve[at - 1], point)), 0);

export function distanceToSegment(x: number, y: number, x1: number, y1: number, x2: number, y2: number): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const t = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
  const offX = x - x1 - t * dx;
  const offY = y - y1 - t * dy;
  return Math.sqrt(offX * offX + offY * offY);
}

/** The curve cut short for an arrowhead at its end, and that arrowhead's three corners. */
export function withArrowhead(curve: Curve, length: number, halfWidth: number): { shaft: Curve; head: Point[] } {
  const tip = curve[curve.length - 1];
  const control = curve[curve.length - 2];
  const base = towards(tip, control, length);
  const [across, down] = [((base.y - tip.y) / length) * halfWidth, ((tip.x - base.x) / length) * halfWidth];
  return {
    shaft: [...curve.slice(0, -1), towards(tip, control, Math.min(length * 0.9, distance(tip, control)))],
    head: [tip, { x: base.x + across, y: base.y + down }, { x: base.x - across, y: base.y - down }],
  };
}
