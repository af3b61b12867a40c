/**
 * Bertsekas's auction, used only to estimate the column duals of a square problem. Any duals are a valid start for the
 * Hungarian method, so the answer stays exact; close ones keep its trees small.
 */
import type { Assignment, Entries } from "../model/assignment.ts";

const PHASES = 6;
/** Each phase's step is this many times smaller than the last. */
const REFINEMENT = 5;
/** A phase leaves this share of the rows unplaced, as the last few take the most bids. */
const LEFT_OVER = 0.001;
/** After this many bids a row, a phase goes on with a coarser step. */
const PATIENCE = 10;
const MOST_COARSENINGS = 6;
/** No bid goes further than this many steps, so that a prohibitive cost never finds its way into a dual. */
const LONGEST_BID = 256;

/** Lets each waiting row bid once. Those that are outbid take their places in `queue`; returns how many they are. */
function bidOnce(
  entries: Entries,
  duals: Float64Array,
  owners: Int32Array,
  queue: Int32Array,
  turns: number,
  step: number,
) {
  const { offsets, columns, costs } = entries;
  let waiting = 0;
  for (let turn = 0; turn < turns; turn++) {
    const row = queue[turn];
    let best = -1;
    let least = Infinity;
    let second = Infinity;
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const cost = costs[at] - duals[columns[at]];
      if (cost >= second) continue;
      second = Math.max(cost, least);
      if (cost >= least) continue;
      least = cost;
      best = columns[at];
    }
    if (best < 0) continue;
    duals[best] -= Math.min(second - least, LONGEST_BID * step) + step;
    if (owners[best] >= 0) queue[waiting++] = owners[best];
    owners[best] = row;
  }
  return waiting;
}

/** Better duals than `start`, or undefined if the bidding does not settle, as when there is no full matching. */
export function estimateDuals(
  { entries, exact }: Assignment,
  start: Float64Array,
  firstStep: number,
): Float64Array | undefined {
  const duals = start.slice();
  const rows = duals.length;
  const [owners, queue] = [new Int32Array(rows), new Int32Array(rows)];
  let coarsenings = 0;
  for (let phase = 0, step = firstStep; phase < PHASES + coarsenings; phase++, step /= REFINEMENT) {
    owners.fill(-1);
    for (let row = 0; row < rows; row++) queue[row] = row;
    for (let waiting = rows, bids = 0; waiting > LEFT_OVER * rows;) {
      bids += waiting;
      waiting = bidOnce(entries, duals, owners, queue, waiting, step);
      if (bids < PATIENCE * rows) continue;
      if (++coarsenings > MOST_COARSENINGS) return undefined;
      step *= REFINEMENT;
      bids = 0;
    }
  }
  if (!exact) return duals;
  return duals.every((dual) => Math.abs(dual) < 2 ** 48) ? duals.map(Math.round) : undefined;
}
