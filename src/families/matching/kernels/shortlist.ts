/** A best matching uses few but the cheapest entries of each row, so searches read the others only when they must. */
import type { Entries } from "../model/assignment.ts";

/** Rows of entries. `origins` gives each one's place among all the entries, where that differs. */
export interface Rows extends Omit<Entries, "edges"> {
  readonly origins?: Int32Array;
}

export interface Shortlist extends Rows {
  /** No entry left out of a row has a smaller cost less its column's dual. This stays true, as those duals only fall. */
  readonly bounds: Float64Array;
}

/** A row lists fewer entries than this. */
const LONGEST = 64;
const SHORTEST = 10;
/** A row's bound is the largest of the minima of a few samples, each of every 13th entry. About 27 entries undercut it. */
const SAMPLES = 4;
const STRIDE = 13;

export const highest = (duals: Float64Array): number => duals.reduce((most, dual) => Math.max(most, dual), -Infinity);

/** `ceiling`, here and below, is the highest dual. It rules out most entries without a look at their columns. */
function sampledBound(
  { columns, costs }: Entries,
  duals: Float64Array,
  ceiling: number,
  start: number,
  end: number,
): number {
  let bound = -Infinity;
  for (let sample = 0; sample < SAMPLES; sample++) {
    let least = Infinity;
    for (let at = start + sample; at < end; at += STRIDE) {
      if (costs[at] - ceiling < least) least = Math.min(least, costs[at] - duals[columns[at]]);
    }
    bound = Math.max(bound, least);
  }
  return bound;
}

/** Lists the entries below the row's bound. When the list fills up, the bound drops and the list is thinned. */
function listRow(
  { offsets, columns, costs }: Entries,
  duals: Float64Array,
  ceiling: number,
  list: Required<Shortlist>,
  row: number,
): void {
  const first = list.offsets[row];
  let [bound, next] = [list.bounds[row], first];
  for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
    if (costs[at] - ceiling >= bound || costs[at] - duals[columns[at]] >= bound) continue;
    list.columns[next] = columns[at];
    list.costs[next] = costs[at];
    list.origins[next++] = at;
    if (next - first < LONGEST) continue;
    next = thin(list, duals, row);
    bound = list.bounds[row];
  }
  list.offsets[row + 1] = next;
}

/** Makes the median of a full list the row's bound, keeps what is below it, and returns where the list then ends. */
function thin(
  { offsets, columns, costs, origins, bounds }: Required<Shortlist>,
  duals: Float64Array,
  row: number,
): number {
  const first = offsets[row];
  const reduced = costs.slice(first, first + LONGEST).map((cost, at) => cost - duals[columns[first + at]]);
  bounds[row] = reduced.toSorted()[LONGEST / 2];
  let next = first;
  for (let at = first; at < first + LONGEST; at++) {
    if (reduced[at - first] >= bounds[row]) continue;
    columns[next] = columns[at];
    costs[next] = costs[at];
    origins[next++] = origins[at];
  }
  return next;
}

export function shortlist(entries: Entries, columnDuals: Float64Array): Shortlist {
  const rows = entries.offsets.length - 1;
  const bounds = new Float64Array(rows).fill(Infinity);
  const room = LONGEST * rows;
  if (entries.costs.length <= room) return { ...entries, bounds };
  const [columns, costs, origins] = [new Int32Array(room), new Float64Array(room), new Int32Array(room)];
  const ceiling = highest(columnDuals);
  let guess: number | undefined;
  const list = { offsets: new Int32Array(rows + 1), columns, costs, origins, bounds };
  for (let row = 0; row < rows; row++) {
    const [start, end] = [entries.offsets[row], entries.offsets[row + 1]];
    const isLong = end - start > LONGEST;
    // Any bound is valid, and the last long row's mostly suits the next.
    if (isLong) bounds[row] = guess ?? sampledBound(entries, columnDuals, ceiling, start, end);
    listRow(entries, columnDuals, ceiling, list, row);
    if (!isLong) continue;
    const suits = list.offsets[row + 1] - list.offsets[row] >= SHORTEST;
    if (!suits && guess !== undefined) {
      bounds[row] = sampledBound(entries, columnDuals, ceiling, start, end);
      listRow(entries, columnDuals, ceiling, list, row);
    }
    guess = suits ? bounds[row] : undefined;
  }
  return list;
}
