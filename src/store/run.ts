import type { Problem } from "../algorithms/entry.ts";
import { readArgs, type RawArgs } from "../algorithms/params.ts";
import { toFailure, type Failure } from "../graph/errors.ts";
import { memoize } from "../graph/memoize.ts";
import type { Context, Lesson, Presentation } from "../lessons/lesson.ts";
import { fileOf } from "../lessons/registry.ts";
import type { Replay } from "../lessons/replay/replay.ts";
import { Cursor } from "../trace/cursor.ts";
import type { TraceSummary } from "../trace/recorder.ts";
import { Trace } from "../trace/trace.ts";
import { Cancelled, type WorkerClient } from "../worker/client.ts";
import type { Doc } from "./document.ts";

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

/** Runs a lesson in the worker, and reports a new snapshot whenever it has news. A replaced run falls silent. */
export function startRun(
  client: WorkerClient,
  { graph, positions }: Pick<Doc, "graph" | "positions">,
  lesson: Lesson,
  args: RawArgs,
  report: (run: Run) => void,
): void {
  const trace = new Trace();
  let run: Run = { lesson, context: { graph, args }, trace, cursor: new Cursor(trace), status: "running", steps: 0 };
  const update = (news: Partial<Run>) => report((run = { ...run, ...news }));
  try {
    update({ context: { graph, args: readArgs(lesson.title, lesson.params, args) } });
  } catch (error) {
    client.cancel();
    return update({ status: "refused", failure: toFailure(error) });
  }
  client
    .run(
      "solve",
      { lesson: lesson.id, file: fileOf(lesson), args, positions },
      {
        graph,
        onEvent(event) {
          if (event.type === "steps") {
            trace.append(event.chunk);
            update({ steps: trace.length });
          } else if (event.type === "progress") update({ progress: event.share });
          else if (event.type === "traced") run = { ...run, summary: event.summary };
          else update({ status: "done", outcome: { ...event, lesson, context: run.context } });
        },
      },
    )
    .then(
      (problems) => update({ problems }),
      (error: unknown) => error instanceof Cancelled || update({ status: "refused", failure: toFailure(error) }),
    );
}
