/** Classic faults of assignment programs. */
import { overflowSlip, readingSlips } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import { findNode } from "../../graph/graph.ts";
import { readPairs } from "./checks/pairs.ts";
import { assignmentOfArgs, endsOf, usableEdge, weightOf } from "./model/assignment.ts";

function greedySlips({ graph, args, answer }: Attempt): Suspect[] {
  const assignment = assignmentOfArgs(graph, args);
  const partner = new Int32Array(graph.nodeIds.length).fill(-1);
  const paid = new Float64Array(partner.length).fill(Infinity);
  for (const [u, v] of (readPairs(answer) ?? []).map((pair) => pair.map((id) => findNode(graph, id)))) {
    [partner[u], partner[v]] = [v, u];
    paid[u] = paid[v] = weightOf(assignment, usableEdge(assignment, u, v));
  }
  /** Whether each edge that a row would have preferred had already lost its column. */
  const wasTaken = (taken: (row: number, column: number, weight: number) => boolean) => () =>
    assignment.entries.edges.every((edge) => {
      const [[row, column], weight] = [endsOf(assignment, edge), weightOf(assignment, edge)];
      return weight >= paid[row] || taken(row, column, weight);
    });
  const greedy = (how: string, variant: () => boolean) => ({
    name: "greedy",
    message: `This is what a greedy method gives: ${how}, and no choice is ever undone.`,
    variant,
  });
  return [
    greedy(
      "the lightest free pair is taken first",
      wasTaken((_, column, weight) => paid[column] <= weight),
    ),
    greedy(
      "each node in turn takes its lightest free partner",
      wasTaken((row, column) => partner[column] >= 0 && partner[column] < row),
    ),
  ];
}

export const matchingSlips = (attempt: Attempt, [{ rule }]: readonly Problem[]): Suspect[] => [
  overflowSlip(attempt),
  ...readingSlips(attempt, { noun: "weight", missing: 1, addsParallels: true }),
  ...(rule === "swap-improves" || rule === "not-full" ? greedySlips(attempt) : []),
];
