/** Places names, tags, badges and edge labels so that none overlaps another or a node. What has no room is left out. */
import type { NodeMark } from "../../contracts/scene.ts";
import { memoize } from "../../graph/memoize.ts";
import type { Point } from "../../graph/positions.ts";
import type { Target } from "../../store/selection.ts";
import { pointOn, roughLength } from "../looks/curves.ts";
import type { Geometry } from "../looks/geometry.ts";
import { TakenBoxes } from "./space.ts";
import { edgeSpots, nodeSpots, type NodeLabelKind } from "./spots.ts";
import { textWidth } from "../looks/measure.ts";
import { isStrong } from "../looks/palette.ts";
import type { Picture } from "../picture.ts";
import type { Box } from "../looks/shapes.ts";

type LabelKind = NodeLabelKind | "edge";

export interface Label {
  readonly kind: LabelKind;
  readonly target: Target;
  readonly text: string;
  readonly size: number;
  readonly mark: NodeMark | undefined;
  readonly box: Box;
}

interface LabelRequest extends Omit<Label, "box"> {
  /** It pushes others out when there is no room for all. */
  readonly urgent: boolean;
  /** Where it could go, best first. */
  spots(w: number, h: number): Iterable<Point>;
}

const LONGEST_TEXT = 26;
/** Below this radius, only urgent labels are shown. */
const SMALLEST_LABELLED_RADIUS = 4;

const shorten = (text: string) =>
  text.length > LONGEST_TEXT ? `${[...text].slice(0, LONGEST_TEXT - 1).join("")}…` : text;

/** Rounds long decimals to one place. Pointing at a label shows them in full. */
const rounded = (text: string) =>
  text.replace(/(?<![\d.])\d{2,}\.\d{3,}(?![\d.e])/g, (digits) => Number(digits).toFixed(1));

/** A database's serial number, such as OpenStreetMap's, tells a reader nothing. */
const isSerialNumber = (name: string) => /^\d{7,}$/.test(name);

function requestsOf(geometry: Geometry, picture: Picture, wanted: (target: Target) => boolean): LabelRequest[] {
  const { sizes, names } = geometry;
  const { scene, pins, changes } = picture;
  const requests: Record<LabelKind, LabelRequest[]> = { name: [], pin: [], edge: [], badge: [] };
  const roomy = sizes.radius >= SMALLEST_LABELLED_RADIUS;
  for (const node of geometry.nodes) {
    const target = { node: node.index };
    const mark = scene?.node?.(node.index);
    const singledOut = pins.has(node.index) || wanted(target);
    const request = (kind: NodeLabelKind, text: string | undefined, size: number) => {
      if (!text || !(roomy || singledOut)) return;
      const must = singledOut || !isCrowded(geometry, picture) || (kind === "name" && isStrong(mark));
      const spots = (w: number, h: number) => nodeSpots(geometry, node, kind, must, w, h);
      requests[kind].push({
        kind,
        target,
        text: shorten(text),
        size,
        mark,
        urgent: singledOut || isStrong(mark),
        spots,
      });
    };
    // A contraction's own scene says what each node took in.
    const held = scene?.derived && scene.badge ? [] : names.held(node.index);
    const holding = held.length === 0 ? "" : held.length <= 3 ? `+ ${held.join(", ")}` : `+ ${held.length} nodes`;
    const name = sizes.insideText === 0 ? names.node(node.index) : "";
    const needless =
      !singledOut && mark?.role !== "current" && geometry.graph.nodeIds.length > 20 && isSerialNumber(name);
    request("name", `${needless ? "" : name} ${holding}`.trim(), sizes.text + 1);
    request("pin", pins.get(node.index), sizes.text - 1);
    request("badge", (singledOut ? String : rounded)(scene?.badge?.(node.index) ?? ""), sizes.text - 1);
  }
  for (const edge of geometry.edges) {
    const target = { edge: edge.index };
    const sign = changes?.joined.has(edge.index) ? "⊕ " : changes?.left.has(edge.index) ? "⊖ " : "";
    const mark = scene?.edge?.(edge.index);
    const urgent = wanted(target) || (roomy && (isStrong(mark) || sign !== ""));
    if (!urgent && (!roomy || roughLength(edge.curve) < sizes.text * 2.6)) continue;
    const text = shorten(sign + (wanted(target) ? String : rounded)(picture.edgeLabel(edge.index) ?? "")).trim();
    const spots = (w: number, h: number) => edgeSpots(geometry, edge, w, h);
    if (text) requests.edge.push({ kind: "edge", target, text, size: sizes.text, mark, urgent, spots });
  }
  return [...requests.name, ...requests.edge, ...requests.badge, ...requests.pin];
}

