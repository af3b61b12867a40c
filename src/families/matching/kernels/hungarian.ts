/**
 * The Hungarian method, with each alternating tree grown as a shortest-path search over slacks. The tree's duals all
 * move together, so the search keeps only how far they have moved and settles each dual when the tree is done.
 */
import { Heap } from "../../../graph/heap.ts";
import type { Assignment } from "../model/assignment.ts";
import { refuseHallViolation } from "../model/hall-violation.ts";
import type { Solution } from "../model/solution.ts";
import { shortlist, type Rows, type Shortlist } from "./shortlist.ts";

/** Follows the growth of each tree. Numbers are in working units. */
export interface TreeTracer {
  plant(row: number): void;
  /** The column joins by `entry`, once the duals have moved by `shift` in all. `mate` is its row, or -1 if it is free. */
  join(column: number, entry: number, shift: number, mate: number): void;
  /** The tree has run out of edges. */
  stick(): void;
  /** The matching and the duals are up to date again. */
  augment(): void;
}

/** Throughout, no entry costs less than its two duals together, and a matched entry costs just that. */
export class Hungarian {
  readonly assignment: Assignment;
  readonly short: Shortlist;
  readonly rowDuals: Float64Array;
  readonly columnDuals: Float64Array;
  /** Of each row, its column; of each column, its row and entry. -1 when free. */
  readonly columnOf: Int32Array;
  readonly rowOf: Int32Array;
  readonly entryOf: Int32Array;

  /** For each column, the shift at which it turns tight, and the row and entry by which it then does. */
  private readonly due: Float64Array;
  private readonly parentRow: Int32Array;
  private readonly parentEntry: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  /** Holds matched columns, and ~row for the entries left off a row's shortlist. */
  private readonly heap = new Heap();
  /** Matched columns that were tight when found. Taking them in order keeps paths short where many weights tie. */
  private readonly tight: number[] = [];
  /** The free column that is due soonest, or -1. */
  private goal = -1;
  private entriesRead = 0;

  constructor(assignment: Assignment, columnDuals: Float64Array) {
    const [rows, columns] = [assignment.rowNodes.length, assignment.columnNodes.length];
    this.assignment = assignment;
    this.columnDuals = columnDuals;
    this.short = shortlist(assignment.entries, columnDuals);
    this.rowDuals = new Float64Array(rows);
    this.columnOf = new Int32Array(rows).fill(-1);
    this.rowOf = new Int32Array(columns).fill(-1);
    this.entryOf = new Int32Array(columns).fill(-1);
    this.due = new Float64Array(columns).fill(Infinity);
    this.parentRow = new Int32Array(columns);
    this.parentEntry = new Int32Array(columns);
    this.touched = new Int32Array(columns);
    for (let row = 0; row < rows; row++) this.rowDuals[row] = this.cheapest(row);
  }

  /** Matches free rows until about this many entries have been read. Returns whether none is left. */
  advance(budget: number, tracer?: TreeTracer): boolean {
    for (let row = 0; row < this.columnOf.length; row++) {
      if (this.columnOf[row] >= 0) continue;
      if (this.entriesRead > budget) return false;
      this.matchRow(row, tracer);
    }
    return true;
  }

  /** Matches every row that is still free. */
  finish(tracer?: TreeTracer): Solution {
    const { graph, rowNodes, columnNodes, entries, scale } = this.assignment;
    this.advance(Infinity, tracer);
    const matched = new Int32Array(graph.nodeIds.length).fill(-1);
    const duals = new Float64Array(graph.nodeIds.length);
    for (let row = 0; row < rowNodes.length; row++) {
      const column = this.columnOf[row];
      matched[rowNodes[row]] = matched[columnNodes[column]] = entries.edges[this.entryOf[column]];
      duals[rowNodes[row]] = this.rowDuals[row] / scale;
      duals[columnNodes[column]] = this.columnDuals[column] / scale;
    }
    return { matched, duals };
  }

  private cheapest(row: number): number {
    const { offsets, columns, costs, bounds } = this.short;
    let least = bounds[row];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      least = Math.min(least, costs[at] - this.columnDuals[columns[at]]);
    }
    return least === Infinity ? 0 : least;
  }

  private matchRow(root: number, tracer?: TreeTracer): void {
    const { heap, tight, due, rowOf, columnOf } = this;
    tracer?.plant(root);
    let limit = this.scanShortlist(root, 0, Infinity);
    for (let shift = 0, next = 0; ;) {
      const isTight = next < tight.length;
      if (!isTight) shift = heap.leastKey;
      if (shift >= limit) break;
      const item = isTight ? tight[next++] : heap.pop();
      if (item < 0) {
        limit = this.scan(this.assignment.entries, ~item, ~item === root ? 0 : due[columnOf[~item]], shift, limit);
      } else if (shift === due[item]) {
        tracer?.join(item, this.parentEntry[item], shift, rowOf[item]);
        limit = this.scanShortlist(rowOf[item], shift, limit);
      }
    }
    if (this.goal < 0) {
      tracer?.stick();
      const columns = [...this.touched.subarray(0, this.touchedCount)];
      refuseHallViolation(this.assignment, [root, ...columns.map((column) => rowOf[column])], columns);
    }
    tracer?.join(this.goal, this.parentEntry[this.goal], limit, -1);
    this.settleDuals(root, limit);
    this.flipPath();
    tracer?.augment();
  }

  private scanShortlist(row: number, shift: number, limit: number): number {
    const lowered = this.scan(this.short, row, shift, shift, limit);
    const restDue = shift - this.rowDuals[row] + this.short.bounds[row];
    if (restDue < lowered) this.heap.push(~row, Math.max(restDue, shift));
    return lowered;
  }

  /** Offers the entries of a row that joined at the shift `joined`. `limit`, which it returns, is when the goal is due. */
  private scan({ offsets, columns, costs, origins }: Rows, row: number, joined: number, shift: number, limit: number) {
    const { due, columnDuals, rowOf } = this;
    this.entriesRead += offsets[row + 1] - offsets[row];
    const base = joined - this.rowDuals[row];
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const column = columns[at];
      let when = base + (costs[at] - columnDuals[column]);
      // Rounding must not bring back a column that has joined already.
      if (when >= limit || when >= due[column] || (when = Math.max(when, shift)) >= due[column]) continue;
      if (due[column] === Infinity) this.touched[this.touchedCount++] = column;
      due[column] = when;
      this.parentRow[column] = row;
      this.parentEntry[column] = origins ? origins[at] : at;
      if (rowOf[column] < 0) {
        this.goal = column;
        limit = when;
      } else if (when === shift) this.tight.push(column);
      else this.heap.push(column, when);
    }
    return limit;
  }

  private settleDuals(root: number, shift: number): void {
    const { due, touched, rowOf, rowDuals, columnDuals } = this;
    rowDuals[root] += shift;
    for (let at = 0; at < this.touchedCount; at++) {
      const column = touched[at];
      if (due[column] < shift) {
        rowDuals[rowOf[column]] += shift - due[column];
        columnDuals[column] -= shift - due[column];
      }
      due[column] = Infinity;
    }
    this.touchedCount = this.tight.length = 0;
    this.heap.clear();
  }

  private flipPath(): void {
    for (let column = this.goal; column >= 0;) {
      const row = this.parentRow[column];
      const previous = this.columnOf[row];
      this.columnOf[row] = column;
      this.rowOf[column] = row;
      this.entryOf[column] = this.parentEntry[column];
      column = previous;
    }
    this.goal = -1;
  }
}
