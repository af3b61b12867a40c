/** Classic faults of flow programs. */
import { overflowSlip, readingSlips, rightIf, SCRATCH_COLUMN } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import { outgoing } from "../../graph/adjacency.ts";
import { flowTolerance } from "./checks/tolerance.ts";
import { netFlow } from "./checks/verify.ts";
import { readProblem, type FlowSpec } from "./model/problem.ts";

/** Whether every path that could carry more has to take flow back somewhere. */
function isBlocked({ graph, args, answer }: Attempt): boolean {
  const problem = readProblem(graph, "weight" in args ? "cheapest-maximum" : "maximum", args as FlowSpec);
  const flow = netFlow(problem, Array.isArray(answer) ? answer[1] : answer);
  if (Array.isArray(flow)) return false;
  const { offsets, heads, edges } = outgoing(graph);
  const reached = new Set([problem.source]);
  for (const u of reached) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const edge = edges[arc];
      const [sent, most] =
        graph.sources[edge] === u ? [flow[edge], problem.upper[edge]] : [-flow[edge], -problem.lower[edge]];
      if (most - sent > flowTolerance(problem, Math.abs(sent))) reached.add(heads[arc]);
    }
  }
  return !reached.has(problem.target);
}

export function flowSlips(attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] {
  const { lower } = attempt.args;
  const bounded = typeof lower === "string" && attempt.graph.edgeColumns.has(lower);
  const unbounded = rightIf(
    "lower-bounds-ignored",
    "lower bounds are ignored",
    () => bounded && { args: { lower: SCRATCH_COLUMN } },
  );
  const oneWay = {
    name: "no-reverse-edges",
    message: "Every path that is left takes flow back along an edge. Does the residual graph have its reverse edges?",
    variant: () => rule === "augmenting-path" && isBlocked(attempt),
  };
  return [overflowSlip(attempt), ...readingSlips(attempt, { noun: "cost", missing: 0 }, [unbounded]), oneWay];
}
