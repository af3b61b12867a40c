/** Finds nodes and edges in the graph's own arrays, for the overview, where Cytoscape does not hold them. */
import type { Point } from "../../graph/positions.ts";
import type { Indices } from "../../store/selection.ts";
import { distanceToSegment } from "../looks/curves.ts";
import type { Geometry } from "../looks/geometry.ts";
import { toPosition } from "../looks/viewport.ts";

/** The nearest node whose centre is within `reach` pixels. */
export function nodeNear({ positions, viewport }: Geometry, point: Point, reach: number): number | undefined {
  const { x, y } = toPosition(viewport, point);
  let nearest: number | undefined;
  let least = (reach / viewport.zoom) ** 2;
  for (let at = 0; at < positions.length; at += 2) {
    const squared = (positions[at] - x) ** 2 + (positions[at + 1] - y) ** 2;
    if (squared > least) continue;
    least = squared;
    nearest = at / 2;
  }
  return nearest;
}

/** The nearest edge within `reach` pixels. The overview draws all edges straight. */
export function edgeNear({ positions, graph, viewport }: Geometry, point: Point, reach: number): number | undefined {
  const { x, y } = toPosition(viewport, point);
  let nearest: number | undefined;
  let least = reach / viewport.zoom;
  for (let edge = 0; edge < graph.sources.length; edge++) {
    const u = 2 * graph.sources[edge];
    const v = 2 * graph.targets[edge];
    const away = distanceToSegment(x, y, positions[u], positions[u + 1], positions[v], positions[v + 1]);
    if (away < least) [nearest, least] = [edge, away];
  }
  return nearest;
}

/** The nodes inside a rectangle of the screen, and the edges between them. */
export function insideBox({ graph, positions, viewport }: Geometry, corners: readonly [Point, Point]): Indices {
  const [a, b] = corners.map((corner) => toPosition(viewport, corner));
  const inside = (node: number) =>
    (positions[2 * node] - a.x) * (positions[2 * node] - b.x) <= 0 &&
    (positions[2 * node + 1] - a.y) * (positions[2 * node + 1] - b.y) <= 0;
  return {
    nodes: [...graph.nodeIds.keys()].filter(inside),
    edges: [...graph.sources.keys()].filter((edge) => inside(graph.sources[edge]) && inside(graph.targets[edge])),
  };
}
