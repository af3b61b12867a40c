import { isCount } from "../text/numbers.ts";
import { cellNumber, isMissing, isNumeric } from "./cells.ts";
import { isDemandHeading, isSupplyHeading, isTotal } from "./headings.ts";
import { bodyOf, columnOf, filledCount, indices, widthOf, type Row, type Table } from "./table.ts";

/** Where a matrix keeps its names and numbers. */
export interface MatrixShape {
  /** The first rows below the header, without totals. */
  readonly body: readonly Row[];
  /** A heading for each column of the table, or none. */
  readonly headings: readonly string[];
  /** The column that names the rows, if one does. */
  readonly labelColumn: number | undefined;
  /** The columns of numbers. */
  readonly columns: readonly number[];
  /** The heading of each of those, or none. */
  readonly names: readonly string[];
  /** Whether a line above the matrix gives its size. */
  readonly sized: boolean;
}

/** Whether the cell says that there is no edge. */
export const isBlank = (cell: string): boolean => isMissing(cell) || /^x$/i.test(cell) || cellNumber(cell) === Infinity;

const holdsNumbers = (cells: readonly string[]) => isNumeric(cells) || cells.every(isBlank);

/** The last row of a transportation tableau has no corner of its own. */
const isMargin = ({ cells: [label = ""] }: Row) => isDemandHeading(label) || isSupplyHeading(label);

function headingsOf(header: Row | undefined, body: readonly Row[]): readonly string[] {
  if (!header) return [];
  const { cells } = header;
  if (cells[0] === "") return cells;
  const labels = new Set(columnOf(body, 0));
  const isSize =
    cells.length <= 2 && cells.every(isCount) && !cells.every((cell) => labels.has(cell) && cells[0] !== cells[1]);
  if (isSize || filledCount(header) === 1) return [];
  // R leaves out the corner, and so does any matrix that is lined up with spaces.
  const cornerless = body.every((row) => widthOf([row]) === cells.length + 1 || (body.length > 1 && isMargin(row)));
  const namesRows = !cells.every(isCount) || cells.every((cell) => labels.has(cell));
  return cornerless && namesRows ? ["", ...cells] : cells;
}

export function shapeOf(table: Table, headerRow: number | null): MatrixShape {
  const header = headerRow === null ? undefined : table.head[headerRow];
  const body = bodyOf(table, headerRow).filter(({ cells }) => !isTotal(cells[0] ?? "") && !isTotal(cells.at(-1) ?? ""));
  const headings = headingsOf(header, body);
  // A row of units has no name.
  const sample = body
    .slice(0, 200)
    .filter(({ cells }, at) => at > 0 || cells[0] !== "" || cells.some((cell) => !isBlank(cell)));
  const all = indices(Math.max(widthOf(body), headings.findLastIndex(Boolean) + 1));
  const used = all.filter(
    (column) => headings.length === 0 || headings[column] || columnOf(sample, column).some(Boolean),
  );
  const [first = 0, last = 0] = [used[0], used.at(-1)];

  const isFull = (column: number) => columnOf(sample, column).every(Boolean);
  const openCorner =
    headings.length > 0 ? [first, last].find((column) => !headings[column] && isFull(column)) : undefined;
  const ofText = [first, last].find((column) => isFull(column) && !holdsNumbers(columnOf(sample, column)));
  const isSquare = !table.whole || body.length === used.length;
  const numbered =
    headings.length > 0 && (!isSquare || columnOf(sample, first).every((cell) => headings.includes(cell)));
  const labelColumn = openCorner ?? ofText ?? (numbered ? first : undefined);
  const columns = used.filter(
    (column) => column !== labelColumn && !isTotal(headings[column] ?? "") && holdsNumbers(columnOf(sample, column)),
  );
  const names = headings.length > 0 ? columns.map((column) => headings[column] ?? "") : [];
  const [rows, width = rows] = header?.cells.filter(Boolean).map(Number) ?? [];
  const sized = headings.length === 0 && width === columns.length && (!table.whole || rows === body.length);
  return { body, headings, labelColumn, columns, names, sized };
}
