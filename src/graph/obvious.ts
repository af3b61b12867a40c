/** The attributes that a person would take for the weight and the capacity. Library calls never ask. */
import { readHeading, type Role } from "./attribute-roles.ts";
import type { Column, Columns } from "./columns.ts";
import type { Graph } from "./graph.ts";
import { memoize } from "./memoize.ts";

/** Fewer weights than this may well happen to be 1, 2, 3… */
const SHORTEST_SERIES = 10;

/** The attributes that hold numbers: every column with at least one, so that a stray text cell is reported, not hidden. */
export function numericAttributes(columns: Columns): string[] {
  return [...columns]
    .filter(([, column]) => column instanceof Float64Array || column.some((value) => typeof value === "number"))
    .map(([name]) => name);
}

const countsRows = (column: Column | undefined) =>
  column instanceof Float64Array &&
  column.length >= SHORTEST_SERIES &&
  column.every((value, row) => value === column[0] + row);

/** The numeric attributes with their roles, likeliest first. Of `weight` and `Weight`, that is `weight`. */
const rolesOf = memoize((columns: Columns) =>
  numericAttributes(columns)
    .map((name) => {
      const { role, rank } = readHeading(name);
      const isSerial = role === "unknown" && countsRows(columns.get(name));
      return { name, role: isSerial ? "serial" : role, rank: 2 * rank + Number(name !== name.toLowerCase()) };
    })
    .sort((a, b) => a.rank - b.rank),
);

const withRole = (graph: Graph, ...roles: Role[]) =>
  rolesOf(graph.edgeColumns).flatMap(({ name, role }) => (roles.includes(role) ? name : []));

/** The edge attributes that could be meant as the weight: those with a usual name, else those that are nothing else. */
export function likelyWeights(graph: Graph): string[] {
  const usual = withRole(graph, "weight");
  return usual.length > 0 ? usual : withRole(graph, "unknown");
}

/** The likeliest of the usual names, else the only number that could be a weight. */
export function obviousWeight(graph: Graph): string | undefined {
  const likely = likelyWeights(graph);
  return withRole(graph, "weight")[0] ?? (likely.length === 1 ? likely[0] : undefined);
}

export const obviousCapacity = (graph: Graph): string | undefined => withRole(graph, "capacity")[0];

/** The edges' one quantity, if they have just one. Serial numbers and the like are none. */
export function onlyNumber(graph: Graph): string | undefined {
  const quantities = withRole(graph, "weight", "capacity", "unknown");
  return quantities.length === 1 ? quantities[0] : undefined;
}
