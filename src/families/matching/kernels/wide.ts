/** Makes sure of a matching whose weights may outgrow a double. Mostly the huge ones were never in play. */
import { totalOf } from "../../../graph/exact/totals.ts";
import { weightOf, type Assignment } from "../model/assignment.ts";
import { provenMatching } from "../model/exact-matching.ts";
import type { Solution } from "../model/solution.ts";

/** Whole duals up to this size can be tested against any weight without rounding, decimals included. */
const LARGEST_DUAL = 2 ** 48;

/** Whether the duals, as whole numbers of this many to 1, prove the matching the lightest. */
function dualsProve({ rowNodes, columnNodes, entries }: Assignment, { matched, duals }: Solution, steps: number) {
  const { offsets, columns, costs, edges } = entries;
  const whole = duals.map((dual) => Math.round(dual * steps));
  if (!whole.every((dual) => Math.abs(dual) <= LARGEST_DUAL)) return false;
  const isOutOfRange = (node: number) => (matched[node] < 0 ? whole[node] !== 0 : whole[node] > 0);
  if (rowNodes.length < columnNodes.length && columnNodes.some(isOutOfRange)) return false;
  return rowNodes.every((node, row) => {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const slack = Math.round(costs[at] * steps) - whole[node] - whole[columnNodes[columns[at]]];
      if (slack < 0 || (slack > 0 && edges[at] === matched[node])) return false;
    }
    return true;
  });
}

/** The solution as it is, if rounding did no harm; else with exact duals, and another matching only if that is lighter. */
export function withoutRounding(assignment: Assignment, found: Solution): Solution {
  if (!assignment.wide) return found;
  const steps = Number(assignment.wide.scale);
  if (dualsProve(assignment, found, steps)) {
    return { matched: found.matched, duals: found.duals.map((dual) => Math.round(dual * steps) / steps + 0) };
  }
  const best = provenMatching(assignment);
  const signed = ({ matched }: Solution, sign: number) =>
    Array.from(assignment.rowNodes, (node) => sign * weightOf(assignment, matched[node]));
  const excess = totalOf([...signed(found, 1), ...signed(best, -1)]).value;
  return excess > 0 ? best : { matched: found.matched, duals: best.duals };
}
