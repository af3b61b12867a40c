/** Turns a call's arguments into a run of the right kernel. */
import type { Graph, NodeId } from "../../../graph/graph.ts";
import { addedExactly } from "../model/exact.ts";
import { estimator } from "../model/heuristic.ts";
import type { Network } from "../model/network.ts";
import { readQuery, requireTarget, type Found, type Query, type SearchOptions } from "../model/query.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";
import { aStar } from "./astar.ts";
import { bellmanFord } from "./bellman-ford.ts";
import { breadthFirst } from "./bfs.ts";
import { nearestFirst } from "./dial.ts";
import { EVERYWHERE } from "./dijkstra.ts";

/** Up to this many exact units, rounding in a long sum of floats stays well below one unit. */
const LARGEST_SAFE_KEY = 2 ** 40;

export type Method = (query: Query, options: SearchOptions) => Tree;

/** The whole tree, by the quickest kernel that is right for these weights. */
export const fullTree = (network: Network, sources: readonly number[]): Tree =>
  network.lowest < 0 ? bellmanFord(network, sources) : nearestFirst(network, sources, EVERYWHERE);

export const byDijkstra: Method = (query, { weight }) => {
  refuseNegativeWeights(query.network, "Dijkstra");
  return (weight === null ? breadthFirst : nearestFirst)(query.network, query.sources, query);
};

export const byBellmanFord: Method = ({ network, sources }) => fullTree(network, sources);

export const byAStar: Method = (query, { heuristic }) => {
  const { network, sources, target } = query;
  refuseNegativeWeights(network, "A*");
  const estimate = estimator(network.graph, heuristic, target);
  const tree = aStar(network, sources[0], query, (node) => estimate(node) * network.scale);
  if (!network.wide) return tree;
  const mayBeMisled = tree.order.some((node) => tree.distance[node] * Number(network.wide?.scale) > LARGEST_SAFE_KEY);
  return mayBeMisled ? nearestFirst(network, sources, query) : addedExactly(network, tree);
};

export function search(method: Method, graph: Graph, sources: Iterable<NodeId>, options: SearchOptions): Found {
  const query = readQuery(graph, sources, options);
  const tree = method(query, options);
  requireTarget(query, tree, options.cutoff);
  return { ...query, tree };
}
