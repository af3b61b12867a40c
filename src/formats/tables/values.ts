import { plural, type Value } from "../../graph/values.ts";
import type { Gaps } from "../gaps.ts";
import type { Tally } from "../tallies.ts";
import { quoted } from "../text/invalid.ts";
import { isCode } from "../text/numbers.ts";
import type { TableMapping } from "../types.ts";
import { cellNumber, isMissing, isNumeric } from "./cells.ts";

/** Such as "40 km", which is dealt with once the whole column is known. */
const hasUnit = (cell: string) => /^[\d.,]+ ?\p{L}+$/u.test(cell);

export type CellReader = (cell: string, line: number) => Value | undefined;

/** Reads a column as numbers, truth values or text, going by a sample of its cells. */
export function cellReader(
  name: string,
  sample: readonly string[],
  mark: TableMapping["decimalMark"],
  tally: Tally,
  gaps?: Gaps,
): CellReader {
  const filled = sample.filter((cell) => cell !== "");
  const isQuantity = (name === "weight" || name === "capacity") && !filled.some(hasUnit);
  if (filled.length > 0 && filled.every((cell) => /^(true|false)$/i.test(cell))) {
    return (cell) => (/^(true|false)$/i.test(cell) ? cell.length === 4 : cell || undefined);
  }
  const numeric = isQuantity || ((filled.length === 0 || isNumeric(filled)) && !filled.some(isCode) && name !== "name");
  if (!numeric) return (cell) => cell || undefined;
  return (cell, line) => {
    const number = cellNumber(cell, mark);
    if (number !== undefined) return number;
    if (gaps && isMissing(cell)) return void gaps.add(name, cell, line);
    if (cell === "" && !isQuantity) return undefined;
    const missing = isMissing(cell);
    tally(`${missing} ${name}`, (count) => {
      const what = `${plural(count, "cell")} of "${name}" ${count === 1 ? "holds" : "hold"} no number`;
      return `${what} (line ${line}: ${cell === "" ? "empty" : quoted(cell)}), so the value is ${missing ? "left out" : "text"}.`;
    });
    return missing ? undefined : cell;
  };
}
