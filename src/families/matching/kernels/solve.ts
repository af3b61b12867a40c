/** The Hungarian method after Jonker and Volgenant's head start, which matches most rows without growing a tree. */
import type { Assignment } from "../model/assignment.ts";
import type { Solution } from "../model/solution.ts";
import { estimateDuals } from "./auction.ts";
import { Hungarian } from "./hungarian.ts";
import { highest } from "./shortlist.ts";
import { withoutRounding } from "./wide.ts";

/** Bidding can go on for as long as the costs are large, so it is cut off after this many bids a row. */
const BIDS_PER_ROW = 10;
/** Once trees have read every entry this many times over, it is quicker to start again from an auction's duals. */
const PASSES_BEFORE_AUCTION = 2;
/** Where whole-number duals have moved less than this, the trouble is ties, which an auction does not help. */
const LEAST_WHOLE_STEP = 2;

/** Each column's least cost. A column that may stay free must start at 0 instead. */
function startingDuals({ rowNodes, columnNodes, entries: { columns, costs } }: Assignment): Float64Array {
  const duals = new Float64Array(columnNodes.length);
  if (rowNodes.length < columnNodes.length) return duals;
  duals.fill(Infinity);
  for (let at = 0, end = duals.length; at < costs.length; end *= 2) {
    // Once every column has a low cost, few entries are worth a look at their column.
    const ceiling = highest(duals);
    for (const stop = Math.min(end, costs.length); at < stop; at++) {
      if (costs[at] < ceiling && costs[at] < duals[columns[at]]) duals[columns[at]] = costs[at];
    }
  }
  return duals;
}

/** Each free row takes its best column, and lowers that column's dual until its second best is as good. */
function bid({ short, rowDuals, columnDuals, columnOf, rowOf, entryOf }: Hungarian): void {
  const { offsets, columns, costs, origins, bounds } = short;
  const rows = rowDuals.length;
  const queue = new Int32Array(rows).map((_, row) => row);
  let waiting = rows;
  for (let bids = BIDS_PER_ROW * rows; waiting > 0 && bids > 0;) {
    const turns = waiting;
    bids -= turns;
    waiting = 0;
    for (let turn = 0; turn < turns; turn++) {
      const row = queue[turn];
      let best = -1;
      let least = bounds[row];
      let second = least;
      for (let at = offsets[row]; at < offsets[row + 1]; at++) {
        const cost = costs[at] - columnDuals[columns[at]];
        if (cost > second) continue;
        if (cost < least || (cost === least && (best < 0 || rowOf[columns[best]] >= 0))) {
          second = least;
          least = cost;
          best = at;
        } else second = cost;
      }
      if (best < 0) continue;
      if (second === Infinity) second = least;
      const column = columns[best];
      const loser = rowOf[column];
      if (loser >= 0) {
        if (second === least) continue;
        columnOf[loser] = -1;
        queue[waiting++] = loser;
      }
      columnDuals[column] -= second - least;
      rowDuals[row] = second;
      columnOf[row] = column;
      rowOf[column] = row;
      entryOf[column] = origins ? origins[best] : best;
    }
  }
}

function begin(assignment: Assignment, columnDuals: Float64Array): Hungarian {
  const method = new Hungarian(assignment, columnDuals);
  // With floats, a bid against a huge second best would round the small costs away.
  if (assignment.exact) bid(method);
  return method;
}

/** The median distance of the duals that have moved, which tells the scale of the costs that matter; else 0. */
function typicalMove(before: Float64Array, after: Float64Array): number {
  const moves = before.map((dual, column) => dual - after[column]).filter((move) => move > 0);
  return moves.sort()[moves.length >> 1] ?? 0;
}

function solveInDoubles(assignment: Assignment): Solution {
  const { rowNodes, columnNodes, entries, exact } = assignment;
  const start = startingDuals(assignment);
  const method = begin(assignment, start.slice());
  if (rowNodes.length < columnNodes.length || method.advance(PASSES_BEFORE_AUCTION * entries.costs.length)) {
    return method.finish();
  }
  const step = typicalMove(start, method.columnDuals);
  const duals = step > (exact ? LEAST_WHOLE_STEP : 0) ? estimateDuals(assignment, method.columnDuals, step) : undefined;
  return (duals ? begin(assignment, duals) : method).finish();
}

export const solveAssignment = (assignment: Assignment): Solution =>
  withoutRounding(assignment, solveInDoubles(assignment));
