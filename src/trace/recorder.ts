import { BYTES_PER_STEP, BYTES_PER_WRITE, NUMBERS_PER_STEP, type Chunk, type RegisterSpec } from "./chunk.ts";
import { SKIP, type Step, type StepNumbers } from "./events.ts";

/** A trace never takes more memory than this, apart from one last copy of the registers. */
const TRACE_BYTES_CAP = 128 * 2 ** 20;
/** The share of the cap spent on single steps. The rest holds ever coarser ones. */
const FINE_SHARE = 0.75;
const FIRST_CHUNK_STEPS = 256;
const CHUNK_STEPS = 32_768;
/** After this many coarse steps, each stands for twice as many operations. */
const COARSE_STEPS_PER_STRIDE = 16;

export interface TraceSummary {
  /** How often each kind happened, recorded singly or not. */
  readonly counts: Float64Array;
  /** The step from which steps stand for many operations, or -1. */
  readonly coarseFrom: number;
}

const NO_NUMBERS: StepNumbers = {};

/**
 * What a lesson writes its steps to. The visible state lives in registers (named arrays of numbers): the lesson writes to
 * them, then closes a step, so replay is the same for every method. All numbers are in the user's units. Chunks are
 * handed over as they fill, so that playback can start before the run ends.
 */
export class Recorder {
  private readonly handles = new Map<string, number>();
  private readonly state: Float64Array[] = [];
  private newRegisters: RegisterSpec[] = [];
  private readonly counts = new Float64Array(256);

  private readonly kinds = new Uint8Array(CHUNK_STEPS);
  private readonly subjects = new Int32Array(2 * CHUNK_STEPS);
  private readonly names: Record<number, string[]> = {};
  private readonly numbers = new Float64Array(NUMBERS_PER_STEP * CHUNK_STEPS);
  private readonly writeEnds = new Int32Array(CHUNK_STEPS);
  private cells = new Int32Array(2048);
  private values = new Float64Array(2048);
  private steps = 0;
  private writes = 0;
  private chunkSteps = FIRST_CHUNK_STEPS;
  private totalSteps = 0;
  private bytes = 0;

  /** The registers as the recorded steps leave them. Set once steps are coarse, when `state` runs ahead of them. */
  private recorded: Float64Array[] | undefined;
  private coarseFrom = -1;
  private stride = 0;
  private skipped = 0;
  /** The last step since steps became coarse. */
  private latest: Step | undefined;

  private readonly emit: (chunk: Chunk) => void;
  private readonly cap: number;

  constructor(emit: (chunk: Chunk) => void, cap = TRACE_BYTES_CAP) {
    this.emit = emit;
    this.cap = cap;
  }

  /** Declares a register and returns its handle. Declaring a name again returns the same handle and changes nothing. */
  register(name: string, length: number, initial: number): number {
    const known = this.handles.get(name);
    if (known !== undefined) return known;
    this.handles.set(name, this.state.length);
    this.newRegisters.push({ name, length, initial });
    this.recorded?.push(new Float64Array(length).fill(initial));
    return this.state.push(new Float64Array(length).fill(initial)) - 1;
  }

  set(register: number, index: number, value: number): void {
    const cells = this.state[register];
    if (cells[index] === value) return;
    if (!this.recorded) this.appendWrite(register, index, cells[index], value);
    cells[index] = value;
  }

  /** Closes a step. `node` and `edge` are what it is about. */
  step(kind: number, node = -1, edge = -1, numbers = NO_NUMBERS): void {
    this.counts[kind]++;
    if (!this.recorded) {
      this.appendStep(kind, node, edge, numbers);
      if (this.bytes > this.cap * FINE_SHARE) this.coarsen();
      return;
    }
    this.latest = { kind, node, edge, numbers };
    if (++this.skipped < this.stride) return;
    const fits = this.bytes + BYTES_PER_STEP + BYTES_PER_WRITE * this.eachChange() <= this.cap;
    if (fits) {
      this.appendChanges();
      this.appendStep(SKIP, -1, -1, { operations: this.skipped });
      this.skipped = 0;
      this.flush();
    }
    if (!fits || (this.totalSteps - this.coarseFrom) % COARSE_STEPS_PER_STRIDE === 0) this.stride *= 2;
  }

