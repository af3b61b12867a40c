import { EdgewiseError } from "../../graph/errors.ts";
import { listOf } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { namedEnds } from "../tables/headings.ts";
import { readTable } from "../tables/read-table.ts";
import { filledCount, type RowWalk, type TableSource } from "../tables/table.ts";
import { invalid } from "../text/invalid.ts";
import { Workbook } from "../workbook/package.ts";
import { readSheet } from "../workbook/sheet.ts";

export interface SheetTable extends TableSource {
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

/** The chosen sheet. Else, of those that are not hidden, the first whose headings `suit`, or the largest. */
export function sheetTable(
  bytes: Uint8Array,
  chosen: string | undefined,
  suit: (cells: readonly string[]) => unknown,
): SheetTable {
  const book = new Workbook(bytes);
  const sheets = book.sheets.map(({ name }) => name);
  if (chosen !== undefined && !sheets.includes(chosen)) {
    throw new EdgewiseError("InvalidArgument", `There is no sheet "${chosen}". The sheets are ${listOf(sheets)}.`);
  }
  let best: (ReturnType<typeof readSheet> & { sheet: string; size: number }) | undefined;
  for (const entry of book.sheets.filter(({ name, hidden }) => (chosen === undefined ? !hidden : name === chosen))) {
    const content = readSheet(book, entry);
    const suits = content.rows.slice(0, 10).some(({ cells }) => suit(cells));
    const size = content.rows.reduce((sum, row) => sum + filledCount(row) - 1, 0);
    if (content.rows.length > 0 && (suits || size > (best?.size ?? -1))) best = { ...content, sheet: entry.name, size };
    if (suits) break;
  }
  if (!best) {
    const hidden = book.sheets.filter((entry) => entry.hidden).map(({ name }) => `"${name}"`);
    const hint =
      hidden.length > 0 ? `, apart from what is hidden. Choose the sheet ${listOf(hidden)} to read that` : "";
    return invalid(chosen === undefined ? `The workbook is empty${hint}.` : `The sheet "${chosen}" is empty.`);
  }
  const { sheet, rows, assumptions, warnings } = best;
  const walk: RowWalk = (visit) => void rows.every((row) => visit(row) !== false);
  return { kind: "sheet", sheet, sheets, walk, assumptions, warnings };
}

export function read(bytes: Uint8Array, draft: Draft): void {
  const table = sheetTable(bytes, draft.options.table?.sheet, namedEnds);
  draft.assumptions.push(...table.assumptions);
  draft.warnings.push(...table.warnings);
  const others = table.sheets?.filter((sheet) => sheet !== table.sheet) ?? [];
  if (others.length > 0) draft.assumptions.push(`Read the sheet "${table.sheet}" and skipped ${listOf(others)}.`);
  readTable(table, draft);
}
