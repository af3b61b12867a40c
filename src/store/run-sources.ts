/** Where the steps of a run come from. Each source fills the same `Run`, so that one player shows them all. */
import type { Method } from "../contracts/method.ts";
import { readArgs, type RawArgs } from "../contracts/params.ts";
import { loadedLesson, loadLesson } from "../families/registry.ts";
import { toFailure } from "../graph/errors.ts";
import { blankLesson } from "../teaching/blank-lesson.ts";
import { Cursor } from "../trace/cursor.ts";
import { Trace } from "../trace/trace.ts";
import { Cancelled, type WorkerClient } from "../worker/client.ts";
import type { SolveEvent } from "../worker/jobs/solve.ts";
import type { Doc } from "./document.ts";
import type { Run, RunSource } from "./run.ts";

export interface RunRequest extends Pick<Doc, "graph" | "positions"> {
  readonly source: RunSource;
  readonly method: Method;
  readonly args: RawArgs;
}

type Update = (news: Partial<Run>) => void;

async function runLesson(client: WorkerClient, request: RunRequest, first: Run, update: Update): Promise<void> {
  const { graph, positions, method, args } = request;
  const { trace, context } = first;
  let { lesson } = first;
  // The page loads the lesson while the worker solves. Whatever the worker says meanwhile waits its turn.
  let early: SolveEvent[] | undefined = loadedLesson(method.id) ? undefined : [];
  let summary: Run["summary"];
  const onEvent = (event: SolveEvent) => {
    if (early) early.push(event);
    else if (event.type === "steps") {
      trace.append(event.chunk);
      update({ steps: trace.length });
    } else if (event.type === "progress") update({ progress: event.share });
    else if (event.type === "traced") ({ summary } = event);
    else update({ status: "done", summary, outcome: { ...event, lesson, context } });
  };
  const checked = client.run("solve", { method: method.id, args, positions }, { graph, onEvent }).then(
    (problems): Partial<Run> => ({ problems }),
    (error: unknown) => (error instanceof Cancelled ? undefined : refused(error)),
  );
  if (early) {
    update({ lesson: (lesson = await loadLesson(method.id)) });
    const waiting = early;
    early = undefined;
    waiting.forEach(onEvent);
  }
  const news = await checked;
  if (news) update({ ...news, summary });
}

async function runLog(client: WorkerClient, { method }: RunRequest, text: string, first: Run, update: Update) {
  const { trace, context } = first;
  const started = performance.now();
  const input = { call: method.toCall(context.args, context.graph), text };
  const [{ report, summary }, { replayLesson }] = await Promise.all([
    client.run("replay", input, { graph: context.graph, onEvent: (chunk) => trace.append(chunk) }),
    import("../checking/log/as-lesson.ts"),
  ]);
  const replay = { ...report, text };
  const last = new Cursor(trace).seek(trace.length - 1);
  const lesson = replayLesson(method, context, { replay, counts: summary.counts, last });
  const outcome = { lesson, context, answer: replay, milliseconds: performance.now() - started };
  const problems = lesson.check(context, replay);
  update({ lesson, status: "done", steps: trace.length, summary, outcome, problems, replay });
}

const refused = (error: unknown): Partial<Run> => ({ status: "refused", failure: toFailure(error) });

/** Starts a run, and reports a new snapshot whenever it has news, until `signal` ends it. */
export function startRun(
  client: WorkerClient,
  request: RunRequest,
  signal: AbortSignal,
  report: (run: Run) => void,
): void {
  const { graph, method, args, source } = request;
  const trace = new Trace();
  const lesson = loadedLesson(method.id) ?? blankLesson(method);
  let run: Run = { lesson, context: { graph, args }, trace, cursor: new Cursor(trace), status: "running", steps: 0 };
  const update: Update = (news) => void (signal.aborted || report((run = { ...run, ...news })));
  const fail = (error: unknown) => {
    if (error instanceof Cancelled || signal.aborted) return;
    client.cancel();
    update(refused(error));
  };
  try {
    update({ context: { graph, args: readArgs(method.title, method.params, args) } });
  } catch (error) {
    return fail(error);
  }
  switch (source.kind) {
    case "lesson":
      return void runLesson(client, request, run, update).catch(fail);
    case "log":
      return void runLog(client, request, source.text, run, update).catch(fail);
  }
}
