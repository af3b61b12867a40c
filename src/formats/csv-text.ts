import type { Value } from "../graph/values.ts";
import { toJson } from "./text/json.ts";
import { parseNumber } from "./text/numbers.ts";

export type Cell = Value | undefined;

/** Spreadsheets run a cell that starts with one of these. The apostrophes make the guard reversible. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

export const looksLikeFormula = (text: string): boolean => FORMULA.test(text) && !Number.isFinite(parseNumber(text));

function cellText(cell: Cell): string {
  if (cell === undefined || cell === null) return "";
  if (typeof cell === "number") return cell === -Infinity ? "'-Infinity" : String(cell);
  const text = typeof cell === "string" ? cell : toJson(cell);
  const safe = looksLikeFormula(text) ? `'${text}` : text;
  return /[",;|\n\r\t]|^[\s#%/]|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Rows as CSV in which no text runs as a formula. */
export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  rows.map((row) => `${row.map(cellText).join(",")}\n`).join("");
