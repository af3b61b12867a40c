import type { Graph, NodeId } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import type { Weight } from "../../graph/weights.ts";
import { bellmanFordPlan, dijkstraPlan, eachRow, everyNode } from "./kernels/all-pairs.ts";
import { floydWarshall as floydWarshallMatrix } from "./kernels/floyd-warshall.ts";
import { searchRow } from "./kernels/rows.ts";
import { eachTightPath, findTightArcs, measure } from "./kernels/tight.ts";
import { networkOf, type Network } from "./model/network.ts";
import { readQuery } from "./model/query.ts";
import { refuseLargeMatrix } from "./model/refusals.ts";
import { distancesOf, pathsOf, type Distances, type Paths } from "./model/views.ts";
import type { DijkstraOptions, WeightOption } from "./options.ts";

/** A table of 2 GiB. */
const MAX_TABLE_NODES = 16_384;

/**
 * Each node with its shortest paths to the nodes in reach, searched as you iterate.
 * @example for (const [source, paths] of allPairsDijkstraPath(graph)) console.log(source, paths.get("d"));
 */
export function allPairsDijkstraPath(
  graph: Graph,
  options: DijkstraOptions<Weight> = {},
): IterableIterator<[string, Paths]> {
  const { weight, cutoff } = checkCall(graph, options);
  const network = networkOf(graph, weight);
  return eachRow(network, dijkstraPlan(network, cutoff), pathsOf);
}

/**
 * Each node with its distances to the nodes in reach, searched as you iterate.
 * @example for (const [source, distances] of allPairsDijkstraPathLength(graph)) console.log(source, distances.get("d"));
 */
export function allPairsDijkstraPathLength(
  graph: Graph,
  options: DijkstraOptions<Weight> = {},
): IterableIterator<[string, Distances]> {
  const { weight, cutoff } = checkCall(graph, options);
  const network = networkOf(graph, weight);
  return eachRow(network, dijkstraPlan(network, cutoff), distancesOf);
}

/**
 * Each node with its shortest paths to the nodes in reach, searched as you iterate. Weights may be negative.
 * @example for (const [source, paths] of allPairsBellmanFordPath(graph)) console.log(source, paths.get("d"));
 */
export function allPairsBellmanFordPath(
  graph: Graph,
  options: WeightOption<Weight> = {},
): IterableIterator<[string, Paths]> {
  const { weight } = checkCall(graph, options);
  const network = networkOf(graph, weight);
  return eachRow(network, bellmanFordPlan(network), pathsOf);
}

/**
 * Each node with its distances to the nodes in reach, searched as you iterate. Weights may be negative.
 * @example for (const [source, distances] of allPairsBellmanFordPathLength(graph)) console.log(source, distances.get("d"));
 */
export function allPairsBellmanFordPathLength(
  graph: Graph,
  options: WeightOption<Weight> = {},
): IterableIterator<[string, Distances]> {
  const { weight } = checkCall(graph, options);
  const network = networkOf(graph, weight);
  return eachRow(network, bellmanFordPlan(network), distancesOf);
}

/** On a sparse graph, one search from each node fills the same table far sooner than the triple loop. */
function tableRows(network: Network): Float64Array[] {
  const { size, heads } = network;
  if (network.wide || heads.length < (size * size) / 2) {
    const plan = bellmanFordPlan(network);
    return everyNode(size).map((source) => searchRow(plan, source).distance);
  }
  const matrix = floydWarshallMatrix(network);
  return everyNode(size).map((source) => matrix.subarray(source * size, (source + 1) * size));
}

/**
 * The distance between every two nodes, as one table. Weights may be negative, and pairs with no path are absent.
 * @example floydWarshall(graph).get("a")?.get("d")
 */
export function floydWarshall(graph: Graph, options: WeightOption<Weight> = {}): ReadonlyMap<string, Distances> {
  const { weight } = checkCall(graph, options);
  const network = networkOf(graph, weight);
  refuseLargeMatrix(network.size, MAX_TABLE_NODES, "A table of all distances");
  const nodes = Int32Array.from(everyNode(network.size));
  return new Map(
    tableRows(network).map((distance, source) => {
      const order = distance.includes(Infinity) ? nodes.filter((node) => distance[node] < Infinity) : nodes;
      return [graph.nodeIds[source], distancesOf(network, { distance, order })];
    }),
  );
}

/**
 * Every shortest simple path, each once and made as you iterate. It counts edges unless given a weight.
 * @example const [first, second] = allShortestPaths(graph, "a", "d", { weight: "weight" })
 */
export function allShortestPaths(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: WeightOption<Weight> = {},
): IterableIterator<string[]> {
  const { weight = null } = checkCall(graph, options);
  const query = readQuery(graph, [source], { weight, target: String(target) });
  const routes = eachTightPath(findTightArcs(query, measure(query)));
  return (function* () {
    for (const { nodes } of routes) yield nodes.map((node) => graph.nodeIds[node]);
  })();
}
