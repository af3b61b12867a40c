import type { Args } from "../../../contracts/result-shape.ts";
import { requireNode, type Graph, type NodeId } from "../../../graph/graph.ts";
import type { Weight } from "../../../graph/weights.ts";
import type { Heuristic } from "./heuristic.ts";
import { limitOf, networkOf, reversed, type Network } from "./network.ts";
import { noPath } from "./no-path.ts";
import { refuseNegativeWeights, requireSources } from "./refusals.ts";
import type { Tree } from "./tree.ts";

/** Where a search stops: once it settles `target` (-1 for never), and at distances past `limit`. */
export interface Bounds {
  readonly target: number;
  readonly limit: number;
}

export interface SearchOptions {
  readonly weight?: Weight;
  readonly cutoff?: number;
  readonly target?: NodeId;
  readonly heuristic?: Heuristic;
}

/** A search's arguments as indices and working units. */
export interface Query extends Bounds {
  readonly network: Network;
  readonly sources: readonly number[];
}

export const readEnds = (graph: Graph, sourceIds: Iterable<NodeId>, targetId: NodeId | undefined) => ({
  sources: requireSources(graph, sourceIds),
  target: targetId === undefined || targetId === null ? -1 : requireNode(graph, targetId),
});

export function readQuery(graph: Graph, sourceIds: Iterable<NodeId>, options: SearchOptions): Query {
  const { sources, target } = readEnds(graph, sourceIds, options.target);
  const network = networkOf(graph, options.weight);
  return { network, sources, target, limit: limitOf(network, options.cutoff) };
}

/** The query of any call that searches from somewhere. A call without a weight counts edges. */
export const queryOfArgs = (graph: Graph, { source, sources = [source], weight = null, target, cutoff }: Args): Query =>
  readQuery(graph, sources as string[], { weight, target, cutoff } as SearchOptions);

/** A search back from the target, on the network with its arcs turned round. */
export function queryTowards(graph: Graph, target: NodeId, weight: Weight, refusesNegatives: boolean): Query {
  const query = readQuery(graph, [target], { weight });
  // Refused here, so that the edge is named the way it runs.
  if (refusesNegatives) refuseNegativeWeights(query.network, "Dijkstra");
  return { ...query, network: reversed(query.network) };
}

export interface Found extends Query {
  readonly tree: Tree;
}

export function requireTarget(query: Query, tree: Tree, cutoff?: number): void {
  if (query.target >= 0 && tree.distance[query.target] === Infinity) throw noPath(query.network, query, tree, cutoff);
}
