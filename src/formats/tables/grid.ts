/** The names and numbers of a matrix, wherever its table keeps them. */
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { checkSize } from "../limits.ts";
import { invalid } from "../text/invalid.ts";
import { cellNumber, isNumber, isText } from "./cells.ts";
import { isDemandHeading, isSupplyHeading, isTotal } from "./headings.ts";
import { isBlank, shapeOf, type MatrixShape } from "./matrix-shape.ts";
import { bodyOf, indices, walkBody, widthOf, type Row, type Table } from "./table.ts";

export interface Grid {
  /** A name for each row, empty where it has none. */
  readonly labels: readonly string[];
  /** A name for each column, or none. */
  readonly names: readonly string[];
  readonly width: number;
  walk(visit: (cells: readonly string[], row: number, line: number) => void): void;
  /** Whether only one triangle is given. */
  readonly half?: boolean;
  /** The margins of a transportation tableau. They are `swapped` where the columns supply the rows. */
  readonly amounts?: { readonly supplies: Row[]; readonly demands: Row; readonly swapped: boolean };
}

/** The column of a tableau's supplies, and a test for its row of demands. They go by their names, or by equal totals. */
export function marginsOf({ body, columns, names, labelColumn }: MatrixShape, whole: boolean) {
  const labelOf = ({ cells }: Row) => cells[labelColumn ?? -1] ?? "";
  for (const [inColumn, inRow] of [
    [isSupplyHeading, isDemandHeading],
    [isDemandHeading, isSupplyHeading],
  ]) {
    const found = names.filter(inColumn);
    if (found.length === 1 && (!whole || body.filter((row) => inRow(labelOf(row))).length === 1)) {
      const column = columns[names.indexOf(found[0])];
      return { column, isMargin: (row: Row) => inRow(labelOf(row)), swapped: inColumn === isDemandHeading };
    }
  }
  const [last, column] = [body.at(-1), columns.at(-1) ?? 0];
  if (!whole || !last || !names.every(isText) || body.length < 3 || columns.length < 3 || last.cells[column])
    return undefined;
  const sum = (cells: readonly string[]) => cells.reduce((total, cell) => total + (cellNumber(cell ?? "") ?? NaN), 0);
  const supply = sum(body.slice(0, -1).map(({ cells }) => cells[column]));
  const balanced =
    body.slice(0, -1).every(({ cells }) => (cellNumber(cells[column] ?? "") ?? 0) > 0) &&
    supply === sum(columns.slice(0, -1).map((at) => last.cells[at]));
  return balanced ? { column, isMargin: (row: Row) => row.line === last.line, swapped: false } : undefined;
}

export function gridOf(table: Table, headerRow: number | null, asCosts: boolean, draft: Draft): Grid {
  const shape = shapeOf(table, headerRow);
  const { labelColumn } = shape;
  const margins = asCosts ? marginsOf(shape, table.whole) : undefined;
  const columns = shape.columns.filter((column) => column !== margins?.column);
  const labelOf = ({ cells }: Row) => cells[labelColumn ?? -1] ?? "";
  // A row of totals or of units is not a node.
  const isData = (row: Row) =>
    !margins?.isMargin(row) && (labelColumn === undefined || (labelOf(row) !== "" && !isTotal(labelOf(row))));
  const picked = ({ cells, line }: Row, some: readonly number[]) => ({
    cells: some.map((at) => cells[at] ?? ""),
    line,
  });

  const labels: string[] = [];
  const supplies: Row[] = [];
  let demands: Row | undefined;
  walkBody(table, headerRow, (row) => {
    if (margins?.isMargin(row)) demands = picked(row, columns);
    else if (!isData(row))
      draft.tally("label", (n) => `Skipped ${plural(n, "row")} of totals or with no name, from line ${row.line}.`);
    else {
      checkSize(labels.push(labelOf(row)), 0);
      if (margins) supplies.push(picked(row, [margins.column]));
    }
  });
  if (columns.length === 0) invalid("The table has no column of numbers.", table.head[0]?.line);
  const skipped =
    widthOf(bodyOf(table, headerRow)) - columns.length - Number(labelColumn !== undefined) - Number(!!demands);
  if (skipped > 0) draft.warnings.push(`Skipped ${plural(skipped, "column")} of text or totals.`);
  return {
    labels,
    names: shape.names.length > 0 ? columns.map((column) => shape.headings[column] ?? "") : [],
    width: columns.length,
    amounts: demands && { supplies, demands, swapped: margins?.swapped ?? false },
    walk(visit) {
      let at = 0;
      walkBody(table, headerRow, (row) => isData(row) && visit(picked(row, columns).cells, at++, row.line));
    },
  };
}

