import type { Graph, NodeId } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import type { Weight } from "../../graph/weights.ts";
import { byAStar, byBellmanFord, byDijkstra, search, type Method } from "./kernels/search.ts";
import type { Found, SearchOptions } from "./model/query.ts";
import { distancesOf, pathsOf, pathTo, type Distances, type Paths } from "./model/views.ts";
import type { AStarOptions, CutoffOption, DijkstraOptions, TargetOption, WeightOption } from "./options.ts";

const lengthIn = ({ network, tree, target }: Found) => tree.distance[target] / network.scale;
const pathIn = ({ network, tree, target }: Found) => pathTo(network, tree, target);
const distancesIn = ({ network, tree }: Found) => distancesOf(network, tree);
const pathsIn = ({ network, tree }: Found) => pathsOf(network, tree);
const bothIn = (found: Found): [number, string[]] | [Distances, Paths] =>
  found.target < 0 ? [distancesIn(found), pathsIn(found)] : [lengthIn(found), pathIn(found)];

/** A target that is missing is an unknown node, not a search of everywhere. */
const between = (method: Method, graph: Graph, source: NodeId, target: NodeId, options: SearchOptions) =>
  search(method, graph, [source], { ...checkCall(graph, options), target: String(target) });

/**
 * A shortest path, as its nodes. No weight may be negative.
 * @example dijkstraPath(graph, "a", "d", { weight: "length" })
 */
export function dijkstraPath(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: DijkstraOptions<Weight> = {},
): string[] {
  return pathIn(between(byDijkstra, graph, source, target, options));
}

/**
 * The length of a shortest path. No weight may be negative.
 * @example dijkstraPathLength(graph, "a", "d", { weight: (u, v, edge) => (edge.color === "red" ? 1 : null) })
 */
export function dijkstraPathLength(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: DijkstraOptions<Weight> = {},
): number {
  return lengthIn(between(byDijkstra, graph, source, target, options));
}

/**
 * The distances and paths from a source, nearest node first; with a target, that node's distance and path.
 * @example const [distance, path] = singleSourceDijkstra(graph, "a", { target: "d" })
 */
export function singleSourceDijkstra(
  graph: Graph,
  source: NodeId,
  options: DijkstraOptions<Weight> & { readonly target: NodeId },
): [distance: number, path: string[]];
export function singleSourceDijkstra(
  graph: Graph,
  source: NodeId,
  options?: DijkstraOptions<Weight> & { readonly target?: undefined },
): [Distances, Paths];
export function singleSourceDijkstra(
  graph: Graph,
  source: NodeId,
  options?: DijkstraOptions<Weight> & TargetOption,
): [number, string[]] | [Distances, Paths];
export function singleSourceDijkstra(
  graph: Graph,
  source: NodeId,
  options: DijkstraOptions<Weight> & TargetOption = {},
) {
  return bothIn(search(byDijkstra, graph, [source], checkCall(graph, options)));
}

/**
 * A shortest path from the source to each node in reach.
 * @example singleSourceDijkstraPath(graph, "a").get("d")
 */
export function singleSourceDijkstraPath(graph: Graph, source: NodeId, options: DijkstraOptions<Weight> = {}): Paths {
  return multiSourceDijkstraPath(graph, [source], options);
}

/**
 * The distance from the source to each node in reach, nearest first.
 * @example singleSourceDijkstraPathLength(graph, "a", { cutoff: 10 })
 */
export function singleSourceDijkstraPathLength(
  graph: Graph,
  source: NodeId,
  options: DijkstraOptions<Weight> = {},
): Distances {
  return multiSourceDijkstraPathLength(graph, [source], options);
}

/**
 * The distances and paths from the nearest of several sources; with a target, that node's distance and path.
 * @example const [distances, paths] = multiSourceDijkstra(graph, ["a", "b"])
 */
export function multiSourceDijkstra(
  graph: Graph,
  sources: Iterable<NodeId>,
  options: DijkstraOptions<Weight> & { readonly target: NodeId },
): [distance: number, path: string[]];
export function multiSourceDijkstra(
  graph: Graph,
  sources: Iterable<NodeId>,
  options?: DijkstraOptions<Weight> & { readonly target?: undefined },
): [Distances, Paths];
export function multiSourceDijkstra(
  graph: Graph,
  sources: Iterable<NodeId>,
  options?: DijkstraOptions<Weight> & TargetOption,
): [number, string[]] | [Distances, Paths];
export function multiSourceDijkstra(
  graph: Graph,
  sources: Iterable<NodeId>,
  options: DijkstraOptions<Weight> & TargetOption = {},
) {
  return bothIn(search(byDijkstra, graph, sources, checkCall(graph, options)));
}

/**
 * A shortest path to each node in reach, from whichever source is nearest.
 * @example multiSourceDijkstraPath(graph, ["a", "b"]).get("d")?.[0] // the source nearest to d
 */
