/** Reads the smallest parts of an answer: nodes, numbers, paths and rows. */
import type { Graph } from "../../graph/graph.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { parseNumber } from "../text/numbers.ts";
import { isList, type Printed } from "./literal.ts";
import { nodeNamed } from "./names.ts";
import { isWords } from "./printed.ts";

export const NOTHING = /^(none|null|nil|undefined)$/i;

export const spelled = (value: Printed): string =>
  typeof value === "string" ? value : isList(value) ? `(${value.slice(0, 9).map(spelled).join(", ")})` : "{…}";

export const expected = (wanted: string, found: Printed): never =>
  invalid(`Expected ${wanted}, but found ${quoted(spelled(found))}.`);

export const isNumeric = (value: Printed | undefined): value is string =>
  typeof value === "string" && parseNumber(value) !== undefined;

export class Reader {
  readonly graph: Graph;
  /** The arguments of the call, which tell what an answer leaves unsaid. */
  readonly args: Readonly<Record<string, unknown>>;
  /** What had to be assumed. */
  readonly notes = new Set<string>();
  /** How many nodes and numbers were found where they were expected. */
  understood = 0;

  constructor(graph: Graph, args: Reader["args"]) {
    [this.graph, this.args] = [graph, args];
  }

  /** A tuple is a node where the graph has one of that name, as NetworkX's grids do. */
  isNode(value: Printed): boolean {
    return (
      (typeof value === "string" || (isWords(value) && value.length < 9)) && nodeNamed(this.graph, spelled(value)) >= 0
    );
  }

  isNothing(value: Printed): boolean {
    return typeof value === "string" && (NOTHING.test(value) || value === "-1") && !this.isNode(value);
  }

  /** A name that no node has is kept, so that the check can say so. */
  id(value: Printed): string {
    if (!this.isNode(value)) return typeof value === "string" ? value : expected("a node", value);
    this.understood++;
    return this.graph.nodeIds[nodeNamed(this.graph, spelled(value))];
  }

  number(value: Printed): number {
    if (isList(value) && value.length === 1) return this.number(value[0]);
    const number = (typeof value === "string" ? parseNumber(value) : undefined) ?? expected("a number", value);
    this.understood++;
    return number;
  }

  /** The items of a list. Anything else is a list of one. */
  items(value: Printed): readonly Printed[] {
    return isList(value) && !this.isNode(value) ? value : [value];
  }

  /** From its nodes or its edges. Empty where there is said to be none. */
  path(value: Printed): string[] {
    const items = this.items(value);
    if (items.length === 1 && this.isNothing(items[0])) return [];
    if (items.every((item) => this.items(item)[0] === item)) return items.map((item) => this.id(item));
    if (items.length === 1 && this.items(items[0]).length !== 2) return this.path(items[0]);
    const pairs = items.map((item) => (this.items(item).length === 2 ? this.items(item) : expected("a node", item)));
    const isChain = pairs.every(([from], at) => at === 0 || spelled(from) === spelled(pairs[at - 1][1]));
    const isNumbered = pairs.every(([step], at) => step === String(at));
    if (!isChain && !isNumbered) expected("a path", value);
    return [...(isNumbered ? [] : [pairs[0][0]]), ...pairs.map((pair) => pair[1])].map((node) => this.id(node));
  }

  /** Dictionaries, nested or not, and lists of rows, as flat rows. A list of words is one row. */
  rows(value: Printed): Printed[][] {
    if (typeof value === "string") return [[value]];
    if (!isList(value)) return value.entries.flatMap(([key, inner]) => this.rowsUnder(this.items(key), inner));
    if (value.length > 0 && value.every((item) => typeof item === "string" || this.isNode(item))) return [[...value]];
    const [first, second] = value;
    if (value.length === 2 && this.isNode(first) && typeof second !== "string" && !isList(second))
      return this.rowsUnder([first], second);
    return value.flatMap((row) => {
      if (typeof row !== "string" && !isList(row)) return this.rows(row);
      const cells = this.items(row);
      return cells.length === 0 ? [] : this.rowsUnder(cells.slice(0, -1), cells[cells.length - 1]);
    });
  }

  private rowsUnder(keys: readonly Printed[], inner: Printed): Printed[][] {
    if (typeof inner === "string" || isList(inner)) return [[...keys, ...this.items(inner)]];
    return this.rows(inner).map((row) => [...keys, ...row]);
  }

  /** The nodes in the order of a program's array: by number where all ids are numbers, else as in the graph. */
  arrayOrder(): readonly string[] {
    const { nodeIds } = this.graph;
    const ids = nodeIds.every((id) => /^\d+$/.test(id)) ? nodeIds.toSorted((a, b) => Number(a) - Number(b)) : nodeIds;
    this.notes.add(
      `The values are taken in the order of the nodes: ${ids.slice(0, 3).join(", ")}${ids.length > 3 ? ", …" : "."}`,
    );
    return ids;
  }

  /** A square table of one value for each pair of nodes, as rows of two nodes and that value. */
  grid(value: Printed): Printed[][] | undefined {
    const size = this.graph.nodeIds.length;
    const isRow = (row: Printed) =>
      isWords(row) && row.length === size && row.every((cell) => isNumeric(cell) || NOTHING.test(cell));
    if (!isList(value) || value.length !== size || !value.every(isRow)) return undefined;
    // Three rows of three numbers could also be edges, but those have no zeros down the diagonal.
    if (size === 3 && value.some((row, at) => Number((row as string[])[at]) !== 0)) return undefined;
    const ids = this.arrayOrder();
    return value.flatMap((row, u) => (row as string[]).map((cell, v) => [ids[u], ids[v], cell]));
  }
}

export type Table<T> = Record<string, T>;

/** Without a prototype, any id is safe as a key. */
export const newTable = <T>(): Table<T> => Object.create(null) as Table<T>;

export function putOnce<T>(table: Table<T>, key: string, value: T, what = quoted(key)): void {
  if (key in table) invalid(`The answer lists ${what} twice.`);
  table[key] = value;
}

/** A number that stands alone before or after the rest. */
export function splitTotal(value: Printed): [total: string | undefined, rest: Printed] {
  if (!isList(value) || value.length < 2 || isWords(value)) return [undefined, value];
  const at = isNumeric(value[0]) ? 0 : isNumeric(value.at(-1)) ? value.length - 1 : -1;
  if (at < 0) return [undefined, value];
  const rest = value.toSpliced(at, 1);
  return [value[at] as string, rest.length === 1 ? rest[0] : rest];
}
