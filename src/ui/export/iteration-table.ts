/** The table that a student fills in by hand, a row for each round. */
import { pacer } from "../../canvas/export/slices.ts";
import { texNotes } from "../../canvas/export/tex.ts";
import { toCsv } from "../../formats/csv-text.ts";
import { plural } from "../../graph/values.ts";
import type { Run } from "../../store/run.ts";
import { Cursor } from "../../trace/cursor.ts";
import { textFile, type TextFile } from "../../worker/text-file.ts";
import { toLatex } from "./latex-table.ts";

type Rows = readonly (readonly string[])[];

const MOST_ROWS = 2000;
const MOST_PADDING = 24;

/** A backslash makes any punctuation plain. Line breaks would end the row. */
const escapeMarkdown = (text: string) =>
  text.replace(/[\s\p{Cc}]+/gu, " ").replace(/[\\`*_[\]<>|&~$@]|:(?=\S)|(?<=www)\./g, "\\$&");

/** Pads the cells, so that the source can be read too. */
function aligned(rows: Rows): string[][] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.min(MOST_PADDING, Math.max(most, row[column].length)), 3),
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
}

function toMarkdown(rows: Rows): string {
  const [head, ...body] = aligned(rows.map((row) => row.map(escapeMarkdown)));
  const rule = head.map((cell) => "-".repeat(cell.length));
  return [head, rule, ...body].map((row) => `| ${row.join(" | ")} |\n`).join("");
}

export const TABLE_WRITERS = { markdown: toMarkdown, latex: toLatex, csv: toCsv };

export async function iterationTable(
  { lesson, context, trace, summary }: Pick<Run, "lesson" | "context" | "trace" | "summary">,
  format: keyof typeof TABLE_WRITERS,
  signal: AbortSignal,
): Promise<TextFile> {
  const [cursor, pace] = [new Cursor(trace), pacer(signal)];
  const rows = [lesson.iterations.columns(context)];
  const notes: string[] = [];
  for (const [round, opening] of trace.rounds.entries()) {
    if (rows.length > MOST_ROWS) {
      notes.push(`The table stops after ${plural(MOST_ROWS, "row")}.`);
      break;
    }
    const frame = cursor.seek((trace.rounds[round + 1] ?? trace.length) - 1);
    const row = lesson.iterations.row(context, frame, trace.stepAt(opening));
    if (row) rows.push(row);
    await pace();
  }
  if (!summary) notes.push("The run has not ended, so these are the rows so far.");
  else if (summary.coarseFrom >= 0)
    notes.push("This run was too long to keep every step, so some rounds may be missing.");
  const text = TABLE_WRITERS[format](rows);
  return textFile(text, format === "latex" ? [...notes, ...texNotes(text)] : notes);
}
