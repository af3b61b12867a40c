/** Reads the smallest parts of an answer: nodes, numbers, paths and rows. */
import { formatNumber } from "../../graph/values.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { parseNumber } from "../text/numbers.ts";
import { isList, type Printed } from "./literal.ts";
import { looksLikeName, nodeNamed } from "./names.ts";
import { IN_FULL, isRounded, isSameNumber } from "./numbers.ts";
import { isWords, unwrapped } from "./printed.ts";
import { isFiller, NOTHING } from "./prose.ts";
import { Reading, type Finding } from "./reading.ts";

export const TOTAL_LABEL = /cost|weight|total|sum|cut|cap|flow|value/;

export const spelled = (value: Printed): string =>
  typeof value === "string" ? value : isList(value) ? `(${value.slice(0, 9).map(spelled).join(", ")})` : "{…}";

export const expected = (wanted: string, found: Printed): never =>
  invalid(`Expected ${wanted}, but found ${quoted(spelled(found))}.`);

export const isNumeric = (value: Printed | undefined): value is string =>
  typeof value === "string" && parseNumber(value) !== undefined;

export const unknownNode = (name: string): Finding => ({
  rule: "unknown-node",
  message: `${quoted(name)} is not a node of the graph.`,
});

export class Reader extends Reading {
  /** A tuple is a node where the graph has one of that name, as NetworkX's grids do. */
  isNode(value: Printed): boolean {
    return (
      (typeof value === "string" || (isWords(value) && value.length < 9)) && nodeNamed(this.graph, spelled(value)) >= 0
    );
  }

  isNothing(value: Printed): boolean {
    const isIt = typeof value === "string" && (NOTHING.test(value) || value === "-1") && !this.isNode(value);
    if (isIt) this.account(value);
    return isIt;
  }

  /** A name that no node has is kept, so that the check can say so. */
  id(value: Printed): string {
    this.account(value);
    if (this.isNode(value)) {
      this.understood++;
      return this.graph.nodeIds[nodeNamed(this.graph, spelled(value))];
    }
    if (typeof value !== "string") return expected("a node", value);
    this.strangers.push(value);
    // Outside a list in brackets, a plain word is as likely to belong to a sentence.
    if (!looksLikeName(this.graph, value) || (/^\p{L}\p{Ll}+$/u.test(value) && !this.output.bracketed))
      this.doubts.push(unknownNode(value));
    return value;
  }

  number(value: Printed): number {
    if (isList(value) && value.length === 1) return this.number(value[0]);
    const number = (typeof value === "string" ? parseNumber(value) : undefined) ?? expected("a number", value);
    this.understood++;
    this.account(value);
    this.spellings.set(number, value as string);
    return number;
  }

  /** Checks a number that is printed beside the answer. `truth` leads up to the actual one: "its pairs weigh". */
  confirm(rule: string, value: Printed, actual: number, truth: string): void {
    const claimed = this.number(value);
    if (isSameNumber(claimed, actual)) return;
    const message = `The answer says ${formatNumber(claimed)}, but ${truth} ${formatNumber(actual)}.`;
    if (isRounded(spelled(value), actual)) this.doubt("rounded", message, IN_FULL);
    else this.faults.push({ rule, message });
  }

