/** A best matching uses few but the cheapest entries of each row, so searches read the others only when they must. */
import type { Entries } from "./assignment.ts";

export interface Shortlist extends Entries {
  /** No entry left out of a row has a smaller cost less its column's dual. This stays true, as those duals only fall. */
  readonly bounds: Float64Array;
}

/** Rows up to this long are listed whole. */
const SHORT_ROW = 48;
/** A row's bound is the largest of the minima of this many interleaved samples, which about 22 entries undercut. */
const SAMPLES = 8;

function boundOf({ columns, costs }: Entries, duals: Float64Array, start: number, end: number): number {
  let bound = -Infinity;
  for (let sample = 0; sample < SAMPLES; sample++) {
    let least = Infinity;
    for (let at = start + sample; at < end; at += SAMPLES) {
      const cost = costs[at] - duals[columns[at]];
      if (cost < least) least = cost;
    }
    if (least > bound) bound = least;
  }
  return bound;
}

function listRow(
  { columns, costs }: Entries,
  duals: Float64Array,
  start: number,
  end: number,
  bound: number,
  listed: number[],
) {
  for (let at = start; at < end; at++) if (costs[at] - duals[columns[at]] < bound) listed.push(at);
}

export function shortlist(entries: Entries, columnDuals: Float64Array): Shortlist {
  const rows = entries.offsets.length - 1;
  const bounds = new Float64Array(rows).fill(Infinity);
  if (entries.costs.length <= SHORT_ROW * rows) return { ...entries, bounds };
  const offsets = new Int32Array(rows + 1);
  const listed: number[] = [];
  for (let row = 0; row < rows; row++) {
    const [start, end] = [entries.offsets[row], entries.offsets[row + 1]];
    if (end - start > SHORT_ROW) bounds[row] = boundOf(entries, columnDuals, start, end);
    listRow(entries, columnDuals, start, end, bounds[row], listed);
    offsets[row + 1] = listed.length;
  }
  const count = listed.length;
  const [columns, costs, edges] = [new Int32Array(count), new Float64Array(count), new Int32Array(count)];
  for (let at = 0; at < count; at++) {
    columns[at] = entries.columns[listed[at]];
    costs[at] = entries.costs[listed[at]];
    edges[at] = entries.edges[listed[at]];
  }
  return { offsets, columns, costs, edges, bounds };
}
