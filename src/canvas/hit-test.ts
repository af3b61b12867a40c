import type { Point } from "../graph/positions.ts";
import type { Indices, Target } from "../store/selection.ts";
import { distanceToCurve, distanceToSegment } from "./curves.ts";
import type { Geometry } from "./geometry.ts";
import { overlap } from "./label-space.ts";
import type { Label } from "./labels.ts";
import { toPosition } from "./viewport.ts";

export type Hit = Target & { readonly onLabel?: boolean };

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

function edgeNear(geometry: Geometry, point: Point, reach: number, detailed: boolean): number | undefined {
  let nearest: number | undefined;
  let least = detailed ? reach : reach / geometry.viewport.zoom;
  const offer = (edge: number, away: number) => {
    if (away < least) [nearest, least] = [edge, away];
  };
  if (detailed) {
    for (const { index, curve } of geometry.edges) offer(index, distanceToCurve(point, curve));
    return nearest;
  }
  const { positions, graph } = geometry;
  const { x, y } = toPosition(geometry.viewport, point);
  for (let edge = 0; edge < graph.sources.length; edge++) {
    const u = 2 * graph.sources[edge];
    const v = 2 * graph.targets[edge];
    offer(edge, distanceToSegment(x, y, positions[u], positions[u + 1], positions[v], positions[v + 1]));
  }
  return nearest;
}

/** What is at a point of the screen. `slack` is how far a pointer may miss: more for a finger than for a mouse. */
export function hitTest(
  geometry: Geometry,
  labels: readonly Label[],
  detailed: boolean,
  point: Point,
  slack: number,
): Hit | undefined {
  const squarely = nodeNear(geometry, point, geometry.sizes.radius + 1);
  if (squarely !== undefined) return { node: squarely };
  const label = labels.find(({ box }) => overlap(box, { ...point, w: 2, h: 2 }));
  if (label) return { ...label.target, onLabel: true };
  const node = nodeNear(geometry, point, geometry.sizes.radius + slack);
  if (node !== undefined) return { node };
  const edge = edgeNear(geometry, point, slack + 2, detailed);
  return edge === undefined ? undefined : { edge };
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
