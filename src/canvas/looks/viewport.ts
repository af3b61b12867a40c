import { NODE_SPACING, type Point, type Positions } from "../../graph/positions.ts";

/** A position p is drawn at p · zoom + (x, y), in a frame of width × height CSS pixels. */
export interface Viewport {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** How much larger than usual nodes and labels are drawn, where they have room to spare. Set when fitting. */
  readonly roominess: number;
  /** The zoom since nodes and strokes were last sized. It is 1 except during a gesture, where it spares a restyle. */
  readonly stretch: number;
}

export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const MIN_ZOOM = 1e-5;
export const MAX_ZOOM = 40;

export const toScreen = ({ zoom, x, y }: Viewport, point: Point): Point => ({
  x: point.x * zoom + x,
  y: point.y * zoom + y,
});
export const toPosition = ({ zoom, x, y }: Viewport, point: Point): Point => ({
  x: (point.x - x) / zoom,
  y: (point.y - y) / zoom,
});

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const panned = (viewport: Viewport, dx: number, dy: number): Viewport => ({
  ...viewport,
  x: viewport.x + dx,
  y: viewport.y + dy,
});

/** Zooms while keeping the point `around` where it is on screen. */
export function zoomed(viewport: Viewport, factor: number, around: Point): Viewport {
  const zoom = clamp(viewport.zoom * factor, MIN_ZOOM, MAX_ZOOM);
  const fixed = toPosition(viewport, around);
  return { ...viewport, zoom, stretch: 1, x: around.x - fixed.x * zoom, y: around.y - fixed.y * zoom };
}

const MOST_MEASURED_NODES = 100;
const MOST_ROOMINESS = 1.6;

/** The distance to the nearest neighbour that three nodes in four have, against the usual one. */
function roominessOf(positions: Positions): number {
  const count = positions.length / 2;
  if (count < 3 || count > MOST_MEASURED_NODES) return 1;
  const nearest = new Float64Array(count).fill(Infinity);
  for (let u = 0; u < count; u++) {
    for (let v = 0; v < count; v++) {
      const apart = Math.hypot(positions[2 * u] - positions[2 * v], positions[2 * u + 1] - positions[2 * v + 1]);
      if (u !== v && apart < nearest[u]) nearest[u] = apart;
    }
  }
  return clamp(nearest.sort()[count >> 2] / NODE_SPACING, 1, MOST_ROOMINESS);
}

/** Centres the positions inside the insets, as large as fits up to `mostZoom`. */
export function fitted(
  positions: Positions,
  size: { width: number; height: number },
  insets: Insets,
  mostZoom: number,
): Viewport {
  let [left, top, right, bottom] = positions.length === 0 ? [0, 0, 0, 0] : [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 2) {
    left = Math.min(left, positions[at]);
    right = Math.max(right, positions[at]);
    top = Math.min(top, positions[at + 1]);
    bottom = Math.max(bottom, positions[at + 1]);
  }
  const width = Math.max(40, size.width - insets.left - insets.right);
  const height = Math.max(40, size.height - insets.top - insets.bottom);
  const zoom =
    positions.length === 0 ? 1 : clamp(Math.min(width / (right - left), height / (bottom - top)), MIN_ZOOM, mostZoom);
  return {
    width: size.width,
    height: size.height,
    roominess: roominessOf(positions),
    stretch: 1,
    zoom,
    x: insets.left + (width - (left + right) * zoom) / 2,
    y: insets.top + (height - (top + bottom) * zoom) / 2,
  };
}

export function isInView(viewport: Viewport, position: Point, margin: number): boolean {
  const { x, y } = toScreen(viewport, position);
  return x >= margin && y >= margin && x <= viewport.width - margin && y <= viewport.height - margin;
}
