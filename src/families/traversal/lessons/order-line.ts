import type { NodeMark, Scene } from "../../../contracts/scene.ts";
import { createGraph } from "../../../graph/builder.ts";
import type { Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { placesIn } from "../model/search.ts";
import { fitsAside } from "./common.ts";

/** More nodes than this do not fit side by side. */
const MOST_IN_LINE = 30;

/** The nodes that have their place, from left to right, with the edges among them as arches. */
export function orderLine(graph: Graph, order: ArrayLike<number>, markOf: (node: number) => NodeMark | undefined) {
  const { nodeIds, sources, targets } = graph;
  if (nodeIds.length > MOST_IN_LINE || !fitsAside(graph)) return undefined;
  const origins = Array.from(order);
  const homes = placesIn(graph, order);
  const edges = [...sources.keys()].filter((edge) => homes[targets[edge]] >= 0);
  const line = createGraph({
    directed: true,
    nodes: origins.map((node) => [nodeIds[node], { label: nodeName(graph, node) }]),
    edges: edges.map((edge) => [nodeIds[sources[edge]], nodeIds[targets[edge]]]),
  });
  const positions = origins.flatMap((_, place) => [place / Math.max(1, nodeIds.length - 1), 0.8]);
  const scene: Scene = {
    derived: { graph: line, origins, homes, positions, arched: true },
    node: (place) => markOf(origins[place]),
    legend: [],
  };
  return { title: "The order as a line", scene };
}
