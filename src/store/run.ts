import type { Replay } from "../checking/log/replay.ts";
import type { Problem } from "../contracts/entry.ts";
import type { Context, Lesson, Presentation } from "../contracts/lesson.ts";
import type { Failure } from "../graph/errors.ts";
import { memoize } from "../graph/memoize.ts";
import { Cursor } from "../trace/cursor.ts";
import type { TraceSummary } from "../trace/recorder.ts";
import { Trace } from "../trace/trace.ts";

/** Where a run's steps come from: the method's own lesson, or the log of someone's program. */
export type RunSource = { readonly kind: "lesson" } | { readonly kind: "log"; readonly text: string };

export const LESSON_SOURCE: RunSource = { kind: "lesson" };

/** A snapshot of one run. `context`, `trace` and `cursor` are the same objects in all its snapshots. */
export interface Run {
  readonly lesson: Lesson;
  readonly context: Context;
  readonly trace: Trace;
  readonly cursor: Cursor;
  readonly status: "running" | "done" | "refused" | "cancelled";
  /** How many steps have arrived. */
  readonly steps: number;
  /** From 0 to 1, where the lesson can tell. */
  readonly progress?: number;
  readonly summary?: TraceSummary;
  readonly outcome?: Outcome;
  readonly failure?: Failure;
  /** What the independent check found, once it has run. */
  readonly problems?: readonly Problem[];
  /** Set when the steps come from the log of someone's own program. */
  readonly replay?: Replay;
}

export interface Outcome {
  readonly lesson: Lesson;
  readonly context: Context;
  readonly answer: unknown;
  readonly milliseconds: number;
}

export const NO_FOCUS: readonly number[] = [];

const presentations = memoize((outcome: Outcome) =>
  memoize((focus: readonly number[]) => outcome.lesson.present(outcome.context, outcome.answer, focus)),
);

export const presentationOf = (outcome: Outcome, focus = NO_FOCUS): Presentation => presentations(outcome)(focus);

export const proofOf = memoize(({ lesson, context, answer }: Outcome) => lesson.prove(context, answer));
