import type { Graph } from "../../graph/graph.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, isBareInEdgeList, loneNodes, mapEdges, numberAt, weightName } from "./parts.ts";

function word(id: string): string {
  if (isBareInEdgeList(id)) return id;
  return `"${id.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}

export function write(graph: Graph, options: WriteOptions): string {
  const weight = weightName(graph, options);
  const weights = weight === undefined ? undefined : graph.edgeColumns.get(weight);
  const ids = graph.nodeIds.map(word);
  return asLines([
    `# ${graph.directed ? "directed" : "undirected"}`,
    `# source target${weight === undefined ? "" : ` ${weight.replace(/[\s,]+/g, "_")}`}`,
    ...mapEdges(graph, (u, v, edge) => `${ids[u]} ${ids[v]} ${numberAt(weights, edge) ?? ""}`.trimEnd()),
    ...loneNodes(graph).map(word),
  ]);
}
