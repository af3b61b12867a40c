/** Plays the user's log in place of the lesson's own run, for as long as there is one. */
import { readArgs } from "../../algorithms/params.ts";
import { toFailure } from "../../graph/errors.ts";
import { capacityText } from "../../lessons/answers/scenes.ts";
import { replayLesson } from "../../lessons/replay/as-lesson.ts";
import { Cursor } from "../../trace/cursor.ts";
import { Trace } from "../../trace/trace.ts";
import { Cancelled } from "../../worker/client.ts";
import type { Run, startRun } from "../run.ts";
import type { AppStore } from "../state.ts";
import { debugOf } from "./state.ts";

export function jumpToFault(store: AppStore): void {
  const { run, seek, setView } = store.getState();
  if (!run?.replay) return;
  seek(run.replay.fault?.step ?? "end");
  setView({ insight: "steps" });
}

const replaying =
  (store: AppStore, text: string): typeof startRun =>
  async (client, { graph }, task, args, report) => {
    const trace = new Trace();
    const started = performance.now();
    let run: Run = {
      lesson: task,
      context: { graph, args },
      trace,
      cursor: new Cursor(trace),
      status: "running",
      steps: 0,
    };
    try {
      const context = { graph, args: readArgs(task.title, task.params, args) };
      report((run = { ...run, context }));
      const input = { call: task.toCall(context.args), text };
      const found = await client.run("replay", input, { graph, onEvent: (chunk) => trace.append(chunk) });
      const { summary } = found;
      const replay = { ...found.report, text };
      const last = new Cursor(trace).seek(trace.length - 1);
      const lesson = replayLesson(task, { replay, counts: summary.counts, last, capacity: capacityText(graph, args) });
      const outcome = { lesson, context, answer: replay, milliseconds: performance.now() - started };
      const problems = lesson.check(context, replay);
      report({ ...run, lesson, status: "done", steps: trace.length, summary, outcome, problems, replay });
      // A checked answer that is on the canvas stays there.
      if (!store.getState().spotlight) jumpToFault(store);
    } catch (error) {
      if (!(error instanceof Cancelled)) report({ ...run, status: "refused", failure: toFailure(error) });
    }
  };

/** An empty log brings the lesson's own run back. */
export function setLog(store: AppStore, log: string): void {
  debugOf(store).setState({ log });
  const standIn = log.trim() === "" ? undefined : replaying(store, log);
  if (standIn === store.getState().standIn) return;
  store.setState({ standIn, lastOutcome: undefined, baseline: undefined });
  store.getState().runNow();
}
