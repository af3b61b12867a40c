import type { Family } from "../../contracts/family.ts";
import { MANY_PATH_EXAMPLES } from "./examples-many-paths.ts";
import { PATH_EXAMPLES } from "./examples.ts";
import * as methods from "./methods.ts";
import { SAMPLE } from "./sample.ts";

export default {
  title: "Paths",
  tasks: [
    { id: "shortest-path", title: "Shortest path" },
    { id: "all-shortest-paths", title: "Every shortest path" },
    { id: "all-pairs", title: "Distances between all pairs" },
  ],
  methods: [
    [methods.DIJKSTRA, () => import("./lessons/dijkstra.lesson.ts")],
    [methods.A_STAR, () => import("./lessons/astar.lesson.ts")],
    [methods.BELLMAN_FORD, () => import("./lessons/bellman-ford.lesson.ts")],
    [methods.BREADTH_FIRST, () => import("./lessons/bfs.lesson.ts")],
    [methods.ALL_SHORTEST_PATHS, () => import("./lessons/all-shortest-paths.lesson.ts")],
    [methods.ALL_PAIRS_DIJKSTRA, () => import("./lessons/all-pairs.lesson.ts")],
    [methods.FLOYD_WARSHALL, () => import("./lessons/floyd-warshall.lesson.ts")],
    [methods.JOHNSON, () => import("./lessons/all-pairs.lesson.ts")],
  ],
  refusals: {
    NoPath: { headline: "No path", witness: "Within reach", role: "settled" },
    NegativeWeight: { headline: "A negative edge", witness: "Negative edge" },
    NegativeCycle: { headline: "A negative cycle", witness: "Negative cycle" },
  },
  examples: [...PATH_EXAMPLES, ...MANY_PATH_EXAMPLES],
  sample: SAMPLE,
} satisfies Family;
