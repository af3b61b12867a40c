import { outgoing } from "../../graph/adjacency.ts";
import type { Graph, NodeId } from "../../graph/graph.ts";
import { checkCall, requireGraph } from "../../graph/usage.ts";
import type { Weight } from "../../graph/weights.ts";
import { depthFirst } from "./kernels/depth-first.ts";
import { kahn } from "./kernels/kahn.ts";
import { lowLinks } from "./kernels/low-links.ts";
import { findPieces } from "./kernels/pieces.ts";
import { forwardPass } from "./kernels/schedule.ts";
import { tarjan } from "./kernels/tarjan.ts";
import { pairsOf } from "./model/cuts.ts";
import { gather, requireKind } from "./model/partition.ts";
import { lengthOf, readProject } from "./model/project.ts";
import { rootsOf, startOf } from "./model/search.ts";
import { idsOf } from "./model/words.ts";

export interface DepthFirstOptions {
  /** Search only from this node. By default, the search starts again at each node that it has not reached. */
  readonly source?: NodeId;
}

export interface LongestPathOptions {
  /** An edge's length: an attribute ("weight" by default, and 1 where missing), a function or `{ expr }`. */
  readonly weight?: Weight;
}

function search(graph: Graph, options: DepthFirstOptions) {
  const { source } = checkCall(graph, options);
  return depthFirst(outgoing(graph), rootsOf(graph, startOf(graph, source)));
}

/**
 * The nodes as a depth-first search discovers them. It takes nodes and edges in the graph's order.
 * @example dfsPreorderNodes(graph, { source: "a" })
 */
export const dfsPreorderNodes = (graph: Graph, options: DepthFirstOptions = {}): string[] =>
  idsOf(graph, search(graph, options).preorder);

/**
 * The nodes as a depth-first search finishes them. It takes nodes and edges in the graph's order.
 * @example dfsPostorderNodes(graph, { source: "a" })
 */
export const dfsPostorderNodes = (graph: Graph, options: DepthFirstOptions = {}): string[] =>
  idsOf(graph, search(graph, options).postorder);

/**
 * The nodes of a directed graph, in an order in which every edge leads forwards. A cycle is refused as `NotAcyclic`.
 * @example topologicalSort(graph)
 */
export function topologicalSort(graph: Graph): string[] {
  requireGraph(graph);
  return idsOf(graph, kahn(graph));
}

/**
 * The largest groups of a directed graph in which every node can reach every other. Each comes after all that it can reach.
 * @example stronglyConnectedComponents(graph).filter((nodes) => nodes.length > 1)
 */
export function stronglyConnectedComponents(graph: Graph): string[][] {
  requireKind(graph, "strong");
  return gather(tarjan(graph), graph.nodeIds);
}

/**
 * The pieces of a graph, whatever the directions of its edges.
 * @example weaklyConnectedComponents(graph).length
 */
export function weaklyConnectedComponents(graph: Graph): string[][] {
  requireKind(graph, "weak");
  return gather(findPieces(graph), graph.nodeIds);
}

/**
 * The pieces of an undirected graph.
 * @example connectedComponents(graph).length
 */
export function connectedComponents(graph: Graph): string[][] {
  requireKind(graph, "undirected");
  return gather(findPieces(graph), graph.nodeIds);
}

/**
 * The edges of an undirected graph that lie on no cycle, so that removing any one leaves more pieces.
 * @example bridges(graph).map(([u, v]) => `${u} – ${v}`)
 */
export function bridges(graph: Graph): [string, string][] {
  requireGraph(graph);
  return pairsOf(graph, lowLinks(graph).bridges);
}

/**
 * The nodes of an undirected graph such that removing any one leaves more pieces.
 * @example articulationPoints(graph)
 */
export function articulationPoints(graph: Graph): string[] {
  requireGraph(graph);
  return idsOf(graph, lowLinks(graph).points);
}

/**
 * The nodes of a longest path, between any two nodes, in a directed graph without cycles.
 * @example dagLongestPath(graph, { weight: "days" })
 */
export function dagLongestPath(graph: Graph, options: LongestPathOptions = {}): string[] {
  const { weight } = checkCall(graph, options);
  return idsOf(graph, forwardPass(readProject(graph, weight)).path.nodes);
}

/**
 * The length of a longest path in a directed graph without cycles. It is never below 0, as one node is a path.
 * @example dagLongestPathLength(graph, { weight: "days" })
 */
export function dagLongestPathLength(graph: Graph, options: LongestPathOptions = {}): number {
  const { weight } = checkCall(graph, options);
  const project = readProject(graph, weight);
  return lengthOf(project, forwardPass(project).path).value;
}
