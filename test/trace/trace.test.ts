import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/graph/random.ts";
import { chunkBuffers } from "../../src/trace/chunk.ts";
import { Cursor } from "../../src/trace/cursor.ts";
import { defineEvents, eventName, SKIP } from "../../src/trace/events.ts";
import { Recorder } from "../../src/trace/recorder.ts";
import { Trace } from "../../src/trace/trace.ts";

const EVENTS = defineEvents({ pass: { round: true }, look: {} });
const CELLS = 8;

/** Records a random run, and keeps a plain copy of the registers after every step. One register is declared late. */
function record(steps: number, seed: number, cap?: number, onChunk?: (trace: Trace) => void) {
  const trace = new Trace();
  const recorder = new Recorder((chunk) => {
    trace.append(structuredClone(chunk, { transfer: chunkBuffers(chunk) }));
    onChunk?.(trace);
  }, cap);
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  const state = { early: new Float64Array(CELLS).fill(Infinity), late: new Float64Array(CELLS).fill(NaN) };
  const states = Array.from({ length: steps }, (_, step) => {
    for (let writes = below(4); writes > 0; writes--) {
      const name = step > steps / 2 && below(2) ? "late" : "early";
      const [cell, value] = [below(CELLS), [0, 1.5, -2, Infinity, NaN][below(5)]];
      recorder.set(recorder.register(name, CELLS, name === "late" ? NaN : Infinity), cell, value);
      state[name][cell] = value;
    }
    recorder.step(step % 10 ? EVENTS.kind.look : EVENTS.kind.pass, step % 7, -1, { index: step, half: 0.5, less: -1 });
    return { early: state.early.slice(), late: state.late.slice() };
  });
  return { trace, states, summary: recorder.finish() };
}

const bytesOf = (trace: Trace) =>
  trace.chunks.flatMap(chunkBuffers).reduce((sum, buffer) => sum + buffer.byteLength, 0);

describe("a fine trace", () => {
  test("shows each step's state, in whatever order it is sought", () => {
    const length = fc.oneof(fc.constantFrom(1, 255, 256, 257, 1280, 1281), fc.integer({ min: 1, max: 1500 }));
    const seeks = fc.array(fc.oneof(fc.nat(), fc.constantFrom(0, 255, 256, 1279, 1280)), { minLength: 8 });
    const property = fc.property(length, fc.nat(), seeks, (steps, seed, seeks) => {
      const { trace, states } = record(steps, seed);
      const cursor = new Cursor(trace);
      expect(trace.length).toBe(steps);
      for (const index of seeks.map((seek) => seek % steps)) {
        const { step, state } = cursor.seek(index);
        expect(step).toMatchObject({ node: index % 7, edge: -1, numbers: { index, half: 0.5, less: -1 } });
        expect({ ...states[index], ...state }).toEqual(states[index]);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test("can be played while it is still growing", () => {
    let cursor: Cursor | undefined;
    const seen: [number, Float64Array][] = [];
    const { states } = record(6000, 1, undefined, (trace) => {
      cursor ??= new Cursor(trace);
      seen.push([trace.length - 1, cursor.seek(trace.length - 1).state.early.slice()]);
    });
    expect(seen).toEqual([255, 1279, 5375, 5999].map((index) => [index, states[index].early]));
  });

  test("knows its rounds, counts and subjects", () => {
    const { trace, summary } = record(300, 1);
    expect([0, 9, 10, 299].map((index) => trace.roundAt(index))).toEqual([1, 1, 2, 30]);
    expect([summary.counts[EVENTS.kind.pass], summary.counts[EVENTS.kind.look], summary.coarseFrom]).toEqual([
      30, 270, -1,
    ]);
    expect(trace.stepsAbout("node", 4)).toEqual([...Array(300).keys()].filter((step) => step % 7 === 4));
    expect([trace.stepAt(260).kind, SKIP].map((kind) => eventName(EVENTS, kind))).toEqual(["pass", undefined]);
  });

  test("a seek past either end stops at that end", () => {
    const cursor = new Cursor(record(300, 1).trace);
    expect([300, -1, Infinity, NaN, 7.5].map((index) => cursor.seek(index).index)).toEqual([299, 0, 299, 0, 7]);
    expect(() => new Cursor(new Trace()).seek(0)).toThrow("no steps");
  });
});

describe("past the cap", () => {
  const CAP = 8000;

  test("steps get coarser, each shows a state of the run, and memory stays bounded", () => {
    const { trace, states, summary } = record(20_000, 2, CAP);
    expect(summary.counts[EVENTS.kind.pass]).toBe(2000);
    expect(bytesOf(trace)).toBeLessThan(CAP + 2 * CELLS * 24 + 37);
    expect(trace.length).toBeGreaterThan(summary.coarseFrom + 5);
    const cursor = new Cursor(trace);
    for (let index = summary.coarseFrom, done = index; index < trace.length - 1; index++) {
      const { step, state } = cursor.seek(index);
      expect(step.kind).toBe(SKIP);
      done += step.numbers.operations;
      expect(state).toEqual(states[done - 1]);
    }
    expect(cursor.seek(5).state).toEqual(states[5]);
  });

  test("the last step is the run's own, with its final state, wherever the run ends", () => {
    for (let steps = 60; steps < 200; steps++) {
      const { trace, states } = record(steps, 2, CAP);
      const { step, state } = new Cursor(trace).seek(trace.length - 1);
      expect([step.kind === SKIP, step.numbers.index, state]).toEqual([false, steps - 1, states[steps - 1]]);
    }
  });
});
