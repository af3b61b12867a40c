/** The geometry, which is in pixels, as data for Cytoscape's elements, which is in the units of positions. */
import { pointOf, type Point } from "../../graph/positions.ts";
import type { Target } from "../../store/selection.ts";
import { arrowLength, EDGE_WIDTH, OUTLINE_WIDTH } from "../looks/base-shapes.ts";
import type { Geometry } from "../looks/geometry.ts";

/** How far one of Cytoscape's loops reaches for each unit of its step size. */
const LOOP_REACH = 1.4;
/** The length of Cytoscape's arrowhead at scale 1, on an edge of this width. */
const unitArrow = (width: number) => 0.3 * Math.max((width * 13.37) ** 0.9, 29);

export interface Description {
  readonly target: Target;
  /** What the stylesheet reads. */
  readonly looks: Readonly<Record<string, string | number | boolean>>;
  readonly position?: Point;
  readonly ends?: { readonly source: string; readonly target: string };
}

/**
 * By element id. Cytoscape has one id space for nodes and edges, and an edge cannot change its ends. So a node's id
 * gets a prefix, and an edge's is made of its ends and its place among the edges that share them.
 */
export function describeElements(geometry: Geometry): Map<string, Description> {
  const { graph, sizes, positions, viewport, nodes, edges } = geometry;
  // Rounded, so that a length which the zoom has only stretched compares equal and causes no restyle.
  const inModel = (pixels: number) => Math.fround(pixels / viewport.zoom);
  const [size, outline] = [inModel(2 * sizes.radius), inModel(OUTLINE_WIDTH * sizes.stroke)];
  const width = inModel(EDGE_WIDTH * sizes.stroke);
  const arrow = graph.directed ? inModel(arrowLength(sizes)) / unitArrow(width) : 0;

  const described = new Map<string, Description>();
  const addNode = (node: number, onlyAnEnd: boolean) => {
    const id = `n${graph.nodeIds[node]}`;
    if (described.has(id)) return id;
    const looks = { size, outline, onlyAnEnd };
    described.set(id, { target: { node }, looks, position: pointOf(positions, node) });
    return id;
  };
  for (const { index } of nodes) addNode(index, false);
  const counts = new Map<string, number>();
  for (const { index, bend, loop } of edges) {
    const ends = { source: addNode(graph.sources[index], true), target: addNode(graph.targets[index], true) };
    const pair = `${ends.source.length} ${ends.source} ${ends.target}`;
    const place = counts.get(pair) ?? 0;
    counts.set(pair, place + 1);
    const shape: Description["looks"] = loop
      ? { reach: inModel(loop.reach / LOOP_REACH), direction: `${(loop.angle + Math.PI / 2).toFixed(4)}rad` }
      : { bend: inModel(bend) };
    described.set(`e${place} ${pair}`, { target: { edge: index }, looks: { width, arrow, ...shape }, ends });
  }
  return described;
}
