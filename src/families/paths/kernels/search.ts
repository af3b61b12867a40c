/** Turns a call's arguments into a run of the right kernel. */
import { requireNode, type Graph } from "../../../graph/graph.ts";
import type { Weight } from "../../../graph/weights.ts";
import { estimator, type Heuristic } from "../model/heuristic.ts";
import { limitOf, networkOf, type Network } from "../model/network.ts";
import { noPath, refuseNegativeWeights, requireSources } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";
import { aStar } from "./astar.ts";
import { bellmanFord } from "./bellman-ford.ts";
import { breadthFirst } from "./bfs.ts";
import { nearestFirst } from "./dial.ts";
import { EVERYWHERE, type Bounds } from "./dijkstra.ts";

export interface SearchOptions {
  readonly weight?: Weight;
  readonly cutoff?: number;
  readonly target?: string;
  readonly heuristic?: Heuristic;
}

/** A search's arguments as indices and working units. */
export interface Query extends Bounds {
  readonly network: Network;
  readonly sources: readonly number[];
}

export const readEnds = (graph: Graph, sourceIds: Iterable<string>, targetId: string | undefined) => ({
  sources: requireSources(graph, sourceIds),
  target: targetId === undefined || targetId === null ? -1 : requireNode(graph, targetId),
});

export function readQuery(graph: Graph, sourceIds: Iterable<string>, options: SearchOptions): Query {
  const { sources, target } = readEnds(graph, sourceIds, options.target);
  const network = networkOf(graph, options.weight);
  return { network, sources, target, limit: limitOf(network, options.cutoff) };
}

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
  return aStar(network, sources[0], query, (node) => estimate(node) * network.scale);
};

export interface Found extends Query {
  readonly tree: Tree;
}

export function requireTarget({ network, sources, target }: Query, tree: Tree, cutoff?: number): void {
  if (target >= 0 && tree.distance[target] === Infinity)
    throw noPath(network.graph, sources, target, tree.order, cutoff);
}

export function search(method: Method, graph: Graph, sources: Iterable<string>, options: SearchOptions): Found {
  const query = readQuery(graph, sources, options);
  const tree = method(query, options);
  requireTarget(query, tree, options.cutoff);
  return { ...query, tree };
}
