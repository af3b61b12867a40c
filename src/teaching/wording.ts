/** Phrases that all lessons share. */
import { cellOf } from "../graph/columns.ts";
import type { Graph } from "../graph/graph.ts";
import { nodeName } from "../graph/names.ts";
import { formatNumber, plural } from "../graph/values.ts";
import type { WeightSpec } from "../graph/weights.ts";

/** Says where a number came from, and what edges without it count as: `Weight: “dist” (3 edges without it count as 1)`. */
export function describeWeight(graph: Graph, noun: string, weight: WeightSpec, missing: number): string {
  if (weight === null) return `${noun}: 1 for every edge`;
  if (typeof weight !== "string") return `${noun}: ${weight.expr}`;
  const column = graph.edgeColumns.get(weight);
  const assumed = missing === Infinity ? "unlimited" : formatNumber(missing);
  if (!column) return `${noun}: no edge has “${weight}”, so each counts as ${assumed}`;
  let lacking = 0;
  for (let edge = 0; edge < column.length; edge++) if (cellOf(column, edge) === undefined) lacking++;
  return `${noun}: “${weight}”${lacking > 0 ? ` (${assumed} on ${plural(lacking, "edge")} without it)` : ""}`;
}

/** A result's small print: the described weights, then the direction. */
export const describeBasis = (graph: Graph, ...weights: string[]): string =>
  `${[...weights, graph.directed ? "Edges are one-way" : "Edges go both ways"].join(". ")}.`;

/** A number that follows an operator: 4, or (-4). */
export const operand = (value: number): string => (value < 0 ? `(${formatNumber(value)})` : formatNumber(value));

export const STEPS_ROUNDED =
  "The steps round numbers as large as these, so the answer was worked out again without rounding. It may differ from the last step.";

/** A node's name inside a sentence, where a bare number would read as an amount: "Ann", but "node 3". */
export function spokenName(graph: Graph, node: number): string {
  const name = nodeName(graph, node);
  return /^[-+]?[\d.,]+$/.test(name) ? `node ${name}` : name;
}