/** One triangle of a symmetric matrix, whose rows grow or shrink by one cell each. */
export interface Triangle {
  readonly lower: boolean;
  readonly labelled: boolean;
  /** Whether the rows include the diagonal, and whether that is empty. */
  readonly diagonal: boolean;
  readonly hollow: boolean;
  readonly headings: readonly string[];
}

const valuesOf = ({ cells }: Row, labelled: boolean) => cells.slice(Number(labelled)).filter(Boolean);

export function triangleOf(table: Table, headerRow: number | null): Triangle | undefined {
  const body = bodyOf(table, headerRow).filter(({ cells }) => !isTotal(cells[0] ?? ""));
  if (body.length < 2 || body.some((row) => row.named || row.directed !== undefined)) return undefined;
  const labelled = body.every(({ cells }) => isText(cells[0] ?? ""));
  const rows = body.map((row) => valuesOf(row, labelled));
  const step = rows[1].length - rows[0].length;
  if (Math.abs(step) !== 1 || rows.some((row, at) => row.length !== rows[0].length + at * step)) return undefined;
  const lower = step > 0;
  const tip = lower ? rows[0].length : table.whole ? (rows.at(-1)?.length ?? 0) : 1;
  if (tip > 1 || !rows.every((row) => row.every((cell) => isNumber(cell) || isBlank(cell)))) return undefined;
  // The cells that are filled stand together at the left, or in an upper triangle at the right.
  const ends = body.map((row, at) => widthOf([row]) - rows[at].length - Number(labelled));
  if (!ends.every((gap, at) => gap === 0 || (!lower && gap === ends[0] + at))) return undefined;

  const header = headerRow === null ? [] : table.head[headerRow].cells.filter(Boolean);
  const labels = body.map(({ cells }) => cells[0]);
  const hollow = tip === 1 && rows.every((row) => isNothing(lower ? (row.at(-1) ?? "") : row[0]));
  const longest = lower ? body.length - 1 + tip : rows[0].length;
  const headings = header.length > 1 && header.every(isText) ? header.slice(-(longest + 1)) : [];
  const lacksOne =
    !labelled || headings.some((name, at) => !labels.includes(name) && (at > 0 || (name === header[0]) === lower));
  const sized = header.length === 1 && Number(header[0]) === longest;
  const diagonal = tip === 1 && (hollow || sized || !lacksOne);
  // Columns in another order than the rows are matched by name, as in any matrix.
  const shared = headings.filter((name) => labels.includes(name));
  const inOrder = shared.every((name, at) => at === 0 || labels.indexOf(name) > labels.indexOf(shared[at - 1]));
  const isOther = labelled && table.whole && headings.length > 0 && shared.length < body.length - 1;
  return inOrder && !isOther ? { lower, labelled, diagonal, hollow, headings } : undefined;
}

export const isNothing = (cell: string): boolean => isBlank(cell) || cellNumber(cell) === 0;

export function triangleGrid(table: Table, headerRow: number | null, triangle: Triangle, draft: Draft): Grid {
  const { lower, labelled, diagonal, headings } = triangle;
  const own: string[] = [];
  let longest = 0;
  walkBody(table, headerRow, (row) => {
    if (isTotal(row.cells[0] ?? "")) return void draft.warnings.push(`Skipped the totals on line ${row.line}.`);
    checkSize(own.push(labelled ? row.cells[0] : ""), 0);
    longest = Math.max(longest, valuesOf(row, labelled).length);
  });
  const width = longest + Number(!diagonal);
  // With no diagonal, the first node of a lower triangle and the last of an upper one may have no row.
  const offset = lower ? width - own.length : 0;
  const extra = headings.findLast((name) => !own.includes(name)) ?? "";
  const labels = indices(width).map((at) => (labelled ? (own[at - offset] ?? extra) : (headings.at(at - width) ?? "")));
  return {
    labels: labels.includes("") ? labels.map(() => "") : labels,
    names: [],
    width,
    half: true,
    walk(visit) {
      let at = offset;
      walkBody(table, headerRow, (row) => {
        if (isTotal(row.cells[0] ?? "")) return;
        const values = valuesOf(row, labelled);
        const due = lower ? at + Number(diagonal) : width - at - Number(!diagonal);
        if (values.length !== due || at >= width)
          invalid(`This row of the triangle should have ${plural(due, "number")}.`, row.line);
        visit(lower ? values : [...Array<string>(width - due).fill(""), ...values], at++, row.line);
      });
    },
  };
}
