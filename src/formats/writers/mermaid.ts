import { edgeAttribute, type Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { formatValue } from "../../graph/values.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, isMermaidId, mapEdges, numberAt, weightName } from "./parts.ts";

const quote = (text: string) =>
  `"${text.replace(/\s+/g, " ").replace(/["#&<>`|%\\]/g, (sign) => `#${sign.charCodeAt(0)};`)}"`;

export function write(graph: Graph, options: WriteOptions): string {
  const taken = new Set(graph.nodeIds);
  const ids = graph.nodeIds.map((id, node) => {
    if (isMermaidId(id)) return id;
    let spare = `n${node}`;
    while (taken.has(spare)) spare += "_";
    return spare;
  });
  const weight = weightName(graph, options);
  const weights = weight === undefined ? undefined : graph.edgeColumns.get(weight);
  return asLines([
    "flowchart LR",
    ...ids.map((id, node) => {
      const name = nodeName(graph, node);
      return name === id || name.trim() === "" ? `  ${id}` : `  ${id}[${quote(name)}]`;
    }),
    ...mapEdges(graph, (u, v, edge) => {
      const label = formatValue(edgeAttribute(graph, edge, "label")).trim();
      const text = numberAt(weights, edge) ?? (label && quote(label));
      return `  ${ids[u]} ${graph.directed ? "-->" : "---"}${text === "" ? "" : `|${text}|`} ${ids[v]}`;
    }),
  ]);
}
