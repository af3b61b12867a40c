/** Judges someone else's matching. It is held against one whose proof has been tested, and never against a kernel's. */
import { checkTotal, firstProblems, inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { isHuge } from "../../../graph/exact/units.ts";
import { usableEdge, weightOf, type Assignment } from "../model/assignment.ts";
import { provenMatching } from "../model/exact-matching.ts";
import { checkAgainstBest, matchedEdges, matchingTotal, MOST_PROBLEMS } from "./optimality.ts";
import { examinePairs } from "./pairs.ts";

export function verifyMatching(assignment: Assignment, answer: unknown): Problem[] {
  const { graph } = assignment;
  const best = provenMatching(assignment);
  const edgeOf = (u: number, v: number) => usableEdge(assignment, u, v);
  const { matched, problems: flaws } = examinePairs({ graph, top: assignment.sides.top }, edgeOf, answer);
  if (!matched) return flaws;
  // A weight past 2^53 may have been rounded as it was read, and with it the order of the matchings.
  const doubts = [matched, best.matched]
    .filter((matching) => matchedEdges(assignment, matching).some((edge) => isHuge(weightOf(assignment, edge))))
    .flatMap((matching) => inexact("The total weight", matchingTotal(assignment, matching)));
  const problems = [...checkAgainstBest(assignment, matched, best.matched), ...flaws];
  return firstProblems([...problems, ...doubts], 2 * MOST_PROBLEMS);
}

export function verifyTotal(assignment: Assignment, answer: unknown): Problem[] {
  const least = matchingTotal(assignment, provenMatching(assignment).matched);
  if (typeof answer !== "number") return [{ rule: "malformed", message: "The answer must be a number." }];
  const step = 1 / Number(assignment.wide?.scale ?? assignment.scale);
  const tolerance = Math.min(1e-9 * Math.abs(least.value), step / 4);
  return checkTotal("wrong-cost", answer, least, tolerance, "the best matching weighs");
}
