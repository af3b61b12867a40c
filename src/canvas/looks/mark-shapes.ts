/** A scene's highlights, drawn over the plain graph. */
import type { EdgeMark, NodeMark } from "../../contracts/scene.ts";
import { arrowLength, EDGE_WIDTH, nodeShapes, OUTLINE_WIDTH, strokeShapes } from "./base-shapes.ts";
import { roughLength } from "./curves.ts";
import type { EdgeGeometry, Geometry, NodeGeometry } from "./geometry.ts";
import { colourOf, isStrong, mix, STROKES, textOn, type Palette } from "./palette.ts";
import type { Picture } from "../picture.ts";
import type { Paint, Shape } from "./shapes.ts";

const THINNEST = 2.5;
const WIDEST = 9;

export const edgeMarkWidth = (mark: EdgeMark): number =>
  mark.width === undefined ? STROKES[mark.role ?? "settled"].width : THINNEST + (WIDEST - THINNEST) * mark.width;

export function edgeMarkPaint(palette: Palette, mark: EdgeMark, scale: number): Paint {
  const width = edgeMarkWidth(mark) * scale;
  return {
    stroke: colourOf(palette, mark),
    width,
    dash: STROKES[mark.role ?? "settled"].dash?.map((part) => part * width),
  };
}

export function nodeMarkPaint(palette: Palette, mark: NodeMark, scale: number): Paint & { fill: string } {
  const colour = colourOf(palette, mark) ?? palette.outline;
  if (mark.role === "hidden") return { fill: palette.background, stroke: colour, width: OUTLINE_WIDTH * scale };
  const dash = mark.role === "frontier" ? [3 * scale, 4.5 * scale] : undefined;
  return {
    fill: isStrong(mark) ? colour : mix(colour, palette.node, dash ? 0.1 : 0.22),
    stroke: colour,
    width: 2.4 * scale,
    dash,
  };
}

function edgeMarkShapes(
  { sizes, graph }: Geometry,
  { curve }: EdgeGeometry,
  mark: EdgeMark,
  palette: Palette,
): Shape[] {
  const paint = edgeMarkPaint(palette, mark, sizes.stroke);
  if (!paint.stroke) return [];
  const plainArrow = graph.directed ? arrowLength(sizes) : undefined;
  // The plain edge lies underneath, and would show through dashes and beside a reversed arrow.
  const cover = { stroke: palette.background, width: EDGE_WIDTH * sizes.stroke + 1.5 };
  const covering = paint.dash ? strokeShapes(curve, cover, plainArrow && plainArrow + 2) : [];
  const wanted =
    mark.role === "hidden"
      ? arrowLength(sizes)
      : Math.max(arrowLength(sizes) + 1, (paint.width ?? 0) * 1.7 + 6 * sizes.stroke);
  const room = roughLength(curve) * 0.6;
  const arrow = graph.directed || (mark.direction && room > wanted) ? Math.min(wanted, room) : undefined;
  return [...covering, ...strokeShapes(mark.direction === -1 ? curve.toReversed() : curve, paint, arrow || undefined)];
}

function nodeMarkShapes(geometry: Geometry, node: NodeGeometry, mark: NodeMark, palette: Palette): Shape[] {
  const { radius, stroke } = geometry.sizes;
  const paint = nodeMarkPaint(palette, mark, stroke);
  const text = isStrong(mark) ? textOn(paint.fill) : mark.role === "hidden" ? palette.mutedText : palette.text;
  const centre = { type: "circle", x: node.x, y: node.y } as const;
  const around: Shape[] = [];
  if (paint.dash) around.push({ ...centre, radius, stroke: palette.background, width: paint.width });
  if (mark.role === "current") around.push({ ...centre, radius: radius + 7 * stroke, fill: paint.fill, opacity: 0.28 });
  if (mark.role === "fault")
    around.push({ ...centre, radius: radius + 4.5 * stroke, ...edgeMarkPaint(palette, mark, stroke * 0.4) });
  return [...around, ...nodeShapes(geometry, node, paint, text)];
}

const LAYERS = { hidden: 0, frontier: 1, settled: 2, answer: 3, fault: 4, current: 5 };

const plainPaint = ({ sizes }: Geometry, palette: Palette): Paint => ({
  fill: palette.node,
  stroke: palette.outline,
  width: OUTLINE_WIDTH * sizes.stroke,
});

/** From the bottom up: highlighted edges, the nodes without a highlight, which must cover them, and the others. */
export function markLayers(geometry: Geometry, { scene, changes }: Picture, palette: Palette) {
  const halos = geometry.edges.flatMap(({ index, curve }): Shape[] => {
    const joined = changes?.joined.has(index);
    if (!joined && !changes?.left.has(index)) return [];
    const stroke = joined ? palette.roles.settled : palette.roles.fault;
    return [{ type: "curve", curve, stroke, width: 17 * geometry.sizes.stroke, opacity: joined ? 0.3 : 0.2 }];
  });
  const edges = geometry.edges
    .flatMap((edge) => {
      const mark = scene?.edge?.(edge.index);
      return mark ? [{ edge, mark, layer: LAYERS[mark.role ?? "settled"] }] : [];
    })
    .sort((a, b) => a.layer - b.layer)
    .flatMap(({ edge, mark }) => edgeMarkShapes(geometry, edge, mark, palette));
  const plainNodes: NodeGeometry[] = [];
  const nodes = geometry.nodes.flatMap((node) => {
    const mark = scene?.node?.(node.index);
    if (mark?.role || mark?.group !== undefined) return nodeMarkShapes(geometry, node, mark, palette);
    plainNodes.push(node);
    return [];
  });
  // A merged node has a second ring.
  const { radius, stroke } = geometry.sizes;
  const ring = { ...plainPaint(geometry, palette), fill: undefined, radius: radius + 3.5 * stroke };
  const rings = geometry.nodes
    .filter(({ index }) => geometry.names.held(index).length > 0)
    .map(({ x, y }): Shape => ({ type: "circle", x, y, ...ring }));
  return { edges: [...halos, ...edges], plainNodes, nodes: [...rings, ...nodes] };
}

/** The layers as one list, for a medium that cannot erase: the plain nodes are drawn a second time. */
export function markShapes(geometry: Geometry, picture: Picture, palette: Palette): Shape[] {
  const { edges, plainNodes, nodes } = markLayers(geometry, picture, palette);
  const paint = plainPaint(geometry, palette);
  const covers = edges.length > 0 ? plainNodes.flatMap((node) => nodeShapes(geometry, node, paint, palette.text)) : [];
  return [...edges, ...covers, ...nodes];
}
