import type { Graph } from "../../graph/graph.ts";
import { toNodeLink } from "../../graph/node-link.ts";
import type { Value } from "../../graph/values.ts";
import { toJson } from "../text/json.ts";
import type { WriteOptions } from "../types.ts";
import { withCoordinates } from "./parts.ts";

/** One item a line, so that files compare well. */
export const jsonList = (items: readonly Value[]): string =>
  items.length === 0 ? "[]" : `[\n${items.map((item) => `    ${toJson(item)}`).join(",\n")}\n  ]`;

export function write(graph: Graph, options: WriteOptions = {}): string {
  const { directed, multigraph, nodes, edges } = toNodeLink(withCoordinates(graph, options));
  return `{
  "directed": ${directed},
  "multigraph": ${multigraph},
  "graph": ${toJson(graph.attributes)},
  "nodes": ${jsonList(nodes)},
  "edges": ${jsonList(edges)}
}
`;
}
