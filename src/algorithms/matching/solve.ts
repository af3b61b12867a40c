/** The Hungarian method after Jonker and Volgenant's head start, which matches most rows without growing a tree. */
import type { Assignment } from "./assignment.ts";
import { Hungarian, type Solution } from "./hungarian.ts";

/** Bidding can go on for as long as the costs are large, so it is cut off after this many bids a row. */
const BIDS_PER_ROW = 24;

/** Each column's least cost. A column that may stay free must start at 0 instead. */
function startingDuals({ rowNodes, columnNodes, entries: { columns, costs } }: Assignment): Float64Array {
  const duals = new Float64Array(columnNodes.length);
  if (rowNodes.length < columnNodes.length) return duals;
  duals.fill(Infinity);
  for (let at = 0; at < costs.length; at++) if (costs[at] < duals[columns[at]]) duals[columns[at]] = costs[at];
  return duals;
}

/** Each free row takes its best column, and lowers that column's dual until its second best is as good. */
function bid({ short, rowDuals, columnDuals, columnOf, rowOf, edgeOf }: Hungarian): void {
  const { offsets, columns, costs, edges, bounds } = short;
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
      edgeOf[column] = edges[best];
    }
  }
}

export function solveAssignment(assignment: Assignment): Solution {
  const method = new Hungarian(assignment, startingDuals(assignment));
  // With floats, a bid against a huge second best would round the small costs away.
  if (assignment.exact) bid(method);
  return method.finish();
}
