/** Places names, tags, badges and edge labels so that none overlaps another or a node. What has no room is left out. */
import { memoize } from "../graph/memoize.ts";
import type { Point } from "../graph/positions.ts";
import type { NodeMark } from "../lessons/scene.ts";
import type { Target } from "../store/selection.ts";
import { atAngle, pointOn, roughLength } from "./curves.ts";
import type { EdgeGeometry, Geometry, NodeGeometry } from "./geometry.ts";
import { inkOf, TakenBoxes } from "./label-space.ts";
import { textWidth } from "./measure.ts";
import { isStrong } from "./palette.ts";
import type { Picture } from "./picture.ts";
import type { Box } from "./shapes.ts";

export type LabelKind = "name" | "pin" | "badge" | "edge";

export interface Label {
  readonly kind: LabelKind;
  readonly target: Target;
  readonly text: string;
  readonly size: number;
  readonly mark: NodeMark | undefined;
  readonly box: Box;
}

interface Wish extends Omit<Label, "box"> {
  /** It pushes others out when there is no room for all. */
  readonly urgent: boolean;
  /** Where it could go, best first. */
  spots(w: number, h: number): Iterable<Point>;
}

const LONGEST_TEXT = 26;
const DIRECTIONS = Array.from({ length: 16 }, (_, step) => (step * Math.PI) / 8);
const PLACES = Array.from({ length: 2 * DIRECTIONS.length }, (_, place) => place);
const FAVOURITE_ANGLE = { name: Math.PI / 2, badge: -Math.PI / 2, pin: Math.PI };
const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
/** Below this radius nodes are specks, and only urgent labels are worth their clutter. */
const SMALLEST_LABELLED_RADIUS = 4;

const shorten = (text: string) =>
  text.length > LONGEST_TEXT ? `${[...text].slice(0, LONGEST_TEXT - 1).join("")}…` : text;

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

/** Orders of preference depend on the geometry alone, so that labels keep their places from step to step. */
const preferences = memoize((_geometry: Geometry) => new Map<string, number[]>());

function remembered(geometry: Geometry, key: string, rank: () => number[]): number[] {
  const known = preferences(geometry);
  if (!known.has(key)) known.set(key, rank());
  return known.get(key) ?? [];
}

function* nodeSpots(geometry: Geometry, node: NodeGeometry, kind: keyof typeof FAVOURITE_ANGLE, w: number, h: number) {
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
      return ink - Math.cos(DIRECTIONS[place >> 1] - FAVOURITE_ANGLE[kind]) * 0.6 + askew + (place % 2) * 1.7;
    }),
  );
  for (const place of places) yield spotAt(place, w);
}

function* edgeSpots(geometry: Geometry, { index, curve, loop }: EdgeGeometry, w: number, h: number) {
  const { text } = geometry.sizes;
  if (loop) yield beside(pointOn(curve, 0.5), loop.angle, -h / 3, w, h);
  const shares = remembered(geometry, `edge${index}`, () =>
    byCost(ALONG, (share, place) => inkOf(geometry)({ ...pointOn(curve, share), w: text * 3, h }, index) + place * 0.6),
  );
  const [start, end] = [curve[0], curve[curve.length - 1]];
  const angle = Math.atan2(end.y - start.y, end.x - start.x);
  // A label on the line must leave some of the line, and its arrowhead, in sight.
  const covered = Math.min(w / Math.abs(Math.cos(angle)), h / Math.abs(Math.sin(angle)));
  const spare = (roughLength(curve) - covered) / roughLength(curve) / 2 - (text * 0.7) / roughLength(curve);
  for (const share of shares) if (Math.abs(share - 0.5) <= spare) yield pointOn(curve, share);
  for (const share of shares.slice(0, 3)) {
    for (const side of [-1, 1]) yield beside(pointOn(curve, share), angle + (side * Math.PI) / 2, 3, w, h);
  }
}

