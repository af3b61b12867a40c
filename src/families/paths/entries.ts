import type { Entry } from "../../contracts/entry.ts";
import type { Params } from "../../contracts/params.ts";
import type { ResultShape } from "../../contracts/result-shape.ts";
import type { Graph } from "../../graph/graph.ts";
import {
  verifyAllPaths,
  verifyBoth,
  verifyDistances,
  verifyLength,
  verifyPath,
  verifyPaths,
  verifyRows,
  withProof,
  type Verifier,
} from "./checks/verify.ts";
import { bellmanFordPlan, dijkstraPlan, roundedRow } from "./kernels/all-pairs.ts";
import { pooledDistances, pooledPaths } from "./kernels/pooled-rows.ts";
import { byBellmanFord, byDijkstra } from "./kernels/search.ts";
import { mayRound, roundedDistance } from "./model/exact.ts";
import { limitOf, networkOf } from "./model/network.ts";
import { queryOfArgs, type SearchOptions } from "./model/query.ts";
import { refuseNegativeWeights } from "./model/refusals.ts";
import { toJson } from "./model/to-json.ts";
import { ANY_TARGET, CUTOFF, HEURISTIC, SOURCE, SOURCES, TARGET, WEIGHT, WEIGHT_OR_HOPS } from "./params.ts";
import * as paths from "./public.ts";
import * as shapes from "./shapes.ts";

/** Every argument that a search may have. Each entry's parameters decide which it does have. */
interface Args extends Omit<SearchOptions, "heuristic"> {
  readonly source: string;
  readonly sources: readonly string[];
  readonly target: string;
  readonly heuristic?: string;
}
type Run = (graph: Graph, args: Args) => Parameters<typeof toJson>[0];

/** How a result is laid out, and what judges it. */
const FORMS = {
  path: [shapes.PATH, verifyPath],
  number: [shapes.DISTANCE, verifyLength],
  pathsByTarget: [shapes.PATHS_BY_TARGET, verifyPaths],
  distances: [shapes.DISTANCES, verifyDistances],
  paths: [shapes.EVERY_PATH, verifyAllPaths],
  distancesAndPaths: [shapes.DISTANCES_AND_PATHS, verifyBoth],
} satisfies Record<string, [ResultShape, Verifier]>;

/** What NetworkX adds to the name of a call to get one that gives only the distances to all nodes. */
const TO_LENGTHS: Partial<Record<keyof typeof FORMS, string>> = {
  pathsByTarget: "_length",
  distancesAndPaths: "_path_length",
};

/** Makes the entries of one method. `refuser` is its name in the refusal of a negative weight, if it refuses one. */
const searches =
  (refuser: string | undefined, options: Params) =>
  (name: string, ends: Params, form: keyof typeof FORMS, summary: string, run: Run): Entry => ({
    name,
    summary,
    params: { ...ends, ...options },
    shape: ({ target }) =>
      form === "distancesAndPaths" && target !== undefined ? shapes.DISTANCE_AND_PATH : FORMS[form][0],
    numbersOnly: ({ target }) => (TO_LENGTHS[form] && target === undefined ? name + TO_LENGTHS[form] : undefined),
    run: (graph, args) => toJson(run(graph, args as unknown as Args)),
    rounding(graph, given) {
      const query = queryOfArgs(graph, given);
      if (!mayRound(query.network)) return undefined;
      return roundedDistance(query.network, (refuser ? byDijkstra : byBellmanFord)(query, {}), query.target);
    },
    verify(graph, given, answer) {
      const query = queryOfArgs(graph, given);
      if (refuser) refuseNegativeWeights(query.network, refuser);
      return FORMS[form][1](withProof(query), answer);
    },
  });

const allPairs =
  (params: Params, planOf: typeof dijkstraPlan) =>
  (name: string, shape: ResultShape, summary: string, run: Run): Entry => ({
    name,
    summary,
    params,
    shape: () => shape,
    run: (graph, args) => toJson(run(graph, args as unknown as Args), true),
    pooled(graph, { weight, cutoff }: SearchOptions, pool) {
      const network = networkOf(graph, weight);
      const plan = planOf(network, cutoff);
      return shape === shapes.PATH_MATRIX ? pooledPaths(pool, network, plan) : pooledDistances(pool, network, plan);
    },
    rounding(graph, { weight, cutoff }: SearchOptions) {
      const network = networkOf(graph, weight);
      return mayRound(network) ? roundedRow(network, planOf(network, cutoff)) : undefined;
    },
    verify(graph, { weight, cutoff }: SearchOptions, answer) {
      const network = networkOf(graph, weight);
      if (planOf === dijkstraPlan) refuseNegativeWeights(network, "Dijkstra");
      const verifyRow = shape === shapes.PATH_MATRIX ? verifyPaths : verifyDistances;
      return verifyRows(network, limitOf(network, cutoff), verifyRow, answer);
    },
  });

const dijkstra = searches("Dijkstra", { cutoff: CUTOFF, weight: WEIGHT });
const bellmanFord = searches(undefined, { weight: WEIGHT });
const aStar = searches("A*", { heuristic: { ...HEURISTIC, placeholder: "0" }, weight: WEIGHT, cutoff: CUTOFF });
const breadthFirst = searches(undefined, { cutoff: CUTOFF });
const everyPath = searches("the search for all shortest paths", { weight: WEIGHT_OR_HOPS });
const dijkstraRows = allPairs({ cutoff: CUTOFF, weight: WEIGHT }, dijkstraPlan);
const bellmanFordRows = allPairs({ weight: WEIGHT }, bellmanFordPlan);

