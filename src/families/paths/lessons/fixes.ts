/** The buttons that get past the refusals of the path lessons. */
import type { Fix } from "../../../contracts/lesson.ts";
import { setDirected } from "../../../graph/edits.ts";
import type { Failure } from "../../../graph/errors.ts";
import { queryOf, type PathContext } from "./query.ts";

export const bellmanFordFix = (source: string | undefined): Fix => ({
  label: "Use Bellman-Ford",
  lesson: "bellman-ford",
  args: { source },
});

const IGNORE_DIRECTION: Fix = {
  label: "Ignore direction",
  note: "Ignoring direction makes the graph undirected. Undo brings the arrows back.",
  edit: (graph) => setDirected(graph, false),
};

/** For a lesson whose target is optional, or else with `lesson` naming one whose target is. */
export function noPathFixes(context: PathContext, { code, witness }: Failure, lesson?: string): Fix[] {
  const { args } = context;
  if (code !== "NoPath") return [];
  const sources = args.source === undefined ? args.sources : [args.source];
  return [
    ...(witness?.cause === "cutoff" ? [{ label: "Remove the cutoff", args: { cutoff: undefined } }] : []),
    // Without its direction, a negative edge would be a negative cycle.
    ...(witness?.cause === "one-way" && queryOf(context).network.lowest === 0 ? [IGNORE_DIRECTION] : []),
    { label: "Show what is in reach", lesson, args: { target: undefined, ...(lesson && { sources }) } },
  ];
}

/** An undirected negative edge is a cycle by itself, which giving the edges a direction may cure. */
export function negativeCycleFixes({ graph }: PathContext, { code, witness }: Failure): Fix[] {
  if (code !== "NegativeCycle" || graph.directed || witness?.cycle?.length !== 2) return [];
  return [{ label: "Make directed, one way as listed", edit: (undirected) => setDirected(undirected, true) }];
}
