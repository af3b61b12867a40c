/** A graph's nodes or edges seen as a table: its columns, formulas over its rows, filtering and sorting. */
import { cellOf, packColumn, type Column, type Columns } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import { compileExpression, EvaluationError, type Evaluate, type Scope } from "./expression.ts";
import { edgeCount, nodeCount, type Graph } from "./graph.ts";
import { edgeName, nodeName } from "./names.ts";
import { edgeScope, nodeScope } from "./scopes.ts";
import { formatValue, listOf, type Value } from "./values.ts";

export type TableKind = "nodes" | "edges";

/** An attribute, or one of the columns that say which node or edge a row is. */
export interface TableColumn {
  readonly name: string;
  readonly fixed?: boolean;
}

export interface TableQuery {
  readonly filter: string;
  readonly sort?: { readonly column: TableColumn; readonly descending: boolean };
}

export const columnsOf = (graph: Graph, kind: TableKind): Columns =>
  kind === "nodes" ? graph.nodeColumns : graph.edgeColumns;
export const rowCount = (graph: Graph, kind: TableKind): number => (kind === "nodes" ? nodeCount : edgeCount)(graph);
export const rowName = (graph: Graph, kind: TableKind, row: number): string =>
  (kind === "nodes" ? nodeName : edgeName)(graph, row);

/** Records that merging keeps for itself, which mean nothing to a reader. */
export const isInternal = (name: string): boolean => name.startsWith("_") || name === "contraction";

export const attributeNames = (graph: Graph, kind: TableKind): string[] =>
  [...columnsOf(graph, kind).keys()].filter((name) => !isInternal(name));

export const tableColumns = (graph: Graph, kind: TableKind): TableColumn[] => [
  ...(kind === "nodes" ? ["id"] : ["source", "target"]).map((name) => ({ name, fixed: true })),
  ...attributeNames(graph, kind).map((name) => ({ name })),
];

export function cellReader(graph: Graph, kind: TableKind, { name, fixed }: TableColumn): Evaluate<number> {
  const column = columnsOf(graph, kind).get(name);
  if (!fixed) return (row) => cellOf(column, row);
  if (kind === "nodes") return (row) => graph.nodeIds[row];
  const ends = name === "source" ? graph.sources : graph.targets;
  return (row) => nodeName(graph, ends[row]);
}

/** The names of a weight expression, and the table's own headings. A misspelt name is refused, not taken as unset. */
function rowScope(graph: Graph, kind: TableKind): Scope<number> {
  return (name, owner) => {
    const among = owner === "source" || owner === "target" ? "nodes" : kind;
    if (!columnsOf(graph, among).has(name)) {
      const columns = tableColumns(graph, among);
      const fixed = columns.find((column) => column.fixed && column.name === name);
      if (fixed && among === kind && owner === undefined) return cellReader(graph, kind, fixed);
      if (!fixed) {
        const known = listOf(columns.map((column) => column.name));
        const message = `The ${among} have no “${name}”. They have ${known}. Put text in quotes.`;
        throw new EdgewiseError("InvalidArgument", message);
      }
    }
    if (kind === "nodes") return nodeScope(graph)(name, owner);
    const read = edgeScope(graph)(name, owner);
    return read && ((edge) => read({ edge, source: graph.sources[edge], target: graph.targets[edge] }));
  };
}

/** Compiles a formula about a row. Where it has no value for a row, the error names that row. */
export function rowFormula(graph: Graph, kind: TableKind, text: string): Evaluate<number> {
  const evaluate = compileExpression(text, rowScope(graph, kind));
  return (row) => {
    try {
      const value = evaluate(row);
      if (value !== value) throw new EvaluationError("the result is not a number");
      return value;
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      const advice = error.message.endsWith("is not set")
        ? " Write (name ?? 0) to use 0 where a value is missing."
        : "";
      throw new EdgewiseError("InvalidArgument", `For ${rowName(graph, kind, row)}, ${error.message}.${advice}`);
    }
  };
}

export interface Computation {
  readonly kind: TableKind;
  readonly name: string;
  readonly formula: string;
  /** Every row unless given. */
  readonly rows?: Int32Array;
}

/** The column with the formula's values in these rows; undefined if that leaves it empty. */
export function computeColumn(graph: Graph, { kind, name, formula, rows }: Computation): Column | undefined {
  const evaluate = rowFormula(graph, kind, formula);
  const old = columnsOf(graph, kind).get(name);
  const values = Array.from({ length: rowCount(graph, kind) }, (_, row) => cellOf(old, row));
  for (const row of rows ?? values.keys()) values[row] = evaluate(row);
  return packColumn(values, values.length);
}

/** A filter that compares is a formula, and a lone = in it means ==. Any other is words to look for. */
function rowTest(graph: Graph, kind: TableKind, filter: string): (row: number) => boolean {
  if (/[<>=]|&&|\|\||^!/.test(filter)) {
    const formula = filter.replace(/"[^"]*"|'[^']*'|[<>=!]+/g, (part) => (part === "=" ? "==" : part));
    const evaluate = compileExpression(formula, rowScope(graph, kind));
    return (row) => {
      try {
        return Boolean(evaluate(row));
      } catch (error) {
        if (error instanceof EvaluationError) return false;
        throw error;
      }
    };
  }
  const words = filter.toLowerCase().split(/\s+/);
  const readers = tableColumns(graph, kind).map((column) => cellReader(graph, kind, column));
  return (row) => words.every((word) => readers.some((read) => formatValue(read(row)).toLowerCase().includes(word)));
}

/** Numbers come first, then text in natural order (n2 before n10), and empty cells last in either direction. */
function sortRows(rows: Int32Array, read: Evaluate<number>, descending: boolean): Int32Array {
  const numbers: [row: number, key: number][] = [];
  const texts = new Map<string, number[]>();
  const empty: number[] = [];
  for (const row of rows) {
    const value: Value | undefined = read(row);
    if (value === undefined) empty.push(row);
    else if (typeof value === "number" && value === value) numbers.push([row, value]);
    else if (!texts.get(formatValue(value))?.push(row)) texts.set(formatValue(value), [row]);
  }
  const sign = descending ? -1 : 1;
  const { compare } = new Intl.Collator("en", { numeric: true });
  const byNumber = numbers.sort((a, b) => sign * (a[1] - b[1]) || 0).map(([row]) => row);
  const byText = [...texts].sort((a, b) => sign * compare(a[0], b[0])).flatMap(([, same]) => same);
  return Int32Array.from(byNumber.concat(byText, empty));
}

/** The rows that pass the filter, in order. */
export function queryRows(graph: Graph, kind: TableKind, { filter, sort }: TableQuery): Int32Array {
  const all = new Int32Array(rowCount(graph, kind));
  for (let row = 0; row < all.length; row++) all[row] = row;
  const rows = filter.trim() === "" ? all : all.filter(rowTest(graph, kind, filter.trim()));
  return sort ? sortRows(rows, cellReader(graph, kind, sort.column), sort.descending) : rows;
}
