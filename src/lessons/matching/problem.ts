/** What the assignment lessons have in common. */
import { readAssignment, type Assignment } from "../../algorithms/matching/assignment.ts";
import { MATCHING_CALL, MATCHING_PARAMS } from "../../algorithms/matching/params.ts";
import { argsFor } from "../../algorithms/params.ts";
import { memoize } from "../../graph/memoize.ts";
import type { Context, Lesson } from "../lesson.ts";
import { matchingFixes } from "./fixes.ts";

export type MatchingContext = Context<typeof MATCHING_PARAMS>;

export const PAIRS_ADDED = "pairs added";

/** A top side with no node picked yet counts as not given. */
const picked = (nodes: readonly string[] | undefined) => (nodes?.length ? nodes : undefined);

export const assignmentOf = memoize(({ graph, args }: MatchingContext): Assignment =>
  readAssignment(graph, { topNodes: picked(args.top_nodes), weight: args.weight }),
);

export const ASSIGNMENT_TASK = {
  task: "assignment",
  params: MATCHING_PARAMS,
  toCall: ({ top_nodes, weight }) => ({
    name: MATCHING_CALL,
    args: argsFor(MATCHING_PARAMS, { top_nodes: picked(top_nodes), weight }),
  }),
  fromCall: ({ name, args }) => (name === MATCHING_CALL ? args : undefined),
  fixes: (context, failure) => matchingFixes(context, failure, () => assignmentOf(context)),
} satisfies Partial<Lesson<typeof MATCHING_PARAMS>>;
