/** Finds the steps at which playback should stop. */
import { EdgewiseError } from "../../graph/errors.ts";
import { compileExpression, EvaluationError } from "../../graph/expression.ts";
import { findEdgeById, findNode } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { getOwn, listOf } from "../../graph/values.ts";
import { lineOf } from "../../teaching/explain.ts";
import { Cursor } from "../../trace/cursor.ts";
import type { Step } from "../../trace/events.ts";
import type { Trace } from "../../trace/trace.ts";
import type { Breakpoint } from "../debug-slice.ts";
import { currentStep, lastStep } from "../playback.ts";
import type { Run } from "../run.ts";
import type { AppState, AppStore } from "../state.ts";

type Variables = Readonly<Record<string, number>>;

/** A search gives the page back after this long. */
const SLICE_MS = 12;
const STEPS_BETWEEN_CLOCKS = 256;
const STEPS_SAMPLED = 200;

/** A cursor apart from the run's own, whose arrays are on screen. */
export const spareCursor = memoize((trace: Trace) => new Cursor(trace));

/** The line of the code pane that a step belongs to, or -1. */
export const lineAt = ({ lesson, replay }: Run, step: Step): number =>
  replay ? step.numbers.line : lineOf(lesson, step.kind);

/** The names that a condition can use: those of the first steps and of a spread of later ones. */
export const variableNames = memoize(({ lesson, context, trace, steps }: Run): string[] => {
  const first = Array.from({ length: Math.min(steps, STEPS_SAMPLED) }, (_, at) => at);
  const spread = steps > STEPS_SAMPLED ? first.map((at) => Math.floor((at * steps) / STEPS_SAMPLED)) : [];
  const namesAt = (step: number) => Object.keys(lesson.variables(context, spareCursor(trace).seek(step)));
  return [...new Set([...first, ...spread].flatMap(namesAt))];
});

function compileCondition(text: string): { names: string[]; holds(variables: Variables): boolean } {
  const names: string[] = [];
  const evaluate = compileExpression<Variables>(text, (name, owner) => {
    names.push(name);
    return owner === undefined ? (variables) => getOwn(variables, name) ?? NaN : undefined;
  });
  return {
    names,
    holds(variables) {
      // A step about a node says nothing of an edge's flow, for instance.
      if (names.length > 0 && !names.some((name) => Object.hasOwn(variables, name))) return false;
      try {
        return Boolean(evaluate(variables));
      } catch (error) {
        if (error instanceof EvaluationError) return false;
        throw error;
      }
    },
  };
}

/** Why the text cannot be a condition on this run; undefined if it can. */
export function conditionFault(run: Run, text: string): string | undefined {
  try {
    const known = variableNames(run);
    const odd = compileCondition(text).names.find((name) => !known.includes(name));
    return odd && `This run has no “${odd}”. It has ${listOf(known, 12)}.`;
  } catch (error) {
    if (error instanceof EdgewiseError) return error.message;
    throw error;
  }
}

function testOf(run: Run, breakpoint: Breakpoint): (step: Step, index: number) => boolean {
  const { lesson, context, trace } = run;
  switch (breakpoint.kind) {
    case "node": {
      const node = findNode(context.graph, breakpoint.id);
      return (step) => node >= 0 && step.node === node;
    }
    case "edge": {
      const edge = findEdgeById(context.graph, breakpoint.id);
      return (step) => edge >= 0 && step.edge === edge;
    }
    case "line":
      return (step) => lesson.id === breakpoint.lesson && lineAt(run, step) === breakpoint.line;
    case "condition": {
      const { holds } = compileCondition(breakpoint.text);
      return (_, index) => holds(lesson.variables(context, spareCursor(trace).seek(index)));
    }
  }
}

/** Looks from just past `from` towards `to`, either way, until a hit or the end of its slice of time. */
export function findBreakpoint({ run, debug }: AppState, from: number, to: number): { step: number; hit: boolean } {
  if (!run || debug.breakpoints.length === 0) return { step: to, hit: false };
  const tests = debug.breakpoints.map((breakpoint) => testOf(run, breakpoint));
  const deadline = performance.now() + SLICE_MS;
  for (let index = from; index !== to;) {
    index += Math.sign(to - from);
    const step = index < run.steps ? run.trace.stepAt(index) : undefined;
    if (step && tests.some((test) => test(step, index))) return { step: index, hit: true };
    if (index % STEPS_BETWEEN_CLOCKS === 0 && performance.now() > deadline) return { step: index, hit: false };
  }
  return { step: to, hit: false };
}

export const isSame = (a: Breakpoint, b: Breakpoint): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Sets those that are not set; if all are, takes them away. */
export function toggleBreakpoints(store: AppStore, ...given: Breakpoint[]): void {
  const old = store.getState().debug.breakpoints;
  const added = given.filter((one) => !old.some((other) => isSame(one, other)));
  const breakpoints =
    added.length > 0 ? [...old, ...added] : old.filter((one) => !given.some((other) => isSame(one, other)));
  store.getState().setDebug({ breakpoints });
}

/** Goes to the next breakpoint, or the one before. From the result, the next one is the first. */
export async function runToBreakpoint(store: AppStore, direction: 1 | -1): Promise<void> {
  const { setDebug } = store.getState();
  store.getState().pause();
  const start = store.getState();
  const to = direction > 0 ? lastStep(start) : 0;
  let found = findBreakpoint(store.getState(), direction > 0 && start.step === "end" ? -1 : currentStep(start), to);
  while (!found.hit && found.step !== to) {
    setDebug({ seeking: true });
    await new Promise((resume) => setTimeout(resume));
    const { run, step } = store.getState();
    if (run?.trace !== start.run?.trace || step !== start.step) return setDebug({ seeking: false });
    found = findBreakpoint(store.getState(), found.step, to);
  }
  setDebug({ seeking: false });
  if (found.hit) return store.getState().seek(found.step);
  const text = `No ${start.step === "end" ? "" : direction > 0 ? "later " : "earlier "}step meets a breakpoint.`;
  store.getState().notify({ tone: "info", text, key: "breakpoint" });
}
