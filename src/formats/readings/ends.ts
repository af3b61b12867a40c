/** The evidence that two columns of a table hold the ends of its edges. */
import { isNumber } from "../tables/cells.ts";
import { isNodeHeading, isSerialHeading, isTotal, isWeightHeading, namedEnds } from "../tables/headings.ts";
import { columnOf, indices, widthOf, type Row } from "../tables/table.ts";
import { quoted } from "../text/invalid.ts";
import { isCount } from "../text/numbers.ts";
import type { TaskNeeds } from "../types.ts";
import { isPlain, isRunning, loopShare, shareOf, sidesEvidence, type Pair } from "./evidence.ts";
import type { Reading } from "./reading.ts";

const MOST_COLUMNS = 10;
/** What opens the lines of formats that list nodes and edges together. */
const KEYWORD = /^(?:[aeinptv]|arcs?|edges?|links?|nodes?|vertex|vertices|end|section)$/i;

interface Column {
  readonly at: number;
  readonly heading: string | undefined;
  readonly cells: readonly string[];
  readonly names: ReadonlySet<string>;
  readonly numeric: boolean;
  /** Whether it numbers the rows, by its heading or its cells. */
  readonly serial: boolean;
}

export interface Ends extends Pick<Reading, "evidence"> {
  readonly source: number;
  readonly target: number;
}

function columnAt(at: number, headings: readonly string[], rows: readonly Row[]): Column {
  const cells = columnOf(rows, at);
  const names = new Set(cells.filter(Boolean));
  const heading = headings.length > 0 ? (headings[at] ?? "") : undefined;
  const numeric = shareOf([...names], isNumber) >= 0.9;
  // In a path or a ring, the starts count up too, but each is the end of the edge before.
  const isChain = shareOf(rows, (row, place) => row.cells[at + 1] === cells[place + 1]) > 0.6;
  const serial =
    (isRunning(cells) && !isChain) || (heading !== undefined && isSerialHeading(heading) && names.size === rows.length);
  return { at, heading, cells, names, numeric, serial };
}

const sharedCount = (one: Column, other: Column) => [...one.names].filter((name) => other.names.has(name)).length;
const isAmount = ({ heading }: Column) => heading !== undefined && isWeightHeading(heading);

/** Words rarely meet by chance, while small numbers do, so for numbers the two sets must be much the same. */
function sharing(source: Column, target: Column): number {
  const shared = sharedCount(source, target);
  if (shared === 0) return source.numeric === target.numeric ? 0 : -2;
  if (source.numeric && target.numeric) return 1 + (3 * shared) / (source.names.size + target.names.size - shared);
  return 2 + (3 * shared) / Math.min(source.names.size, target.names.size);
}

function isOneRange(one: Column, other: Column): boolean {
  const [low, high] = [one, other].map(({ names }) => Math.max(...[...names].map(Number))).sort((a, b) => a - b);
  return high <= 2 * low + 4;
}

/** A log of contacts opens with a time that never goes back, and then two different nodes of one set. */
const isClock = ({ at, cells }: Column, [source, target]: readonly Column[]) =>
  at === 0 &&
  cells.length >= 5 &&
  cells.every((cell, row) => Number(cell) >= Number(cells[row - 1] ?? 0) && source.cells[row] !== target.cells[row]) &&
  2 * sharedCount(source, target) > Math.max(source.names.size, target.names.size);

/** The ends come first, so a column before them needs a reason to be there. */
function skipping(column: Column, ends: readonly Column[], width: number): number {
  if (isAmount(column) || (column.serial && column.heading !== undefined)) return 0;
  if (ends.every(({ numeric }) => numeric !== column.numeric)) return column.numeric ? -0.5 : -1;
  const isApart = ends.every((end) => sharedCount(column, end) === 0);
  if (column.serial) return width >= 4 && (column.cells.length >= 5 || isApart) ? -0.5 : -3;
  if (!isApart) return -6;
  if (!column.numeric) return -1.5;
  if (width >= 4 && 2 * column.names.size <= column.cells.length && column.at === 0) return -1;
  return isClock(column, ends) ? -3.5 : -6;
}

/** Programs number their nodes from 0 or 1, with few gaps. */
function numbering(ends: readonly Column[]): number {
  const names = [...new Set(ends.flatMap(({ names }) => [...names]))];
  if (!names.every(isCount)) return 0;
  const most = Math.max(...names.map(Number));
  return most <= names.length
    ? 1
    : ends[0].cells.length < 20
      ? -Math.min(2, Math.floor(most / (2 * names.length + 1)))
      : 0;
}

