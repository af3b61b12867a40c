/** Finds the header of a table that has an edge in each row. */
import { isMissing, isNumber, isNumeric, isText } from "./cells.ts";
import { isEarlierHeading, isNodeHeading, isWeightHeading, namedEnds } from "./headings.ts";
import { bodyOf, columnOf, filledCount, indices, widthOf, type Row, type Table } from "./table.ts";

const TOP = 20;

/** The first row below any title: one that is about as wide as the rows further down. */
export function firstWideRow({ head }: Table): number {
  const widths = head
    .slice(0, 200)
    .map(filledCount)
    .sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];
  return Math.max(
    0,
    head.findIndex((row) => filledCount(row) >= Math.max(2, 0.6 * usual)),
  );
}

/** Whether a row of text with no numbers below it names the columns, rather than being the first edge. */
function readsAsHeadings(row: Row, below: readonly Row[]): boolean {
  const names = row.cells.filter((cell) => cell !== "");
  const values = below.flatMap(({ cells }) => cells.slice(0, 20)).filter((cell) => cell !== "");
  const seen = new Set(values);
  if (row.directed !== undefined || row.named || !names.every(isText) || names.some((name) => seen.has(name)))
    return false;
  const known = (cell: string) =>
    isNodeHeading(cell) || isWeightHeading(cell) || isEarlierHeading(cell) || /^(predicate|neighbou?rs)$/i.test(cell);
  if (names.some(known)) return !values.slice(0, 50).some(known);
  // "hero1,hero2" names two columns, unless the nodes are named in that way too.
  const stem = /^(\p{L}{3,})[ _]?(?:1\n\1[ _]?2|a\n\1[ _]?b)$/iu.exec(names.slice(0, 2).join("\n"))?.[1];
  if (stem && values.length > 0) return !values.some((value) => value.startsWith(stem) || /[\d_]/.test(value));
  return below.length >= 20 && seen.size < values.length / 4;
}

/** Whether an edge list opens with a phrase, such as "Roads of Germany", rather than with headings or an edge. */
function opensWithTitle({ kind, head }: Table): boolean {
  const [top, ...rest] = head.slice(0, 200);
  if (kind !== "words" || rest.length === 0 || top.directed !== undefined || top.named || namedEnds(top.cells))
    return false;
  const isPhrase = /^\p{Lu}\S* (\S+ )*?\p{Ll}+( |$)|:$/u.test(top.cells.join(" "));
  const recurs = rest.some(({ cells }) => cells.slice(0, 2).some((cell) => isText(cell) && top.cells.includes(cell)));
  const edgesHaveNumbers = rest.every(({ cells }) => cells.length < 2 || cells.some(isNumber));
  const couldBeEdge = top.cells.length === 3 && (isNumber(top.cells[2]) || isWeightHeading(top.cells[2]));
  return isPhrase && !recurs && edgesHaveNumbers && !couldBeEdge;
}

/** R and pandas print the number of each row first, but no heading above it. */
function alignedHeadings(headings: readonly string[], body: readonly Row[]): readonly string[] {
  const first = body[0]?.cells[0] === "0" ? 0 : 1;
  const numbered =
    body.length > 1 &&
    body.every(({ cells }, at) => cells.length === headings.length + 1 && cells[0] === String(at + first));
  return numbered && headings.length > 2 ? ["", ...headings] : headings;
}

function guessHeaderRow(table: Table): number | null {
  const top = table.head.slice(0, TOP);
  // pandas numbers the columns that have no names.
  if (top[0]?.cells.length > 2 && top[0].cells.every((cell, at) => cell === (at > 0 ? String(at - 1) : ""))) return 0;
  const sample = table.head.slice(0, 200);
  const lower = sample.slice(Math.min(TOP, sample.length >> 1));
  const numeric = indices(widthOf(lower)).filter((column) => isNumeric(columnOf(lower, column)));
  const hasNumbers = ({ cells }: Row) => numeric.some((column) => isNumber(cells[column] ?? ""));
  const firstData = top.findIndex(hasNumbers);

  const named = top.findIndex((row, at) => {
    const ends =
      row.directed === undefined && !row.named && !row.cells.some(isNumber) ? namedEnds(row.cells) : undefined;
    if (!ends || (ends.sure && at === 0 && !namedEnds(sample[1]?.cells ?? [])?.sure)) return ends !== undefined;
    const below = sample.slice(at + 1).flatMap(({ cells }) => [cells[ends.source], cells[ends.target]]);
    const recurs = below.includes(row.cells[ends.source]) || below.includes(row.cells[ends.target]);
    const overNumbers = firstData > at && numeric.some((column) => isText(row.cells[column] ?? ""));
    return (
      overNumbers ||
      (at <= firstWideRow(table) + 1 && (ends.sure || at === 0) && !recurs && !namedEnds(sample[at + 1]?.cells ?? []))
    );
  });
  if (named >= 0) return named;

  const fills = ({ cells, directed }: Row) =>
    directed === undefined &&
    numeric.every((column) => isText(cells[column] ?? "") || (column === 0 && cells[0] === "")) &&
    cells.filter((cell) => !isMissing(cell)).length >= 2;
  // An edge with a spoilt number is not a header: its nodes come up again.
  const recurs = (row: Row, at: number) => {
    const ends = row.cells
      .filter((cell, column) => cell !== "" && (column < 2 || !numeric.includes(column)))
      .slice(0, 2);
    return sample.slice(at + 1).some(({ cells }) => cells.some((cell) => ends.includes(cell)));
  };
  const above = top.slice(0, Math.max(firstData, 0)).findLastIndex((row, at) => fills(row) && !recurs(row, at));
  if (above >= 0) return above;
  const first = firstWideRow(table);
  return top[first] && numeric.length === 0 && readsAsHeadings(top[first], sample.slice(first + 1)) ? first : null;
}

/** SNAP and its imitators name the columns in the last comment. */
export function commentHeadings({ comments = [], head, delimiter }: Table): string[] | undefined {
  return comments
    .map((line) =>
      line.replace(/^[#%/\s]+/, "").split(delimiter === undefined || delimiter === "\t" ? /[\s,]+/ : delimiter),
    )
    .map((words) => words.map((word) => word.trim()))
    .findLast(
      (words) => namedEnds(words.slice(0, 2)) && words.length >= widthOf(head) && words.length <= widthOf(head) + 1,
    );
}

/** What stands above the edges. */
export interface Top {
  readonly headerRow: number | null;
  /** Empty where the columns have no names. */
  readonly headings: readonly string[];
}

/** Finds headings, a title or nothing above the edges, unless the header's row is chosen. */
export function topOf(table: Table, chosen?: number | null): Top {
  const commented = commentHeadings(table);
  const titled = !commented && opensWithTitle(table);
  let headerRow = chosen === undefined ? (commented ? null : guessHeaderRow(table)) : chosen;
  if (chosen === undefined && headerRow === null && !commented) {
    const titles = table.kind === "delimited" || table.kind === "sheet" ? firstWideRow(table) : Number(titled);
    if (titles > 0 && (titled || table.head.slice(0, titles).every((row) => filledCount(row) === 1)))
      headerRow = titles - 1;
  }
  const header = headerRow === null ? undefined : table.head[headerRow];
  if (!header) return { headerRow, headings: commented ?? [] };
  const isTitle = filledCount(header) === 1 || (titled && headerRow === 0);
  return { headerRow, headings: isTitle ? [] : alignedHeadings(header.cells, bodyOf(table, headerRow)) };
}
