/** The library's questions about a graph, by node id and in NetworkX's words. */
import { edgesBetween, incoming, outgoing, type Adjacency } from "./adjacency.ts";
import { EdgewiseError, type EdgeRef } from "./errors.ts";
import { edgeAttributes, edgeKeys, findNode, requireNode, type Graph, type NodeId } from "./graph.ts";
import { requireList } from "./input.ts";
import { nodeName } from "./names.ts";
import { checkCall, requireGraph } from "./usage.ts";
import type { Attributes } from "./values.ts";
import { edgeWeights, type Weight } from "./weights.ts";

/**
 * How many nodes the graph has.
 * @example numberOfNodes(graph)
 */
export function numberOfNodes(graph: Graph): number {
  requireGraph(graph);
  return graph.nodeIds.length;
}

/**
 * How many edges the graph has. Each parallel edge counts.
 * @example numberOfEdges(graph)
 */
export function numberOfEdges(graph: Graph): number {
  requireGraph(graph);
  return graph.sources.length;
}

/**
 * Whether the graph has the node.
 * @example hasNode(graph, "a")
 */
export function hasNode(graph: Graph, node: NodeId): boolean {
  requireGraph(graph);
  return findNode(graph, String(node)) >= 0;
}

/**
 * Whether an edge leads from `u` to `v`. It is false if either node is missing.
 * @example hasEdge(graph, "a", "b")
 */
export function hasEdge(graph: Graph, u: NodeId, v: NodeId): boolean {
  if (!hasNode(graph, u) || !hasNode(graph, v)) return false;
  return edgesBetween(graph, requireNode(graph, u), requireNode(graph, v)).length > 0;
}

function adjacent(graph: Graph, id: NodeId, adjacencyOf: (graph: Graph) => Adjacency): string[] {
  requireGraph(graph);
  const node = requireNode(graph, id);
  const { offsets, heads } = adjacencyOf(graph);
  return Array.from(new Set(heads.subarray(offsets[node], offsets[node + 1])), (head) => graph.nodeIds[head]);
}

/**
 * The nodes to which an edge leads from this one, each once, in the order of the edges.
 * @example neighbors(graph, "a")
 */
export function neighbors(graph: Graph, node: NodeId): string[] {
  return adjacent(graph, node, outgoing);
}

/**
 * The nodes from which an edge leads to this one. In an undirected graph they are its neighbours.
 * @example predecessors(graph, "b")
 */
export function predecessors(graph: Graph, node: NodeId): string[] {
  return adjacent(graph, node, incoming);
}

/** An edge as a path crosses it, from `source` to `target`. */
export interface PathEdge extends EdgeRef {
  /** In a multigraph, the key that `toNodeLink` and flows give the edge. */
  readonly key?: string | number;
  readonly attributes: Attributes;
}

/**
 * The edges along a path. Of parallel edges it takes the lightest, so give it the weight that found the path.
 * @example pathEdges(graph, dijkstraPath(graph, "a", "d", { weight: "km" }), { weight: "km" })
 */
export function pathEdges(
  graph: Graph,
  path: Iterable<NodeId>,
  options: { readonly weight?: Weight } = {},
): PathEdge[] {
  const { forward, backward } = edgeWeights(graph, checkCall(graph, options).weight);
  const nodes = Array.from(requireList(path, "path"), (id) => requireNode(graph, id));
  return nodes.slice(1).map((v, step) => {
    const u = nodes[step];
    const [source, target] = [graph.nodeIds[u], graph.nodeIds[v]];
    const weigh = (edge: number) => (graph.sources[edge] === u ? forward : backward)[edge];
    const parallels = edgesBetween(graph, u, v);
    const index = parallels.reduce((best, edge) => (weigh(edge) < weigh(best) ? edge : best), parallels[0] ?? -1);
    if (index < 0 || weigh(index) === Infinity) {
      const why = index < 0 ? "no edge leads that way" : "the weight hides every edge that does";
      const message = `The path goes from ${nodeName(graph, u)} to ${nodeName(graph, v)}, but ${why}.`;
      throw new EdgewiseError("EdgeNotFound", message, { edge: { source, target, index } });
    }
    const key = graph.multigraph && { key: edgeKeys(graph)[index] };
    return { source, target, index, ...key, attributes: edgeAttributes(graph, index) };
  });
}
