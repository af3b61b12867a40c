/** The log that any program can print: one step a line, among whatever else it prints. */
import type { Graph } from "../../graph/graph.ts";
import { parseNumber } from "../text/numbers.ts";
import { nodeNamed, wordsIn } from "./names.ts";

export type LogVerb = "visit" | "dist" | "edge" | "flow" | "match" | "path" | "note";

export interface LogEntry {
  readonly verb: LogVerb;
  readonly names: readonly string[];
  /** -1 for a name that no node has. */
  readonly nodes: readonly number[];
  readonly number: number | undefined;
}

const VERB = /^\s*(visit|dist|edge|flow|match|path|note)(?=[\s:[(]|$)/i;
const OPERANDS = {
  visit: { nodes: 1, number: "optional" },
  dist: { nodes: 1, number: "required" },
  edge: { nodes: 2, number: "optional" },
  flow: { nodes: 2, number: "required" },
  match: { nodes: 2, number: "optional" },
};

/** Undefined for a line that is not a step. */
export function readLogLine(graph: Graph, line: string): LogEntry | undefined {
  const found = VERB.exec(line);
  if (!found) return undefined;
  const verb = found[1].toLowerCase() as LogVerb;
  if (verb === "note") return { verb, names: [], nodes: [], number: undefined };
  const words = wordsIn(graph, line.slice(found[0].length));
  const names = verb === "path" ? words : words.slice(0, OPERANDS[verb].nodes);
  const nodes = names.map((name) => nodeNamed(graph, name));
  // "path not found" is prose, while "path A Z" is a step that names a wrong node.
  if (verb === "path") return nodes.some((node) => node >= 0) ? { verb, names, nodes, number: undefined } : undefined;
  const rest = words.slice(names.length);
  const number = rest.length === 1 ? parseNumber(rest[0]) : undefined;
  const complete = number !== undefined || (rest.length === 0 && OPERANDS[verb].number === "optional");
  return complete && names.length === OPERANDS[verb].nodes ? { verb, names, nodes, number } : undefined;
}

/** Where each line starts, and then where one more would. */
export function lineStartsOf(text: string): Int32Array {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  if (starts.at(-1) !== text.length) starts.push(text.length + 1);
  return Int32Array.from(starts);
}

export const lineOfLog = (text: string, starts: Int32Array, line: number): string =>
  text.slice(starts[line], starts[line + 1] - 1).trimEnd();
