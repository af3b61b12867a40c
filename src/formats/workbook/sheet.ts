/** A sheet's cells as the text that they stand for. */
import { readHeading } from "../../graph/attribute-roles.ts";
import { plural } from "../../graph/values.ts";
import { tooLarge } from "../limits.ts";
import { cellNumber, guessMark } from "../tables/cells.ts";
import { cleanCell } from "../tables/table.ts";
import { Tallies } from "../tallies.ts";
import { invalid } from "../text/invalid.ts";
import { parseNumber } from "../text/numbers.ts";
import type { Element } from "../text/xml.ts";
import { clockText, dateText, paddedText, secondsOf } from "./number-formats.ts";
import { RichText, type SheetEntry, type Workbook } from "./package.ts";

const MOST_CELLS = 50_000_000;
const EXCEL = { rows: 2 ** 20, columns: 2 ** 14 };

/** "B7" is row 7 and column 1. */
function placeOf(reference: string): { row: number; column: number } {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? invalid(`There is no cell "${reference}".`);
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(row), column };
}

const isNumber = (cell: string) => parseNumber(cell) !== undefined;

class SheetReader {
  /** The rows that hold anything, by their number. */
  readonly rows = new Map<number, string[]>();
  readonly tallies = new Tallies();
  private readonly book: Workbook;
  private readonly inline = new RichText();
  private readonly durations: { cells: string[]; column: number; seconds: number }[] = [];
  /** Text that may be a number, by column. */
  private readonly spelt = new Map<number, string[][]>();
  private readonly merges: string[] = [];
  /** The columns under a heading such as "Length", whose numbers are no codes however they are padded. */
  private readonly quantities = new Set<number>();
  private row = 1;
  private column = -1;
  private width = 0;
  private stored: string | undefined;
  private hasFormula = false;

  constructor(book: Workbook) {
    this.book = book;
  }

  readonly close = (element: Element): void => {
    const { name, attributes } = element;
    if (name === "v") this.stored = element.text;
    else if (name === "f") this.hasFormula = element.parent?.name === "c";
    else if (name === "c") this.cell(element);
    else if (name === "row") this.endRow(element);
    else if (name === "mergecell") this.merges.push(attributes.ref ?? "");
    else this.inline.add(element);
  };

  private endRow({ attributes }: Element): void {
    const row = Number(attributes.r ?? this.row);
    if (/^(1|true)$/.test(attributes.hidden ?? "") && this.rows.has(row)) {
      this.tallies.add("hidden", (count) => `Also read ${plural(count, "hidden row")}, from row ${row}.`);
    }
    [this.row, this.column] = [row + 1, -1];
  }

  private cell({ attributes: { r, t = "n", s = "0" }, parent }: Element): void {
    const next = { row: Number(parent?.attributes.r ?? this.row), column: this.column + 1 };
    const { row, column } = r === undefined ? next : placeOf(r);
    if (!(row <= EXCEL.rows && column < EXCEL.columns)) invalid("It has more rows or columns than Excel allows.");
    const [stored = "", inline] = [this.stored, this.inline.take()];
    if (this.hasFormula && stored === "" && t !== "str") {
      const advice = "Open the workbook in a spreadsheet program and save it.";
      this.tallies.add("formula", (n) => `Found ${plural(n, "formula")} with no result, from row ${row}. ${advice}`);
    }
    [this.row, this.column, this.stored, this.hasFormula] = [row, column, undefined, false];

    const number = t === "n" ? parseNumber(stored.trim()) : undefined;
    if (number !== undefined) return this.number(number, Number(s));
    const shared = t === "s" && stored !== "" ? this.book.strings[Number(stored)] : undefined;
    const text = cleanCell(t === "b" ? String(stored === "1") : (shared ?? (inline || stored)));
    if (this.rows.size < 20 && /weight|capacity/.test(readHeading(text).role)) this.quantities.add(column);
    if (text === "") return;
    const cells = this.set(row, column, text);
    if (/\d[.,]\d/.test(text) && !this.spelt.get(column)?.push(cells)) this.spelt.set(column, [cells]);
  }

