import { incidence } from "../graph/adjacency.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { edgeRef, findNode, nodeAttribute, nodeCount, type Graph } from "../graph/graph.ts";
import { edgeName } from "../graph/names.ts";
import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { drawLayers } from "./layers.ts";
import { spreadHops } from "./pieces.ts";

/** Each node's side, 0 or 1, where the request or the `bipartite` attribute gives one. */
export function statedSides(graph: Graph, topNodes: readonly string[] = []): Int32Array | undefined {
  const top = new Set(topNodes.map((id) => findNode(graph, id)).filter((node) => node >= 0));
  const sides = Int32Array.from(graph.nodeIds, (_, node) => {
    if (top.size > 0) return top.has(node) ? 0 : 1;
    return ["0", "1", "false", "true"].indexOf(String(nodeAttribute(graph, node, "bipartite"))) % 2;
  });
  return sides.includes(-1) ? undefined : sides;
}

/** Sides that alternate along edges, with the tail of each component's first edge on the left. */
function alternatingSides(graph: Graph): Int32Array {
  const hops = new Int32Array(nodeCount(graph)).fill(-1);
  for (const root of graph.sources) if (hops[root] < 0) spreadHops(incidence(graph), [root], hops);
  return hops.map((count) => Math.max(0, count) % 2);
}

/** The first edge that joins two nodes of one side, or -1. */
export const edgeWithinSide = (graph: Graph, sides: Int32Array): number =>
  graph.sources.findIndex((u, edge) => u !== graph.targets[edge] && sides[u] === sides[graph.targets[edge]]);

export function columnsLayout(graph: Graph, topNodes?: readonly string[]): Positions {
  const stated = statedSides(graph, topNodes);
  const sides = stated ?? alternatingSides(graph);
  const edge = stated ? -1 : edgeWithinSide(graph, sides);
  if (edge >= 0) {
    const message = `Two columns need a graph with two sides, but ${edgeName(graph, edge)} closes a cycle of odd length.`;
    throw new EdgewiseError("NotBipartite", message, { edge: edgeRef(graph, edge) });
  }
  return drawLayers(graph, sides, 3.5 * NODE_SPACING);
}
