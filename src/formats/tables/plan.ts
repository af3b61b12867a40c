/** Completes a reading's mapping wherever the caller has not chosen, and shows it in a preview. */
import { EdgewiseError } from "../../graph/errors.ts";
import { plural } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { quoted } from "../text/invalid.ts";
import type { TableMapping } from "../types.ts";
import { cellNumber, guessMark, isNumeric } from "./cells.ts";
import type { Top } from "./header.ts";
import { bodyOf, columnOf, indices, widthOf, type Table } from "./table.ts";

const PREVIEW = { rows: 12, columns: 40 };

function refuse(message: string): never {
  throw new EdgewiseError("InvalidArgument", message);
}

const isWithin = (index: number | null, count: number) =>
  index === null || (Number.isInteger(index) && index >= 0 && index < count);

export function checkHeaderRow(table: Table, headerRow: number | null = null): void {
  if (!isWithin(headerRow, table.head.length)) refuse("The header must be one of the table's first rows.");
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

/** `own` is false for a table that was made from the file's, whose columns the caller cannot have chosen. */
export function mappingOf(
  table: Table,
  { layout, headerRow, headings, source, target }: Top & Pick<TableMapping, "layout" | "source" | "target">,
  draft: Draft,
  own = true,
): TableMapping {
  const byEdge = layout === "edges";
  const body = bodyOf(table, headerRow);
  const others = indices(widthOf(body)).filter((column) => !byEdge || (column !== source && column !== target));
  const named = others.find((column) => /^weight$/i.test(headings[column] ?? ""));
  // A number before the ends is a running number or a line's, and one that follows each end is that end's id.
  const first = Math.max(source, target) + (target === source + 2 && isNumeric(columnOf(body, source + 1)) ? 2 : 1);
  const unnamed = others.filter((column) => !headings[column] && column > 0 && isNumeric(columnOf(body, column)));
  const obvious = named ?? unnamed.find((column) => column >= first) ?? (others.length === 1 ? unnamed[0] : undefined);
  const { weight = byEdge ? (obvious ?? null) : null } = (own && draft.options.table) || {};
  const width = Math.max(2, headings.length, widthOf(table.head));
  if (byEdge && ![source, target, weight].every((column) => isWithin(column, width)))
    refuse(`The table has only ${plural(width, "column")}.`);
  if (source === target) refuse("The two ends of an edge need different columns.");
  const decimalMark = decimalMarkOf(
    table,
    others.flatMap((column) => columnOf(body, column)),
    draft,
  );
  const { delimiter, sheet } = table;
  return { layout, headerRow, source, target, weight, decimalMark, zeroIsEdge: false, delimiter, sheet };
}

export function leavePreview(
  table: Table,
  mapping: TableMapping,
  headings: readonly string[],
  rowCount: number,
  draft: Draft,
): void {
  const shown = table.head.slice(0, Math.max(PREVIEW.rows, (mapping.headerRow ?? 0) + 4));
  draft.table = {
    rows: shown.map(({ cells }) => cells.slice(0, PREVIEW.columns)),
    rowCount,
    columns: indices(Math.min(widthOf(table.head), PREVIEW.columns)).map((at) => headings[at] || `Column ${at + 1}`),
    mapping,
    sheets: table.sheets,
  };
}
