/** The plain graph, as Cytoscape draws it, for exports and thumbnails. Highlights are made of the same parts. */
import { withArrowhead, type Curve } from "./curves.ts";
import type { Geometry, NodeGeometry, Sizes } from "./geometry.ts";
import { textWidth } from "./measure.ts";
import type { Palette } from "./palette.ts";
import type { Paint, Shape } from "./shapes.ts";

export const EDGE_WIDTH = 1.6;
export const OUTLINE_WIDTH = 1.6;
export const arrowLength = (sizes: Sizes): number => 10 * sizes.stroke;

export function strokeShapes(curve: Curve, paint: Paint, arrow: number | undefined): Shape[] {
  if (arrow === undefined) return [{ type: "curve", curve, ...paint }];
  const { shaft, head } = withArrowhead(curve, arrow, arrow / 2);
  return [
    { type: "curve", curve: shaft, ...paint },
    { type: "polygon", corners: head, fill: paint.stroke, opacity: paint.opacity },
  ];
}

/** The name inside a node, if names go there. It shrinks if it would touch the rim. */
export function nameShapes({ sizes, names }: Geometry, { index, x, y }: NodeGeometry, fill: string): Shape[] {
  const text = sizes.insideText > 0 ? names.node(index) : "";
  if (!text) return [];
  const size = Math.min(sizes.insideText, Math.floor((sizes.radius * 1.6) / textWidth(text, 1)));
  return [{ type: "text", x, y, text, size, bold: true, fill }];
}

export function nodeShapes(geometry: Geometry, node: NodeGeometry, paint: Paint, textFill: string): Shape[] {
  const circle: Shape = { type: "circle", x: node.x, y: node.y, radius: geometry.sizes.radius, ...paint };
  return [circle, ...nameShapes(geometry, node, textFill)];
}

export function baseShapes(geometry: Geometry, palette: Palette): Shape[] {
  const { sizes, graph } = geometry;
  const line = { stroke: palette.edge, width: EDGE_WIDTH * sizes.stroke };
  const disc = { fill: palette.node, stroke: palette.outline, width: OUTLINE_WIDTH * sizes.stroke };
  return [
    ...geometry.edges.flatMap(({ curve }) =>
      strokeShapes(curve, line, graph.directed ? arrowLength(sizes) : undefined),
    ),
    ...geometry.nodes.flatMap((node) => nodeShapes(geometry, node, disc, palette.text)),
  ];
}