const PAIR = { source: SOURCE, target: TARGET };
const ONE = { source: SOURCE };
const SEVERAL = { sources: SOURCES };
const guided = (args: Args) => ({
  ...args,
  heuristic: args.heuristic === undefined ? undefined : { expr: args.heuristic },
});

export const PATH_ENTRIES: readonly Entry[] = [
  dijkstra("dijkstra_path", PAIR, "path", "A shortest path between two nodes.", (graph, args) =>
    paths.dijkstraPath(graph, args.source, args.target, args),
  ),
  dijkstra("dijkstra_path_length", PAIR, "number", "The distance between two nodes.", (graph, args) =>
    paths.dijkstraPathLength(graph, args.source, args.target, args),
  ),
  dijkstra(
    "single_source_dijkstra",
    { ...ONE, target: ANY_TARGET },
    "distancesAndPaths",
    "Distances and paths from a source.",
    (graph, args) => paths.singleSourceDijkstra(graph, args.source, args),
  ),
  dijkstra(
    "single_source_dijkstra_path",
    ONE,
    "pathsByTarget",
    "A shortest path from a source to each node.",
    (graph, args) => paths.singleSourceDijkstraPath(graph, args.source, args),
  ),
  dijkstra(
    "single_source_dijkstra_path_length",
    ONE,
    "distances",
    "The distance from a source to each node.",
    (graph, args) => paths.singleSourceDijkstraPathLength(graph, args.source, args),
  ),
  dijkstra(
    "multi_source_dijkstra",
    { ...SEVERAL, target: ANY_TARGET },
    "distancesAndPaths",
    "Distances and paths from the nearest source.",
    (graph, args) => paths.multiSourceDijkstra(graph, args.sources, args),
  ),
  dijkstra(
    "multi_source_dijkstra_path",
    SEVERAL,
    "pathsByTarget",
    "A shortest path from the nearest source to each node.",
    (graph, args) => paths.multiSourceDijkstraPath(graph, args.sources, args),
  ),
  dijkstra(
    "multi_source_dijkstra_path_length",
    SEVERAL,
    "distances",
    "The distance from the nearest source to each node.",
    (graph, args) => paths.multiSourceDijkstraPathLength(graph, args.sources, args),
  ),
  bellmanFord(
    "bellman_ford_path",
    PAIR,
    "path",
    "A shortest path between two nodes, with negative weights.",
    (graph, args) => paths.bellmanFordPath(graph, args.source, args.target, args),
  ),
  bellmanFord(
    "bellman_ford_path_length",
    PAIR,
    "number",
    "The distance between two nodes, with negative weights.",
    (graph, args) => paths.bellmanFordPathLength(graph, args.source, args.target, args),
  ),
  bellmanFord(
    "single_source_bellman_ford",
    { ...ONE, target: ANY_TARGET },
    "distancesAndPaths",
    "Distances and paths from a source, with negative weights.",
    (graph, args) => paths.singleSourceBellmanFord(graph, args.source, args),
  ),
  bellmanFord(
    "single_source_bellman_ford_path",
    ONE,
    "pathsByTarget",
    "A shortest path from a source to each node, with negative weights.",
    (graph, args) => paths.singleSourceBellmanFordPath(graph, args.source, args),
  ),
  bellmanFord(
    "single_source_bellman_ford_path_length",
    ONE,
    "distances",
    "The distance from a source to each node, with negative weights.",
    (graph, args) => paths.singleSourceBellmanFordPathLength(graph, args.source, args),
  ),
  aStar("astar_path", PAIR, "path", "A path between two nodes, guided by an estimate.", (graph, args) =>
    paths.astarPath(graph, args.source, args.target, guided(args)),
  ),
  aStar("astar_path_length", PAIR, "number", "The length of the path that A* finds.", (graph, args) =>
    paths.astarPathLength(graph, args.source, args.target, guided(args)),
  ),
  breadthFirst(
    "single_source_shortest_path",
    ONE,
    "pathsByTarget",
    "A path of fewest edges from a source to each node.",
    (graph, args) => paths.singleSourceShortestPath(graph, args.source, args),
  ),
  breadthFirst(
    "single_source_shortest_path_length",
    ONE,
    "distances",
    "How many edges each node is from a source.",
    (graph, args) => paths.singleSourceShortestPathLength(graph, args.source, args),
  ),
  everyPath("all_shortest_paths", PAIR, "paths", "Every shortest path between two nodes.", (graph, args) =>
    paths.allShortestPaths(graph, args.source, args.target, args),
  ),
  dijkstraRows(
    "all_pairs_dijkstra_path",
    shapes.PATH_MATRIX,
    "A shortest path between every two nodes.",
    paths.allPairsDijkstraPath,
  ),
  dijkstraRows(
    "all_pairs_dijkstra_path_length",
    shapes.DISTANCE_MATRIX,
    "The distance between every two nodes.",
    paths.allPairsDijkstraPathLength,
  ),
  bellmanFordRows(
    "all_pairs_bellman_ford_path",
    shapes.PATH_MATRIX,
    "A shortest path between every two nodes, with negative weights.",
    paths.allPairsBellmanFordPath,
  ),
  bellmanFordRows(
    "all_pairs_bellman_ford_path_length",
    shapes.DISTANCE_MATRIX,
    "The distance between every two nodes, with negative weights.",
    paths.allPairsBellmanFordPathLength,
  ),
  {
    ...bellmanFordRows(
      "floyd_warshall",
      shapes.DISTANCE_MATRIX,
      "A table of all distances, with negative weights.",
      paths.floydWarshall,
    ),
    pooled: undefined,
  },
];
