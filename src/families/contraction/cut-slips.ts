/** Classic faults of programs for the cheapest cut. */
import { readingSlips } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import { addExactly } from "../../graph/decimals.ts";
import type { Weight } from "../../graph/weights.ts";
import { cheapestSide } from "./kernels/stoer-wagner.ts";
import { cutTotal, readCutProblem, type CutProblem } from "./model/cut.ts";

/** The textbook method is too slow to replay on more. */
const MOST_REPLAYED_NODES = 300;

function lightestNode({ graph: { nodeIds, sources, targets }, weights }: CutProblem): number {
  const degrees = new Float64Array(nodeIds.length);
  weights.forEach((weight, edge) => {
    if (weight === Infinity || sources[edge] === targets[edge]) return;
    for (const end of [sources[edge], targets[edge]]) degrees[end] = addExactly(degrees[end], weight);
  });
  return degrees.reduce((least, degree) => Math.min(least, degree));
}

function lastPhase(problem: CutProblem): number {
  let last = NaN;
  const pass = () => undefined;
  const tracer = {
    phase: pass,
    tighten: pass,
    add: pass,
    merge: pass,
    cut: (_: number, weight: number) => (last = weight),
  };
  if (problem.graph.nodeIds.length <= MOST_REPLAYED_NODES) cheapestSide(problem, { shortcuts: false, tracer });
  return last;
}

export function cutSlips(attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] {
  const { graph, args, answer } = attempt;
  const problem = readCutProblem(graph, args.weight as Weight);
  const least = cutTotal(problem, cheapestSide(problem, { shortcuts: true })).value;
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
      () => lightestNode(problem),
    ),
    gives("last-phase", "This is the cut of the last phase. The answer is the cheapest of all phases.", () =>
      lastPhase(problem),
    ),
    gives(
      "counted-twice",
      "This is twice the cheapest cut, as if each edge were counted from both ends.",
      () => 2 * least,
    ),
    ...readingSlips(attempt, { noun: "weight", missing: 1, hops: true }),
  ];
}
