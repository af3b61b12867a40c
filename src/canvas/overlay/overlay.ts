import type { Point } from "../../graph/positions.ts";
import { isSelected, type Target } from "../../store/selection.ts";
import { nameShapes, OUTLINE_WIDTH } from "../looks/base-shapes.ts";
import { glowShapes, gridShapes, isPointed, toolShapes } from "./feedback-shapes.ts";
import type { Geometry } from "../looks/geometry.ts";
import { labelShapes } from "../labels/label-shapes.ts";
import { overlap } from "../labels/space.ts";
import { placeLabels, type Label } from "../labels/placement.ts";
import { markLayers } from "../looks/mark-shapes.ts";
import { eraseDiscs, freshContext, paintShapes } from "../looks/paint.ts";
import type { Palette } from "../looks/palette.ts";
import type { Feedback, Picture } from "../picture.ts";
import { MOST_SINGLED_OUT } from "../looks/visible.ts";

/** The canvas above Cytoscape: highlights, labels and feedback. A step of playback repaints only this. */
export class Overlay {
  readonly canvas = document.createElement("canvas");
  private placed: { readonly picture: Picture; readonly labels: readonly Label[] } | undefined;

  paint(geometry: Geometry, picture: Picture, feedback: Feedback, palette: Palette): void {
    const { viewport, sizes } = geometry;
    const { selected, grid } = feedback;
    const context = freshContext(this.canvas, viewport.width, viewport.height);
    if (!context) return;
    const few = (selected?.nodes.length ?? 0) + (selected?.edges.length ?? 0) <= MOST_SINGLED_OUT;
    const singledOut = (target: Target) => isPointed(feedback, target) || (few && isSelected(selected, target));
    const labels = placeLabels(geometry, picture, singledOut);
    this.placed = { picture, labels };
    const marks = markLayers(geometry, picture, palette);
    const lines = [
      ...(grid ? gridShapes(viewport, grid, palette) : []),
      ...glowShapes(geometry, feedback, palette),
      ...marks.edges,
    ];
    paintShapes(context, lines);
    // Cytoscape's nodes show through, so that no line runs over them.
    if (lines.length > 0) eraseDiscs(context, marks.plainNodes, sizes.radius + (OUTLINE_WIDTH * sizes.stroke) / 2);
    paintShapes(context, [
      ...marks.plainNodes.flatMap((node) => nameShapes(geometry, node, palette.text)),
      ...marks.nodes,
      ...labelShapes(labels, palette),
      ...toolShapes(geometry, feedback, palette),
    ]);
  }

  /** The labels last painted, unless an edit has since renumbered what they name. */
  labelsOf({ graph }: Geometry): readonly Label[] {
    const { picture, labels = [] } = this.placed ?? {};
    return picture?.graph.nodeIds === graph.nodeIds && picture.graph.edgeIds === graph.edgeIds ? labels : [];
  }

  labelAt(geometry: Geometry, point: Point): Label | undefined {
    return this.labelsOf(geometry).find(({ box }) => overlap(box, { x: point.x, y: point.y, w: 2, h: 2 }));
  }
}
