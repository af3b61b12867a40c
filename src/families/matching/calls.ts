import type { Calls } from "../../contracts/calls.ts";
import { defineEntry, type Entry } from "../../contracts/entry.ts";
import { NUMBER } from "../../contracts/result-shape.ts";
import { matchedEdges, roundedWeight, totalWeight } from "./checks/optimality.ts";
import { verifyMatching, verifyTotal } from "./checks/verify.ts";
import { solveAssignment } from "./kernels/solve.ts";
import { LARGEST_CALLS, NOT_BIPARTITE } from "./largest-calls.ts";
import { assignmentOfArgs } from "./model/assignment.ts";
import { MATCHING_CALL, MATCHING_PARAMS } from "./params.ts";
import { minimumWeightFullMatching } from "./public.ts";
import { MATCHING } from "./shapes.ts";
import { matchingSlips } from "./slips.ts";

/** Contests ask for the total alone, so it will do for the matching. */
const TOTAL: Partial<Entry> = {
  shape: () => ({ ...NUMBER, holds: [MATCHING.id] }),
  run(graph, args) {
    const assignment = assignmentOfArgs(graph, args);
    return totalWeight(assignment, matchedEdges(assignment, solveAssignment(assignment).matched));
  },
  verify: (graph, args, answer) => verifyTotal(assignmentOfArgs(graph, args), answer),
};

const ASSIGNMENT_CALLS = {
  entries: [
    defineEntry({
      name: MATCHING_CALL,
      summary: "The lightest way to pair every node on the smaller side of a bipartite graph.",
      params: MATCHING_PARAMS,
      shape: () => MATCHING,
      run: (graph, { top_nodes, weight }) =>
        Object.fromEntries(minimumWeightFullMatching(graph, { topNodes: top_nodes, weight })),
      rounding(graph, args) {
        const assignment = assignmentOfArgs(graph, args);
        return assignment.wide && roundedWeight(assignment, solveAssignment(assignment).matched);
      },
      verify: (graph, args, answer) => verifyMatching(assignmentOfArgs(graph, args), answer),
    }),
  ],
  noAnswer: { NotBipartite: "not-bipartite", NoFullMatching: "no-full-matching" },
  claims: [
    NOT_BIPARTITE,
    {
      says: "there is no full matching",
      pattern: /\b(?:no (?:(?:full|perfect|complete|valid|feasible) )?(?:matching|assignment)|[iu]nfeasible)\b/i,
      rule: "no-full-matching",
    },
  ],
  forms: ({ name, args }, formOf) => [formOf(name, args, TOTAL, "the total weight"), formOf(name, args)],
  slips: matchingSlips,
  referee: () => import("./referee.ts"),
  adverse: () => import("./adverse.ts"),
  codeExport: () => import("./export.ts"),
} satisfies Calls;

export default [ASSIGNMENT_CALLS, LARGEST_CALLS];
