import { EdgewiseError } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import type { StageState } from "../stage.ts";
import { MOST_DETAILED_EDGES, MOST_DETAILED_NODES } from "../looks/visible.ts";
import { paintFigure } from "./bitmap.ts";
import { detached, momentOf } from "./moment.ts";
import { emptyRoom, isDetailed, figureOf, withRoomFor, type Look, type Figure } from "./figure.ts";
import { pacer } from "./slices.ts";

export type StillFormat = "svg" | "png" | "tikz";

const PNG_SCALE = 2;
/** TeX runs out of memory soon after its limit, and an SVG's shapes must be made without holding up the page. */
const LIMITS = {
  svg: { title: "SVG", nodes: 1000, edges: 2000 },
  tikz: { title: "TikZ", nodes: MOST_DETAILED_NODES, edges: MOST_DETAILED_EDGES },
};

const sized = (nodes: number, edges: number) => `${plural(nodes, "node")} and ${plural(edges, "edge")}`;

export const sizeNotes = ({ doc }: StageState): string[] =>
  isDetailed(doc.graph)
    ? []
    : [`Labels are left out above ${MOST_DETAILED_NODES} nodes or ${MOST_DETAILED_EDGES} edges.`];

/** The whole graph at the current step. Throws `TooLarge` where the format cannot take it. */
export function stillFigure(state: StageState, format: StillFormat, look: Look): Figure {
  const { graph, positions } = state.doc;
  if (format !== "png") {
    const { title, nodes, edges } = LIMITS[format];
    if (graph.nodeIds.length > nodes || graph.sources.length > edges) {
      const has = sized(graph.nodeIds.length, graph.sources.length);
      throw new EdgewiseError(
        "TooLarge",
        `${title} takes up to ${sized(nodes, edges)}, and this graph has ${has}. PNG takes any size.`,
      );
    }
  }
  const moment = momentOf(detached(state));
  return figureOf(moment, withRoomFor(moment, emptyRoom(positions, format === "tikz"), look), look, format !== "png");
}

export async function toPng(figure: Figure, signal: AbortSignal): Promise<Blob> {
  return (await paintFigure(figure, PNG_SCALE, pacer(signal))).canvas.convertToBlob();
}
