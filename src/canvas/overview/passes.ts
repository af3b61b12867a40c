/** Draws a large graph into pixels. Each pass is a generator that yields after every small amount of work. */
import type { NodeMark } from "../../contracts/scene.ts";
import type { Indices } from "../../store/selection.ts";
import { edgeMarkWidth } from "../looks/mark-shapes.ts";
import { colourOf, isStrong, type Palette } from "../looks/palette.ts";
import type { Picture } from "../picture.ts";
import { pixelOf, type Raster } from "./raster.ts";
import { clamp, type Viewport } from "../looks/viewport.ts";

export interface OverviewSubject {
  readonly picture: Picture;
  readonly viewport: Viewport;
  readonly palette: Palette;
  readonly selected: Indices | undefined;
}

/** Pixels drawn, or items looked at, between yields. */
const BATCH = 20_000;
const ITEM_COST = 6;

function pensFor({ picture, viewport, palette }: OverviewSubject, raster: Raster) {
  const { positions, graph } = picture;
  const density = raster.width / viewport.width;
  const [zoom, left, top] = [viewport.zoom * density, viewport.x * density, viewport.y * density];
  const pixels = new Map<string | undefined, number>();
  const x = (node: number) => positions[2 * node] * zoom + left;
  const y = (node: number) => positions[2 * node + 1] * zoom + top;
  return {
    radius: clamp(14 * viewport.zoom, 0.3, 5),
    pixel(mark: NodeMark): number {
      const colour = colourOf(palette, mark);
      if (!pixels.has(colour)) pixels.set(colour, pixelOf(colour ?? palette.outline));
      return pixels.get(colour) ?? 0;
    },
    line(edge: number, width: number, colour: number, opacity = 1): number {
      const u = graph.sources[edge];
      const v = graph.targets[edge];
      return raster.line(x(u), y(u), x(v), y(v), width * density, colour, opacity);
    },
    dot(node: number, radius: number, colour: number): number {
      raster.dot(x(node), y(node), radius * density, colour);
      return 4 * radius * radius;
    },
  };
}

/** Calls `draw`, which returns its cost, for each index. The inner loop is a plain function so that it is optimised. */
function* each(count: number, draw: (index: number) => number): Generator<void> {
  let index = 0;
  const batch = () => {
    for (let spent = 0; index < count && spent < BATCH; index++) spent += ITEM_COST + draw(index);
  };
  while (index < count) yield batch();
}

export function* drawPlain(subject: OverviewSubject, raster: Raster): Generator<void> {
  const { picture, palette } = subject;
  const { line, dot, radius } = pensFor(subject, raster);
  const edges = picture.graph.sources.length;
  const [edge, node] = [pixelOf(palette.edge), pixelOf(palette.outline)];
  const opacity = clamp(Math.sqrt(3000 / edges) + subject.viewport.zoom / 2, 0.3, 0.9);
  raster.pixels.fill(pixelOf(palette.background));
  yield* each(edges, (index) => line(index, 1, edge, opacity));
  yield* each(picture.graph.nodeIds.length, (index) => dot(index, radius, node));
}

export function* drawMarks(subject: OverviewSubject, raster: Raster): Generator<void> {
  const { picture, palette, selected } = subject;
  const { scene, graph, changes } = picture;
  const { line, dot, pixel, radius } = pensFor(subject, raster);
  const thickness = clamp(radius / 5, 0.35, 0.6);
  const strongEdges: number[] = [];
  const drawEdge = (edge: number, deferStrong: boolean) => {
    const mark = scene?.edge?.(edge);
    if (!mark) return 0;
    if (deferStrong && isStrong(mark)) return strongEdges.push(edge) && 0;
    if (mark.role === "hidden") return line(edge, 1.5, pixelOf(palette.background), 0.7);
    // Where thousands of edges are strong, wide strokes would merge into a blot.
    const width = edgeMarkWidth(mark) * (strongEdges.length > 5000 ? thickness / 2 : deferStrong ? thickness : 0.6);
    return line(edge, width, pixel(mark), deferStrong ? 0.6 : 1);
  };
  if (scene?.edge) yield* each(graph.sources.length, (edge) => drawEdge(edge, true));
  const strongNodes: [number, number][] = [];
  yield* each(scene?.node ? graph.nodeIds.length : 0, (node) => {
    const mark = scene?.node?.(node);
    if (isStrong(mark) && mark) strongNodes.push([node, pixel(mark)]);
    return mark ? dot(node, radius * (mark.role === "frontier" ? 1.5 : 1.1), pixel(mark)) : 0;
  });
  for (const [edges, role] of [
    [changes?.joined, "settled"],
    [changes?.left, "fault"],
  ] as const) {
    const list = [...(edges ?? [])];
    yield* each(list.length, (at) => line(list[at], 8, pixel({ role }), 0.4));
  }
  yield* each(strongEdges.length, (at) => drawEdge(strongEdges[at], false));
  const strongRadius = strongNodes.length < 50 ? Math.max(radius * 1.4, 3) : radius * 1.2;
  yield* each(strongNodes.length, (at) => dot(strongNodes[at][0], strongRadius, strongNodes[at][1]));
  const { nodes = [], edges = [] } = selected ?? {};
  const selection = pixelOf(palette.selection);
  yield* each(edges.length, (at) => line(edges[at], 2, selection));
  yield* each(nodes.length, (at) => dot(nodes[at], radius + 1, selection));
}
