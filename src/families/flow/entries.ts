import { defineEntry, type Entry } from "../../contracts/entry.ts";
import { NUMBER } from "../../contracts/result-shape.ts";
import { roundingNote } from "../../graph/exact/totals.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Value } from "../../graph/values.ts";
import { verifyCostOfFlow, verifyCut, verifyFlow, verifyNumber, verifyNumberAndFlow } from "./checks/verify.ts";
import { roundedFlow } from "./kernels/solve.ts";
import { costOfGivenFlow, flowToJson, type FlowInput } from "./model/flow-map.ts";
import { readProblem, type FlowSpec, type Goal } from "./model/problem.ts";
import { COST_OF_FLOW_PARAMS, FLOW_PARAMS } from "./params.ts";
import {
  costOfFlow,
  maxFlowMinCost,
  maximumFlow,
  maximumFlowValue,
  minCostFlow,
  minCostFlowCost,
  minimumCut,
  networkSimplex,
} from "./public.ts";
import { CUT, FLOW, TOTAL_AND_FLOW } from "./shapes.ts";

const roundingFor =
  (goal: Goal) =>
  (graph: Graph, args: FlowSpec, result?: Value): string | undefined => {
    const total: unknown = Array.isArray(result) ? result[0] : result;
    return roundedFlow(readProblem(graph, goal, args), typeof total === "number" ? total : undefined);
  };

export const FLOW_ENTRIES: readonly Entry[] = [
  defineEntry({
    name: "maximum_flow",
    summary: "The most that can flow from a source to a target, and the flow on each edge.",
    params: FLOW_PARAMS.maximum,
    shape: () => TOTAL_AND_FLOW,
    run(graph, { source, target, ...options }) {
      const [value, flow] = maximumFlow(graph, source, target, options);
      return [value, flowToJson(flow)];
    },
    rounding: roundingFor("maximum"),
    verify: (graph, args, answer) => verifyNumberAndFlow(readProblem(graph, "maximum", args), answer),
  }),
  defineEntry({
    name: "maximum_flow_value",
    summary: "The most that can flow from a source to a target.",
    params: FLOW_PARAMS.maximum,
    shape: () => NUMBER,
    run: (graph, { source, target, ...options }) => maximumFlowValue(graph, source, target, options),
    rounding: roundingFor("maximum"),
    verify: (graph, args, answer) => verifyNumber(readProblem(graph, "maximum", args), answer),
  }),
  defineEntry({
    name: "minimum_cut",
    summary: "The least capacity that separates a source from a target, and the two sides.",
    params: FLOW_PARAMS.maximum,
    shape: () => CUT,
    run(graph, { source, target, ...options }) {
      const [capacity, sides] = minimumCut(graph, source, target, options);
      return [capacity, sides.map((side) => [...side])];
    },
    rounding: roundingFor("maximum"),
    verify: (graph, args, answer) => verifyCut(readProblem(graph, "maximum", args), answer),
  }),
  defineEntry({
    name: "max_flow_min_cost",
    summary: "The cheapest of the maximum flows from a source to a target.",
    params: FLOW_PARAMS["cheapest-maximum"],
    shape: () => FLOW,
    run: (graph, { source, target, ...options }) => flowToJson(maxFlowMinCost(graph, source, target, options)),
    rounding: roundingFor("cheapest-maximum"),
    verify: (graph, args, answer) => verifyFlow(readProblem(graph, "cheapest-maximum", args), answer),
  }),
  defineEntry({
    name: "min_cost_flow",
    summary: "The cheapest flow that meets every node's demand.",
    params: FLOW_PARAMS.demands,
    shape: () => FLOW,
    run: (graph, options) => flowToJson(minCostFlow(graph, options)),
    rounding: roundingFor("demands"),
    verify: (graph, args, answer) => verifyFlow(readProblem(graph, "demands", args), answer),
  }),
  defineEntry({
    name: "min_cost_flow_cost",
    summary: "The cost of the cheapest flow that meets every node's demand.",
    params: FLOW_PARAMS.demands,
    shape: () => NUMBER,
    run: minCostFlowCost,
    rounding: roundingFor("demands"),
    verify: (graph, args, answer) => verifyNumber(readProblem(graph, "demands", args), answer),
  }),
  defineEntry({
    name: "network_simplex",
    summary: "The cheapest flow that meets every node's demand, with its cost.",
    params: FLOW_PARAMS.demands,
    shape: () => TOTAL_AND_FLOW,
    run(graph, options) {
      const [cost, flow] = networkSimplex(graph, options);
      return [cost, flowToJson(flow)];
    },
    rounding: roundingFor("demands"),
    verify: (graph, args, answer) => verifyNumberAndFlow(readProblem(graph, "demands", args), answer),
  }),
  defineEntry({
    name: "cost_of_flow",
    summary: "The sum of flow × cost over all edges, for a given flow.",
    params: COST_OF_FLOW_PARAMS,
    shape: () => NUMBER,
    run: (graph, { flow, weight }) => costOfFlow(graph, flow as FlowInput, { weight }),
    rounding: (graph, { flow, weight }) => roundingNote("The cost", costOfGivenFlow(graph, flow, weight)),
    verify: (graph, { flow, weight }, answer) => verifyCostOfFlow(costOfGivenFlow(graph, flow, weight), answer),
  }),
];
