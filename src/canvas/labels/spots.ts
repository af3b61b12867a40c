/** Where a label could go, best first. */
import type { Point } from "../../graph/positions.ts";
import { atAngle, pointOn, roughLength } from "../looks/curves.ts";
import type { EdgeGeometry, Geometry, NodeGeometry } from "../looks/geometry.ts";
import { inkOf } from "./space.ts";

export type NodeLabelKind = "name" | "badge" | "pin";

const DIRECTIONS = Array.from({ length: 16 }, (_, step) => (step * Math.PI) / 8);
const PLACES = Array.from({ length: 2 * DIRECTIONS.length }, (_, place) => place);
const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

/** The centre of a box that stands just clear of a node, in this direction. */
function beside(node: Point, angle: number, clearance: number, w: number, h: number): Point {
  const touch = atAngle(node, angle, clearance);
  const lean = (share: number) => Math.max(-1, Math.min(1, share * 1.6));
  return { x: touch.x + (lean(Math.cos(angle)) * w) / 2, y: touch.y + (lean(Math.sin(angle)) * h) / 2 };
}

const byCost = <T>(options: readonly T[], cost: (option: T, place: number) => number): T[] =>
  options
    .map((option, place) => ({ option, cost: cost(option, place) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ option }) => option);

function remembered({ labelSpots }: Geometry, key: string, rank: () => number[]): number[] {
  if (!labelSpots.has(key)) labelSpots.set(key, rank());
  return labelSpots.get(key) ?? [];
}

/** Names go below, badges above, and tags on the outer side. */
function favouriteAngle({ viewport }: Geometry, node: Point, kind: NodeLabelKind): number {
  if (kind === "pin") return node.x < viewport.width / 2 ? Math.PI : 0;
  return kind === "name" ? Math.PI / 2 : -Math.PI / 2;
}

/** Whether a label here could be taken for another node's. */
function isAmbiguous({ nodes }: Geometry, own: NodeGeometry, { x, y }: Point, w: number, h: number): boolean {
  const apart = (node: Point) =>
    Math.max(0, Math.abs(node.x - x) - w / 2) ** 2 + Math.max(0, Math.abs(node.y - y) - h / 2) ** 2;
  const limit = apart(own) * 1.3;
  const reach = Math.sqrt(limit) + h / 2;
  for (const node of nodes) if (Math.abs(node.y - y) < reach && node !== own && apart(node) < limit) return true;
  return false;
}

/** Ambiguous spots come last, and only for a label that `must` be shown. */
export function* nodeSpots(
  geometry: Geometry,
  node: NodeGeometry,
  kind: NodeLabelKind,
  must: boolean,
  w: number,
  h: number,
) {
  const { radius, stroke, text } = geometry.sizes;
  const clearance = radius + 3 * stroke + 1;
  const typical = kind === "badge" ? text * 2.2 : w;
  // Each direction twice: close by, and a little further out, where the gaps between edges are wider.
  const spotAt = (place: number, width: number) =>
    beside(node, DIRECTIONS[place >> 1], clearance + (place % 2) * h * 0.6, width, h);
  const places = remembered(geometry, kind + node.index, () =>
    byCost(PLACES, (place) => {
      const ink = inkOf(geometry)({ ...spotAt(place, typical), w: typical + 2, h: h + 2 });
      const askew = place % 8 < 2 ? 0 : 0.4;
      return (
        ink - Math.cos(DIRECTIONS[place >> 1] - favouriteAngle(geometry, node, kind)) * 0.6 + askew + (place % 2) * 1.7
      );
    }),
  );
  const doubtful: Point[] = [];
  for (const place of places) {
    const spot = spotAt(place, w);
    if (!isAmbiguous(geometry, node, spot, w, h)) yield spot;
    else if (must && place % 2 === 0) doubtful.push(spot);
  }
  yield* doubtful;
}

export function* edgeSpots(geometry: Geometry, { index, curve, loop }: EdgeGeometry, w: number, h: number) {
  const { text } = geometry.sizes;
  if (loop) yield beside(pointOn(curve, 0.5), loop.angle, -h / 3, w, h);
  const shares = remembered(geometry, `edge${index}`, () =>
    byCost(ALONG, (share, place) => inkOf(geometry)({ ...pointOn(curve, share), w: text * 3, h }, index) + place * 0.6),
  );
  const [start, end] = [curve[0], curve[curve.length - 1]];
  const angle = Math.atan2(end.y - start.y, end.x - start.x);
  // A label on the line must leave some of the line, and its arrowhead, in sight.
  const covered = Math.min(w / Math.abs(Math.cos(angle)), h / Math.abs(Math.sin(angle)));
  const spare =
    (roughLength(curve) - covered) / roughLength(curve) / 2 -
    (text * (geometry.graph.directed ? 1.15 : 0.7)) / roughLength(curve);
  for (const share of shares) if (Math.abs(share - 0.5) <= spare) yield pointOn(curve, share);
  for (const share of shares.slice(0, 3)) {
    for (const side of [-1, 1]) yield beside(pointOn(curve, share), angle + (side * Math.PI) / 2, 3, w, h);
  }
}