function evidenceFor(ends: readonly [Column, Column], all: readonly Column[], rows: readonly Row[], needs: TaskNeeds) {
  const [source, target] = ends;
  const pairs = source.cells.map((from, at): Pair => [from, target.cells[at]]);
  const others = all.filter((column) => !ends.includes(column));
  const shared = sharedCount(source, target);
  const overlap = shared / Math.min(source.names.size, target.names.size);
  const measures = ends.find(({ names }) => shareOf([...names], (name) => /^-?\d*\.\d*[1-9]\d*$/.test(name)) > 0.5);
  const keywords = [...source.names].filter((name) => KEYWORD.test(name));
  const isKeyed = source.at === 0 && shared === 0 && shareOf(source.cells, (cell) => KEYWORD.test(cell)) > 0.7;
  const hasOtherWords = others.some(({ numeric, names }) => !numeric && 2 * names.size > rows.length);
  const unnamed = others.filter(({ numeric, heading }) => numeric && heading === undefined).length;
  return [
    sharing(source, target),
    numbering(ends),
    -4 * loopShare(pairs),
    -3 * (1 - new Set(pairs.map((pair) => pair.toSorted().join("\n"))).size / pairs.length) * Number(others.length > 0),
    ...others.map((column) => column.at < target.at && skipping(column, ends, all.length)),
    // A third column of the same names is an end that was missed, or one more neighbour.
    others.some((column) => !column.numeric && ends.some((end) => sharedCount(column, end) > column.names.size / 4)) &&
      -2,
    source.serial &&
      !target.serial &&
      all.length >= 3 &&
      (all.length >= 4 || source.heading !== undefined) &&
      (rows.length > 3 ? -4 : -2),
    source.at > 0 && source.numeric && target.numeric && !isOneRange(source, target) && -3,
    ...ends.map((end) => (isAmount(end) ? -4 : end.heading !== undefined && isNodeHeading(end.heading) && 1)),
    // One word in every row names a line or a relation, if there are other columns to be the ends.
    ...ends.map(
      (end) =>
        hasOtherWords &&
        shared === 0 &&
        !end.numeric &&
        2 * end.names.size <= rows.length &&
        (end.names.size > 1 ? -2.5 : -4),
    ),
    -Math.min(4, 1.5 * Math.max(0, unnamed - 2)),
    measures &&
      overlap < 0.5 &&
      (shared > 0
        ? -2
        : {
            points: -5,
            doubt: `Column ${measures.at + 1} holds measures such as ${[...measures.names][0]}, not the names of nodes.`,
            line: rows[0].line,
          }),
    isKeyed &&
      rows.length > keywords.length &&
      target.numeric &&
      others.length > 0 && {
        points: keywords.length > 1 ? -5 : -3,
        doubt: `Its busiest node would be the keyword ${quoted(keywords[0])}.`,
        line: rows[0].line,
      },
    needs.sides && (others.length === 0 ? -3 : shared === 0 ? 2 : sidesEvidence(pairs)),
  ];
}

/** Lines that open with different keywords, such as `v 1` and `e 1 2`, are no one table. */
function mixesKeywords(first: Column, rows: readonly Row[]) {
  const [node, edge] = [/^(?:v|n|nodes?|vertex)$/i, /^(?:e|a|arcs?|edges?|links?)$/i].map((pattern) =>
    [...first.names].find((name) => pattern.test(name)),
  );
  const isName = rows.some(({ cells }) => cells.slice(1, 2).some((cell) => first.names.has(cell)));
  const mixed = node && edge && !isName && shareOf(first.cells, (cell) => KEYWORD.test(cell)) > 0.7;
  return mixed && first.names.size < rows.length
    ? { points: -5, doubt: `Its lines open with keywords, such as "${node}" and "${edge}".`, line: rows[0].line }
    : undefined;
}

/** Code splits into words too, but its second word is a sign such as `=`. */
function namesSigns(rows: readonly Row[], source: number, target: number) {
  const signed = rows.filter(({ cells }) => [cells[source], cells[target]].some((cell) => /^:?=$/.test(cell)));
  const isCode = 2 * signed.length > rows.length && signed.every(({ cells, named }) => named ?? cells.length > 2);
  return isCode && { points: -5, doubt: `Its busiest node would be the sign "=".`, line: signed[0].line };
}

/** Each pair of columns that could be the ends, with its evidence. */
export function possibleEnds(headings: readonly string[], body: readonly Row[], needs: TaskNeeds = {}): Ends[] {
  const rows = body.filter(({ cells }) => cells.filter(Boolean).length > 1 && !isTotal(cells[0])).slice(0, 1000);
  const named = namedEnds(headings);
  if (named) return [{ ...matchingKinds(named, headings, rows), evidence: [named.sure ? 9 : 7] }];
  if (shareOf(rows, isPlain) < 0.5)
    return [{ source: 0, target: 1, evidence: [rows.length > 0 && 8, namesSigns(rows, 0, 1)] }];
  const all = indices(Math.min(widthOf(rows), 100))
    .map((at) => columnAt(at, headings, rows))
    .filter(({ names }) => names.size > 0);
  const full = all.filter(({ cells }, at) => at < 2 || shareOf(cells, Boolean) > 0.6).slice(0, MOST_COLUMNS);
  const keyed = mixesKeywords(all[0], rows);
  return full.flatMap((source, at) =>
    full.slice(at + 1).map((target) => ({
      source: source.at,
      target: target.at,
      evidence: [...evidenceFor([source, target], all, rows, needs), keyed, namesSigns(rows, source.at, target.at)],
    })),
  );
}

/** Where each end has both a name and a number, the two columns must be of one kind. */
function matchingKinds({ source, target }: Omit<Ends, "evidence">, headings: readonly string[], rows: readonly Row[]) {
  const start = columnAt(source, headings, rows);
  const fits = (at: number) => at !== source && namedEnds([headings[source], headings[at]])?.target === 1;
  const alike = (at: number) => columnAt(at, headings, rows).numeric === start.numeric;
  const better = alike(target) ? target : indices(headings.length).find((at) => fits(at) && alike(at));
  return { source, target: better ?? target };
}
