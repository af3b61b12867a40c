/** Tells a matrix or a cost table from a table of edges. */
import type { TableLayout } from "../types.ts";
import { cellNumber, isNumber, isNumeric, isText } from "./cells.ts";
import { isWeightHeading, namedEnds } from "./headings.ts";
import { isBlank, shapeOf, type MatrixShape } from "./matrix-shape.ts";
import { columnOf, indices, widthOf, type Row, type Table } from "./table.ts";

const isNothing = (cell: string) => isBlank(cell) || cellNumber(cell) === 0;

/** Numbers with no names on one side or both. Up to four columns could as well be edges, so they must look the part. */
function bareLayout(table: Table, { body, columns, sized }: MatrixShape): TableLayout | undefined {
  const size = columns.length;
  const isSquare = table.whole ? body.length === size : size >= body.length;
  if (!isSquare) {
    // Under `n m`, edges would join nodes up to n.
    const pastNodes = ({ cells }: Row) => Math.max(Number(cells[0]), Number(cells[1])) > body.length;
    const isFull = size > 2 && body.every(({ cells }) => cells.length === size);
    return sized && (size > 4 || (isFull && body.some(pastNodes))) ? "costs" : undefined;
  }
  if ((size < 3 && !sized) || body.some((row) => row.named || row.directed !== undefined)) return undefined;
  // One long line among edges does not make a matrix. The rows of a triangle all differ in length.
  const lengths = body.map(({ cells }) => cells.length);
  const short = lengths.filter((length) => length < size);
  if (table.kind === "words" && short.length > body.length / 2 && new Set(short).size < short.length) return undefined;
  const countsRest = lengths[0] < size && short.length === 1 && Number(body[0].cells[1]) === body.length - 1;
  if (table.kind === "words" && countsRest) return undefined;
  const cell = (row: number, column: number) => body[row].cells[columns[column]] ?? "";
  const corner = indices(Math.min(body.length, 30));
  const every = (test: (row: number, column: number) => boolean) =>
    corner.every((row) => corner.every((column) => test(row, column)));
  const symmetric = every((row, column) => cell(row, column) === cell(column, row));
  const hollow = corner.every((at) => isNothing(cell(at, at)));
  if (hollow || every((row, column) => /^[01]?$/.test(cell(row, column))) || (symmetric && size > 3))
    return "adjacency";

  const ends = [...new Set(corner.flatMap((row) => [cell(row, 0), cell(row, 1)]))];
  const cannotBeNodes = ends.some((end) => /\.\d*[1-9]/.test(end) || (sized && Number(end) > size));
  if (size < 5 && !cannotBeNodes && (size < 4 || ends.length <= 5)) return undefined;
  return symmetric || !every((row, column) => !isNothing(cell(row, column))) ? "adjacency" : "costs";
}

/** Names on both sides: the same ones make an adjacency matrix, and different ones a cost table. */
function labelledLayout(
  table: Table,
  shape: MatrixShape,
  labelColumn: number,
  others: number,
): TableLayout | undefined {
  const { body, headings, columns, names } = shape;
  const labels = columnOf(body, labelColumn).filter(Boolean);
  const corner = headings[labelColumn] ?? "";
  if (new Set(labels).size < labels.length || isNumber(corner)) return undefined;
  const known = new Set(names.map((name) => name.toLowerCase()));
  const shared = labels.filter((label) => known.has(label.toLowerCase())).length;
  if (shared === labels.length && (!table.whole || shared === names.length)) return "adjacency";
  if (
    names.length < 2 ||
    namedEnds(headings) ||
    (names.length < 4 && names.some(isWeightHeading)) ||
    names.includes("")
  )
    return undefined;
  const textual = !isNumeric(labels) && !isNumeric(names);
  if (textual && shared > Math.min(labels.length, names.length) / 2) return "adjacency";

  // In a table of edges, a second column of text would hold the far ends.
  if (others > 0 && columns[0] !== labelColumn + 1) return undefined;
  const stemOf = (name: string) => name.replace(/[\s_]?\d{1,9}$/, "");
  const isSeries = names.every(
    (name, at) => stemOf(name) === stemOf(names[0]) && (isText(name) || +name === +names[0] + at),
  );
  const seriesOfItsOwn = isSeries && stemOf(names[0]) !== stemOf(corner) && (isText(names[0]) || names.length > 2);
  return corner === "" || textual || seriesOfItsOwn ? "costs" : undefined;
}

function layoutUnder(table: Table, headerRow: number | null): TableLayout | undefined {
  const shape = shapeOf(table, headerRow);
  const { body, labelColumn, columns, names } = shape;
  const others = widthOf(body) - columns.length - Number(labelColumn !== undefined);
  if (body.length === 0 || columns.length === 0 || others > columns.length / 2) return undefined;
  if (labelColumn !== undefined && names.length > 0) return labelledLayout(table, shape, labelColumn, others);
  const namesNodes = !namedEnds(names) && names.every(isText) && !names.some(isWeightHeading);
  return others <= 0 && namesNodes ? bareLayout(table, shape) : undefined;
}

/** The layout and header of a table that is a matrix. `first` is the first row below any title. */
export function guessMatrix(
  table: Table,
  first: number,
): { layout: TableLayout; headerRow: number | null } | undefined {
  if (table.head[first]?.named) return undefined;
  const [top = [], next = []] = table.head.slice(first, first + 2).map(({ cells }) => cells);
  if (
    [top, next].some(
      (cells) => namedEnds(cells)?.sure && !table.head.some((row) => row.cells !== cells && row.cells[0] === cells[1]),
    )
  )
    return undefined;
  // Under a row of group names, the real header has no numbers either.
  const grouped = top.includes("") && next.filter(isText).length >= 2 && !next.some(isNumber);
  // A matrix of one or two nodes has a header that is no wider than a title.
  const headerRows = [...(grouped ? [first + 1] : []), first, first > 0 ? first - 1 : null];
  for (const headerRow of headerRows) {
    const layout = layoutUnder(table, headerRow);
    if (layout) return { layout, headerRow };
  }
  return undefined;
}
