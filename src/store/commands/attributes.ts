/** Changing attributes from the inspector and the tables. */
import { isWeightKind } from "../../contracts/params.ts";
import { cellOf, withCells, type Column, type Columns } from "../../graph/columns.ts";
import type { Graph } from "../../graph/graph.ts";
import {
  columnsOf,
  computeColumn,
  isInternal,
  rowCount,
  rowName,
  type Computation,
  type TableKind,
} from "../../graph/table.ts";
import { formatValue, plural, type Value } from "../../graph/values.ts";
import type { Doc } from "../document.ts";
import { effectiveArgs, methodOf, withArgs } from "../setup.ts";
import type { AppStore } from "../state.ts";
import { fromTo, typedNumber } from "./values.ts";

/** Work on more rows than this goes to a worker. */
export const MOST_ROWS_AT_ONCE = 5000;

export const SINGULAR = { nodes: "node", edges: "edge" } as const;

/** What a typed cell means. Nothing unsets it, quotes keep a number as text, and so do leading zeros, as in 007. */
export function typedValue(typed: string): Value | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  if (/^-(∞|inf(inity)?)$/i.test(text)) return -Infinity;
  const number = /^0\d|^\d{16,}$/.test(text) ? undefined : typedNumber(text);
  if (number !== undefined) return number;
  try {
    return /^(["[{]|true$|false$|null$)/.test(text) ? (JSON.parse(text) as Value) : text;
  } catch {
    return text;
  }
}

/** The text to edit: every digit of a number, and quotes round text that would otherwise be read as something else. */
export function editableText(value: Value | undefined): string {
  if (value === undefined) return "";
  if (typeof value === "number") {
    const digits = String(value);
    return /^\d{16,}$/.test(digits) ? value.toExponential() : digits.replace("Infinity", "∞");
  }
  const plain = typeof value === "string" && typedValue(value) === value && !/^=|[\r\n]/.test(value);
  return plain ? value : JSON.stringify(value);
}

/** Why an attribute cannot have this name, if it cannot. */
export function nameProblem(name: string, taken: readonly string[] = []): string | undefined {
  if (name === "") return "Give it a name.";
  if (isInternal(name)) return "“contraction” and names that start with _ are kept for merged nodes.";
  return taken.includes(name) ? `There is already a “${name}”.` : undefined;
}

const withColumns = (graph: Graph, kind: TableKind, columns: Columns): Graph =>
  kind === "nodes" ? { ...graph, nodeColumns: columns } : { ...graph, edgeColumns: columns };

/** The label choice once an attribute has a new name, or none. */
function relabelled({ labels }: Doc, kind: TableKind, from: string, to: string | undefined): Doc["labels"] {
  const choice = labels[SINGULAR[kind]];
  if (typeof choice !== "object" || choice.attribute !== from) return labels;
  return { ...labels, [SINGULAR[kind]]: to === undefined ? undefined : { attribute: to } };
}

/** The setup once an edge attribute has a new name, or none. */
function redirected({ graph, setup }: Doc, kind: TableKind, from: string, to: string | undefined): Doc["setup"] {
  const args = effectiveArgs(graph, setup);
  const readers = Object.entries(methodOf(setup).params).filter(
    ([name, param]) => isWeightKind(param.kind) && (args[name] === undefined ? param.fallback : args[name]) === from,
  );
  if (kind === "nodes" || readers.length === 0) return setup;
  return withArgs(setup, Object.fromEntries(readers.map(([name]) => [name, to])));
}

/** The same for the settings that a comparison has of its own. */
function redirectedComparison({ comparison }: Doc, kind: TableKind, from: string, to: string | undefined) {
  if (kind === "nodes" || !comparison) return comparison;
  const readers = Object.entries(methodOf(comparison).params).filter(
    ([name, param]) => isWeightKind(param.kind) && comparison.args[name] === from,
  );
  return readers.length === 0
    ? comparison
    : withArgs(comparison, Object.fromEntries(readers.map(([name]) => [name, to])));
}

function withColumn(doc: Doc, kind: TableKind, name: string, column: Column | undefined): Partial<Doc> {
  const columns = new Map(columnsOf(doc.graph, kind));
  if (column) return { graph: withColumns(doc.graph, kind, columns.set(name, column)) };
  if (!columns.delete(name)) return {};
  return {
    graph: withColumns(doc.graph, kind, columns),
    labels: relabelled(doc, kind, name, undefined),
    setup: redirected(doc, kind, name, undefined),
    comparison: redirectedComparison(doc, kind, name, undefined),
  };
}

/** Fills a column from a formula. On a large table the values arrive later, and a failure is reported then. */
export function compute(store: AppStore, computation: Computation): boolean {
  const { doc, edit, runJob, notify } = store.getState();
  const { kind, name } = computation;
  const label = `Compute ${name}`;
  if (rowCount(doc.graph, kind) <= MOST_ROWS_AT_ONCE) {
    return edit(label, () => withColumn(doc, kind, name, computeColumn(doc.graph, computation)));
  }
  void runJob(`Computing ${name}`, "column", computation, { graph: doc.graph }).then((result) => {
    if (!result) return;
    if (store.getState().doc.graph === doc.graph) edit(label, (now) => withColumn(now, kind, name, result.column));
    else notify({ tone: "warning", text: `The graph changed while “${name}” was being computed. Compute it again.` });
  });
  return true;
}

/** A number among numbers is written straight in, which spares a large selection an object for each row. */
function filled(old: Column | undefined, length: number, rows: readonly number[], value: Value | undefined) {
  const cells = (some: readonly number[]) => some.map((row) => [row, value] as const);
  const begun = withCells(old, length, cells(rows.slice(0, 1)));
  if (typeof value !== "number" || !(begun instanceof Float64Array)) return withCells(old, length, cells(rows));
  for (const row of rows) begun[row] = value;
  return begun;
}

/** Gives these rows what was typed: a value, nothing, or a formula after "=". False if that was refused. */
export function setTyped(store: AppStore, kind: TableKind, rows: readonly number[], name: string, text: string) {
  if (text.startsWith("=")) return compute(store, { kind, name, formula: text.slice(1), rows: Int32Array.from(rows) });
  const { doc, edit } = store.getState();
  const value = typedValue(text);
  const column = filled(columnsOf(doc.graph, kind).get(name), rowCount(doc.graph, kind), rows, value);
  const whose = rows.length === 1 ? rowName(doc.graph, kind, rows[0]) : plural(rows.length, SINGULAR[kind]);
  const old = cellOf(columnsOf(doc.graph, kind).get(name), rows[0]);
  const how = rows.length === 1 ? fromTo(old, value) : `to ${formatValue(value)}`;
  const label = value === undefined ? `Remove ${name} of ${whose}` : `Change ${name} of ${whose} ${how}`;
  return edit(label, () => withColumn(doc, kind, name, column));
}

export function deleteColumn(store: AppStore, kind: TableKind, name: string): void {
  store.getState().edit(`Delete the column ${name}`, (doc) => withColumn(doc, kind, name, undefined));
}

/** The task and the labels follow the attribute to its new name. */
export function renameColumn(store: AppStore, kind: TableKind, from: string, to: string): void {
  store.getState().edit(`Rename the column ${from} to ${to}`, (doc) => {
    const columns = columnsOf(doc.graph, kind);
    if (!columns.has(from)) return {};
    const renamed = new Map([...columns].map(([name, column]) => [name === from ? to : name, column]));
    return {
      graph: withColumns(doc.graph, kind, renamed),
      labels: relabelled(doc, kind, from, to),
      setup: redirected(doc, kind, from, to),
      comparison: redirectedComparison(doc, kind, from, to),
    };
  });
}
