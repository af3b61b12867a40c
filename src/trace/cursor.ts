import type { Step } from "./events.ts";
import { countUpTo, type Trace } from "./trace.ts";

/** One step and the registers just after it. The arrays are the cursor's own: they change when it next moves. */
export interface Frame {
  readonly index: number;
  readonly step: Step;
  readonly state: Readonly<Record<string, Float64Array>>;
}

function redo(registers: Float64Array[], cells: Int32Array, values: Float64Array, from: number, to: number): void {
  for (let at = from; at < to; at += 2) registers[cells[at]][cells[at + 1]] = values[at + 1];
}

function undo(registers: Float64Array[], cells: Int32Array, values: Float64Array, from: number, to: number): void {
  for (let at = from - 2; at >= to; at -= 2) registers[cells[at]][cells[at + 1]] = values[at];
}

/** Replays a trace in either direction, in time proportional to the writes passed. */
export class Cursor {
  private readonly trace: Trace;
  private readonly registers: Float64Array[] = [];
  private readonly state: Record<string, Float64Array> = {};
  /** How many steps have been applied. */
  private applied = 0;

  constructor(trace: Trace) {
    this.trace = trace;
  }

  /** Goes to a step, or to the nearest one that the trace has. */
  seek(wanted: number): Frame {
    if (this.trace.length === 0) throw new RangeError("The trace has no steps yet.");
    const index = Math.max(0, Math.min(this.trace.length - 1, Math.floor(wanted) || 0));
    const { chunks, starts } = this.trace;
    for (const { name, length, initial } of this.trace.registers.slice(this.registers.length)) {
      this.registers.push((this.state[name] = new Float64Array(length).fill(initial)));
    }
    const { registers } = this;
    const goal = index + 1;
    while (this.applied !== goal) {
      const forwards = this.applied < goal;
      const which = countUpTo(starts, forwards ? this.applied : this.applied - 1) - 1;
      const { writeEnds, cells, values } = chunks[which];
      const stop = Math.max(0, Math.min(writeEnds.length, goal - starts[which]));
      const from = 2 * (writeEnds[this.applied - starts[which] - 1] ?? 0);
      const to = 2 * (writeEnds[stop - 1] ?? 0);
      (forwards ? redo : undo)(registers, cells, values, from, to);
      this.applied = starts[which] + stop;
    }
    return { index, step: this.trace.stepAt(index), state: this.state };
  }
}
