import type { Graph } from "../../graph/graph.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, loneNodes, mapEdges, numberAt, weightName } from "./parts.ts";

/** The words that start other formats are quoted too. */
function word(id: string): string {
  const isBare = /^-?[\p{L}\d_.]+(?:-[\p{L}\d_.]+)*$/u.test(id) && id === id.normalize();
  if (isBare && !/^(strict|(di)?graph|flowchart.*|gantt|mindmap)$/i.test(id)) return id;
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
