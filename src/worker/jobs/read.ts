import { readGraph } from "../../formats/read.ts";
import type { ReadOptions, ReadResult } from "../../formats/types.ts";
import { initialPositions } from "../../layout/run.ts";
import { throttled, type JobScope } from "../job.ts";

export interface ReadInput {
  readonly content: Blob | string;
  readonly options: Omit<ReadOptions, "onProgress">;
}

/** Reads a file. Its positions come back ready to draw, or undefined if it needs a layout. */
export default async function read({ content, options }: ReadInput, { emit }: JobScope<number>): Promise<ReadResult> {
  const input = typeof content === "string" ? content : await content.arrayBuffer();
  const result = await readGraph(input, { ...options, onProgress: throttled(100, (share: number) => emit(share)) });
  if (result.settings && result.positions) return result;
  return { ...result, positions: initialPositions(result.graph, result.positions) };
}
