import { baseShapes } from "../looks/base-shapes.ts";
import { fullSizeZoom, layOutGeometry } from "../looks/geometry.ts";
import { labelShapes } from "../labels/label-shapes.ts";
import { placeLabels } from "../labels/placement.ts";
import { markShapes } from "../looks/mark-shapes.ts";
import type { Palette } from "../looks/palette.ts";
import type { Picture } from "../picture.ts";
import type { Shape } from "../looks/shapes.ts";
import { fitted, type Viewport } from "../looks/viewport.ts";

export interface PictureOptions {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  readonly margin?: number;
  readonly emphasis?: number;
  readonly labels?: boolean;
  /** In place of the one that fits the picture, so that two pictures can share one. */
  readonly viewport?: Viewport;
}

/** A whole picture fitted into a frame, for thumbnails and exports. It makes shapes for every node and edge. */
export function pictureShapes(
  picture: Picture,
  { palette, margin = 56, emphasis = 1, labels = true, viewport: given, ...size }: PictureOptions,
): Shape[] {
  const insets = { top: margin, right: margin, bottom: margin, left: margin };
  const viewport = given ?? fitted(picture.positions, size, insets, fullSizeZoom(emphasis));
  const all = { nodes: picture.graph.nodeIds.keys(), edges: picture.graph.sources.keys() };
  const geometry = layOutGeometry(picture, viewport, emphasis, all);
  return [
    ...baseShapes(geometry, palette),
    ...markShapes(geometry, picture, palette),
    ...(labels ? labelShapes(placeLabels(geometry, picture), palette) : []),
  ];
}
