import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { EdgewiseError } from "../../graph/errors.ts";
import { listOf } from "../../graph/values.ts";
import { unzipSome } from "../bytes/unpack.ts";
import type { Draft } from "../draft.ts";
import { tooLarge } from "../limits.ts";
import { namedEnds } from "../tables/headings.ts";
import { readTable } from "../tables/read-table.ts";
import { cleanCell, filledCount, type Row, type TableSource } from "../tables/table.ts";
import { invalid } from "../text/invalid.ts";

const MOST_CELLS = 50_000_000;
const EXCEL_ROWS = 2 ** 20;

/** The parser fills in the whole rectangle up to the farthest cell, so one stray cell could use up all memory. */
function checkExtent(sheet: string): void {
  let [width, height, lastRow] = [0, 0, 0];
  for (const [, letters, row, closed] of sheet.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>]{0,300}?(\/?)>/g)) {
    lastRow = Math.max(lastRow, Number(row));
    if (letters === "" || (closed && letters.length <= 3)) continue;
    width = Math.max(
      width,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    height = Math.max(height, Number(row));
  }
  if (lastRow > EXCEL_ROWS) invalid("The workbook is damaged: it has more rows than Excel allows.");
  if (width * height > MOST_CELLS) tooLarge("a sheet spans more than 50,000,000 cells", MOST_CELLS);
}

/** The workbook's XML, checked and left uncompressed, so that the parser starts no workers of its own. */
function checked(bytes: Uint8Array): ArrayBuffer {
  const parts = unzipSome(bytes, ({ name }) => /\.(xml|rels)$/.test(name));
  for (const [name, part] of Object.entries(parts))
    if (/sheet/i.test(name)) checkExtent(new TextDecoder().decode(part));
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

function textOf(cell: unknown): string {
  // Excel itself shows 15 digits, which hides the noise of its formulas.
  if (typeof cell === "number") return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  if (cell instanceof Date) return Number.isNaN(+cell) ? "" : cell.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
  return cleanCell(String(cell ?? ""));
}

/** The chosen sheet, else the first whose headings `suit`, else the largest. */
export async function sheetTable(
  bytes: Uint8Array,
  chosen: string | undefined,
  suit: (cells: readonly string[]) => unknown,
): Promise<TableSource> {
  const workbook = await readWorkbook(checked(bytes)).catch((error: Error) =>
    invalid(`The workbook is damaged: ${error.message}`),
  );
  const all = workbook.map(({ sheet, data }) => {
    const rows: Row[] = data.map((cells, at) => ({ cells: cells.map(textOf), line: at + 1 }));
    const filled = rows.filter((row) => filledCount(row) > 0);
    // A table need not start in column A.
    const margin = filled.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
    const size = filled.reduce((sum, row) => sum + filledCount(row) - 1, 0);
    return { sheet, size, rows: filled.map(({ cells, line }) => ({ cells: cells.slice(margin), line })) };
  });
  const sheets = all.map(({ sheet }) => sheet);
  if (chosen !== undefined && !sheets.includes(chosen)) {
    throw new EdgewiseError("InvalidArgument", `There is no sheet "${chosen}". The sheets are ${listOf(sheets)}.`);
  }
  const best =
    all.find(({ sheet, rows }) =>
      chosen === undefined ? rows.slice(0, 10).some(({ cells }) => suit(cells)) : sheet === chosen,
    ) ?? all.toSorted((a, b) => b.size - a.size)[0];
  if (!best?.rows.length) invalid(chosen === undefined ? "The workbook is empty." : `The sheet "${chosen}" is empty.`);
  return {
    kind: "sheet",
    sheet: best.sheet,
    sheets,
    walk: (visit) => void best.rows.every((row) => visit(row) !== false),
  };
}

export async function read(bytes: Uint8Array, draft: Draft): Promise<void> {
  const table = await sheetTable(bytes, draft.options.table?.sheet, namedEnds);
  const others = table.sheets?.filter((sheet) => sheet !== table.sheet) ?? [];
  if (others.length > 0) draft.assumptions.push(`Read the sheet "${table.sheet}" and skipped ${listOf(others)}.`);
  readTable(table, draft);
}
