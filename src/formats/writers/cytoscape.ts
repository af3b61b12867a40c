import type { Graph } from "../../graph/graph.ts";
import { toNodeLink } from "../../graph/node-link.ts";
import { toJson } from "../text/json.ts";
import type { WriteOptions } from "../types.ts";
import { jsonList } from "./node-link.ts";
import { pointAt } from "./parts.ts";

export function write(graph: Graph, options: WriteOptions): string {
  const { directed, multigraph, nodes, edges } = toNodeLink(graph);
  // NetworkX takes a node's identity from "value".
  const elements = nodes.map((data, node) => {
    const point = pointAt(options, node);
    return {
      data: { ...data, ...(!graph.nodeColumns.has("value") && { value: data.id }) },
      ...(point && { position: { ...point } }),
    };
  });
  return `{
  "data": ${toJson(graph.attributes)},
  "directed": ${directed},
  "multigraph": ${multigraph},
  "elements": {
  "nodes": ${jsonList(elements)},
  "edges": ${jsonList(edges.map((data) => ({ data })))}
  }
}
`;
}
