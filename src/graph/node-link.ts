import { edgeAttributes, edgeKeys, nodeAttributes, type Graph } from "./graph.ts";
import { requireGraph } from "./usage.ts";
import type { Attributes } from "./values.ts";

/** NetworkX's node-link shape. */
export type NodeLink = {
  readonly directed: boolean;
  readonly multigraph: boolean;
  readonly graph: Attributes;
  readonly nodes: readonly (Attributes & { readonly id: string })[];
  readonly edges: readonly (Attributes & { readonly source: string; readonly target: string })[];
};

/**
 * The graph as plain data. As in NetworkX, attributes named `id`, `source` or `target` give way to the structure.
 * @example toNodeLink(graph).nodes.map((node) => node.id)
 */
export function toNodeLink(graph: Graph): NodeLink {
  requireGraph(graph);
  const keys = graph.multigraph ? edgeKeys(graph) : undefined;
  return {
    directed: graph.directed,
    multigraph: graph.multigraph,
    graph: graph.attributes,
    nodes: graph.nodeIds.map((id, node) => ({ ...{ id }, ...nodeAttributes(graph, node), id })),
    edges: Array.from(graph.sources, (source, edge) => {
      const ends = { source: graph.nodeIds[source], target: graph.nodeIds[graph.targets[edge]] };
      return { ...ends, ...edgeAttributes(graph, edge), ...ends, ...(keys && { key: keys[edge] }) };
    }),
  };
}
