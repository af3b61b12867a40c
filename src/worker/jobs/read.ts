import { readGraph } from "../../formats/read.ts";
import type { ReadOptions, ReadResult } from "../../formats/types.ts";
import { initialPositions } from "../../layout/run.ts";
import { throttled, type JobScope } from "../job.ts";

export interface ReadInput {
  readonly content: Blob | string;
  /** `nodeTable` holds attributes to add to the nodes. */
  readonly options: Omit<ReadOptions, "onProgress"> & { readonly nodeTable?: Blob };
}

export async function readSource(
  { content, options }: ReadInput,
  onProgress?: (share: number) => void,
): Promise<ReadResult> {
  const input = typeof content === "string" ? content : await content.arrayBuffer();
  const result = await readGraph(input, { ...options, onProgress });
  if (!options.nodeTable) return result;
  return (await import("../../formats/node-table.ts")).withNodeTable(result, await options.nodeTable.arrayBuffer());
}

/** Reads a file. Its positions come back ready to draw, or undefined if it needs a layout. */
export default async function read(source: ReadInput, { emit }: JobScope<number>): Promise<ReadResult> {
  const result = await readSource(
    source,
    throttled(100, (share: number) => emit(share)),
  );
  if (result.settings && result.positions) return result;
  return { ...result, positions: initialPositions(result.graph, result.positions) };
}
