import type { Family } from "../../contracts/family.ts";
import { withGeneralCalls } from "./general-calls.ts";
import * as methods from "./methods.ts";

export default {
  title: "Paths",
  tasks: [
    { id: "shortest-path", title: "Shortest path" },
    { id: "all-shortest-paths", title: "Every shortest path" },
    { id: "k-shortest-paths", title: "The k shortest paths" },
    { id: "all-pairs", title: "Distances between all pairs" },
  ],
  methods: [
    [withGeneralCalls(methods.DIJKSTRA), () => import("./lessons/dijkstra.lesson.ts")],
    [methods.A_STAR, () => import("./lessons/astar.lesson.ts")],
    [withGeneralCalls(methods.BELLMAN_FORD), () => import("./lessons/bellman-ford.lesson.ts")],
    [withGeneralCalls(methods.BREADTH_FIRST), () => import("./lessons/bfs.lesson.ts")],
    [methods.BIDIRECTIONAL, () => import("./lessons/bidirectional.lesson.ts")],
    [methods.K_SHORTEST_PATHS, () => import("./lessons/yen.lesson.ts")],
    [methods.ALL_SHORTEST_PATHS, () => import("./lessons/all-shortest-paths.lesson.ts")],
    [withGeneralCalls(methods.ALL_PAIRS_DIJKSTRA), () => import("./lessons/all-pairs.lesson.ts")],
    [methods.FLOYD_WARSHALL, () => import("./lessons/floyd-warshall.lesson.ts")],
    [withGeneralCalls(methods.JOHNSON), () => import("./lessons/all-pairs.lesson.ts")],
  ],
  refusals: {
    NoPath: { headline: "No path", witness: "Within reach", role: "settled" },
    NegativeWeight: { headline: "A negative edge", witness: "Negative edge" },
    NegativeCycle: { headline: "A negative cycle", witness: "Negative cycle" },
  },
} satisfies Family;
