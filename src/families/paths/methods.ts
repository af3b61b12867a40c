import type { Call } from "../../contracts/entry.ts";
import { defineMethod } from "../../contracts/method.ts";
import { withDefault, type RawArgs } from "../../contracts/params.ts";
import { isRecord } from "../../graph/values.ts";
import {
  ANY_TARGET,
  CUTOFF,
  HEURISTIC,
  POOL_PARAMS,
  SOURCE,
  SOURCES,
  TARGET,
  WEIGHT,
  WEIGHT_OR_HOPS,
} from "./params.ts";

/** NetworkX gives most searches a call for the path and another for its length. */
const pathAndLength = (...stems: string[]) => stems.flatMap((stem) => [`${stem}_path`, `${stem}_path_length`]);

/** A call's arguments with its `source` as a list of one. */
const withSources = ({ args: { source, ...rest } }: Call): RawArgs =>
  source === undefined ? rest : { ...rest, sources: [source] };

export const DIJKSTRA = defineMethod({
  id: "dijkstra",
  task: "shortest-path",
  title: "Dijkstra",
  params: {
    sources: SOURCES,
    target: ANY_TARGET,
    weight: WEIGHT,
    cutoff: CUTOFF,
    run_anyway: withDefault("boolean", false, {
      label: "Run on negative weights",
      help: "Lets Dijkstra run where it cannot be trusted, to show how it goes wrong.",
      advanced: true,
    }),
  },
  calls: [
    "single_source_dijkstra",
    "multi_source_dijkstra",
    ...pathAndLength("dijkstra", "single_source_dijkstra", "multi_source_dijkstra"),
  ],
  toCall: ({ sources, target, weight, cutoff }) =>
    sources.length === 1
      ? { name: "single_source_dijkstra", args: { source: sources[0], target, cutoff, weight } }
      : { name: "multi_source_dijkstra", args: { sources, target, cutoff, weight } },
  fromCall: withSources,
});

export const A_STAR = defineMethod({
  id: "astar",
  task: "shortest-path",
  title: "A*",
  params: {
    source: SOURCE,
    target: TARGET,
    weight: WEIGHT,
    heuristic: HEURISTIC,
    straight_line: withDefault("choice", "coordinates", {
      label: "Straight line from",
      help: "Where the straight line is measured when no estimate is typed. Nodes without coordinates use the drawing.",
      choices: [
        { value: "coordinates", label: "Node coordinates" },
        { value: "drawing", label: "The drawing" },
      ],
      advanced: true,
    }),
    estimate_factor: withDefault("number", 1, {
      label: "Multiply the estimate by",
      help: "0 turns A* into Dijkstra. Above 1 it searches less, and may miss the shortest path.",
      advanced: true,
    }),
    cutoff: { ...CUTOFF, advanced: true },
  },
  calls: pathAndLength("astar"),
  toCall({ source, target, weight, cutoff, heuristic, estimate_factor: factor }) {
    const scaled = factor === 1 ? heuristic : `${factor} * (${heuristic})`;
    return {
      name: "astar_path",
      args: { source, target, weight, cutoff, heuristic: heuristic?.trim() ? scaled : undefined },
    };
  },
  fromCall: ({ args }) => ({ ...args, ...(isRecord(args.heuristic) && { heuristic: args.heuristic.expr }) }),
});

export const BELLMAN_FORD = defineMethod({
  id: "bellman-ford",
  task: "shortest-path",
  title: "Bellman-Ford",
  params: { source: SOURCE, target: ANY_TARGET, weight: WEIGHT },
  calls: ["single_source_bellman_ford", ...pathAndLength("bellman_ford", "single_source_bellman_ford")],
  toCall: (args) => ({ name: "single_source_bellman_ford", args }),
});

export const BREADTH_FIRST = defineMethod({
  id: "bfs",
  task: "shortest-path",
  title: "Breadth-first search",
  params: { sources: SOURCES, target: ANY_TARGET, cutoff: CUTOFF },
  calls: ["multi_source_dijkstra", ...pathAndLength("single_source_shortest")],
  toCall: ({ sources, target, cutoff }) =>
    sources.length === 1 && target === undefined
      ? { name: "single_source_shortest_path", args: { source: sources[0], cutoff } }
      : { name: "multi_source_dijkstra", args: { sources, target, cutoff, weight: null } },
  fromCall(call) {
    const { weight, ...args } = withSources(call);
    return call.name !== "multi_source_dijkstra" || weight === null ? args : undefined;
  },
});

export const BIDIRECTIONAL = defineMethod({
  id: "bidirectional-dijkstra",
  task: "shortest-path",
  title: "Bidirectional Dijkstra",
  params: { source: SOURCE, target: TARGET, weight: WEIGHT },
  calls: ["bidirectional_dijkstra"],
  toCall: (args) => ({ name: "bidirectional_dijkstra", args }),
});

export const K_SHORTEST_PATHS = defineMethod({
  id: "k-shortest-paths",
  task: "k-shortest-paths",
  title: "Yen's method",
  params: {
    source: SOURCE,
    target: TARGET,
    weight: WEIGHT,
    k: withDefault("number", 3, { label: "Paths", help: "How many paths to find, up to 100." }),
  },
  calls: ["shortest_simple_paths"],
  toCall: (args) => ({ name: "shortest_simple_paths", args }),
});

export const ALL_SHORTEST_PATHS = defineMethod({
  id: "all-shortest-paths",
  task: "all-shortest-paths",
  title: "Tight edges and backtracking",
  params: { source: SOURCE, target: TARGET, weight: WEIGHT_OR_HOPS },
  calls: ["all_shortest_paths"],
  toCall: (args) => ({ name: "all_shortest_paths", args }),
});

export const ALL_PAIRS_DIJKSTRA = defineMethod({
  id: "all-pairs-dijkstra",
  task: "all-pairs",
  title: "Dijkstra from each node",
  params: { weight: WEIGHT, cutoff: CUTOFF, ...POOL_PARAMS },
  calls: pathAndLength("all_pairs_dijkstra"),
  toCall: ({ weight, cutoff }) => ({ name: "all_pairs_dijkstra_path_length", args: { weight, cutoff } }),
});

export const FLOYD_WARSHALL = defineMethod({
  id: "floyd-warshall",
  task: "all-pairs",
  title: "Floyd-Warshall",
  params: { weight: WEIGHT },
  calls: ["floyd_warshall"],
  toCall: (args) => ({ name: "floyd_warshall", args }),
});

export const JOHNSON = defineMethod({
  id: "all-pairs-bellman-ford",
  task: "all-pairs",
  title: "Bellman-Ford, then Dijkstra (Johnson)",
  params: { weight: WEIGHT, ...POOL_PARAMS },
  calls: pathAndLength("all_pairs_bellman_ford"),
  toCall: ({ weight }) => ({ name: "all_pairs_bellman_ford_path_length", args: { weight } }),
});