  /** Hands over what is left. The last step is always the lesson's own, with the exact final state. */
  finish(): TraceSummary {
    if (this.latest) {
      const { kind, node, edge, numbers } = this.latest;
      this.appendChanges();
      this.appendStep(kind, node, edge, numbers);
      this.latest = undefined;
    }
    this.flush();
    return { counts: this.counts, coarseFrom: this.coarseFrom };
  }

  private coarsen(): void {
    this.recorded = this.state.map((cells) => cells.slice());
    this.coarseFrom = this.totalSteps;
    this.stride = Math.ceil(this.totalSteps / COARSE_STEPS_PER_STRIDE);
  }

  /** Visits and counts the cells that have changed since the last recorded step. */
  private eachChange(visit?: (register: number, index: number, recorded: Float64Array) => void): number {
    let changes = 0;
    this.recorded?.forEach((recorded, register) => {
      const cells = this.state[register];
      for (let index = 0; index < cells.length; index++) {
        if (Object.is(cells[index], recorded[index])) continue;
        changes++;
        visit?.(register, index, recorded);
      }
    });
    return changes;
  }

  private appendChanges(): void {
    this.eachChange((register, index, recorded) => {
      this.appendWrite(register, index, recorded[index], this.state[register][index]);
      recorded[index] = this.state[register][index];
    });
  }

  private appendWrite(register: number, index: number, before: number, after: number): void {
    const at = 2 * this.writes++;
    if (at === this.cells.length) {
      const [cells, values] = [new Int32Array(2 * at), new Float64Array(2 * at)];
      cells.set(this.cells);
      values.set(this.values);
      [this.cells, this.values] = [cells, values];
    }
    this.cells[at] = register;
    this.cells[at + 1] = index;
    this.values[at] = before;
    this.values[at + 1] = after;
    this.bytes += BYTES_PER_WRITE;
  }

  private appendStep(kind: number, node: number, edge: number, numbers: StepNumbers): void {
    const at = this.steps++;
    this.kinds[at] = kind;
    this.subjects[2 * at] = node;
    this.subjects[2 * at + 1] = edge;
    const names = this.names[kind] ?? this.learnNames(kind, numbers);
    for (let place = 0; place < names.length; place++)
      this.numbers[NUMBERS_PER_STEP * at + place] = numbers[names[place]];
    this.writeEnds[at] = this.writes;
    this.totalSteps++;
    this.bytes += BYTES_PER_STEP;
    if (this.steps === this.chunkSteps) this.flush();
  }

  private learnNames(kind: number, numbers: StepNumbers): string[] {
    const names = Object.keys(numbers);
    if (names.length > NUMBERS_PER_STEP) throw new RangeError(`A step has no room for all of ${names.join(", ")}.`);
    return (this.names[kind] = names);
  }

  private flush(): void {
    if (this.steps === 0) return;
    const { steps, writes } = this;
    this.emit({
      registers: this.newRegisters,
      kinds: this.kinds.slice(0, steps),
      subjects: this.subjects.slice(0, 2 * steps),
      names: { ...this.names },
      numbers: this.numbers.slice(0, NUMBERS_PER_STEP * steps),
      writeEnds: this.writeEnds.slice(0, steps),
      cells: this.cells.slice(0, 2 * writes),
      values: this.values.slice(0, 2 * writes),
    });
    this.newRegisters = [];
    this.steps = this.writes = 0;
    this.chunkSteps = Math.min(CHUNK_STEPS, 4 * this.chunkSteps);
  }
}
