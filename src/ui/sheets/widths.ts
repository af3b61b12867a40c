import { textWidth } from "../../canvas/looks/measure.ts";
import type { Sheet, Table } from "../../contracts/sheet.ts";

const SAMPLED_ROWS = 40;
/** In ems. A longer cell is cut short, and shows whole when pointed at. */
const WIDEST_COLUMN = 15;
const PADDING = 0.62;
const HEADING_SIZE = 0.9;

/** Each column's width in ems, by the title of its table. */
export type Widths = Map<string, number[]>;

// Tabular figures are all as wide as a zero.
export const widthOf = (text = "") => textWidth(text.slice(0, 60).replace(/\d/g, "0"), 1);

function columnWidths(table: Table): number[] {
  const count = Math.min(table.rowCount, SAMPLED_ROWS);
  const rows = Array.from({ length: count }, (_, at) => table.row(at === count - 1 ? table.rowCount - 1 : at).cells);
  return table.columns.map((heading, column) => {
    const widest = Math.max(widthOf(heading) * HEADING_SIZE, ...rows.map((cells) => widthOf(cells[column])));
    return Math.min(WIDEST_COLUMN, widest) + PADDING;
  });
}

/** Makes the columns wide enough for these sheets too. They never narrow, so they come to rest. */
export function widen(widths: Widths, sheets: readonly Sheet[]): Widths {
  for (const sheet of sheets) {
    if (sheet.type !== "table") continue;
    const old = widths.get(sheet.title);
    widths.set(
      sheet.title,
      columnWidths(sheet).map((width, column) => Math.max(width, old?.[column] ?? 0)),
    );
  }
  return widths;
}
