/** What the assignment lessons have in common. */
import type { Context, Fix } from "../../../contracts/lesson.ts";
import type { Failure } from "../../../graph/errors.ts";
import { memoize } from "../../../graph/memoize.ts";
import { pickedTop } from "../methods.ts";
import { readAssignment, type Assignment } from "../model/assignment.ts";
import { MATCHING_PARAMS } from "../params.ts";
import { matchingFixes } from "./fixes.ts";

export type MatchingContext = Context<typeof MATCHING_PARAMS>;

export const PAIRS_ADDED = "pairs added";

export const assignmentOf = memoize(({ graph, args }: MatchingContext): Assignment =>
  readAssignment(graph, { topNodes: pickedTop(args.top_nodes), weight: args.weight }),
);

export const assignmentFixes = (context: MatchingContext, failure: Failure): Fix[] =>
  matchingFixes(context, failure, () => assignmentOf(context));
