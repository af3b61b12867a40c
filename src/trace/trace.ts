import { NUMBERS_PER_STEP, type Chunk, type RegisterSpec } from "./chunk.ts";
import { ROUND_BIT, type Step } from "./events.ts";

/** The steps of one run. It only ever grows, a chunk at a time. */
export class Trace {
  readonly chunks: Chunk[] = [];
  /** The index of each chunk's first step. */
  readonly starts: number[] = [];
  readonly registers: RegisterSpec[] = [];
  /** The steps that open a round, ascending. */
  readonly rounds: number[] = [];
  length = 0;

  append(chunk: Chunk): void {
    this.chunks.push(chunk);
    this.starts.push(this.length);
    this.registers.push(...chunk.registers);
    for (let at = 0; at < chunk.kinds.length; at++) if (chunk.kinds[at] & ROUND_BIT) this.rounds.push(this.length + at);
    this.length += chunk.kinds.length;
  }

  stepAt(index: number): Step {
    const which = countUpTo(this.starts, index) - 1;
    const { kinds, subjects, names, numbers } = this.chunks[which];
    const at = index - this.starts[which];
    const named: Record<string, number> = {};
    names[kinds[at]].forEach((name, place) => (named[name] = numbers[NUMBERS_PER_STEP * at + place]));
    return {
      kind: kinds[at],
      node: subjects[2 * at],
      edge: subjects[2 * at + 1],
      numbers: named,
    };
  }

  /** How many rounds have opened by this step. */
  roundAt(index: number): number {
    return countUpTo(this.rounds, index);
  }

  /** The steps that are about this node or this edge. */
  stepsAbout(subject: "node" | "edge", index: number): number[] {
    const found: number[] = [];
    this.chunks.forEach(({ subjects }, which) => {
      for (let at = subject === "node" ? 0 : 1; at < subjects.length; at += 2) {
        if (subjects[at] === index) found.push(this.starts[which] + (at >> 1));
      }
    });
    return found;
  }
}

/** How many of the ascending values are at most `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