  /** A reading in which this number counts something is no reading unless it does. */
  count(value: Printed, actual: number, what: string): void {
    if (this.number(value) !== actual) expected(`the number of ${what}`, value);
    this.notes.add(`${actual} is taken as the number of ${what}.`);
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
    const mayBeNumbered = pairs.every(([step], at) => step === String(at));
    if (!isChain && !mayBeNumbered) expected("a path", value);
    const isNumbered = mayBeNumbered && (!isChain || this.choose(this.mentions(/\bstep\b/i) ? [true] : [false, true]));
    for (const [first] of pairs.slice(isNumbered ? 0 : 1)) this.account(first);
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
      return cells.length === 0
        ? []
        : this.rowsUnder(
            cells.slice(0, -1).flatMap((cell) => this.items(cell)),
            cells[cells.length - 1],
          );
    });
  }

  private rowsUnder(keys: readonly Printed[], inner: Printed): Printed[][] {
    if (typeof inner === "string" || isList(inner)) return [[...keys, ...this.items(inner)]];
    // A record for each key: "a": {"cost": 3, "path": […]}.
    const record = inner.entries.length > 0 ? this.fields(inner) : inner;
    if (record !== inner) return [[...keys, ...this.items(record).flatMap((field) => this.items(field))]];
    return this.rows(inner).map((row) => [...keys, ...row]);
  }

  /** The nodes in the order of a program's array: by number where all ids are numbers, else as in the graph. */
  arrayOrder(nodeIds = this.graph.nodeIds): readonly string[] {
    const numbered = nodeIds.every((id) => /^\d+$/.test(id));
    const sorted = numbered ? nodeIds.toSorted((a, b) => Number(a) - Number(b)) : nodeIds.toSorted();
    const [usual, other] = numbered ? [sorted, nodeIds] : [nodeIds, sorted];
    const ids = usual.every((id, at) => id === other[at]) ? usual : this.choose([usual, other]);
    if (ids !== usual) this.unusual();
    this.notes.add(
      `The values are taken in the order of the nodes: ${ids.slice(0, 3).join(", ")}${ids.length > 3 ? ", …" : "."}`,
    );
    return ids;
  }

  /** Whether it may be a square table of one value for each pair of nodes, with or without their names. */
  isGrid(value: Printed): value is readonly (readonly string[])[] {
    const size = this.graph.nodeIds.length;
    if (!isList(value) || !value.every(isWords) || (value.length !== size && value.length !== size + 1)) return false;
    const rows = value.slice(-size);
    const named = rows.every((row) => row.length === size + 1 && this.isNode(row[0]));
    const isCell = (cell: string) => isNumeric(cell) || !this.isNode(cell);
    if (value.length > size && !(named && value[0].length === size && value[0].every((id) => this.isNode(id))))
      return false;
    return rows.every((row) => (named || row.length === size) && row.slice(-size).every(isCell));
  }

  /** Such a table as rows of two nodes and a value. */
  grid(lines: readonly (readonly string[])[]): Printed[][] {
    const size = this.graph.nodeIds.length;
    const columns = lines.length > size ? lines[0] : this.arrayOrder();
    // Rows of a few numbers could also be edges, but those have no zeros down the diagonal.
    const filled = lines.slice(-size).filter((row, at) => Number(row.at(at - size)) !== 0).length;
    if (filled > (lines[0].length === 3 ? 0 : 1)) this.unusual();
    return lines
      .slice(-size)
      .flatMap((row, u) =>
        row.slice(-size).map((cell, v) => [row.length > size ? row[0] : columns[u], columns[v], cell]),
      );
  }

  /** The values of a record such as {"distance": 3, "path": […]}, or else the value itself. */
  fields(value: Printed): Printed {
    if (typeof value === "string" || isList(value)) return value;
    const isField = ([key]: readonly Printed[]) => typeof key === "string" && isFiller(this.graph, key);
    return value.entries.every(isField) ? unwrapped(value.entries.map(([, inner]) => inner)) : value;
  }

  /** Of one or two figures, the total and the count. A figure alone is more likely the total. */
  totalAndCount(figures: readonly string[]): readonly (string | undefined)[] {
    if (figures.length === 2) return this.choose([figures, figures.toReversed()]);
    if (figures.length === 0 || this.isLabelled(figures[0], TOTAL_LABEL) || this.choose([true, false])) return figures;
    this.unusual();
    return [undefined, figures[0]];
  }

  /** Takes so many numbers, such as a total, from the lines before and after the rest. */
  figures(value: Printed, count: number): [figures: string[], rest: Printed] {
    if (count === 0) return [[], this.fields(value)];
    const lines = this.items(this.fields(value));
    const wordsOf = (from: number, to?: number) => lines.slice(from, to).flatMap((line) => this.items(line));
    const splits: [string[], Printed][] = [];
    for (let head = Math.min(count, lines.length); head >= 0; head--) {
      for (let tail = 0; head + tail <= Math.min(count, lines.length); tail++) {
        const words = [...wordsOf(0, head), ...wordsOf(lines.length - tail)];
        if (words.length === count && words.every(isNumeric))
          splits.push([words, unwrapped(lines.slice(head, lines.length - tail))]);
      }
    }
    if (splits.length === 0) expected(count === 1 ? "a total" : `${count} totals`, value);
    // Nothing sets the totals apart in a plain run of numbers.
    if (lines.length > count && lines.every(isNumeric)) this.unusual();
    return this.choose(splits);
  }
}

export type Table<T> = Record<string, T>;

/** Without a prototype, any id is safe as a key. */
export const newTable = <T>(): Table<T> => Object.create(null) as Table<T>;

export function putOnce<T>(table: Table<T>, key: string, value: T, what = quoted(key)): void {
  if (key in table) invalid(`The answer lists ${what} twice.`);
  table[key] = value;
}
