import type { Problem } from "../contracts/entry.ts";
import { formatNumber } from "../graph/values.ts";

/** A claimed number against the true one. `truth` finishes the sentence: "the flow on the edges comes to". */
export function checkNumber(
  rule: string,
  claimed: number,
  actual: number,
  tolerance: number,
  truth: string,
): Problem[] {
  if (Math.abs(claimed - actual) <= tolerance) return [];
  return [{ rule, message: `The answer says ${formatNumber(claimed)}, but ${truth} ${formatNumber(actual)}.` }];
}
