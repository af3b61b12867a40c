/** Works out how a table's cells become a graph, wherever the caller has not said. */
import { EdgewiseError } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { quoted } from "../text/invalid.ts";
import type { TableLayout, TableMapping } from "../types.ts";
import { cellNumber, guessMark, isNumeric, isText } from "./cells.ts";
import { guessCounts, type Counts } from "./contest.ts";
import {
  alignedHeadings,
  commentHeadings,
  firstWideRow,
  guessEnds,
  guessHeaderRow,
  opensWithTitle,
} from "./guess-edges.ts";
import { guessMatrix } from "./guess-matrix.ts";
import { bodyOf, columnOf, filledCount, indices, widthOf, type Table } from "./table.ts";

export interface Plan {
  readonly mapping: TableMapping;
  /** Empty where the columns have no names. */
  readonly headings: readonly string[];
  /** Set where the header row gives the size of the graph. */
  readonly counts?: Counts;
}

type Top = Omit<Plan, "mapping"> & { readonly headerRow: number | null };

function chooseLayout(table: Table, draft: Draft): { layout: TableLayout; headerRow?: number | null } {
  const { format, table: chosen = {} } = draft.options;
  const wanted = chosen.layout ?? (format === "edge-list" || commentHeadings(table) ? "edges" : undefined);
  if (wanted === "edges") return { layout: wanted };
  const first = firstWideRow(table);
  const found = guessMatrix(table, first);
  const layout = wanted ?? found?.layout ?? (format === "matrix" ? "adjacency" : "edges");
  if (layout === "edges") return { layout };
  const top = table.head[first]?.cells ?? [];
  const hasNames = top[0] === "" || top.slice(1).some(isText);
  return { layout, headerRow: found ? found.headerRow : hasNames ? first : first > 0 ? first - 1 : null };
}

/** What stands above the edges: sizes, headings, a title or nothing. */
function topOf(table: Table, chosen: number | null | undefined): Top {
  const commented = commentHeadings(table);
  const counts = commented || chosen === null ? undefined : guessCounts(table);
  if (counts && (chosen ?? counts.headerRow) === counts.headerRow)
    return { headerRow: counts.headerRow, headings: [], counts };
  const titled = !commented && opensWithTitle(table);
  let headerRow = chosen === undefined ? (commented ? null : guessHeaderRow(table)) : chosen;
  if (chosen === undefined && headerRow === null && !commented) {
    const titles = table.kind === "delimited" || table.kind === "sheet" ? firstWideRow(table) : Number(titled);
    if (titles > 0 && (titled || table.head.slice(0, titles).every((row) => filledCount(row) === 1)))
      headerRow = titles - 1;
  }
  const header = headerRow === null ? undefined : table.head[headerRow];
  if (!header) return { headerRow, headings: commented ?? [] };
  const isTitle = filledCount(header) === 1 || (titled && headerRow === 0);
  return { headerRow, headings: isTitle ? [] : alignedHeadings(header.cells, bodyOf(table, headerRow)) };
}

function checkMapping(mapping: TableMapping, table: Table, headings: number): void {
  const refuse = (message: string) => {
    throw new EdgewiseError("InvalidArgument", message);
  };
  const within = (index: number | null, count: number) =>
    index === null || (Number.isInteger(index) && index >= 0 && index < count);
  if (!within(mapping.headerRow, table.head.length)) refuse("The header must be one of the table's first rows.");
  if (mapping.layout !== "edges") return;
  const width = Math.max(2, headings, widthOf(table.head));
  if (![mapping.source, mapping.target, mapping.weight].every((column) => within(column, width))) {
    refuse(`The table has only ${plural(width, "column")}.`);
  }
  if (mapping.source === mapping.target) refuse("The two ends of an edge need different columns.");
}

function decimalMarkOf(table: Table, cells: readonly string[], draft: Draft): TableMapping["decimalMark"] {
  const chosen = draft.options.table?.decimalMark;
  if (chosen || table.kind === "sheet" || table.kind === "lists") return chosen ?? ".";
  const { mark, doubtful } = guessMark(cells, table.delimiter);
  const isPlain = doubtful?.includes(".") && table.delimiter !== ";";
  if (doubtful && !isPlain) draft.assumptions.push(`${quoted(doubtful)} is read as ${cellNumber(doubtful, mark)}.`);
  else if (mark === ",") draft.assumptions.push("The decimal mark is a comma.");
  return mark;
}

export function planOf(table: Table, draft: Draft): Plan {
  const chosen = draft.options.table ?? {};
  const { layout, headerRow: found = null } = chooseLayout(table, draft);
  const byEdge = layout === "edges";
  const matrixHeader = chosen.headerRow === undefined ? found : chosen.headerRow;
  const { headerRow, headings, counts }: Top = byEdge
    ? topOf(table, chosen.headerRow)
    : { headerRow: matrixHeader, headings: table.head[matrixHeader ?? -1]?.cells ?? [] };
  const body = bodyOf(table, headerRow);

  const ends = guessEnds(headings, body);
  const { source = ends.source, target = ends.target } = chosen;
  const others = indices(widthOf(body)).filter((column) => !byEdge || (column !== source && column !== target));
  const named = others.find((column) => /^weight$/i.test(headings[column] ?? ""));
  const unnamed = others.find((column) => !headings[column] && column > 0 && isNumeric(columnOf(body, column)));
  const obvious = byEdge ? (named ?? unnamed ?? null) : null;
  const values = others.flatMap((column) => columnOf(body, column));
  const mapping: TableMapping = {
    layout,
    headerRow,
    source,
    target,
    weight: chosen.weight === undefined ? obvious : chosen.weight,
    decimalMark: decimalMarkOf(table, values, draft),
    zeroIsEdge: false,
    delimiter: table.delimiter,
    sheet: table.sheet,
  };
  if (Object.values(chosen).some((value) => value !== undefined)) checkMapping(mapping, table, headings.length);
  return { mapping, headings, counts };
}
