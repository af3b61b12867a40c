import type { Family, ListedMethod } from "../../contracts/family.ts";
import type { Method } from "../../contracts/method.ts";
import * as methods from "./methods.ts";

const taughtIn = (list: readonly Method[], file: ListedMethod[1]) => list.map((method): ListedMethod => [method, file]);

export default {
  title: "Flows",
  tasks: [
    { id: "maximum-flow", title: "Maximum flow and cut", directed: true },
    { id: "cheapest-maximum-flow", title: "Cheapest maximum flow", directed: true },
    { id: "supply-and-demand", title: "Meet supply and demand", directed: true },
    { id: "cost-of-flow", title: "Cost of a given flow", directed: true },
  ],
  methods: [
    [methods.EDMONDS_KARP, () => import("./lessons/edmonds-karp.lesson.ts")],
    [methods.FORD_FULKERSON, () => import("./lessons/ford-fulkerson.lesson.ts")],
    [methods.DINIC, () => import("./lessons/dinic.lesson.ts")],
    [methods.PUSH_RELABEL, () => import("./lessons/push-relabel.lesson.ts")],
    ...taughtIn(methods.SUCCESSIVE_PATHS, () => import("./lessons/successive-shortest-paths.lesson.ts")),
    ...taughtIn(methods.CYCLE_CANCELLING, () => import("./lessons/cycle-cancelling.lesson.ts")),
    ...taughtIn(methods.NETWORK_SIMPLEX, () => import("./lessons/network-simplex.lesson.ts")),
    [methods.COST_OF_FLOW, () => import("./lessons/cost-of-flow.lesson.ts")],
  ],
  refusals: {
    Unbounded: { headline: "No limit", witness: "No limit here" },
    Infeasible: { headline: "No flow can do it", witness: "The bottleneck", edgeLabels: "capacity" },
    NotDirected: { headline: "Edges need directions" },
  },
} satisfies Family;
