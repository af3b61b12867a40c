import { defineMethod, type Method } from "../../contracts/method.ts";
import { argsFor, type Params, type RawArgs } from "../../contracts/params.ts";
import type { Goal } from "./model/problem.ts";
import { COST_OF_FLOW_PARAMS, EDGE_ORDER, FLOW_PARAMS } from "./params.ts";

export interface FlowMethod extends Method {
  readonly goal: Goal;
}

const GOALS = {
  maximum: { task: "maximum-flow", calls: ["maximum_flow", "maximum_flow_value", "minimum_cut"] },
  "cheapest-maximum": { task: "cheapest-maximum-flow", calls: ["max_flow_min_cost"] },
  demands: { task: "supply-and-demand", calls: ["min_cost_flow", "min_cost_flow_cost"] },
} as const;

/** `ownCalls` are named after this very method. */
function flowMethod(goal: Goal, id: string, title: string, ...ownCalls: string[]): FlowMethod {
  const params: Params = FLOW_PARAMS[goal];
  const calls = [...ownCalls, ...GOALS[goal].calls];
  const toCall: Method["toCall"] = (args) => ({ name: calls[0], args: argsFor(params, args as RawArgs) });
  return {
    id,
    goal,
    task: GOALS[goal].task,
    title,
    params,
    calls,
    toCall,
    fromCall: ({ args }) => argsFor(params, args),
  };
}

/** A method for costs serves two tasks. */
const forBothGoals = (id: string, title: string, ...ownCalls: string[]): FlowMethod[] => [
  flowMethod("cheapest-maximum", id, title),
  flowMethod("demands", `demands-${id}`, title, ...ownCalls),
];

export const EDMONDS_KARP = flowMethod("maximum", "edmonds-karp", "Edmonds-Karp");
export const FORD_FULKERSON: FlowMethod = {
  ...flowMethod("maximum", "ford-fulkerson", "Ford-Fulkerson"),
  params: { ...FLOW_PARAMS.maximum, edge_order: EDGE_ORDER },
};
export const DINIC = flowMethod("maximum", "dinic", "Dinic");
export const PUSH_RELABEL = flowMethod("maximum", "push-relabel", "Push-relabel");
export const SUCCESSIVE_PATHS = forBothGoals("successive-shortest-paths", "Successive shortest paths");
export const CYCLE_CANCELLING = forBothGoals("cycle-cancelling", "Cycle cancelling");
export const NETWORK_SIMPLEX = forBothGoals("network-simplex", "Network simplex", "network_simplex");

/** The problem that a call solves; undefined for one that solves none. */
export const goalOf = (name: string): Goal | undefined =>
  [EDMONDS_KARP, ...NETWORK_SIMPLEX].find(({ calls }) => calls.includes(name))?.goal;

export const COST_OF_FLOW = defineMethod({
  id: "cost-of-flow",
  task: "cost-of-flow",
  title: "Add up the edges",
  params: COST_OF_FLOW_PARAMS,
  calls: ["cost_of_flow"],
  toCall: (args) => ({ name: "cost_of_flow", args: args as RawArgs }),
});
