/** The words around an exported picture, as shapes: titles, legends and captions. */
import type { LegendContent } from "../legend.ts";
import { edgeMarkPaint, nodeMarkPaint } from "../looks/mark-shapes.ts";
import { textWidth } from "../looks/measure.ts";
import type { Palette } from "../looks/palette.ts";
import type { Shape } from "../looks/shapes.ts";

export const LINE_HEIGHT = 24;
const LEGEND_SIZE = 13;
const CAPTION_SIZE = 16;
const SWATCH = 34;
const GAP = 14;
const MOST_CAPTION_LINES = 6;

/** One line of lettering, drawn centred on a point. */
export type Line = (x: number, y: number) => Shape[];

export const textLine =
  (text: string, fill: string, bold = false, size = CAPTION_SIZE): Line =>
  (x, y) => [{ type: "text", x, y, text, size, bold, fill }];

/** Fills rows with as many items as fit. */
function wrap<T>(items: readonly T[], widthOf: (item: T) => number, room: number): T[][] {
  const rows: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    used += widthOf(item);
    if (used > room) {
      rows.push([]);
      used = widthOf(item);
    }
    rows[rows.length - 1].push(item);
  }
  return rows;
}

export function captionLines(sentences: readonly string[], room: number, palette: Palette): Line[] {
  const widthOf = (text: string) => textWidth(text, CAPTION_SIZE);
  // A word that is wider than the picture is broken between its letters.
  const pieces = (word: string) =>
    widthOf(word) <= room ? [word] : wrap([...word], widthOf, room).map((row) => row.join(""));
  const lines = sentences.flatMap((sentence) =>
    wrap((sentence.match(/\S+\s*/g) ?? []).flatMap(pieces), widthOf, room).map((row) => row.join("").trim()),
  );
  if (lines.length > MOST_CAPTION_LINES) lines.splice(MOST_CAPTION_LINES - 1, Infinity, "…");
  return lines.map((line) => textLine(line, palette.text));
}

export function legendLines({ items, notes }: LegendContent, room: number, palette: Palette): Line[] {
  const entries = [
    ...items.map(({ label, ...mark }) => ({ label, mark })),
    ...notes.map((label) => ({ label, mark: undefined })),
  ];
  const widthOf = ({ label, mark }: (typeof entries)[number]) =>
    (mark ? SWATCH : 0) + textWidth(label, LEGEND_SIZE) + GAP;
  return wrap(entries, widthOf, room).map((row) => (centre, y) => {
    let right = centre - (row.reduce((total, entry) => total + widthOf(entry), 0) - GAP) / 2;
    return row.flatMap((entry): Shape[] => {
      const { label, mark } = entry;
      const left = right;
      right += widthOf(entry);
      const text = textLine(
        label,
        palette.mutedText,
        false,
        LEGEND_SIZE,
      )(right - GAP - textWidth(label, LEGEND_SIZE) / 2, y);
      if (!mark) return text;
      return [
        { type: "curve", curve: [3, 11, 20].map((x) => ({ x: left + x, y })), ...edgeMarkPaint(palette, mark, 0.75) },
        { type: "circle", x: left + 23, y, radius: 5.5, ...nodeMarkPaint(palette, mark, 0.7) },
        ...text,
      ];
    });
  });
}
