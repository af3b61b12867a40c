import type { Cell } from "../formats/csv-text.ts";
import { formatValue } from "../graph/values.ts";
import type { Io } from "./command.ts";

/** A file's text must not be able to steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** One long cell should not push a whole column aside. */
const WIDEST = 40;

/** The rows in aligned columns, with numbers to the right. */
export function tableLines(rows: readonly (readonly Cell[])[]): string[] {
  const texts = rows.map((row) =>
    row.map((cell) => printable(typeof cell === "number" ? String(cell) : formatValue(cell))),
  );
  const widths: number[] = [];
  for (const row of texts)
    row.forEach(({ length }, at) => (widths[at] = Math.max(widths[at] ?? 0, Math.min(length, WIDEST))));
  const numeric = widths.map((_, at) => rows.some((row) => typeof row[at] === "number"));
  return texts.map((row) =>
    row
      .map((text, at) => (numeric[at] ? text.padStart(widths[at]) : text.padEnd(widths[at])))
      .join("  ")
      .trimEnd(),
  );
}

export async function printLines(lines: readonly string[], io: Io): Promise<void> {
  for (let at = 0; at < lines.length; at += 10_000) await io.out(`${lines.slice(at, at + 10_000).join("\n")}\n`);
}
