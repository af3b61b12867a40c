/** The kinds of answer that a program may give to a search. */
import type { Form, FormMaker } from "../../contracts/calls.ts";
import type { Call, Entry } from "../../contracts/entry.ts";
import type { RawArgs } from "../../contracts/params.ts";
import type { ResultShape } from "../../contracts/result-shape.ts";
import type { Value } from "../../graph/values.ts";
import { rankedForms } from "./answers-routes.ts";
import { verifyLength, verifyPath, withProof, type Verifier } from "./checks/verify.ts";
import { sameCall } from "./general-calls.ts";
import {
  A_STAR,
  ALL_PAIRS_DIJKSTRA,
  ALL_SHORTEST_PATHS,
  BELLMAN_FORD,
  BIDIRECTIONAL,
  BREADTH_FIRST,
  DIJKSTRA,
  FLOYD_WARSHALL,
  JOHNSON,
  K_SHORTEST_PATHS,
} from "./methods.ts";
import { queryOfArgs } from "./model/query.ts";
import { refuseNegativeWeights } from "./model/refusals.ts";
import { DISTANCE, PATH } from "./shapes.ts";

export const isAllPairs = (name: string): boolean =>
  [ALL_PAIRS_DIJKSTRA, FLOYD_WARSHALL, JOHNSON].some(({ calls }) => calls.includes(name));

/** Whether a call is one search from its sources. */
export const isSearch = (name: string): boolean =>
  [DIJKSTRA, A_STAR, BELLMAN_FORD, BREADTH_FIRST, ALL_SHORTEST_PATHS].some(({ calls }) => calls.includes(name));

/** A search's arguments in one spelling. `usual` is the call's default weight; a call without one counts edges. */
export function searchArgs(args: RawArgs, usual: unknown): RawArgs & { sources: string[] } {
  const sources = (args.sources ?? [args.source]) as string[];
  return {
    ...args,
    sources,
    source: sources[0],
    weight: args.weight === undefined ? ((usual ?? null) as Value) : args.weight,
  };
}

function searchForms({ name, args: given }: Call, formOf: FormMaker): Form[] {
  const args = searchArgs(given, formOf(name, given).entry.params.weight?.fallback);
  const negatives = BELLMAN_FORD.calls.includes(name);
  const both = negatives ? "single_source_bellman_ford" : "multi_source_dijkstra";
  const toAll = [`${both}_path_length`, `${both}_path`, both].map((each) =>
    formOf(each, { ...args, target: undefined }),
  );
  if (args.target === undefined) return toAll;
  const between = BIDIRECTIONAL.calls.includes(name) ? name : both;
  const pair = formOf(between, args);
  const half = (at: 0 | 1, shape: ResultShape, verifier: Verifier): Partial<Entry> => ({
    shape: () => shape,
    run: (graph, read) => (pair.entry.run(graph, read) as Value[])[at],
    verify(graph, read, answer) {
      const query = queryOfArgs(graph, read);
      if (!negatives) refuseNegativeWeights(query.network, "Dijkstra");
      return verifier(withProof(query), answer);
    },
  });
  const toTarget = [
    formOf(between, args, half(0, DISTANCE, verifyLength), "the distance"),
    formOf(between, args, half(1, PATH, verifyPath)),
    pair,
  ];
  const every = formOf("all_shortest_paths", args);
  // One path is not a right answer to the task of finding them all.
  if (ALL_SHORTEST_PATHS.calls.includes(name)) return [every];
  return [...toTarget, ...toAll, ...(negatives || args.sources.length > 1 || args.cutoff !== undefined ? [] : [every])];
}

export function pathForms(call: Call, formOf: FormMaker): Form[] {
  const { name, args } = call;
  if (K_SHORTEST_PATHS.calls.includes(name)) return rankedForms(call, formOf);
  const same = sameCall(call);
  if (same) return pathForms(same, formOf);
  if (!isSearch(name) && !isAllPairs(name) && !BIDIRECTIONAL.calls.includes(name)) return [formOf(name, args)];
  if (!isAllPairs(call.name)) return searchForms(call, formOf);
  const [paths, lengths] = (ALL_PAIRS_DIJKSTRA.calls.includes(call.name) ? ALL_PAIRS_DIJKSTRA : JOHNSON).calls;
  return [formOf(lengths, call.args), formOf(paths, call.args)];
}
