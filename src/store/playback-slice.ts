import type { Question } from "../contracts/lesson.ts";
import { RELATIVE_TOLERANCE } from "../graph/decimals.ts";
import { SKIP } from "../trace/events.ts";
import { countUpTo } from "../trace/trace.ts";
import { findBreakpoint } from "./debugging/breakpoints.ts";
import { currentStep, lastStep } from "./playback.ts";
import type { Slice } from "./state.ts";

export const SPEEDS = [0.5, 1, 2, 4, 16, 64] as const;
const STEPS_PER_SECOND = 1.25;
/** At speed 1 a long run plays faster, so that it takes about this long. */
const LONGEST_SECONDS = 60;
const FRAME_MS = 16;

interface Quiz {
  readonly asked: number;
  readonly right: number;
  /** The question about the step after this one, while it waits for an answer. */
  readonly question?: Question;
  /** How the last answer went. It stays until the next move. */
  readonly verdict?: { readonly right: boolean; readonly text: string };
}

export interface PlaybackSlice {
  /** "end" stays with the result, however many steps arrive. */
  readonly step: number | "end";
  readonly playing: false | "on request" | "by itself";
  readonly speed: number;
  readonly unit: "operation" | "round";
  /** Set in predict mode. */
  readonly quiz: Quiz | undefined;

  seek(step: number | "end"): void;
  /** One operation or round forwards or backwards. */
  stepBy(direction: 1 | -1): void;
  play(reason?: "on request" | "by itself"): void;
  pause(): void;
  setSpeed(speed: number): void;
  setUnit(unit: "operation" | "round"): void;
  setPredicting(on: boolean): void;
  /** Answers the open question; undefined gives up on it. */
  answerQuestion(given: number | undefined): void;
  resetPlayback(): void;
}

const isClose = (a: number, b: number) => a === b || Math.abs(a - b) <= 1e6 * RELATIVE_TOLERANCE * Math.abs(b);

export const playbackSlice: Slice<PlaybackSlice> = (set, get) => {
  let timer: ReturnType<typeof setTimeout> | undefined;

  const streaming = () => [get().run, get().comparisonRun].some((run) => run?.status === "running");

  function moveTo(step: number | "end"): void {
    const { quiz, run } = get();
    const finished = step === "end" || (step >= lastStep(get()) && !streaming() && run?.status !== "cancelled");
    set({
      step: finished ? "end" : Math.max(0, step),
      spotlight: undefined,
      insight: finished ? "answer" : "steps",
      quiz: quiz && { asked: quiz.asked, right: quiz.right },
    });
    if (finished) get().pause();
  }

  /** By round, playback rests on the last step of each round, where that round's work is all visible. */
  function stepAfter(count: number): number {
    const { run, unit } = get();
    const from = currentStep(get());
    if (unit === "operation" || !run || from >= run.steps) return from + count;
    const { rounds } = run.trace;
    const index = count > 0 ? countUpTo(rounds, from + 1) + count - 1 : countUpTo(rounds, from) + count;
    return index < 0 ? 0 : index < rounds.length ? rounds[index] - 1 : lastStep(get());
  }

  /** Moves forwards, but in predict mode stops short of the first step that has a question. */
  function advance(goal: number): void {
    const { run, quiz } = get();
    for (let step = currentStep(get()); quiz && run && step < Math.min(goal, run.steps - 1); step++) {
      const next = run.trace.stepAt(step + 1);
      const question = next.kind === SKIP ? undefined : run.lesson.question?.(run.context, run.cursor.seek(step), next);
      if (!question) continue;
      moveTo(step);
      get().pause();
      return set({ quiz: { asked: quiz.asked, right: quiz.right, question } });
    }
    moveTo(Math.min(goal, lastStep(get())));
  }

  function schedule(): void {
    const { run, unit, speed } = get();
    const stops = unit === "round" ? (run?.trace.rounds.length ?? 0) : lastStep(get());
    const perSecond = speed * Math.max(STEPS_PER_SECOND, stops / LONGEST_SECONDS);
    const started = performance.now();
    const tick = () => {
      const due = Math.round((perSecond * Math.min(performance.now() - started, 250)) / 1000);
      const goal = Math.min(stepAfter(Math.max(1, due)), lastStep(get()));
      const { step, hit } = findBreakpoint(get(), currentStep(get()), goal);
      advance(step);
      if (hit || (step === lastStep(get()) && !streaming())) get().pause();
      else if (get().playing) schedule();
    };
    clearTimeout(timer);
    timer = setTimeout(tick, Math.max(FRAME_MS, 1000 / perSecond));
  }

  return {
    step: "end",
    playing: false,
    speed: 1,
    unit: "operation",
    quiz: undefined,

    seek(step) {
      get().pause();
      moveTo(step);
    },

    stepBy(direction) {
      get().pause();
      if (direction < 0) moveTo(stepAfter(-1));
      else if (get().step !== "end") advance(stepAfter(1));
    },

    play(reason = "on request") {
      if (!get().run || get().quiz?.question) return;
      if (get().step === "end" || (currentStep(get()) === lastStep(get()) && !streaming())) moveTo(0);
      if (get().step === "end") return;
      set({ playing: reason });
      schedule();
    },

    pause() {
      clearTimeout(timer);
      if (get().playing) set({ playing: false });
    },

    setSpeed(speed) {
      set({ speed });
      if (get().playing) schedule();
    },

    setUnit: (unit) => set({ unit }),

    setPredicting(on) {
      set({ quiz: on ? { asked: 0, right: 0 } : undefined });
      if (!on) return;
      get().seek(0);
      get().play();
    },

    answerQuestion(given) {
      const { quiz } = get();
      const question = quiz?.question;
      if (!quiz || !question) return;
      const matches = (answer: number) =>
        given !== undefined && (question.expects === "node" ? given === answer : isClose(given, answer));
      const right = question.right.some(matches);
      const tied = question.right.length > 1 ? " Several answers tie, and any of them will do." : "";
      const text = right ? `Right.${tied}` : given === undefined ? "Skipped." : question.explain(given);
      moveTo(currentStep(get()) + 1);
      set({ quiz: { asked: quiz.asked + 1, right: quiz.right + Number(right), verdict: { right, text } } });
    },

    resetPlayback() {
      get().pause();
      const { insight } = get();
      set({ step: "end", spotlight: undefined, quiz: undefined, insight: insight === "proof" ? insight : "answer" });
    },
  };
};
