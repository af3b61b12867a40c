import { cellOf } from "../../graph/columns.ts";
import type { Graph } from "../../graph/graph.ts";
import { findColumnName } from "../../graph/names.ts";
import { toCsv } from "../csv-text.ts";
import { loneNodes, mapEdges } from "./parts.ts";

/** An edge table as Gephi reads it, with the direction in its last column. */
export function write(graph: Graph): string {
  const { nodeIds, edgeColumns } = graph;
  const columns = [...edgeColumns.values()];
  const heading = findColumnName(edgeColumns, ["type"]) === undefined ? "type" : "direction";
  const direction = graph.directed ? "directed" : "undirected";
  return toCsv([
    ["source", "target", ...edgeColumns.keys(), heading],
    ...mapEdges(graph, (u, v, edge) => [
      nodeIds[u],
      nodeIds[v],
      ...columns.map((column) => cellOf(column, edge)),
      direction,
    ]),
    ...loneNodes(graph).map((id) => [id, ...Array<undefined>(columns.length + 2)]),
  ]);
}
