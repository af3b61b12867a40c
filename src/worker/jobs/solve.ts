import type { Problem } from "../../algorithms/entry.ts";
import { readArgs, type RawArgs } from "../../algorithms/params.ts";
import type { Positions } from "../../graph/positions.ts";
import { loadLesson } from "../../lessons/load.ts";
import type { SolveTools } from "../../lessons/solve-tools.ts";
import { chunkBuffers, type Chunk } from "../../trace/chunk.ts";
import { Recorder, type TraceSummary } from "../../trace/recorder.ts";
import { throttled, type JobScope } from "../job.ts";
import { APP_CREW } from "../pool/app-crew.ts";
import { pooledChunks } from "../pool/pool.ts";

export interface SolveInput {
  readonly lesson: string;
  readonly file: string;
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
  const lesson = await loadLesson(input.file, input.lesson);
  const started = performance.now();
  const context = { graph, args: readArgs(lesson.title, lesson.params, input.args) };
  const recorder = new Recorder((chunk) => emit({ type: "steps", chunk }, chunkBuffers(chunk)));
  const tools: SolveTools = {
    pool: APP_CREW && pooledChunks.bind(undefined, APP_CREW),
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
