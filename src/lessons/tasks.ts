/** What people want done, in the order the app offers it. Each task has one or more lessons: its methods. */
export const TASKS = [
  { id: "shortest-path", title: "Shortest path" },
  { id: "all-shortest-paths", title: "Every shortest path" },
  { id: "all-pairs", title: "Distances between all pairs" },
  { id: "maximum-flow", title: "Maximum flow and cut" },
  { id: "cheapest-maximum-flow", title: "Cheapest maximum flow" },
  { id: "supply-and-demand", title: "Meet supply and demand" },
  { id: "cost-of-flow", title: "Cost of a given flow" },
  { id: "assignment", title: "Best assignment" },
  { id: "contraction", title: "Merge nodes" },
] as const;

export type TaskId = (typeof TASKS)[number]["id"];
