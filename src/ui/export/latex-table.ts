/** A table cut into parts that fit the page. It needs no package, so it can be pasted into any document. */
import { escapeTex } from "../../canvas/export/tex.ts";

type Rows = readonly (readonly string[])[];

/** The text block of LaTeX's article class at 10 points, less a margin for error. */
const PAGE = { points: 340, lines: 40 };
/** The space on the two sides of a cell. */
const PADDING = 12;
/** A column is not wrapped to less than this; the table is cut instead. */
const NARROWEST_WRAP = 100;

const LETTER_POINTS: readonly (readonly [letters: RegExp, points: number])[] = [
  [/[ .,:;!'|()[\]fijlrt-]/, 4],
  [/[\d/]/, 5],
  [/[a-ln-vx-z]/, 5.6],
  [/[A-LN-VX-Z]/, 7.9],
];

/** The most that text measures in Computer Modern. */
const pointsOf = (text: string) =>
  [...text].reduce((sum, letter) => sum + (LETTER_POINTS.find(([letters]) => letters.test(letter))?.[1] ?? 10.3), 0);

/** The text as lines of at most this width, broken at spaces where it has any. */
function wrap(text: string, width: number): string[] {
  const lines = [""];
  let used = 0;
  for (const word of text.split(/(?<=\s)/)) {
    for (const piece of pointsOf(word) > width ? [...word] : [word]) {
      if (used > 0 && used + pointsOf(piece.trimEnd()) > width) {
        lines.push("");
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += pointsOf(piece);
    }
  }
  return lines.map((line) => line.trim());
}

/** Consecutive items in runs that each measure at most `room`. */
function runsOf<T>(items: readonly T[], room: number, sizeOf: (item: T) => number): T[][] {
  const runs: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + sizeOf(item) > room) {
      runs.push([]);
      used = 0;
    }
    runs[runs.length - 1].push(item);
    used += sizeOf(item);
  }
  return runs;
}

/** The widest that any column may be, for these columns to fit side by side. */
function widthLimit(widths: readonly number[]): number {
  let limit = PAGE.points;
  while (widths.reduce((sum, width) => sum + Math.min(width, limit) + PADDING, 0) > PAGE.points) limit--;
  return limit;
}

function tabular(head: Rows, body: Rows): string {
  const line = (cells: readonly string[]) => `  ${cells.map(escapeTex).join(" & ")} \\\\`;
  const lines = ["  \\hline", ...head.map(line), "  \\hline", ...body.map(line), "  \\hline"];
  return [`\\noindent\\begin{tabular}{${"l".repeat(head[0].length)}}`, ...lines, "\\end{tabular}\n"].join("\n");
}

/** Each part repeats the headings and the first column. A cell that is too wide goes on in the lines below it. */
export function toLatex(rows: Rows): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, pointsOf(row[column])), 0));
  const leastRoom = (column: number) => Math.min(widths[column], NARROWEST_WRAP) + PADDING;
  const parts = runsOf([...widths.keys()].slice(1), PAGE.points - leastRoom(0), leastRoom).flatMap((others) => {
    const columns = [0, ...others];
    const limit = widthLimit(columns.map((column) => widths[column]));
    const [head, ...body] = rows.map((row) => {
      const cells = columns.map((column) => wrap(row[column], limit));
      const height = Math.max(...cells.map(({ length }) => length));
      return Array.from({ length: height }, (_, line) => cells.map((lines) => lines[line] ?? ""));
    });
    const room = Math.max(PAGE.lines / 2, PAGE.lines - head.length);
    // A row stays on one page, unless it is taller than that.
    const blocks = body.flatMap((lines) => runsOf(lines, room, () => 1));
    return runsOf(blocks, room, ({ length }) => length).map((page) => tabular(head, page.flat()));
  });
  return parts.join("\n\\medskip\n");
}
