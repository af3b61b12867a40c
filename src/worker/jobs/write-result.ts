import { writeResult } from "../../codegen/result.ts";
import type { Call } from "../../contracts/entry.ts";
import type { Context } from "../../contracts/lesson.ts";
import { readArgs } from "../../contracts/params.ts";
import { call, requireEntry } from "../../families/catalog.ts";
import { loadLesson } from "../../families/registry.ts";
import { toFailure } from "../../graph/errors.ts";
import { findNode } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import type { JobScope } from "../job.ts";
import { textFile, type TextFile } from "../text-file.ts";

export interface ResultInput extends Call {
  readonly format: "json" | "csv";
  /** In CSV, call nodes by their labels and not their ids. */
  readonly labels: boolean;
  /** The answer on screen, to write in place of the call's own. */
  readonly shown?: {
    readonly method: string;
    readonly args: Context["args"];
    readonly answer: unknown;
  };
}

const TIES = "Where several answers are equally good, this may be another one than the one on screen.";

export default async function write(input: ResultInput, scope: JobScope): Promise<TextFile> {
  const { name, args, format, labels, shown } = input;
  const { graph } = scope;
  const entry = requireEntry(name);
  const read = readArgs(name, entry.params, args);
  const shape = entry.shape(read);
  const namer = labels ? (id: string) => nodeName(graph, findNode(graph, id)) : undefined;
  const lesson = shown && (await loadLesson(shown.method));
  try {
    const own = shown && lesson?.toResult?.({ graph, args: shown.args }, shown.answer, shape);
    const notes = own === undefined && shape.mayTie ? [TIES] : [];
    return textFile(writeResult(own ?? call(graph, name, args), shape, format, namer), notes);
  } catch (error) {
    const shorter = entry.numbersOnly?.(read);
    if (toFailure(error).code !== "TooLarge" || !shorter) throw error;
    const distances = await write({ ...input, name: shorter, shown: undefined }, scope);
    return { ...distances, notes: ["The paths are too long to write out, so this holds only the distances."] };
  }
}
