/** The kinds of answer that a program may give to a flow problem. */
import type { Form, FormMaker } from "../../contracts/calls.ts";
import type { Call, Entry } from "../../contracts/entry.ts";
import { NUMBER } from "../../contracts/result-shape.ts";
import type { Value } from "../../graph/values.ts";
import { verifyFlow, verifyNumber, verifyNumberAndFlow } from "./checks/verify.ts";
import { goalOf } from "./methods.ts";
import { readProblem, type FlowSpec } from "./model/problem.ts";
import { FLOW, TOTAL_AND_FLOW } from "./shapes.ts";

export function flowForms({ name, args }: Call, formOf: FormMaker): Form[] {
  const goal = goalOf(name);
  if (!goal) return [formOf(name, args, {}, "the cost")];
  if (goal === "demands") {
    const cost = formOf("min_cost_flow_cost", args, {}, "the cost");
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
      formOf("maximum_flow_value", args, {}, "the flow's value"),
      formOf("maximum_flow", args, { shape: () => FLOW, run, verify: by(verifyFlow) }),
      both,
      formOf("minimum_cut", args),
    ];
  }
  const flow = formOf(name, args);
  const run: Entry["run"] = (graph, given) => [0, flow.entry.run(graph, given)];
  return [
    formOf(name, args, { shape: () => NUMBER, verify: by(verifyNumber) }, "the cost"),
    flow,
    formOf(name, args, { shape: () => TOTAL_AND_FLOW, run, verify: by(verifyNumberAndFlow) }, "the cost and a flow"),
  ];
}
