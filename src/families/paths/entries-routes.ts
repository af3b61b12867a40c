/** The calls beyond the plain searches. */
import { defineEntry, type Entry } from "../../contracts/entry.ts";
import { argsFor, type RawArgs } from "../../contracts/params.ts";
import type { Args, ResultShape } from "../../contracts/result-shape.ts";
import { EdgewiseError } from "../../graph/errors.ts";
import { findNode, requireNode, type Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { isRecord } from "../../graph/values.ts";
import type { Weight } from "../../graph/weights.ts";
import { verifyBetweenness } from "./checks/betweenness.ts";
import { verifySimplePaths } from "./checks/simple-paths.ts";
import { verifyBoth, verifyDistances, verifyPaths, withProof, type Verifier } from "./checks/verify.ts";
import { verifyHasNegativeCycle, verifyHasPath, verifyNegativeCycle } from "./checks/yes-or-no.ts";
import { PATH_ENTRIES } from "./entries.ts";
import { sameCall } from "./general-calls.ts";
import { pooledBetweenness } from "./kernels/pooled-betweenness.ts";
import { fullTree } from "./kernels/search.ts";
import { firstOf } from "./kernels/yen.ts";
import { BIDIRECTIONAL } from "./methods.ts";
import { mayRound, roundedDistance } from "./model/exact.ts";
import { networkOf } from "./model/network.ts";
import { queryOfArgs, queryTowards } from "./model/query.ts";
import { refuseNegativeWeights, requirePathCount } from "./model/refusals.ts";
import { roundedLength } from "./model/routes.ts";
import { toJson } from "./model/to-json.ts";
import { BETWEENNESS_PARAMS, GENERAL_PARAMS, PATH_COUNT, SOURCE, TARGET, WEIGHT, WEIGHT_OR_HOPS } from "./params.ts";
import * as paths from "./public.ts";
import { CENTRALITIES, CYCLE, HAS_NEGATIVE_CYCLE, HAS_PATH, PATHS_BY_SOURCE, RANKED_PATHS } from "./shapes-routes.ts";
import { DISTANCE_AND_PATH, DISTANCES } from "./shapes.ts";

/** Even a small graph can have more simple paths than could ever be listed. */
const MOST_PATHS_UNASKED = 1000;

const entryNamed = (name: string) => PATH_ENTRIES.find((entry) => entry.name === name) as Entry;

function nonNegativeQuery(graph: Graph, args: Args, method: string) {
  const query = queryOfArgs(graph, args);
  refuseNegativeWeights(query.network, method);
  return query;
}

/** Paths towards the target, turned round to be judged as paths from it. */
const verifyTurned: Verifier = (found, answer) => {
  if (!isRecord(answer)) return verifyPaths(found, answer);
  const rows =
    typeof answer.get === "function" ? (answer as unknown as Iterable<[string, unknown]>) : Object.entries(answer);
  const turned = Array.from(rows, ([id, path]) => [id, Array.isArray(path) ? path.toReversed() : path] as const);
  return verifyPaths(found, new Map(turned));
};

/** Hands each pair of ends to the search that has the same result, and adds the one that none has: a target alone. */
function general(
  name: string,
  summary: string,
  shape: ResultShape,
  verifier: Verifier,
  run: (graph: Graph, options: { target: string }) => ReadonlyMap<string, unknown>,
) {
  const backwards = (graph: Graph, { target, weight, method }: Args) =>
    queryTowards(graph, target as string, weight as Weight, method === "dijkstra");
  const towards: Entry = {
    name,
    summary,
    params: GENERAL_PARAMS,
    shape: () => shape,
    run: (graph, args) => toJson(run(graph, { ...args, target: args.target as string })),
    rounding(graph, args) {
      const { network, sources } = backwards(graph, args);
      return mayRound(network) ? roundedDistance(network, fullTree(network, sources)) : undefined;
    },
    verify(graph, args, answer) {
      const query = backwards(graph, args);
      const lead = `Going back from ${nodeName(graph, query.sources[0])}, against the edges: `;
      return verifier(withProof(query), answer).map((problem) =>
        problem.rule === "malformed" ? problem : { ...problem, message: lead + problem.message },
      );
    },
  };
  const handed = <T>(args: Args, use: (entry: Entry, args: Args) => T): T => {
    const same = sameCall({ name, args: args as RawArgs });
    const entry = same ? entryNamed(same.name) : towards;
    return use(entry, same ? argsFor(entry.params, same.args) : args);
  };
  return {
    ...towards,
    shape: (args) => handed(args, (entry, own) => entry.shape(own)),
    run: (graph, args) => handed(args, (entry, own) => entry.run(graph, own)),
    rounding: (graph, args) => handed(args, (entry, own) => entry.rounding?.(graph, own)),
    verify: (graph, args, answer) => handed(args, (entry, own) => entry.verify?.(graph, own, answer) ?? []),
  } satisfies Entry;
}

export const ROUTE_ENTRIES: readonly Entry[] = [
  general(
    "shortest_path",
    "A shortest path between two nodes, or from or to each node.",
    PATHS_BY_SOURCE,
    verifyTurned,
    (graph, options) => paths.shortestPath(graph, options),
  ),
  general(
    "shortest_path_length",
    "The distance between two nodes, or from or to each node.",
    DISTANCES,
    verifyDistances,
    (graph, options) => paths.shortestPathLength(graph, options),
  ),
  defineEntry({
    name: "has_path",
    summary: "Whether any path leads from one node to another.",
    params: { source: SOURCE, target: TARGET },
    shape: () => HAS_PATH,
    run: (graph, { source, target }) => paths.hasPath(graph, source, target),
    verify: (graph, args, answer) => verifyHasPath(withProof(queryOfArgs(graph, args)), answer),
  }),
  defineEntry({
    name: "bidirectional_dijkstra",
    summary: "The distance and a shortest path, by searching from both ends.",
    params: BIDIRECTIONAL.params,
    shape: () => DISTANCE_AND_PATH,
    run: (graph, { source, target, weight }) => paths.bidirectionalDijkstra(graph, source, target, { weight }),
    rounding: (graph, args) => entryNamed("dijkstra_path").rounding?.(graph, args),
    verify: (graph, args, answer) => verifyBoth(withProof(nonNegativeQuery(graph, args, "Dijkstra")), answer),
  }),
  defineEntry({
    name: "shortest_simple_paths",
    summary: "The k shortest paths that repeat no node, shortest first.",
    params: { source: SOURCE, target: TARGET, weight: WEIGHT_OR_HOPS, k: PATH_COUNT },
    shape: () => RANKED_PATHS,
    run(graph, { source, target, weight, k }) {
      const wanted = k === undefined ? MOST_PATHS_UNASKED + 1 : requirePathCount(k);
      const found = toJson(firstOf(paths.shortestSimplePaths(graph, source, target, { weight }), wanted)) as string[][];
      if (k !== undefined || found.length < wanted) return found;
      const message = `There are more than ${MOST_PATHS_UNASKED.toLocaleString("en-US")} simple paths. Say with k how many you want.`;
      throw new EdgewiseError("TooLarge", message, { limit: MOST_PATHS_UNASKED });
    },
    rounding(graph, { weight }, result) {
      const longest = (result as string[][] | undefined)?.at(-1)?.map((id) => findNode(graph, id));
      return longest && roundedLength(networkOf(graph, weight), longest);
    },
    verify(graph, args, answer) {
      const k = args.k === undefined ? Infinity : requirePathCount(args.k);
      return verifySimplePaths(nonNegativeQuery(graph, args, "Yen's method"), k, answer);
    },
  }),
  defineEntry({
    name: "negative_edge_cycle",
    summary: "Whether the graph has a negative cycle.",
    params: { weight: WEIGHT },
    shape: () => HAS_NEGATIVE_CYCLE,
    run: paths.negativeEdgeCycle,
    verify: (graph, { weight }, answer) => verifyHasNegativeCycle(networkOf(graph, weight), answer),
  }),
  defineEntry({
    name: "find_negative_cycle",
    summary: "A negative cycle in reach of a source.",
    params: { source: SOURCE, weight: WEIGHT },
    shape: () => CYCLE,
    run: (graph, { source, weight }) => paths.findNegativeCycle(graph, source, { weight }),
    verify: (graph, { source, weight }, answer) =>
      verifyNegativeCycle(networkOf(graph, weight), requireNode(graph, source), answer),
  }),
  defineEntry({
    name: "betweenness_centrality",
    summary: "For each node, the share of shortest paths that pass through it.",
    params: BETWEENNESS_PARAMS,
    shape: () => CENTRALITIES,
    run: (graph, args) => toJson(paths.betweennessCentrality(graph, args)),
    runPooled: async (graph, args, pool) => toJson(await pooledBetweenness(pool, graph, args)),
    verify: (graph, args, answer) => verifyBetweenness(networkOf(graph, args.weight), args, answer),
  }),
];