function wishesOf(geometry: Geometry, picture: Picture, wanted: (target: Target) => boolean): Wish[] {
  const { sizes, names } = geometry;
  const { scene, pins, changes } = picture;
  const wishes: Record<LabelKind, Wish[]> = { name: [], pin: [], edge: [], badge: [] };
  const roomy = sizes.radius >= SMALLEST_LABELLED_RADIUS;
  for (const node of geometry.nodes) {
    const target = { node: node.index };
    const mark = scene?.node?.(node.index);
    const singledOut = pins.has(node.index) || wanted(target);
    const wish = (kind: keyof typeof FAVOURITE_ANGLE, text: string | undefined, size: number) => {
      if (!text || !(roomy || singledOut)) return;
      const spots = (w: number, h: number) => nodeSpots(geometry, node, kind, w, h);
      wishes[kind].push({ kind, target, text: shorten(text), size, mark, urgent: singledOut || isStrong(mark), spots });
    };
    // A contraction's own scene says what each node took in.
    const held = scene?.derived && scene.badge ? [] : names.held(node.index);
    const holding = held.length === 0 ? "" : held.length <= 3 ? `+ ${held.join(", ")}` : `+ ${held.length} nodes`;
    wish("name", `${sizes.insideText === 0 ? names.node(node.index) : ""} ${holding}`.trim(), sizes.text + 1);
    wish("pin", pins.get(node.index), sizes.text - 1);
    wish("badge", scene?.badge?.(node.index), sizes.text - 1);
  }
  for (const edge of geometry.edges) {
    const target = { edge: edge.index };
    const sign = changes?.joined.has(edge.index) ? "⊕ " : changes?.left.has(edge.index) ? "⊖ " : "";
    const mark = scene?.edge?.(edge.index);
    const urgent = wanted(target) || (roomy && (isStrong(mark) || sign !== ""));
    if (!urgent && (!roomy || roughLength(edge.curve) < sizes.text * 2.6)) continue;
    const text = shorten(sign + (picture.edgeLabel(edge.index) ?? "")).trim();
    const spots = (w: number, h: number) => edgeSpots(geometry, edge, w, h);
    if (text) wishes.edge.push({ kind: "edge", target, text, size: sizes.text, mark, urgent, spots });
  }
  return [...wishes.name, ...wishes.edge, ...wishes.badge, ...wishes.pin];
}

function grant(geometry: Geometry, wishes: readonly Wish[]): { labels: Label[]; failedUrgent: boolean } {
  const { viewport, sizes } = geometry;
  const taken = new TakenBoxes();
  // A square a little inside the circle: a label may come close to a node's rim at the corners.
  for (const { x, y } of geometry.nodes) taken.add({ x, y, w: sizes.radius * 1.75, h: sizes.radius * 1.75 });
  const labels: Label[] = [];
  let failedUrgent = false;
  for (const wish of wishes) {
    const w = textWidth(wish.text, wish.size) + wish.size * (wish.kind === "name" ? 0.3 : 0.75);
    const h = wish.size * (wish.kind === "name" ? 1.25 : 1.45);
    let box: Box | undefined;
    for (const { x, y } of wish.spots(w, h)) {
      const inView = x >= w / 2 && y >= h / 2 && x <= viewport.width - w / 2 && y <= viewport.height - h / 2;
      if (!inView || taken.collides({ x, y, w: w + 2, h: h + 2 })) continue;
      taken.add((box = { x, y, w, h }));
      break;
    }
    if (box)
      labels.push({ kind: wish.kind, target: wish.target, text: wish.text, size: wish.size, mark: wish.mark, box });
    else failedUrgent ||= wish.urgent;
  }
  return { labels, failedUrgent };
}

/** `wanted` singles out what the user has selected or points at. */
export function placeLabels(
  geometry: Geometry,
  picture: Picture,
  wanted: (target: Target) => boolean = () => false,
): Label[] {
  const wishes = wishesOf(geometry, picture, wanted);
  const calm = grant(geometry, wishes);
  if (!calm.failedUrgent) return calm.labels;
  const rank = ({ urgent, kind }: Wish) => (!urgent ? 3 : kind === "name" ? 0 : kind === "pin" ? 1 : 2);
  return grant(
    geometry,
    wishes.toSorted((a, b) => rank(a) - rank(b)),
  ).labels;
}