export function multiSourceDijkstraPath(
  graph: Graph,
  sources: Iterable<NodeId>,
  options: DijkstraOptions<Weight> = {},
): Paths {
  const { weight, cutoff } = checkCall(graph, options);
  return pathsIn(search(byDijkstra, graph, sources, { weight, cutoff }));
}

/**
 * The distance to each node in reach from the nearest of several sources.
 * @example multiSourceDijkstraPathLength(graph, ["a", "b"], { weight: { expr: "length / speed" } })
 */
export function multiSourceDijkstraPathLength(
  graph: Graph,
  sources: Iterable<NodeId>,
  options: DijkstraOptions<Weight> = {},
): Distances {
  const { weight, cutoff } = checkCall(graph, options);
  return distancesIn(search(byDijkstra, graph, sources, { weight, cutoff }));
}

/**
 * A shortest path, where weights may be negative.
 * @example bellmanFordPath(graph, "a", "d")
 */
export function bellmanFordPath(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: WeightOption<Weight> = {},
): string[] {
  const { weight } = checkCall(graph, options);
  return pathIn(between(byBellmanFord, graph, source, target, { weight }));
}

/**
 * The length of a shortest path, where weights may be negative.
 * @example bellmanFordPathLength(graph, "a", "d", { weight: "cost" })
 */
export function bellmanFordPathLength(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: WeightOption<Weight> = {},
): number {
  const { weight } = checkCall(graph, options);
  return lengthIn(between(byBellmanFord, graph, source, target, { weight }));
}

/**
 * The distances and paths from a source, where weights may be negative; with a target, its distance and path.
 * @example const [distances, paths] = singleSourceBellmanFord(graph, "a")
 */
export function singleSourceBellmanFord(
  graph: Graph,
  source: NodeId,
  options: WeightOption<Weight> & { readonly target: NodeId },
): [distance: number, path: string[]];
export function singleSourceBellmanFord(
  graph: Graph,
  source: NodeId,
  options?: WeightOption<Weight> & { readonly target?: undefined },
): [Distances, Paths];
export function singleSourceBellmanFord(
  graph: Graph,
  source: NodeId,
  options?: WeightOption<Weight> & TargetOption,
): [number, string[]] | [Distances, Paths];
export function singleSourceBellmanFord(
  graph: Graph,
  source: NodeId,
  options: WeightOption<Weight> & TargetOption = {},
) {
  const { weight, target } = checkCall(graph, options);
  return bothIn(search(byBellmanFord, graph, [source], { weight, target }));
}

/**
 * A shortest path from the source to each node in reach, where weights may be negative.
 * @example singleSourceBellmanFordPath(graph, "a").get("d")
 */
export function singleSourceBellmanFordPath(graph: Graph, source: NodeId, options: WeightOption<Weight> = {}): Paths {
  const { weight } = checkCall(graph, options);
  return pathsIn(search(byBellmanFord, graph, [source], { weight }));
}

/**
 * The distance from the source to each node in reach, where weights may be negative.
 * @example singleSourceBellmanFordPathLength(graph, "a").get("d")
 */
export function singleSourceBellmanFordPathLength(
  graph: Graph,
  source: NodeId,
  options: WeightOption<Weight> = {},
): Distances {
  const { weight } = checkCall(graph, options);
  return distancesIn(search(byBellmanFord, graph, [source], { weight }));
}

/**
 * A path found by A*. It is a shortest one if the heuristic never overestimates.
 * @example astarPath(graph, "a", "d", { heuristic: { expr: "hypot(x - target.x, y - target.y)" } })
 */
export function astarPath(graph: Graph, source: NodeId, target: NodeId, options: AStarOptions<Weight> = {}): string[] {
  return pathIn(between(byAStar, graph, source, target, options));
}

/**
 * The length of the path that `astarPath` finds.
 * @example astarPathLength(graph, "a", "d", { heuristic: (node, target) => (node === target ? 0 : 1) })
 */
export function astarPathLength(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: AStarOptions<Weight> = {},
): number {
  return lengthIn(between(byAStar, graph, source, target, options));
}

/**
 * A path of fewest edges to each node in reach, by breadth-first search.
 * @example singleSourceShortestPath(graph, "a").get("d")
 */
export function singleSourceShortestPath(graph: Graph, source: NodeId, options: CutoffOption = {}): Paths {
  const { cutoff } = checkCall(graph, options);
  return singleSourceDijkstraPath(graph, source, { cutoff, weight: null });
}

/**
 * How many edges away each node in reach is, by breadth-first search.
 * @example singleSourceShortestPathLength(graph, "a", { cutoff: 2 })
 */
export function singleSourceShortestPathLength(graph: Graph, source: NodeId, options: CutoffOption = {}): Distances {
  const { cutoff } = checkCall(graph, options);
  return singleSourceDijkstraPathLength(graph, source, { cutoff, weight: null });
}
