/** Numbers as people and spreadsheets write them. */
import { parseNumber } from "../text/numbers.ts";
import type { TableMapping } from "../types.ts";

type Mark = TableMapping["decimalMark"];

const GROUPED: Record<Mark, RegExp> = {
  ".": /^[+-]?[1-9]\d{0,2}(?:(?:[, '’_]\d{3}){1,6}|(?:,\d\d){1,6},\d{3})(?:\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(?:[. '’_]\d{3}){1,6}(?:,\d*)?$/,
};
const MISSING = /^(?:|-+|[–—?.×∞]|n\/?a|nan|null|none|nil|#[a-z/0]+[!?]?)$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cell) && cell !== "∞";

function withMark(text: string, mark: Mark): number | undefined {
  if (GROUPED[mark].test(text))
    return Number(text.replace(mark === "." ? /[^\d.-]/g : /[^\d,-]/g, "").replace(",", "."));
  if (mark === ".") return parseNumber(text);
  return text.includes(".") ? undefined : parseNumber(text.replace(",", "."));
}

const plain = (cell: string) =>
  cell
    .normalize("NFKC")
    .replace("−", "-")
    .replace(/^(-?)[$€£¥₹] ?| ?[$€£¥₹]$/, "$1");

/** The cell's number. The decimal mark only settles cells such as 1,234 that could be read both ways. */
export function cellNumber(cell: string, mark: Mark = "."): number | undefined {
  const quick = mark === "." || !cell.includes(".") ? parseNumber(cell) : undefined;
  if (quick !== undefined || cell.length > 50) return quick;
  const text = plain(cell);
  return withMark(text, mark) ?? withMark(text, mark === "." ? "," : ".");
}

export const isNumber = (cell: string): boolean => cellNumber(cell) !== undefined;
export const isText = (cell: string): boolean => !isMissing(cell) && !isNumber(cell);

/** Whether at least half of the cells that hold anything are numbers. */
export function isNumeric(cells: readonly string[]): boolean {
  const numbers = cells.filter(isNumber).length;
  return numbers > 0 && numbers >= cells.filter(isText).length;
}

/** The decimal mark that the cells show. Where they leave it open, `doubtful` is a cell that it matters for. */
export function guessMark(cells: readonly string[], delimiter?: string): { mark: Mark; doubtful?: string } {
  let commas = 0;
  let doubtful: string | undefined;
  for (const cell of cells) {
    if (!/[.,]/.test(cell) || cell.length > 50) continue;
    const [point, comma] = [withMark(plain(cell), "."), withMark(plain(cell), ",")];
    if (point !== undefined && comma !== undefined) doubtful ??= cell;
    else commas += Number(comma !== undefined) - Number(point !== undefined);
  }
  if (commas !== 0) return { mark: commas > 0 ? "," : "." };
  // Spreadsheets separate cells by semicolons where the comma is the decimal mark, so there 1.200 beside 350 is large.
  const grouped = doubtful?.endsWith("00") || cells.some((cell) => /^\d{3}$/.test(cell));
  return { mark: delimiter === ";" && doubtful && (doubtful.includes(",") || grouped) ? "," : ".", doubtful };
}
