/** The JSON result of any catalog call, as a file. */
import type { Namer, ResultShape } from "../contracts/result-shape.ts";
import { toCsv } from "../formats/csv-text.ts";
import { toJson } from "../formats/text/json.ts";
import type { Value } from "../graph/values.ts";

/** In CSV, a total gets a column of its own, filled in the first row. */
export function writeResult(
  result: Value,
  shape: ResultShape,
  format: "json" | "csv",
  name: Namer = (id) => id,
): string {
  if (format === "json") return `${toJson(result)}\n`;
  const rows = shape.rows(result, name);
  const total = shape.total?.(result);
  if (total === undefined) return toCsv(rows);
  const [headings, first = headings.map(() => undefined), ...rest] = rows;
  return toCsv([[...headings, "total"], [...first, total], ...rest.map((row) => [...row, undefined])]);
}
