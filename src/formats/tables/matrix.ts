import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { SquareMatrix } from "../readers/square.ts";
import { invalid, quoted } from "../text/invalid.ts";
import type { TableMapping } from "../types.ts";
import { cellNumber } from "./cells.ts";
import { isTotal } from "./headings.ts";
import { isBlank, shapeOf } from "./matrix-shape.ts";
import { indices, walkBody, widthOf, type Row, type Table } from "./table.ts";

/** Reads an adjacency matrix or a cost table. Gives the number of rows, and what a zero was taken for. */
export function readMatrix(
  table: Table,
  mapping: TableMapping,
  draft: Draft,
): { rowCount: number; zeroIsEdge: boolean } {
  const { headerRow, decimalMark } = mapping;
  const { labelColumn, columns, names } = shapeOf(table, headerRow);
  const square = mapping.layout === "adjacency";
  const labelOf = ({ cells }: Row) => (labelColumn === undefined ? "" : (cells[labelColumn] ?? ""));
  // A row of totals or of units is not a node.
  const isData = (row: Row) => labelColumn === undefined || (labelOf(row) !== "" && !isTotal(labelOf(row)));

  const labels: string[] = [];
  const rowCount = walkBody(table, headerRow, (row) => {
    if (isData(row)) checkSize(labels.push(labelOf(row)), 0);
    else
      draft.tally(
        "label",
        (count) => `Skipped ${plural(count, "row")} of totals or with no name, from line ${row.line}.`,
      );
  });
  if (columns.length === 0) invalid("The table has no column of numbers.", table.head[0]?.line);
  const skipped = widthOf(table.head) - columns.length - Number(labelColumn !== undefined);
  if (skipped > 0) draft.warnings.push(`Skipped ${plural(skipped, "column")} of text or totals.`);
  const ends = square
    ? squareNodes(labels, names, columns.length, draft)
    : sideNodes(labels, names, columns.length, draft);

  function eachCell(visit: (source: number, target: number, cell: string, line: number) => void): void {
    let at = 0;
    walkBody(table, headerRow, (row) => {
      if (!isData(row)) return;
      const source = ends.rows[at++];
      columns.forEach((column, place) => {
        if (!square || source !== ends.columns[place] || row.cells[column] !== "0") {
          visit(source, ends.columns[place], row.cells[column] ?? "", row.line);
        }
      });
    });
  }

  const tally = { above: 0, below: 0, blanks: 0, zeros: 0, ones: 0, cells: 0 };
  eachCell((source, target, cell) => {
    if (source === target) return;
    tally.cells++;
    if (cell === "0" || cellNumber(cell) === 0) tally.zeros++;
    else if (isBlank(cell)) return void tally.blanks++;
    else if (cell === "1") tally.ones++;
    tally[source < target ? "above" : "below"]++;
  });
  // A table of distances often fills just one triangle.
  const half =
    square &&
    !draft.options.directed &&
    labels.length > 2 &&
    tally.above * tally.below === 0 &&
    2 * tally.blanks === tally.cells;
  const marksOnly = tally.zeros + tally.ones === tally.cells;
  const zeroIsEdge = draft.options.table?.zeroIsEdge ?? (square ? tally.blanks > 0 && !half : !marksOnly);
  if (tally.zeros > 0) draft.assumptions.push(`A 0 is read as ${zeroIsEdge ? "an edge of weight 0" : "no edge"}.`);

  const matrix = new SquareMatrix(draft);
  eachCell((source, target, cell, line) => {
    if (cell === "0" ? !zeroIsEdge : isBlank(cell)) return;
    const weight = cellNumber(cell, decimalMark) ?? invalid(`${quoted(cell)} is not a number.`, line);
    if (weight === 0 && (!zeroIsEdge || source === target)) return;
    if (square) matrix.set(source, target, weight);
    else draft.setEdge(draft.edge(source, target), "weight", weight);
  });
  if (square) draft.directed = matrix.addEdges(half);
  return { rowCount, zeroIsEdge };
}

interface Ends {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

function sideNodes(labels: readonly string[], names: readonly string[], width: number, draft: Draft): Ends {
  draft.addSides(labels, names.length > 0 ? names : Array<string>(width).fill(""));
  draft.assumptions.push("The table is read as costs: its rows are one side and its columns the other.");
  return { rows: indices(labels.length), columns: indices(width).map((column) => labels.length + column) };
}

/** Rows and columns are matched by name, in any order and letter case, and by place where one has no names. */
function squareNodes(labels: readonly string[], names: readonly string[], width: number, draft: Draft): Ends {
  const rowsNamed = labels.some((label) => label !== "");
  if (!rowsNamed || names.length === 0) {
    if (labels.length !== width)
      invalid(`The matrix has ${plural(labels.length, "row")} but ${plural(width, "column")}.`, 1);
    if (!rowsNamed && names.length === 0)
      draft.assumptions.push("The nodes have no names, so they are numbered from 0.");
    const ids = rowsNamed ? labels : names.length > 0 ? names : indices(width).map(String);
    const nodes = ids.map((id) => draft.declareNode(id));
    return { rows: nodes, columns: nodes };
  }
  const rows = labels.map((label) => draft.declareNode(label));
  const folded = new Map(labels.map((label) => [label.toLowerCase(), label]));
  const idOf = (name: string) => (draft.findNode(name) >= 0 ? name : (folded.get(name.toLowerCase()) ?? name));
  const columns = names.map((name) => draft.node(idOf(name)));
  if (draft.nodeCount > Math.min(labels.length, width))
    draft.warnings.push("The rows and columns name different nodes.");
  return { rows, columns };
}
