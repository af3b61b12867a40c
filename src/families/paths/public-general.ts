/** NetworkX's two general calls, which take either end, both or neither. */
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph, NodeId } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import { quoteGiven } from "../../graph/values.ts";
import type { Weight } from "../../graph/weights.ts";
import { bellmanFordPlan, dijkstraPlan, eachRow } from "./kernels/all-pairs.ts";
import { byBellmanFord, byDijkstra, search } from "./kernels/search.ts";
import { networkOf, type Network } from "./model/network.ts";
import { queryTowards } from "./model/query.ts";
import type { Tree } from "./model/tree.ts";
import { distancesOf, pathsOf, pathsTowards, pathTo, type Distances, type Paths } from "./model/views.ts";

export interface ShortestPathOptions {
  /** An edge's length: an attribute, a function or `{ expr }`. By default it counts edges. */
  readonly weight?: Weight;
  /** "bellman-ford" allows negative weights; "dijkstra" by default. */
  readonly method?: "dijkstra" | "bellman-ford";
}

type AnyEnds = ShortestPathOptions & { readonly source?: NodeId; readonly target?: NodeId };
type BothEnds = AnyEnds & { readonly source: NodeId; readonly target: NodeId };
type OneEnd = AnyEnds &
  ({ readonly source: NodeId; readonly target?: undefined } | { readonly source?: undefined; readonly target: NodeId });
type NoEnd = AnyEnds & { readonly source?: undefined; readonly target?: undefined };
/** Both ends and then the options, or the options alone. */
type Given = [(NodeId | AnyEnds)?, NodeId?, ShortestPathOptions?];

interface Views<One, Many> {
  one(network: Network, tree: Tree, target: number): One;
  from(network: Network, tree: Tree): Many;
  towards(network: Network, tree: Tree): Many;
}

function solve<One, Many>(views: Views<One, Many>, graph: Graph, [first = {}, second, third = {}]: Given) {
  const options =
    second === undefined ? (first as AnyEnds) : { ...checkCall(graph, third), source: first as NodeId, target: second };
  const { source, target, weight = null, method = "dijkstra" } = checkCall(graph, options);
  if (method !== "dijkstra" && method !== "bellman-ford")
    throw new EdgewiseError(
      "InvalidArgument",
      `The method is "dijkstra" or "bellman-ford", not ${quoteGiven(method)}.`,
    );
  const [by, planOf] = method === "dijkstra" ? [byDijkstra, dijkstraPlan] : [byBellmanFord, bellmanFordPlan];
  if (source !== undefined && source !== null) {
    const found = search(by, graph, [source], { weight, target });
    return found.target < 0
      ? views.from(found.network, found.tree)
      : views.one(found.network, found.tree, found.target);
  }
  if (target !== undefined && target !== null) {
    const query = queryTowards(graph, target, weight, method === "dijkstra");
    return views.towards(query.network, by(query, { weight }));
  }
  const network = networkOf(graph, weight);
  return eachRow(network, planOf(network), views.from);
}

/**
 * A shortest path between two nodes. With only `{ source }` or `{ target }`, a path from or to it for each node; with
 * neither, all pairs.
 * @example shortestPath(graph, "a", "d", { weight: "length" })
 */
export function shortestPath(graph: Graph, source: NodeId, target: NodeId, options?: ShortestPathOptions): string[];
export function shortestPath(graph: Graph, options: BothEnds): string[];
export function shortestPath(graph: Graph, options: OneEnd): Paths;
export function shortestPath(graph: Graph, options?: NoEnd): IterableIterator<[string, Paths]>;
export function shortestPath(graph: Graph, ...given: Given): unknown {
  return solve({ one: pathTo, from: pathsOf, towards: pathsTowards }, graph, given);
}

/**
 * The distance between two nodes. With only `{ source }` or `{ target }`, each node's distance from or to it; with
 * neither, all pairs.
 * @example shortestPathLength(graph, { target: "d" }).get("a")
 */
export function shortestPathLength(graph: Graph, source: NodeId, target: NodeId, options?: ShortestPathOptions): number;
export function shortestPathLength(graph: Graph, options: BothEnds): number;
export function shortestPathLength(graph: Graph, options: OneEnd): Distances;
export function shortestPathLength(graph: Graph, options?: NoEnd): IterableIterator<[string, Distances]>;
export function shortestPathLength(graph: Graph, ...given: Given): unknown {
  const one = ({ scale }: Network, { distance }: Tree, node: number) => distance[node] / scale;
  return solve({ one, from: distancesOf, towards: distancesOf }, graph, given);
}