function placeInOrder(geometry: Geometry, requests: readonly LabelRequest[], keepClear?: TakenBoxes) {
  const { viewport, sizes } = geometry;
  const taken = new TakenBoxes();
  // A square a little inside the circle: a label may come close to a node's rim at the corners.
  for (const { x, y } of geometry.nodes) taken.add({ x, y, w: sizes.radius * 1.75, h: sizes.radius * 1.75 });
  const labels: Label[] = [];
  let failedUrgent = false;
  for (const request of requests) {
    const w = textWidth(request.text, request.size) + request.size * (request.kind === "name" ? 0.3 : 0.75);
    const h = request.size * (request.kind === "name" ? 1.25 : 1.45);
    let box: Box | undefined;
    for (const { x, y } of request.spots(w, h)) {
      const inView = x >= w / 2 && y >= h / 2 && x <= viewport.width - w / 2 && y <= viewport.height - h / 2;
      if (!inView || taken.collides({ x, y, w: w + 2, h: h + 2 })) continue;
      if (request.kind !== "edge" && keepClear?.collides({ x, y, w, h })) continue;
      taken.add((box = { x, y, w, h }));
      break;
    }
    if (box)
      labels.push({
        kind: request.kind,
        target: request.target,
        text: request.text,
        size: request.size,
        mark: request.mark,
        box,
      });
    else failedUrgent ||= request.urgent;
  }
  return { labels, failedUrgent };
}

/** Past this ratio of labels to the area that the graph covers, showing all that fit would bury the graph. */
const CROWDED = 0.72;
/** A larger graph fills its bounds less evenly, so it is crowded sooner. */
const LARGER = { nodes: 30, crowded: 0.45 };
const crowdedness = memoize((_geometry: Geometry): { share?: number } => ({}));

/** Judged once for a geometry, and as if each node had a badge, so that it does not flip from step to step. */
function isCrowded(geometry: Geometry, picture: Picture): boolean {
  const { nodes, edges, sizes, names } = geometry;
  const measure = () => {
    const area = (text = "") =>
      text ? (textWidth(shorten(text), sizes.text) + sizes.text * 0.6) * sizes.text * 1.4 : 0;
    const span = (values: number[]) => Math.max(...values) - Math.min(...values) + 6 * sizes.text;
    const edgeArea = edges.reduce((sum, { index }) => sum + area(picture.edgeLabel(index)), 0);
    const nameArea = sizes.insideText ? 0 : nodes.reduce((sum, { index }) => sum + area(names.node(index)), 0);
    const nodeArea = nodes.length * (4 * sizes.radius ** 2 + area("000"));
    return (edgeArea + nameArea + nodeArea) / span(nodes.map(({ x }) => x)) / span(nodes.map(({ y }) => y));
  };
  return (
    nodes.length > 12 &&
    (crowdedness(geometry).share ??= measure()) > (nodes.length > LARGER.nodes ? LARGER.crowded : CROWDED)
  );
}

function strongEdges({ edges }: Geometry, { scene }: Picture): TakenBoxes {
  const boxes = new TakenBoxes();
  for (const { index, curve } of edges) {
    if (!isStrong(scene?.edge?.(index))) continue;
    const samples = Math.min(40, Math.ceil(roughLength(curve) / 10));
    for (let at = 1; at < samples; at++) boxes.add({ ...pointOn(curve, at / samples), w: 4, h: 4 });
  }
  return boxes;
}

const rankOf = ({ urgent, kind }: LabelRequest) => (!urgent ? 3 : kind === "name" ? 0 : kind === "pin" ? 1 : 2);

/** `wanted` singles out what the user has selected or points at. */
export function placeLabels(
  geometry: Geometry,
  picture: Picture,
  wanted: (target: Target) => boolean = () => false,
): Label[] {
  const requests = requestsOf(geometry, picture, wanted);
  if (isCrowded(geometry, picture)) {
    // A path's lengths can be read from its nodes' badges; a flow has only its edges' labels.
    const needless = ({ kind, mark, target }: LabelRequest) =>
      kind === "edge" &&
      mark?.role === "answer" &&
      !picture.scene?.edgeLabel &&
      picture.scene?.badge &&
      !wanted(target);
    // Where most nodes have no name label, their badges are shown instead.
    const filler = requests.filter(({ kind }) => kind === "name").length > geometry.nodes.length / 2 ? "name" : "badge";
    const few = requests.filter(
      (request) => (request.urgent && !needless(request)) || request.kind === "name" || request.kind === filler,
    );
    return placeInOrder(
      geometry,
      few.sort((a, b) => rankOf(a) - rankOf(b)),
      strongEdges(geometry, picture),
    ).labels;
  }
  const usual = placeInOrder(geometry, requests);
  return usual.failedUrgent
    ? placeInOrder(
        geometry,
        requests.sort((a, b) => rankOf(a) - rankOf(b)),
      ).labels
    : usual.labels;
}
