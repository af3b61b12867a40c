/** Feedback for editing: selection, hover, the edge handle, the selection box and the grid. */
import { pointOf, type Point } from "../../graph/positions.ts";
import { isSelected, type Target } from "../../store/selection.ts";
import { arrowLength, strokeShapes } from "../looks/base-shapes.ts";
import { atAngle, between, towards } from "../looks/curves.ts";
import type { Geometry } from "../looks/geometry.ts";
import { textOn, type Palette } from "../looks/palette.ts";
import type { Feedback } from "../picture.ts";
import type { Shape } from "../looks/shapes.ts";
import { toScreen, type Viewport } from "../looks/viewport.ts";

export const HANDLE_RADIUS = 8;

export const isPointed = ({ pointed }: Feedback, { node, edge }: Target): boolean =>
  pointed !== undefined && pointed.node === node && pointed.edge === edge;

const centreOf = ({ viewport, positions }: Geometry, node: number) => toScreen(viewport, pointOf(positions, node));

export const handleOf = (geometry: Geometry, node: number): Point =>
  atAngle(centreOf(geometry, node), -Math.PI / 5, geometry.sizes.radius + HANDLE_RADIUS + 3);

/** Glows go under the highlights. */
export function glowShapes(geometry: Geometry, feedback: Feedback, palette: Palette): Shape[] {
  const { radius, stroke } = geometry.sizes;
  const strength = (target: Target) =>
    isSelected(feedback.selected, target) ? 0.5 : isPointed(feedback, target) ? 0.25 : 0;
  const shapes: Shape[] = [];
  for (const { index, curve } of geometry.edges) {
    const opacity = strength({ edge: index });
    if (opacity) shapes.push({ type: "curve", curve, stroke: palette.selection, width: 14 * stroke, opacity });
  }
  for (const { index, x, y } of geometry.nodes) {
    const opacity = index === feedback.draftEdge?.to ? 0.5 : strength({ node: index });
    const width = Math.max(5, 7 * stroke);
    if (opacity)
      shapes.push({ type: "circle", x, y, radius: radius + width / 2 + 1, stroke: palette.selection, width, opacity });
  }
  return shapes;
}

/** Tools go over everything. */
export function toolShapes(geometry: Geometry, { handle, draftEdge, box }: Feedback, palette: Palette): Shape[] {
  const { sizes, graph } = geometry;
  const accent = palette.roles.answer;
  if (box) {
    const area = {
      type: "box",
      ...between(box[0], box[1], 0.5),
      w: Math.abs(box[0].x - box[1].x),
      h: Math.abs(box[0].y - box[1].y),
      rounding: 2,
    } as const;
    return [
      { ...area, fill: palette.selection, opacity: 0.12 },
      { ...area, stroke: palette.selection },
    ];
  }
  if (draftEdge) {
    const start = centreOf(geometry, draftEdge.from);
    const end = draftEdge.to === undefined ? draftEdge.at : centreOf(geometry, draftEdge.to);
    const line = { stroke: accent, width: 2, dash: [5, 5] };
    if (draftEdge.to === draftEdge.from)
      return [{ type: "circle", x: start.x, y: start.y - sizes.radius * 1.6, radius: sizes.radius * 0.8, ...line }];
    const curve = [towards(start, end, sizes.radius), between(start, end, 0.5), towards(end, start, sizes.radius)];
    const shapes = strokeShapes(curve, line, graph.directed ? arrowLength(sizes) : undefined);
    return draftEdge.to === undefined ? [...shapes, { type: "circle", ...end, radius: sizes.radius, ...line }] : shapes;
  }
  if (handle === undefined) return [];
  const at = handleOf(geometry, handle);
  const bar = (w: number, h: number): Shape => ({ type: "box", ...at, w, h, rounding: 1, fill: textOn(accent) });
  return [
    { type: "circle", ...at, radius: HANDLE_RADIUS, fill: accent, stroke: palette.background, width: 1.5 },
    bar(8, 1.6),
    bar(1.6, 8),
  ];
}

export function gridShapes({ zoom, x, y, width, height }: Viewport, spacing: number, palette: Palette): Shape[] {
  const step = spacing * zoom;
  if (step < 10) return [];
  const lines = (offset: number, length: number) =>
    Array.from({ length: length / step + 2 }, (_, at) => (offset % step) + at * step);
  const paint = { type: "box", rounding: 0, fill: palette.edge, opacity: 0.2 } as const;
  return [
    ...lines(x, width).map((at) => ({ ...paint, x: at, y: height / 2, w: 1, h: height })),
    ...lines(y, height).map((at) => ({ ...paint, x: width / 2, y: at, w: width, h: 1 })),
  ];
}
