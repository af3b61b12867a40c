import { EdgewiseError } from "../graph/errors.ts";
import { edgeCount, findNode, nodeCount, type Graph } from "../graph/graph.ts";
import { obviousCapacity } from "../graph/obvious.ts";
import type { Positions } from "../graph/positions.ts";
import { columnsLayout, edgeWithinSide, statedSides } from "./columns.ts";
import { attributesLayout, fitCoordinates, isSpreadOut, usualCoordinates } from "./coordinates.ts";
import { forceLayout, type Progress } from "./force.ts";
import { scale } from "./geometry.ts";
import type { LayoutKind, LayoutRequest } from "./kinds.ts";
import { depthsInDag, isSmall, layeredLayout } from "./layered.ts";
import { circleLayout, snapToGrid } from "./shapes.ts";

export type OnFrame = (positions: Positions, share: number) => void;

const FRAME_MS = 125;
/** Taller columns than this, or more layers, cannot be read on one screen. */
const MOST_IN_COLUMNS = 80;
const MOST_LAYERS = 10;

/** The layout that "auto" stands for. */
export function chooseLayout(graph: Graph, { topNodes }: Pick<LayoutRequest, "topNodes"> = {}): LayoutKind {
  if (edgeCount(graph) === 0 || nodeCount(graph) > MOST_IN_COLUMNS) return "force";
  const sides = statedSides(graph, topNodes);
  if (sides && edgeWithinSide(graph, sides) < 0) return "columns";
  if (!graph.directed) return "force";
  const depths = depthsInDag(graph);
  if (depths?.every((depth) => depth <= 1)) return "columns";
  const flowsOneWay = depths ? depths.every((depth) => depth < MOST_LAYERS) : obviousCapacity(graph) !== undefined;
  return flowsOneWay && isSmall(graph) ? "layered" : "force";
}

function throttled(onFrame: OnFrame): Progress {
  let last = Date.now();
  return (share, picture) => {
    if (Date.now() - last < FRAME_MS) return;
    onFrame(picture(), share);
    last = Date.now();
  };
}

/** Positions for every node, the same on every run. A slow layout shows `onFrame` its picture as it settles. */
export async function runLayout(graph: Graph, request: LayoutRequest, onFrame?: OnFrame): Promise<Positions> {
  if (nodeCount(graph) === 0) return new Float64Array();
  const [source, target] = [request.source, request.target].map((id) => (id === undefined ? -1 : findNode(graph, id)));
  const force = () => {
    const at = forceLayout(graph, onFrame && throttled(onFrame));
    // A large graph has been watched as it settled, and must not flip at the end.
    if (isSmall(graph) && at[2 * Math.max(0, source)] > at[2 * target]) scale(at, -1, 1);
    return at;
  };
  switch (request.kind === "auto" ? chooseLayout(graph, request) : request.kind) {
    case "force":
      return force();
    case "layered":
      return layeredLayout(graph, source, target);
    case "columns":
      return columnsLayout(graph, request.topNodes);
    case "circle":
      return circleLayout(graph);
    case "grid":
      return snapToGrid(force());
    case "attributes":
      return attributesLayout(graph, request.x, request.y);
    default:
      throw new EdgewiseError("InvalidArgument", `There is no layout ${JSON.stringify(request.kind)}.`);
  }
}

/** Where a graph that was just opened says its nodes are: the file's drawing, else coordinate attributes. */
export function initialPositions(graph: Graph, filePositions?: Positions): Positions | undefined {
  const drawn = filePositions?.length === 2 * nodeCount(graph) && isSpreadOut(filePositions);
  const coordinates = drawn ? filePositions : usualCoordinates(graph);
  return coordinates && isSpreadOut(coordinates) ? fitCoordinates(graph, coordinates) : undefined;
}
