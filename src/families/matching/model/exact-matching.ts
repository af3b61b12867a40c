/**
 * The lightest matching in BigInt, with its proof tested. It is plain and slower than the kernels, and uses none of
 * them. Checks use it, and so does the solver where the numbers outgrow a double.
 */
import { requireProof } from "../../../graph/exact/search.ts";
import { binaryUnits, decimalUnits, isHuge, toNumber, toWhole } from "../../../graph/exact/units.ts";
import { Heap } from "../../../graph/heap.ts";
import { memoize } from "../../../graph/memoize.ts";
import type { Assignment } from "./assignment.ts";
import { refuseHallViolation } from "./hall-violation.ts";
import type { Solution } from "./solution.ts";

interface Progress {
  /** By entry. */
  readonly costs: readonly bigint[];
  readonly rowDuals: bigint[];
  readonly columnDuals: bigint[];
  /** Each row's matched entry, and each column's row; -1 when free. */
  readonly entryOf: Int32Array;
  readonly rowOf: Int32Array;
}

/** How a search came to a column. */
interface Arrival {
  readonly far: bigint;
  readonly row: number;
  readonly entry: number;
  isScanned: boolean;
}

/** Matches one more row along a shortest path of reduced costs, and moves the duals so that the path costs nothing. */
function matchRow(assignment: Assignment, { costs, rowDuals, columnDuals, entryOf, rowOf }: Progress, root: number) {
  const { offsets, columns } = assignment.entries;
  const arrivals = new Map<number, Arrival>();
  const queue = new Heap();
  let goal: Arrival | undefined;
  const scan = (row: number, joined: bigint) => {
    const base = joined - rowDuals[row];
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const column = columns[entry];
      const far = base + costs[entry] - columnDuals[column];
      if (goal && far >= goal.far) continue;
      const known = arrivals.get(column);
      if (known && far >= known.far) continue;
      const arrival = { far, row, entry, isScanned: false };
      arrivals.set(column, arrival);
      // A rounded key can only bring a column up too early, and then it is corrected later.
      if (rowOf[column] >= 0) queue.push(column, Number(far));
      else goal = arrival;
    }
  };
  scan(root, 0n);
  while (queue.size > 0) {
    const key = queue.leastKey;
    if (goal && (key > Number(goal.far) || (key === Number(goal.far) && !isHuge(key)))) break;
    const column = queue.pop();
    const arrival = arrivals.get(column) as Arrival;
    if (arrival.isScanned || (goal && arrival.far >= goal.far)) continue;
    arrival.isScanned = true;
    scan(rowOf[column], arrival.far);
  }
  const reached = [...arrivals.keys()];
  if (!goal) refuseHallViolation(assignment, [root, ...reached.map((column) => rowOf[column])], reached);

  rowDuals[root] = goal.far;
  for (const [column, { far }] of arrivals) {
    if (far >= goal.far) continue;
    rowDuals[rowOf[column]] += goal.far - far;
    columnDuals[column] -= goal.far - far;
  }
  for (let step: Arrival | undefined = goal; step;) {
    const givenUp: number = entryOf[step.row];
    rowOf[columns[(entryOf[step.row] = step.entry)]] = step.row;
    step = givenUp < 0 ? undefined : arrivals.get(columns[givenUp]);
  }
}

/** Each row has a column of its own over a tight entry, the duals undercut every entry, and free columns add nothing. */
function isLightest({ entries: { offsets, columns } }: Assignment, progress: Progress): boolean {
  const { costs, rowDuals, columnDuals, entryOf } = progress;
  const taken = new Set(Array.from(entryOf, (entry) => columns[entry]));
  const rowHolds = (dual: bigint, row: number) => {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const bound = dual + columnDuals[columns[entry]];
      if (entry === entryOf[row] ? costs[entry] !== bound : costs[entry] < bound) return false;
    }
    return entryOf[row] >= offsets[row] && entryOf[row] < offsets[row + 1];
  };
  const columnHolds = (dual: bigint, column: number) => (taken.has(column) ? dual <= 0n : dual === 0n);
  return taken.size === rowDuals.length && rowDuals.every(rowHolds) && columnDuals.every(columnHolds);
}

/** A lightest full matching, or `NoFullMatching`. */
export const provenMatching = memoize((assignment: Assignment): Solution => {
  const { graph, rowNodes, columnNodes, entries, exact, wide, scale } = assignment;
  const units = wide ?? (exact ? decimalUnits(0) : binaryUnits([entries.costs]));
  const progress = {
    costs: Array.from(entries.costs, (cost) => toWhole(units, cost)),
    rowDuals: Array.from(rowNodes, () => 0n),
    columnDuals: Array.from(columnNodes, () => 0n),
    entryOf: new Int32Array(rowNodes.length).fill(-1),
    rowOf: new Int32Array(columnNodes.length).fill(-1),
  };
  for (let row = 0; row < rowNodes.length; row++) matchRow(assignment, progress, row);
  requireProof(isLightest(assignment, progress), "that its own matching is the lightest");

  const matched = new Int32Array(graph.nodeIds.length).fill(-1);
  const duals = new Float64Array(graph.nodeIds.length);
  progress.entryOf.forEach((entry, row) => {
    const column = entries.columns[entry];
    matched[rowNodes[row]] = matched[columnNodes[column]] = entries.edges[entry];
    duals[rowNodes[row]] = toNumber(units, progress.rowDuals[row]) / scale;
    duals[columnNodes[column]] = toNumber(units, progress.columnDuals[column]) / scale;
  });
  return { matched, duals };
});
