import { call, requireEntry } from "../../algorithms/catalog.ts";
import { readArgs } from "../../algorithms/params.ts";
import { mayTie } from "../../formats/code/subject.ts";
import { writeResult } from "../../formats/result.ts";
import { toFailure } from "../../graph/errors.ts";
import { findNode } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import type { Call } from "../../lessons/lesson.ts";
import type { JobScope } from "../job.ts";
import { textFile, type TextFile } from "../text-file.ts";

export interface ResultInput extends Call {
  readonly format: "json" | "csv";
  /** In CSV, call nodes by their labels and not their ids. */
  readonly labels: boolean;
}

const TIES = "Where several answers are equally good, this may be another one than the one on screen.";

export default function write(input: ResultInput, scope: JobScope): TextFile {
  const { name, args, format, labels } = input;
  const { graph } = scope;
  const entry = requireEntry(name);
  const shape = entry.shape(readArgs(name, entry.params, args));
  const namer = labels ? (id: string) => nodeName(graph, findNode(graph, id)) : undefined;
  try {
    return textFile(writeResult(call(graph, name, args), shape, format, namer), mayTie(shape) ? [TIES] : []);
  } catch (error) {
    if (toFailure(error).code !== "TooLarge" || shape !== "distancesAndPaths") throw error;
    const distances = write({ ...input, name: `${name}_path_length` }, scope);
    return { ...distances, notes: ["The paths are too long to write out, so this holds only the distances."] };
  }
}
