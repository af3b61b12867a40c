import { methodForCall } from "../families/registry.ts";
import type { ReadResult, ReadSummary, Suggestion, Terminals } from "../formats/types.ts";
import type { ReadInput } from "../worker/jobs/read.ts";
import { DEFAULT_LESSON, type Setup } from "./document.ts";
import { withArgs } from "./setup.ts";

/** A file or pasted text, and how to read it. */
export type FileSource = ReadInput;

/** What was read from the open document's file, with enough to read it again another way. */
export interface FileReport extends FileSource {
  readonly nodes: number;
  readonly edges: number;
  readonly summary: ReadSummary;
  readonly warnings: readonly string[];
  readonly terminals?: Terminals;
  /** The task as the file opened with it. While it is still this very object, nobody has chosen another. */
  readonly setup?: Setup;
  /** The readings that undo and redo lead to. */
  readonly earlier?: FileReport;
  readonly later?: FileReport;
}

export function setupFor(suggestion: Suggestion | undefined): Setup {
  const found = suggestion && methodForCall(suggestion);
  return found ? { lesson: found.method.id, args: found.args } : { lesson: DEFAULT_LESSON, args: {} };
}

/** The task that a file is made for, with its own source and target. */
export const setupOf = ({ suggestion, terminals }: ReadResult): Setup =>
  withArgs(setupFor(suggestion), terminals ? { source: terminals.source, target: terminals.target } : {});

export const reportOf = (
  source: FileSource,
  { graph, summary, warnings, terminals }: ReadResult,
  weight?: string,
): FileReport => ({
  ...source,
  nodes: graph.nodeIds.length,
  edges: graph.sources.length,
  summary: { ...summary, weight: weight ?? summary.weight },
  warnings,
  terminals,
});
