import { outgoing } from "../../graph/adjacency.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { toCsv } from "../csv-text.ts";
import type { WriteOptions } from "../types.ts";
import { numberAt, weightName } from "./parts.ts";

/** Ten thousand nodes make a file of 200 MB, which is about the most that can be read back. */
const MOST_NODES = 10_000;

export function write(graph: Graph, options: WriteOptions): string {
  const { nodeIds } = graph;
  if (nodeIds.length > MOST_NODES) {
    const message = "A matrix of more than 10,000 nodes is too large. Write an edge list instead.";
    throw new EdgewiseError("TooLarge", message, { limit: MOST_NODES });
  }
  const weight = weightName(graph, options);
  const weights = weight === undefined ? undefined : graph.edgeColumns.get(weight);
  // Where an edge weighs 0, only an empty cell can say that there is no edge.
  const nothing = weights?.includes(0) ? "" : 0;
  const { offsets, heads, edges } = outgoing(graph);
  const rows = nodeIds.map((id, node) => {
    const cells = new Map<number, number>();
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      cells.set(heads[arc], Math.min(cells.get(heads[arc]) ?? Infinity, numberAt(weights, edges[arc]) ?? 1));
    }
    return toCsv([[id, ...nodeIds.map((_, other) => cells.get(other) ?? nothing)]]);
  });
  return toCsv([["", ...nodeIds]]) + rows.join("");
}
