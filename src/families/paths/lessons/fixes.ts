/** The buttons that get past the refusals of the path lessons. */
import type { Fix } from "../../../contracts/lesson.ts";
import { setDirected } from "../../../graph/edits.ts";
import type { Failure } from "../../../graph/errors.ts";
import type { PathContext } from "./query.ts";

export const bellmanFordFix = (source: string | undefined): Fix => ({
  label: "Use Bellman-Ford",
  lesson: "bellman-ford",
  args: { source },
});

/** For a lesson whose target is optional, or else with `lesson` naming one whose target is. */
export function noPathFixes({ args }: PathContext, { code }: Failure, lesson?: string): Fix[] {
  if (code !== "NoPath") return [];
  const sources = args.source === undefined ? args.sources : [args.source];
  return [
    ...(args.cutoff === undefined ? [] : [{ label: "Remove the cutoff", args: { cutoff: undefined } }]),
    { label: "Show what is in reach", lesson, args: { target: undefined, ...(lesson && { sources }) } },
  ];
}

/** An undirected negative edge is a cycle by itself, which giving the edges a direction may cure. */
export function negativeCycleFixes({ graph }: PathContext, { code, witness }: Failure): Fix[] {
  if (code !== "NegativeCycle" || graph.directed || witness?.cycle?.length !== 2) return [];
  return [{ label: "Make directed, one way as listed", edit: (undirected) => setDirected(undirected, true) }];
}