  private number(value: number, style: number): void {
    const { row, column, book } = this;
    const format = book.formats[style] ?? { kind: "plain" };
    // Excel itself shows 15 digits, which hides the noise of its formulas.
    let text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
    if (format.kind === "date") text = dateText(value, book.from1904);
    else if (format.kind === "clock") text = clockText(value);
    else if (format.kind === "padded" && /^\d+$/.test(text) && !this.quantities.has(column))
      text = paddedText(value, format.pieces);
    const cells = this.set(row, column, text);
    if (format.kind === "duration") this.durations.push({ cells, column, seconds: secondsOf(value) });
  }

  private set(row: number, column: number, text: string): string[] {
    this.width = Math.max(this.width, column + 1);
    if (this.width * row > MOST_CELLS) tooLarge("a sheet spans more than 50,000,000 cells", MOST_CELLS);
    let cells = this.rows.get(row);
    if (!cells) this.rows.set(row, (cells = []));
    while (cells.length < column) cells.push("");
    cells[column] = text;
    return cells;
  }

  /** Excel counts in days. The unit is one for the whole sheet, and the larger unless that would make fractions. */
  settleDurations(): string[] {
    if (this.durations.length === 0) return [];
    const inMinutes = this.durations.every(({ seconds }) => seconds % 60 === 0);
    for (const { cells, column, seconds } of this.durations) cells[column] = String(inMinutes ? seconds / 60 : seconds);
    return [`Times are read as a number of ${inMinutes ? "minutes" : "seconds"}.`];
  }

  /** Numbers that were pasted as text have the decimal mark of where they came from, which true numbers do not show. */
  settleSpeltNumbers(): string[] {
    const assumptions = new Set<string>();
    for (const [column, rows] of this.spelt) {
      const { mark, doubtful } = guessMark(rows.map((cells) => cells[column]));
      if (doubtful?.includes(",")) assumptions.add(`The text "${doubtful}" is read as ${cellNumber(doubtful, mark)}.`);
      if (mark === ".") continue;
      assumptions.add("In numbers typed as text, the decimal mark is a comma.");
      // The table reader takes the others rightly as they are, and they may be names.
      for (const cells of rows) {
        const number = cellNumber(cells[column], mark);
        if (number !== cellNumber(cells[column])) cells[column] = String(number);
      }
    }
    return [...assumptions];
  }

  /** A merged cell counts for each row that it covers. Only a number also counts for each column; text there is a title. */
  spreadMerges(): void {
    const fills = new Map<number, [column: number, text: string][]>();
    let covered = 0;
    for (const range of this.merges) {
      const [from, to = from] = range.split(":").map(placeOf);
      const text = this.rows.get(from.row)?.[from.column] ?? "";
      const lastColumn = Math.min(isNumber(text) ? to.column : from.column, this.width - 1);
      for (let row = from.row; text !== "" && row <= Math.min(to.row, this.row); row++) {
        covered += Math.max(1, lastColumn - from.column + 1);
        if (covered > MOST_CELLS) tooLarge("a sheet spans more than 50,000,000 cells", MOST_CELLS);
        if (!this.rows.has(row)) continue;
        if (!fills.has(row)) fills.set(row, []);
        for (let column = from.column; column <= lastColumn; column++) fills.get(row)?.push([column, text]);
      }
    }
    const headings = [...this.rows].find(([, cells]) => cells.filter(Boolean).length > 1)?.[0] ?? 0;
    for (const [row, cells] of fills) {
      // Headings that are two rows high would otherwise become an edge.
      const texts = [...cells.map(([, text]) => text), ...(this.rows.get(row) ?? [])];
      const isHeading = row === headings + 1 && cells.length > 1 && !texts.some(isNumber);
      if (!isHeading) for (const [column, text] of cells) this.set(row, column, text);
    }
  }
}

export function readSheet(book: Workbook, { name, path }: SheetEntry) {
  const reader = new SheetReader(book);
  if (!book.walk(path, reader.close)) invalid(`The workbook is damaged: the sheet "${name}" is missing.`);
  const assumptions = [...reader.settleDurations(), ...reader.settleSpeltNumbers()];
  reader.spreadMerges();
  // A table need not start in column A.
  const filled = [...reader.rows].filter(([, cells]) => cells.some(Boolean)).sort(([a], [b]) => a - b);
  const margin = filled.reduce((least, [, cells]) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const width = filled.reduce((most, [, cells]) => Math.max(most, cells.length), 0);
  const rows = filled.map(([line, cells]) => ({
    line,
    cells: Array.from({ length: width - margin }, (_, column) => cells[margin + column] ?? ""),
  }));
  return { rows, assumptions, warnings: reader.tallies.sentences() };
}
