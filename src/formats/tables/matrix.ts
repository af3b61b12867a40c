import { addExactly } from "../../graph/decimals.ts";
import { formatNumber, plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { SquareMatrix } from "../readers/square.ts";
import { invalid, quoted } from "../text/invalid.ts";
import type { TableMapping } from "../types.ts";
import { cellNumber } from "./cells.ts";
import type { Grid } from "./grid.ts";
import { isBlank } from "./matrix-shape.ts";
import { indices } from "./table.ts";

export interface MatrixPlan extends Pick<TableMapping, "layout" | "decimalMark"> {
  /** The number of the first node, where they have no names. */
  readonly first: number;
  readonly attribute?: string;
}

/** What programs write for infinity: 9999, 1000000000, 1e9 + 7, INT_MAX, 0x3f3f3f3f and the like. */
const STAND_IN = /^(?:9{3,}|10{4,}[79]?|1e\+?\d+|32767|65535|2147483647|1061109567|9223372036854775807)$/i;

interface Ends {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Counts the kinds of cell off the diagonal. */
function survey(grid: Grid, ends: Ends, mark: TableMapping["decimalMark"]) {
  const seen = { above: 0, below: 0, blanks: 0, zeros: 0, ones: 0, cells: 0, minusOnes: 0, negatives: 0 };
  let [most, mostCell, next] = [0, "", 0];
  grid.walk((cells, row) =>
    ends.columns.forEach((target, at) => {
      const [source, cell = ""] = [ends.rows[row], cells[at]];
      if (source === target) return;
      seen.cells++;
      const value = cell === "0" ? 0 : (cellNumber(cell, mark) ?? Infinity);
      if (value === Infinity) return void seen.blanks++;
      if (value === 0) seen.zeros++;
      else if (value === 1) seen.ones++;
      else if (value < 0) seen[value === -1 ? "minusOnes" : "negatives"]++;
      if (value > most) [most, mostCell, next] = [value, cell, most];
      else if (value < most) next = Math.max(next, value);
      seen[source < target ? "above" : "below"]++;
    }),
  );
  // A matrix that has no other way to say "no edge" may say it with a huge number or with -1.
  const isFull = seen.zeros + seen.blanks === 0;
  const isHuge = STAND_IN.test(mostCell) && next > 0 && most >= (isFull ? 10 : 1000) * next;
  const standIn = isHuge ? most : isFull && seen.minusOnes > 1 && seen.negatives === 0 ? -1 : null;
  return { ...seen, standIn };
}

/** Reads an adjacency matrix or a cost table, and gives what was taken for no edge. */
export function readMatrix(grid: Grid, plan: MatrixPlan, draft: Draft): Pick<TableMapping, "zeroIsEdge" | "noEdge"> {
  const { decimalMark, attribute = "weight" } = plan;
  const chosen = draft.options.table ?? {};
  const square = plan.layout === "adjacency";
  const ends = square ? squareNodes(grid, plan.first, draft) : sideNodes(grid, draft);
  const seen = survey(grid, ends, decimalMark);
  // A table of distances often fills just one triangle.
  const oneSided = grid.labels.length > 2 && seen.above * seen.below === 0 && 2 * seen.blanks === seen.cells;
  const half = square && !draft.options.directed && (grid.half ?? oneSided);
  const noEdge = chosen.noEdge === undefined ? (square ? seen.standIn : null) : chosen.noEdge;
  if (chosen.noEdge === undefined && noEdge !== null) {
    const number = formatNumber(noEdge);
    draft.doubt(`${number} is read as no edge, but may be a weight.`, `a matrix in which ${number} is a weight`, {
      table: { noEdge: null },
    });
  }
  const marksOnly = seen.zeros + seen.ones === seen.cells && !grid.amounts;
  const marksGaps = noEdge !== null || (seen.blanks > 0 && !half && !grid.half);
  const zeroIsEdge = chosen.zeroIsEdge ?? (square ? marksGaps : !marksOnly);
  if (seen.zeros > 0) draft.assumptions.push(`A 0 is read as ${zeroIsEdge ? "an edge of weight 0" : "no edge"}.`);

  const matrix = new SquareMatrix(draft);
  grid.walk((cells, row, line) =>
    ends.columns.forEach((target, at) => {
      const [source, cell = ""] = [ends.rows[row], cells[at]];
      if (cell === "" || (cell === "0" && !zeroIsEdge)) return;
      const weight =
        cellNumber(cell, decimalMark) ?? (isBlank(cell) ? Infinity : invalid(`${quoted(cell)} is not a number.`, line));
      if (weight === Infinity || weight === noEdge || (weight === 0 && (!zeroIsEdge || source === target))) return;
      if (square) matrix.set(source, target, weight);
      else
        draft.setEdge(
          grid.amounts?.swapped ? draft.edge(target, source) : draft.edge(source, target),
          attribute,
          weight,
        );
    }),
  );
  if (square) draft.directed = matrix.addEdges(half, attribute);
  if (grid.amounts) readAmounts(grid.amounts, ends, decimalMark, draft);
  return { zeroIsEdge, noEdge };
}

function readAmounts(amounts: NonNullable<Grid["amounts"]>, ends: Ends, mark: "." | ",", draft: Draft): void {
  const totals = { supply: 0, demand: 0 };
  function set(node: number, cell: string, line: number, supplies: boolean): void {
    const kind = supplies ? "supply" : "demand";
    const amount = cellNumber(cell, mark) ?? invalid(`The ${kind} ${quoted(cell)} is not a number.`, line);
    totals[kind] = addExactly(totals[kind], amount);
    draft.setNode(node, "demand", supplies ? 0 - amount : amount);
  }
  const { supplies, demands, swapped } = amounts;
  supplies.forEach(({ cells, line }, row) => set(ends.rows[row], cells[0], line, !swapped));
  demands.cells.forEach((cell, at) => set(ends.columns[at], cell, demands.line, swapped));
  draft.directed = true;
  draft.suggestion = { name: "min_cost_flow", args: {} };
  if (totals.supply === totals.demand) return;
  draft.warnings.push(
    `The supplies total ${totals.supply} and the demands ${totals.demand}. To balance them, add a node for the difference.`,
  );
}

function sideNodes({ labels, names, width, amounts }: Grid, draft: Draft): Ends {
  draft.addSides(labels, names.length > 0 ? names : Array<string>(width).fill(""));
  draft.assumptions.push(
    amounts
      ? "The table is read as a transportation tableau: costs, with supplies and demands in its margins."
      : "The table is read as costs: its rows are one side and its columns the other.",
  );
  return { rows: indices(labels.length), columns: indices(width).map((column) => labels.length + column) };
}

/** Rows and columns are matched by name, in any order and letter case, and by place where one has no names. */
function squareNodes({ labels, names, width }: Grid, first: number, draft: Draft): Ends {
  const rowsNamed = labels.some((label) => label !== "");
  if (!rowsNamed || names.length === 0) {
    if (labels.length !== width)
      invalid(`The matrix has ${plural(labels.length, "row")} but ${plural(width, "column")}.`, 1);
    if (!rowsNamed && names.length === 0)
      draft.assumptions.push(`The nodes have no names, so they are numbered from ${first}.`);
    const ids = rowsNamed ? labels : names.length > 0 ? names : indices(width).map((at) => String(first + at));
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
