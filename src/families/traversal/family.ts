import type { Family } from "../../contracts/family.ts";
import * as methods from "./methods.ts";

export default {
  title: "Search and order",
  tasks: [
    { id: "structure", title: "DFS and connectivity", comparable: false, optimises: false },
    { id: "ordering", title: "Order and schedule", directed: true, comparable: false, optimises: false },
  ],
  methods: [
    [methods.DFS, () => import("./lessons/dfs.lesson.ts")],
    [methods.CONNECTED_COMPONENTS, () => import("./lessons/connected-components.lesson.ts")],
    [methods.STRONG_COMPONENTS, () => import("./lessons/strong-components.lesson.ts")],
    [methods.BRIDGES, () => import("./lessons/bridges.lesson.ts")],
    [methods.TOPOLOGICAL_SORT, () => import("./lessons/topological-sort.lesson.ts")],
    [methods.CRITICAL_PATH, () => import("./lessons/critical-path.lesson.ts")],
  ],
  refusals: {
    NotAcyclic: { headline: "A cycle allows no order", witness: "Cycle" },
    NotDirected: { headline: "Edges need directions" },
  },
} satisfies Family;
