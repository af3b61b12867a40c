/** Tells a matrix or a cost table from a table of edges. */
import type { TableLayout } from "../types.ts";
import { cellNumber, isMissing, isNumeric, isText } from "./cells.ts";
import { isTotal, isWeightHeading, namedEnds } from "./headings.ts";
import { bodyOf, columnOf, filledCount, indices, widthOf, type Row, type Table } from "./table.ts";

/** Where a matrix keeps its names and numbers. */
export interface MatrixShape {
  /** The column that names the rows, if one does. */
  readonly labelColumn: number | undefined;
  readonly columns: readonly number[];
  /** A name for each of those columns, or none. */
  readonly names: readonly string[];
}

/** Whether the cell says that there is no edge. */
export const isBlank = (cell: string): boolean => isMissing(cell) || /^x$/i.test(cell) || cellNumber(cell) === Infinity;

const holdsNumbers = (cells: readonly string[]) => isNumeric(cells) || cells.every(isBlank);

export function shapeOf(table: Table, headerRow: number | null): MatrixShape {
  const body = bodyOf(table, headerRow).filter(({ cells }) => !isTotal(cells[0]));
  const header = headerRow === null ? undefined : table.head[headerRow];
  const counts = header && filledCount(header) === 1 && !header.cells.some(isText);
  let headings = header && !counts ? header.cells : [];
  // R leaves out the corner, and so does any matrix that is lined up with spaces.
  const cornerless =
    headings.length > 0 &&
    body.length > 0 &&
    body.every(({ cells }) => cells.length === headings.length + 1 && cells.at(-1) !== "");
  if (cornerless) headings = ["", ...headings];
  const all = indices(Math.max(widthOf(body), widthOf([{ cells: headings, line: 0 }])));
  const sample = body.slice(0, 200);
  const used = all.filter((column) => headings[column] || columnOf(sample, column).some((cell) => cell !== ""));
  const names = new Set(headings);
  const labelColumn =
    [used[0], used.at(-1) ?? 0].find(
      (column) => !holdsNumbers(columnOf(sample, column)) && columnOf(sample, column).every((cell) => cell !== ""),
    ) ??
    (headings.length > 0 &&
    (!headings[used[0]] ||
      columnOf(sample, used[0]).every((cell) => names.has(cell) && cell !== "0") ||
      (table.whole && body.length !== used.length))
      ? used[0]
      : undefined);
  const columns = (headings.length > 0 ? used : all).filter(
    (column) => column !== labelColumn && !isTotal(headings[column] ?? "") && holdsNumbers(columnOf(sample, column)),
  );
  return { labelColumn, columns, names: headings.length > 0 ? columns.map((column) => headings[column] ?? "") : [] };
}

/** A bare square of numbers. Up to four rows could as well be edges, so they must look the part. */
function squareLayout(
  table: Table,
  body: readonly Row[],
  columns: readonly number[],
  counted: boolean,
): TableLayout | undefined {
  const size = columns.length;
  const isSquare = table.whole ? body.length === size : size >= body.length;
  if (!isSquare || (size < 3 && !counted) || body.some((row) => row.named || row.directed !== undefined))
    return undefined;
  const cell = (row: number, column: number) => body[row].cells[columns[column]] ?? "";
  const corner = indices(Math.min(body.length, 30));
  const isNothing = (text: string) => isBlank(text) || cellNumber(text) === 0;
  const hollow = corner.every((at) => isNothing(cell(at, at)));
  const symmetric = corner.every((row) => corner.every((column) => cell(row, column) === cell(column, row)));
  const binary = body.every(({ cells }) => cells.every((text) => /^[01]?$/.test(text)));
  if (hollow || binary || (symmetric && size > 3)) return "adjacency";
  const ends = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const fractional = [...ends].some((end) => /\.\d*[1-9]/.test(end));
  const sized = counted && body.some(({ cells }) => +cells[0] > size || +cells[1] > size);
  if (size < 5 && !fractional && !sized && (size < 4 || ends.size <= 5)) return undefined;
  return symmetric || body.some(({ cells }) => columns.some((column) => isNothing(cells[column] ?? "")))
    ? "adjacency"
    : "costs";
}

function layoutUnder(table: Table, headerRow: number | null): TableLayout | undefined {
  const { labelColumn, columns, names } = shapeOf(table, headerRow);
  const body = bodyOf(table, headerRow).filter(({ cells }) => !isTotal(cells[0]));
  const others = widthOf(body) - columns.length - Number(labelColumn !== undefined);
  if (body.length === 0 || columns.length === 0 || others > columns.length / 2) return undefined;
  if (labelColumn === undefined) {
    const named = names.length === 0 || (!namedEnds(names) && names.every((name) => isText(name)));
    return others === 0 && named
      ? squareLayout(table, body, columns, headerRow !== null && names.length === 0)
      : undefined;
  }
  const labels = columnOf(body, labelColumn);
  if (new Set(labels).size < labels.length) return undefined;
  if (names.length === 0)
    return others === 0 && columns.length > 2 ? squareLayout(table, body, columns, false) : undefined;

  const known = new Set(names.map((name) => name.toLowerCase()));
  const shared = labels.filter((label) => known.has(label.toLowerCase())).length;
  const headings = table.head[headerRow ?? 0].cells;
  const open = headings[labelColumn] === "" || headings.length < widthOf(body);
  const textual = !isNumeric(labels) && !isNumeric(names);
  const same = shared === labels.length && (!table.whole || shared === names.length);
  if (same && (open || textual || isText(headings[labelColumn]))) return "adjacency";
  if (!textual && !open && !isText(headings[labelColumn] ?? "")) return undefined;
  if (textual && shared > Math.min(labels.length, names.length) / 2 && names.length > 1) return "adjacency";
  if (names.length < 2 || namedEnds(headings) || names.some(isWeightHeading) || names.includes("")) return undefined;
  const stems = new Set(names.map((name) => name.replace(/[\s_]*\d+$/, "")));
  const numberedAlike =
    stems.size === 1 && !stems.has("") && !stems.has(headings[labelColumn]?.replace(/[\s_]*\d+$/, ""));
  const sidesNamed =
    open ||
    textual ||
    numberedAlike ||
    (!isNumeric(labels) && names.length > 2 && new Set(names).size === names.length && isRun(names));
  // In a table of edges, a second column of text would be the far ends.
  return sidesNamed && (others === 0 || columns[0] === labelColumn + 1) ? "costs" : undefined;
}

const isRun = (names: readonly string[]) => names.every((name, at) => Number(name) === Number(names[0]) + at);

/** The layout and header of a table that is a matrix. Up to three rows of titles may come first. */
export function guessMatrix(
  table: Table,
  first: number,
): { layout: TableLayout; headerRow: number | null } | undefined {
  if (table.head.slice(first, first + 3).some(({ cells }) => namedEnds(cells)?.sure)) return undefined;
  const top = table.head[first]?.cells ?? [];
  // Under a row of group names, the real header has no numbers either.
  const grouped =
    top.includes("") &&
    table.head[first + 1]?.cells.filter(isText).length > 2 &&
    !table.head[first + 1].cells.some((cell) => cellNumber(cell) !== undefined);
  for (const headerRow of [...(grouped ? [first + 1] : []), first, first > 0 ? first - 1 : null]) {
    const layout = layoutUnder(table, headerRow);
    if (layout) return { layout, headerRow };
  }
  return undefined;
}
