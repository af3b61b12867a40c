/** The kinds of answer that a program may give to a flow problem. */
import type { Form, FormMaker } from "../../contracts/calls.ts";
import type { Call, Entry } from "../../contracts/entry.ts";
import type { Args } from "../../contracts/result-shape.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Value } from "../../graph/values.ts";
import type { Weight } from "../../graph/weights.ts";
import { verifyFlow, verifyNumber, verifyNumberAndFlow } from "./checks/verify.ts";
import { goalOf } from "./methods.ts";
import type { FlowInput } from "./model/flow-map.ts";
import { readProblem, type FlowSpec } from "./model/problem.ts";
import { costOfFlow } from "./public.ts";
import { COST, FLOW, TOTAL_AND_FLOW, VALUE } from "./shapes.ts";

export function flowForms({ name, args }: Call, formOf: FormMaker): Form[] {
  const goal = goalOf(name);
  if (!goal) return [formOf(name, args, {}, "the cost")];
  if (goal === "demands") {
    const cost = formOf("min_cost_flow_cost", args, { shape: () => COST }, "the cost");
    return [cost, formOf("min_cost_flow", args), formOf("network_simplex", args, {}, "the cost and a flow")];
  }
  const by =
    (verifier: typeof verifyNumber): Entry["verify"] =>
    (graph, given, answer) =>
      verifier(readProblem(graph, goal, given as FlowSpec), answer);
  if (goal === "maximum") {
    const both = formOf("maximum_flow", args, {}, "the value and a flow");
    const run: Entry["run"] = (graph, given) => (both.entry.run(graph, given) as Value[])[1];
    return [
      formOf("maximum_flow_value", args, { shape: () => VALUE }, "the flow's value"),
      formOf("maximum_flow", args, { shape: () => FLOW, run, verify: by(verifyFlow) }),
      both,
      formOf("minimum_cut", args),
    ];
  }
  const flow = formOf(name, args);
  const run = (graph: Graph, given: Args): [number, Value] => {
    const amounts = flow.entry.run(graph, given);
    return [costOfFlow(graph, amounts as FlowInput, { weight: given.weight as Weight }), amounts];
  };
  return [
    formOf(
      name,
      args,
      { shape: () => COST, run: (graph, given) => run(graph, given)[0], verify: by(verifyNumber) },
      "the cost",
    ),
    flow,
    formOf(name, args, { shape: () => TOTAL_AND_FLOW, run, verify: by(verifyNumberAndFlow) }, "the cost and a flow"),
  ];
}
