/** Lays out the figure of one step: one or two panes with their titles and legends, and a caption below. */
import type { Graph } from "../../graph/graph.ts";
import type { Point, Positions } from "../../graph/positions.ts";
import { baseShapes } from "../looks/base-shapes.ts";
import { pictureShapes } from "./picture-shapes.ts";
import { layOutGeometry } from "../looks/geometry.ts";
import { labelShapes } from "../labels/label-shapes.ts";
import { placeLabels } from "../labels/placement.ts";
import { markShapes } from "../looks/mark-shapes.ts";
import type { OverviewSubject } from "../overview/passes.ts";
import { PALETTES, type Palette, type Theme } from "../looks/palette.ts";
import type { Picture } from "../picture.ts";
import type { Shape } from "../looks/shapes.ts";
import { clamp, fitted, toScreen, type Viewport } from "../looks/viewport.ts";
import { MOST_DETAILED_EDGES, MOST_DETAILED_NODES } from "../looks/visible.ts";
import { captionLines, legendLines, LINE_HEIGHT, textLine, type Line } from "./lettering.ts";
import type { Moment } from "./moment.ts";

export interface Look {
  readonly theme: Theme;
  readonly legend: boolean;
  readonly caption: boolean;
}

/** The room that moments need. All the frames of an animation share one, so that nothing jumps. */
export interface Room {
  readonly viewport: Viewport;
  readonly panes: number;
  readonly stacked: boolean;
  readonly titled: boolean;
  readonly legendRows: number;
  readonly captionRows: number;
}

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly background: string;
  /** Graphs too large for shapes, to be drawn in pixels under them, each with its top left corner. */
  readonly overviews: readonly (OverviewSubject & Point)[];
  readonly shapes: readonly Shape[];
}

/** A pane grows with the number of nodes. A small one keeps the text large, once the picture is fitted to a page. */
const PANE = { perNode: 150, least: 680, most: 1200, aspect: 0.72 };
const SMALLEST_PANE = { width: 420, height: 200 };
const INSETS = { top: 64, right: 76, bottom: 64, left: 76 };
const MOST_ZOOM = 1;
const PADDING = 14;
/** Two panes this much wider than high go one above the other. */
const STACKED_FROM = 1.9;

export const isDetailed = ({ nodeIds, sources }: Graph): boolean =>
  nodeIds.length <= MOST_DETAILED_NODES && sources.length <= MOST_DETAILED_EDGES;

/** A pane cut to the shape of the drawing. On an `upright` page there is no room for two side by side. */
export function emptyRoom(positions: Positions, upright = false): Room {
  const widest = clamp(PANE.perNode * Math.sqrt(positions.length / 2), PANE.least, PANE.most);
  const loose = fitted(positions, { width: widest, height: widest * PANE.aspect }, INSETS, MOST_ZOOM);
  const least = { x: Infinity, y: Infinity };
  for (let at = 0; at < positions.length; at += 2) {
    least.x = Math.min(least.x, positions[at]);
    least.y = Math.min(least.y, positions[at + 1]);
  }
  const corner = toScreen(loose, least);
  const size = {
    width: Math.ceil(Math.max(SMALLEST_PANE.width, loose.width - 2 * (corner.x - INSETS.left))),
    height: Math.ceil(Math.max(SMALLEST_PANE.height, loose.height - 2 * (corner.y - INSETS.top))),
  };
  return {
    viewport: fitted(positions, size, INSETS, MOST_ZOOM),
    panes: 1,
    stacked: upright || size.width > STACKED_FROM * size.height,
    titled: false,
    legendRows: 0,
    captionRows: 0,
  };
}

const columnsOf = ({ stacked, panes }: Room) => (stacked ? 1 : panes);

