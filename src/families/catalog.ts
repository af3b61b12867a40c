import type { CatalogEntry } from "../contracts/entry.ts";
import { readArgs } from "../contracts/params.ts";
import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { requireGraph } from "../graph/usage.ts";
import type { Value } from "../graph/values.ts";
import { MINOR_ENTRIES } from "./contraction/calls.ts";
import { FLOW_ENTRIES } from "./flow/calls.ts";
import { MATCHING_ENTRIES } from "./matching/calls.ts";
import { PATH_ENTRIES } from "./paths/calls.ts";

export const CATALOG: readonly CatalogEntry[] = [
  ...PATH_ENTRIES,
  ...FLOW_ENTRIES,
  ...MATCHING_ENTRIES,
  ...MINOR_ENTRIES,
];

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
export function call(graph: Graph, name: string, args: Readonly<Record<string, unknown>> = {}): Value {
  requireGraph(graph);
  const entry = requireEntry(name);
  return entry.run(graph, readArgs(name, entry.params, args));
}
