import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { eachLine } from "../text/lines.ts";
import { isCount, parseNumber } from "../text/numbers.ts";

/** Whether a dense file's values are all 0 or 1, which makes it a pattern rather than a table of costs. */
function holdsOnlyBits(text: string): boolean {
  let [lines, bits] = [0, true];
  eachLine(text, (content) => {
    if (!/^[%#]/.test(content) && lines++ > 0) bits = content.split(/\s+/).every((word) => [0, 1].includes(+word));
    return bits;
  });
  return bits;
}

export function read(text: string, draft: Draft): void {
  const banner = /^\s*%+\s*MatrixMarket(.*)/i.exec(text)?.[1].toLowerCase() ?? "";
  const dense = banner.includes("array");
  const skew = banner.includes("skew");
  const half = /\b(symmetric|hermitian)/.test(banner);
  let [rows, columns, entries, seen, line] = [-1, 0, 0, 0, 1];
  const chosen = draft.options.table ?? {};
  let [twoSided, zeroIsEdge, skippedZeros, loops] = [false, true, 0, 0];
  // A dense matrix goes down each column, and a symmetric one starts each at the diagonal.
  const next = { row: Number(skew), column: 0 };

  function readSize(words: string[]): void {
    if (words.length !== (dense ? 2 : 3) || !words.every(isCount)) {
      invalid(`Expected the numbers of rows${dense ? " and columns" : ", columns and entries"}.`, line);
    }
    [rows, columns, entries] = words.map(Number);
    if (half && rows !== columns) invalid("A symmetric matrix must be square.", line);
    twoSided = rows !== columns || chosen.layout === "costs";
    if (dense) zeroIsEdge = chosen.zeroIsEdge ?? (twoSided && !holdsOnlyBits(text));
    checkSize(twoSided ? rows + columns : rows, dense ? 0 : entries);
    if (dense) entries = half ? (rows * (rows + (skew ? -1 : 1))) / 2 : rows * columns;
    draft.directed = !half || skew;
    if (!twoSided) return draft.numberNodes(rows);
    draft.addSides(Array<string>(rows).fill(""), Array<string>(columns).fill(""));
    const cause = rows === columns ? "is read as costs" : "is not square";
    draft.assumptions.push(`The matrix ${cause}, so its rows (r1…) and columns (c1…) are two sets of nodes.`);
  }

  function indexOf(word: string | undefined, size: number, what: string): number {
    const index = Number(word);
    if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1;
    return invalid(`Expected a ${what} from 1 to ${size}${word === undefined ? "" : `, not ${quoted(word)}`}.`, line);
  }

  function add(row: number, column: number, word: string | undefined): void {
    if (++seen > entries) invalid(`The file announces only ${plural(entries, "entry", "entries")}.`, line);
    if (word === undefined && /real|integer|complex/.test(banner)) invalid("The value is missing.", line);
    // Fortran writes exponents with a D.
    const weight =
      word === undefined
        ? undefined
        : (parseNumber(word) ??
          parseNumber(word.replace(/d/i, "e")) ??
          invalid(`${quoted(word)} is not a number.`, line));
    if (weight === 0 && (!zeroIsEdge || (dense && !twoSided && row === column))) {
      skippedZeros += Number(row !== column);
      return;
    }
    loops += Number(row === column);
    join(row, column, weight);
    if (row !== column && (skew || (half && (twoSided || draft.options.directed)))) {
      join(column, row, skew && weight !== undefined ? 0 - weight : weight);
    }
  }

  function join(row: number, column: number, weight: number | undefined): void {
    const edge = draft.edge(row, twoSided ? rows + column : column);
    if (weight !== undefined) draft.setEdge(edge, "weight", weight);
  }

  function readDense(word: string): void {
    add(next.row++, next.column, word);
    if (next.row < rows) return;
    next.column++;
    next.row = half ? next.column + Number(skew) : 0;
  }

  const complex = banner.includes("complex");
  if (complex) draft.warnings.push("The values are complex. Their real parts are the weights.");
  eachLine(
    text,
    (content, number) => {
      line = number;
      if (content[0] === "%" || content[0] === "#") return;
      const words = content.split(/\s+/);
      if (rows < 0) readSize(words);
      else if (dense) words.slice(0, complex ? 1 : undefined).forEach(readDense);
      else add(indexOf(words[0], rows, "row"), indexOf(words[1], columns, "column"), words[2]);
    },
    draft.progress,
  );
  if (rows < 0) invalid("The file ends before the size of the matrix.", line);
  if (seen < entries) invalid(`The file ends after ${seen} of its ${plural(entries, "entry", "entries")}.`, line);
  if (skippedZeros > 0) draft.assumptions.push("A 0 is read as no edge.");
  if (dense && !twoSided && !half && loops > 0 && chosen.layout === undefined) {
    const options = { table: { layout: "costs" } } as const;
    draft.doubt("The diagonal is not 0, so this may be a cost table.", "a table of costs", options);
  }
}
