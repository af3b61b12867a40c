import type { Problem } from "../../contracts/entry.ts";
import { readArgs, type RawArgs } from "../../contracts/params.ts";
import type { SolveTools } from "../../contracts/solve-tools.ts";
import { loadLesson } from "../../families/registry.ts";
import type { Positions } from "../../graph/positions.ts";
import { poolOf } from "../../pool/pool.ts";
import { chunkBuffers, type Chunk } from "../../trace/chunk.ts";
import { Recorder, type TraceSummary } from "../../trace/recorder.ts";
import { APP_THREADS } from "../app-threads.ts";
import { throttled, type JobScope } from "../job.ts";

export interface SolveInput {
  readonly method: string;
  readonly args: RawArgs;
  readonly positions: Positions;
}

export type SolveEvent =
  | { readonly type: "steps"; readonly chunk: Chunk }
  | { readonly type: "progress"; readonly share: number }
  | { readonly type: "traced"; readonly summary: TraceSummary }
  | { readonly type: "answer"; readonly answer: unknown; readonly milliseconds: number };

/** Streams a lesson's steps, then its answer, and ends with the outcome of the independent check. */
export default async function solve(input: SolveInput, { graph, emit }: JobScope<SolveEvent>): Promise<Problem[]> {
  const lesson = await loadLesson(input.method);
  const started = performance.now();
  const context = { graph, args: readArgs(lesson.title, lesson.params, input.args) };
  const recorder = new Recorder((chunk) => emit({ type: "steps", chunk }, chunkBuffers(chunk)));
  const tools: SolveTools = {
    pool: APP_THREADS && poolOf(APP_THREADS),
    positions: input.positions,
    progress: throttled(100, (share: number) => emit({ type: "progress", share })),
  };
  let answer: unknown;
  try {
    answer = await lesson.solve(context, recorder, tools);
  } finally {
    // The steps that lead to a refusal are worth watching too.
    emit({ type: "traced", summary: recorder.finish() });
  }
  emit({ type: "answer", answer, milliseconds: performance.now() - started });
  return lesson.check(context, answer);
}