function letteringOf({ panes, sentences }: Moment, room: Room, look: Look) {
  const palette = PALETTES[look.theme];
  const { width } = room.viewport;
  return {
    titles: panes.map(({ title, wrong }) => {
      const text = [title, wrong && "Wrong answer"].filter(Boolean).join(": ");
      return text ? [textLine(text, wrong ? palette.roles.fault : palette.text, true)] : [];
    }),
    legends: panes.map(({ legend }) => (look.legend ? legendLines(legend, width - 2 * PADDING, palette) : [])),
    caption: look.caption ? captionLines(sentences, width * columnsOf(room) - 2 * PADDING, palette) : [],
  };
}

/** The room, grown to hold this moment too. */
export function withRoomFor(moment: Moment, before: Room, look: Look): Room {
  const room = { ...before, panes: Math.max(before.panes, moment.panes.length) };
  const { titles, legends, caption } = letteringOf(moment, room, look);
  return {
    ...room,
    titled: room.titled || titles.some((lines) => lines.length > 0),
    legendRows: Math.max(room.legendRows, ...legends.map((lines) => lines.length)),
    captionRows: Math.max(room.captionRows, caption.length),
  };
}

function moved(shape: Shape, by: Point): Shape {
  const move = ({ x, y }: Point) => ({ x: x + by.x, y: y + by.y });
  if (shape.type === "curve") return { ...shape, curve: shape.curve.map(move) };
  return shape.type === "polygon" ? { ...shape, corners: shape.corners.map(move) } : { ...shape, ...move(shape) };
}

/** As on screen, an overview shows only the nodes that are arguments in full. */
function pinShapes(picture: Picture, viewport: Viewport, palette: Palette): Shape[] {
  const geometry = layOutGeometry(picture, viewport, 1, { nodes: picture.pins.keys(), edges: [] });
  const labels = labelShapes(placeLabels(geometry, picture), palette);
  return [...baseShapes(geometry, palette), ...markShapes(geometry, picture, palette), ...labels];
}

const written = (lines: readonly Line[], x: number, top: number) =>
  lines.flatMap((line, row) => line(x, top + (row + 0.5) * LINE_HEIGHT));

/** With `shapesOnly`, even a large graph gets a shape for every node and edge, but no labels. */
export function figureOf(moment: Moment, room: Room, look: Look, shapesOnly = false): Figure {
  const { viewport } = room;
  const palette = PALETTES[look.theme];
  const { titles, legends, caption } = letteringOf(moment, room, look);
  const columns = columnsOf(room);
  const titleHeight = room.titled ? PADDING + LINE_HEIGHT : 0;
  const paneHeight = titleHeight + viewport.height + room.legendRows * LINE_HEIGHT + PADDING;
  const [width, bottom] = [columns * viewport.width, (room.panes / columns) * paneHeight];
  const overviews: Figure["overviews"][number][] = [];
  const shapes = moment.panes.flatMap(({ picture }, at) => {
    // A lone pane in the room for two stands in the middle.
    const place = at + (room.panes - moment.panes.length) / 2;
    const [x, top] = room.stacked ? [0, place * paneHeight] : [place * viewport.width, 0];
    const [middle, corner] = [x + viewport.width / 2, { x, y: top + titleHeight }];
    const labels = isDetailed(picture.graph);
    if (!labels && !shapesOnly) overviews.push({ picture, viewport, palette, selected: undefined, ...corner });
    const graph = [
      ...(labels || shapesOnly ? pictureShapes(picture, { ...viewport, viewport, palette, labels }) : []),
      ...(labels ? [] : pinShapes(picture, viewport, palette)),
    ];
    return [
      ...graph.map((shape) => moved(shape, corner)),
      ...written(titles[at], middle, top + PADDING),
      ...written(legends[at], middle, corner.y + viewport.height),
    ];
  });
  return {
    width,
    height: bottom + (room.captionRows > 0 ? room.captionRows * LINE_HEIGHT + PADDING : 0),
    background: palette.background,
    overviews,
    shapes: [...shapes, ...written(caption, width / 2, bottom)],
  };
}
