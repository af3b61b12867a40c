/** What the library and the command line know of the families: their calls. */
import { judge } from "../checking/judge.ts";
import type { Calls, CatalogEntry } from "../contracts/calls.ts";
import type { Verdict } from "../contracts/entry.ts";
import { readArgs, type CallArgs } from "../contracts/params.ts";
import type { Args } from "../contracts/result-shape.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { requireGraph } from "../graph/usage.ts";
import type { Value } from "../graph/values.ts";
import { fromEachFamily } from "./index.ts";

// A family with several kinds of problem exports a list, so that each has its own forms, slips and code export.
const FAMILIES = fromEachFamily(
  import.meta.glob<Calls | Calls[]>("./*/calls.ts", { eager: true, import: "default" }),
).flat();

export const CATALOG: readonly CatalogEntry[] = FAMILIES.flatMap((family) =>
  family.entries.map((entry) => ({ ...entry, family })),
);

export function requireEntry(name: string): CatalogEntry {
  const entry = CATALOG.find((each) => each.name === name);
  if (entry) return entry;
  const names = CATALOG.map((each) => each.name).join(", ");
  throw new EdgewiseError(
    "InvalidArgument",
    `There is no algorithm ${JSON.stringify(name)}. The algorithms are ${names}.`,
  );
}

/**
 * Runs an algorithm by its NetworkX name, with JSON in and NetworkX's result shape out.
 * @example call(graph, "multi_source_dijkstra", { sources: ["0", "4"], weight: { expr: "length / speed" } })
 */
export function call(graph: Graph, name: string, args: CallArgs = {}): Value {
  requireGraph(graph);
  const entry = requireEntry(name);
  return entry.run(graph, readArgs(name, entry.params, args));
}

/**
 * Checks someone else's answer to a call. Any optimal answer passes, and `null` is the answer
 * where there is none (no path, a negative cycle). A malformed answer is unclear; only a malformed call throws.
 * @example verify(graph, "dijkstra_path", { source: "a", target: "c" }, ["a", "b", "c"]).ok
 */
export function verify(graph: Graph, name: string, args: CallArgs, answer: unknown): Verdict {
  requireGraph(graph);
  return judge(requireEntry(name), graph, args as Args, answer);
}

/**
 * Says in a sentence that the result of a call is not exact, because it needs a number past 2^53 or a decimal of more
 * than 15 digits; undefined if nothing is lost in that way. It runs the call.
 * @example lossOfExactness(graph, "maximum_flow_value", { source: "s", target: "t" })
 */
export function lossOfExactness(
  graph: Graph,
  name: string,
  args: Readonly<Record<string, unknown>> = {},
): string | undefined {
  requireGraph(graph);
  const entry = requireEntry(name);
  const read = readArgs(name, entry.params, args);
  // A table of all pairs may be too large to hold, and is not needed.
  return entry.rounding?.(graph, read, entry.shape(read).keyed ? undefined : entry.run(graph, read));
}
