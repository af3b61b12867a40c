import { loggedCall, recordLog } from "../../checking/log/record.ts";
import type { Call } from "../../contracts/entry.ts";
import { requireEntry } from "../../families/catalog.ts";
import { chunkBuffers, type Chunk } from "../../trace/chunk.ts";
import { Recorder } from "../../trace/recorder.ts";
import type { JobScope } from "../job.ts";

/** Streams the steps of a program's log, and ends with what was found in it. */
export default async function replay({ call, text }: { call: Call; text: string }, { graph, emit }: JobScope<Chunk>) {
  // The number of steps is bounded instead of their memory, so that each line keeps its own step.
  const recorder = new Recorder((chunk) => emit(chunk, chunkBuffers(chunk)), Infinity);
  const report = recordLog(graph, await loggedCall(requireEntry(call.name), call.args), text, recorder);
  return { report, summary: recorder.finish() };
}
