import type { Attributes } from "../../graph/values.ts";

/** A row that is not empty. Its cells are trimmed. */
export interface Row {
  readonly cells: readonly string[];
  /** Its line in the file, or its row in the sheet. */
  readonly line: number;
  /** What an arrow between the first two cells said. */
  readonly directed?: boolean;
  /** Values that came with their own names, as in `weight=3`. */
  readonly named?: Attributes;
}

/** Visits the rows from the top, until the visitor returns false. */
export type RowWalk = (visit: (row: Row) => boolean | void) => void;

export interface TableSource {
  readonly kind: "words" | "delimited" | "sheet" | "lists";
  /** Rows are parsed anew on each walk, so that five million of them are never held at once. */
  readonly walk: RowWalk;
  /** The comment lines at the top, with their marks. */
  readonly comments?: readonly string[];
  /** The text that the rows come from. */
  readonly text?: string;
  /** Whether what surrounds the table shows that each row is an edge, with its ends first. */
  readonly isEdges?: boolean;
  readonly lineCount?: number;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly sheets?: readonly string[];
}

export interface Table extends TableSource {
  /** The first rows, from which everything is guessed. */
  readonly head: readonly Row[];
  /** Whether the head is the whole table. */
  readonly whole: boolean;
}

export function withHead(source: TableSource): Table {
  const head: Row[] = [];
  let cells = 0;
  let whole = true;
  // Rows are copied, since an engine that sees the first ones live long puts all later ones in its slower heap.
  const keep = (row: Row) => head.push({ ...row, cells: row.cells.slice() });
  source.walk((row) => (whole = keep(row) < 25 || (cells += row.cells.length + 10) < 50_000));
  return { ...source, head, whole };
}

/** Visits the rows below the header, and gives the number of rows in the table. */
export function walkBody(table: Table, headerRow: number | null, visit: (row: Row) => void): number {
  let count = 0;
  table.walk((row) => {
    if (count++ > (headerRow ?? -1)) visit(row);
  });
  return count;
}

export const bodyOf = (table: Table, headerRow: number | null): readonly Row[] =>
  table.head.slice((headerRow ?? -1) + 1);

export const filledCount = ({ cells }: Row): number => cells.reduce((count, cell) => count + Number(cell !== ""), 0);

/** The number of columns, leaving out empty ones at the end. */
export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((width, { cells }) => Math.max(width, cells.findLastIndex((cell) => cell !== "") + 1), 0);

export const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? "");

export const indices = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Trims a cell, and makes equal what looks equal: composed and decomposed accents, plain and no-break spaces. */
export function cleanCell(cell: string): string {
  const trimmed = cell.trim();
  return /[^\0-\x7f]/.test(trimmed) ? trimmed.replaceAll("\u00a0", " ").normalize() : trimmed;
}
