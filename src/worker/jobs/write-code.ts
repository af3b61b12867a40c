import { writeContest } from "../../codegen/contest.ts";
import { writeNetworkx } from "../../codegen/networkx.ts";
import { writeTypescript } from "../../codegen/typescript.ts";
import type { CodeSubject } from "../../contracts/code-export.ts";
import type { Call } from "../../contracts/entry.ts";
import { readArgs } from "../../contracts/params.ts";
import { requireEntry } from "../../families/catalog.ts";
import { EdgewiseError, toFailure } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import type { JobScope } from "../job.ts";
import { textFile, type TextFile } from "../text-file.ts";

export type CodeFormat = "networkx" | "typescript" | "contest-input" | "contest-output";

/** A script quotes the answer in a comment. On a graph larger than this, that is not worth the wait. */
const MOST_EDGES_SOLVED = 2000;
const MOST_NODES_SOLVED = 300;

function subjectOf(graph: Graph, { name, args: given }: Call, solves: boolean): CodeSubject {
  const entry = requireEntry(name);
  const args = readArgs(name, entry.params, given);
  const subject = { graph, name, args, shape: entry.shape(args) };
  try {
    return solves ? { ...subject, result: entry.run(graph, args) } : subject;
  } catch (error) {
    if (!(error instanceof EdgewiseError)) throw error;
    return error.code === "TooLarge" ? subject : { ...subject, failure: toFailure(error) };
  }
}

export default async function write(
  { format, ...call }: Call & { format: CodeFormat },
  { graph }: JobScope,
): Promise<TextFile> {
  const small = graph.sources.length <= MOST_EDGES_SOLVED && graph.nodeIds.length <= MOST_NODES_SOLVED;
  if (format === "typescript") return textFile(writeTypescript(subjectOf(graph, call, small)));
  const entry = requireEntry(call.name);
  const { default: family } = await entry.family.codeExport();
  if (format === "networkx") return textFile(writeNetworkx(subjectOf(graph, call, small), family));
  // A contest asks for distances, since paths can tie.
  const name = entry.numbersOnly?.(call.args) ?? call.name;
  const { input, output, notes } = writeContest(subjectOf(graph, { ...call, name }, true), family);
  return textFile(format === "contest-input" ? input : output, notes);
}
