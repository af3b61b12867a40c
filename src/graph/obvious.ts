import type { Columns } from "./columns.ts";
import type { Graph } from "./graph.ts";
import { findColumnName } from "./names.ts";

const WEIGHT_NAMES = [
  "weight",
  "length",
  "dist",
  "distance",
  "cost",
  "value",
  "len",
  "km",
  "time",
  "duration",
  "price",
];
const CAPACITY_NAMES = ["capacity", "cap", "upper", "bandwidth", "limit"];
/** Numbers that identify, bound or draw an edge rather than weigh it. */
const NOT_WEIGHTS = new Set(["key", "id", "index", "lower", "flow", "size", "width", "penwidth", "osmid"]);

/** The attributes that hold numbers: every column with at least one, so that a stray text cell is reported, not hidden. */
export function numericAttributes(columns: Columns): string[] {
  return [...columns]
    .filter(([, column]) => column instanceof Float64Array || column.some((value) => typeof value === "number"))
    .map(([name]) => name);
}

function numericColumns(graph: Graph): Columns {
  const numeric = new Set(numericAttributes(graph.edgeColumns));
  return new Map([...graph.edgeColumns].filter(([name]) => numeric.has(name)));
}

/** The edge attribute that a person would take for the weight: a usual name, else the only numeric one. */
export function obviousWeight(graph: Graph): string | undefined {
  const columns = numericColumns(graph);
  const others = [...columns.keys()].filter(
    (name) => !NOT_WEIGHTS.has(name.toLowerCase()) && !CAPACITY_NAMES.includes(name.toLowerCase()),
  );
  return findColumnName(columns, WEIGHT_NAMES) ?? (others.length === 1 ? others[0] : undefined);
}

export function obviousCapacity(graph: Graph): string | undefined {
  return findColumnName(numericColumns(graph), CAPACITY_NAMES);
}
