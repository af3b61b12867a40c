import { EdgewiseError } from "../../graph/errors.ts";
import { requireNode, type Graph, type NodeId } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { checkCall, requireGraph } from "../../graph/usage.ts";
import type { Weight } from "../../graph/weights.ts";
import { everyNode } from "./kernels/all-pairs.ts";
import { bellmanFord } from "./kernels/bellman-ford.ts";
import { betweennessChunk, betweennessPlan } from "./kernels/betweenness.ts";
import { breadthFirst } from "./kernels/bfs.ts";
import { bidirectionalPath } from "./kernels/bidirectional.ts";
import { yen } from "./kernels/yen.ts";
import { centralities, type BetweennessOptions } from "./model/centrality.ts";
import { networkOf, type Network } from "./model/network.ts";
import { readQuery } from "./model/query.ts";
import { idsOf, pathLength } from "./model/routes.ts";
import type { WeightOption } from "./options.ts";

/**
 * The distance between two nodes and a shortest path, by searching from both ends. No weight may be negative.
 * @example const [distance, path] = bidirectionalDijkstra(graph, "a", "d")
 */
export function bidirectionalDijkstra(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: WeightOption<Weight> = {},
): [distance: number, path: string[]] {
  const { weight } = checkCall(graph, options);
  const query = readQuery(graph, [source], { weight, target: String(target) });
  const nodes = bidirectionalPath(query);
  return [pathLength(query.network, nodes).value, idsOf(query.network, nodes)];
}

/**
 * Every path that repeats no node, shortest first, each found as you iterate. It counts edges unless given a weight.
 * @example const [best, runnerUp] = shortestSimplePaths(graph, "a", "d", { weight: "weight" })
 */
export function shortestSimplePaths(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: WeightOption<Weight> = {},
): IterableIterator<string[]> {
  const { weight = null } = checkCall(graph, options);
  const query = readQuery(graph, [source], { weight, target: String(target) });
  const paths = yen(query);
  return (function* () {
    for (const nodes of paths) yield idsOf(query.network, nodes);
  })();
}

/**
 * Whether any path leads from the source to the target. Weights play no part.
 * @example hasPath(graph, "a", "d")
 */
export function hasPath(graph: Graph, source: NodeId, target: NodeId): boolean {
  requireGraph(graph);
  const query = readQuery(graph, [source], { weight: null, target: String(target) });
  return breadthFirst(query.network, query.sources, query).distance[query.target] < Infinity;
}

function cycleInReach(network: Network, sources: readonly number[]): readonly string[] | undefined {
  try {
    if (network.lowest < 0) bellmanFord(network, sources);
    return undefined;
  } catch (error) {
    if (error instanceof EdgewiseError && error.code === "NegativeCycle") return error.witness?.cycle;
    throw error;
  }
}

/**
 * Whether a cycle anywhere in the graph costs less than 0. An undirected negative edge is one.
 * @example negativeEdgeCycle(graph, { weight: "cost" })
 */
export function negativeEdgeCycle(graph: Graph, options: WeightOption<Weight> = {}): boolean {
  const network = networkOf(graph, checkCall(graph, options).weight);
  return cycleInReach(network, everyNode(network.size)) !== undefined;
}

/**
 * A negative cycle in reach of the source, with its first node again at the end; or `NoNegativeCycle`.
 * @example negativeEdgeCycle(graph) && findNegativeCycle(graph, "a")
 */
export function findNegativeCycle(graph: Graph, source: NodeId, options: WeightOption<Weight> = {}): string[] {
  const network = networkOf(graph, checkCall(graph, options).weight);
  const start = requireNode(graph, source);
  const cycle = cycleInReach(network, [start]);
  if (cycle) return [...cycle, cycle[0]];
  const elsewhere = negativeEdgeCycle(graph, options) ? " The graph has one elsewhere." : "";
  const message = `No negative cycle is in reach of ${nodeName(graph, start)}.${elsewhere}`;
  throw new EdgewiseError("NoNegativeCycle", message, { nodes: [graph.nodeIds[start]] });
}

/**
 * For each node, the share of the shortest paths between the others that pass through it.
 * @example betweennessCentrality(graph, { weight: "weight" }).get("b")
 */
export function betweennessCentrality(graph: Graph, options: BetweennessOptions = {}): ReadonlyMap<string, number> {
  const { weight = null, endpoints = false } = checkCall(graph, options);
  const network = networkOf(graph, weight);
  const { sums } = betweennessChunk(betweennessPlan(network, endpoints), { first: 0, count: network.size });
  return centralities(graph, sums, options);
}
