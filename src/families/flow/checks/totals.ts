/** Claimed totals against those of a flow. */
import { checkTotal } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { floatTotal, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import type { Solution } from "../model/solution.ts";
import { flowTotal } from "../model/totals.ts";
import { costTolerance, flowTolerance, roundingOf } from "./tolerance.ts";

export function checkValue(problem: FlowProblem, value: Total, claimed: number, truth: string): Problem[] {
  return checkTotal("wrong-value", claimed, value, flowTolerance(problem, Math.abs(value.value)), truth);
}

/** The claimed value and cost, where given, against the flow on the edges. */
export function checkTotals(problem: FlowProblem, flow: Float64Array, { value, cost }: Partial<Solution>): Problem[] {
  const truth = "the flow on its edges comes to";
  // A claimed total may be that of the amounts before they were rounded to doubles.
  const withDoubt = (total: Total, claimed: number, prices?: Float64Array): Total => {
    const lost = (amount: number, edge: number) =>
      roundingOf(problem, Math.abs(amount)) * Math.abs(prices?.[edge] ?? 1);
    const mayBeRounded = networkOf(problem).amounts.step !== 1 && claimed !== total.value;
    const doubt = mayBeRounded ? flow.reduce((sum, amount, edge) => sum + lost(amount, edge), 0) : 0;
    return doubt > total.doubt ? floatTotal(total.value, doubt) : total;
  };
  const costOf = (claimed: number) => withDoubt(totalOf(flow, problem.cost), claimed, problem.cost);
  return [
    ...(value === undefined ? [] : checkValue(problem, withDoubt(flowTotal(problem, flow), value), value, truth)),
    ...(cost === undefined ? [] : checkTotal("wrong-cost", cost, costOf(cost), costTolerance(problem, flow), truth)),
  ];
}
