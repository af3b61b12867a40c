/** Verdicts on totals that may have lost their exactness. */
import type { Problem } from "../contracts/entry.ts";
import type { Witness } from "../graph/errors.ts";
import { compareTo, roundingNote, type Total } from "../graph/exact/totals.ts";
import { checkNumber } from "./numbers.ts";

/** The rule of an answer that only rounding could make right or wrong. */
export const INEXACT = "inexact";

/** Says that the answer cannot be judged, if this total is not exact. `what` starts a sentence. */
export function inexact(what: string, total: Total, witness?: Witness): Problem[] {
  const note = roundingNote(what, total);
  if (note === undefined) return [];
  const message = `${note} The answer agrees as far as can be told; the same graph with smaller numbers would settle it.`;
  return [{ rule: INEXACT, message, ...(witness && { witness }) }];
}

/** `checkNumber` for a total. */
export function checkTotal(rule: string, claimed: number, total: Total, tolerance: number, truth: string): Problem[] {
  if (compareTo(total, claimed, tolerance) !== "other") return inexact("The total", total);
  return checkNumber(rule, claimed, total.value, tolerance, truth);
}

/** The first faults, or else the first doubt: a doubt is of no interest once the answer is known to be wrong. */
export function firstProblems(problems: Iterable<Problem>, most: number): Problem[] {
  const faults: Problem[] = [];
  let doubt: Problem | undefined;
  for (const problem of problems) {
    if (problem.rule === INEXACT) doubt ??= problem;
    else if (faults.push(problem) === most) break;
  }
  return faults.length === 0 && doubt ? [doubt] : faults;
}
