import type { Graph } from "../../src/graph/graph.ts";
import { distance, distanceToEdge } from "../../src/layout/geometry.ts";

export function leastGap(at: Float64Array): number {
  let least = Infinity;
  for (let u = 0; 2 * u < at.length; u++) for (let v = 0; v < u; v++) least = Math.min(least, distance(at, u, v));
  return least;
}

export const edgeLengths = (graph: Graph, at: Float64Array) =>
  Array.from(graph.sources, (u, edge) => distance(at, u, graph.targets[edge]));

/** How near an edge comes to a node that is not one of its ends. */
export function leastClearance({ sources, targets, nodeIds }: Graph, at: Float64Array): number {
  const gaps = [...sources].flatMap((u, edge) =>
    [...nodeIds.keys()]
      .filter((node) => node !== u && node !== targets[edge])
      .map((node) => distanceToEdge(at, node, u, targets[edge])),
  );
  return Math.min(...gaps);
}
