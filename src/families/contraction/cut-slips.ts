/** Classic faults of programs for the cheapest cut. */
import { readingSlips } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import { addExactly } from "../../graph/decimals.ts";
import type { Weight } from "../../graph/weights.ts";
import { cutTotal, readCutProblem, type CutProblem } from "./model/cut.ts";
import { provenCut } from "./model/exact-cut.ts";

function degreesOf({ graph: { nodeIds, sources, targets }, weights }: CutProblem): Float64Array {
  const degrees = new Float64Array(nodeIds.length);
  weights.forEach((weight, edge) => {
    if (weight === Infinity || sources[edge] === targets[edge]) return;
    for (const end of [sources[edge], targets[edge]]) degrees[end] = addExactly(degrees[end], weight);
  });
  return degrees;
}

export function cutSlips(attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] {
  const { graph, args, answer } = attempt;
  const problem = readCutProblem(graph, args.weight as Weight);
  const least = cutTotal(problem, provenCut(problem)).value;
  const claimed: unknown = Array.isArray(answer) ? answer[0] : answer;
  const isWrongWeight = claimed !== least && (rule === "wrong-cost" || rule === "cut-not-minimum");
  const gives = (name: string, message: string, weight: () => number): Suspect => ({
    name,
    message,
    variant: () => isWrongWeight && claimed === weight(),
  });
  return [
    gives(
      "single-node",
      "This is the cheapest cut around a single node. A cheaper one has several nodes on each side.",
      () => degreesOf(problem).reduce((lightest, degree) => Math.min(lightest, degree)),
    ),
    // The node that starts every phase is never merged until the last, whose cut therefore goes around it.
    gives(
      "last-phase",
      "This is the cut around the first node, which the last phase finds. The answer is the cheapest of all phases.",
      () => degreesOf(problem)[Math.max(0, graph.nodeIds.indexOf(graph.nodeIds.includes("0") ? "0" : "1"))],
    ),
    gives(
      "counted-twice",
      "This is twice the cheapest cut, as if each edge were counted from both ends.",
      () => 2 * least,
    ),
    ...readingSlips(attempt, { noun: "weight", missing: 1, hops: true }),
  ];
}
