/** Brings typed text up to date with a changed graph, leaving alone every line that is still true. */
import { edgeCount, nodeCount, type Graph } from "../../graph/graph.ts";
import { obviousWeight } from "../../graph/obvious.ts";
import { applyEdgeList, sortLines } from "./apply.ts";
import { signature, typedValues } from "./pairing.ts";
import { parseStatements } from "./parse.ts";
import { printEdgeList } from "./print.ts";

/** One edge or node that a line states: `subject` says which, and `whole` adds its values. */
interface Claim {
  readonly subject: string;
  readonly whole: string;
  readonly ends: readonly string[];
}

const COMMENT = /\s+(#|\/\/).*$/;

/** None for a blank line, a comment or a line that cannot be read. */
function claimsOf(line: string, directed: boolean, weight: string): Claim[] {
  return parseStatements(line).statements.flatMap((statement) => {
    const { names, arrows } = statement;
    const subjects = arrows.flatMap((arrow, at) => {
      const [from, to] = arrow === "<-" ? [names[at + 1], names[at]] : [names[at], names[at + 1]];
      const bothWays = directed && (arrow === "<->" || arrow === "--") && from !== to;
      return [[from, to], ...(bothWays ? [[to, from]] : [])];
    });
    const values = signature(typedValues(statement, weight));
    return (arrows.length > 0 ? subjects : [names]).map((ends) => {
      const subject = JSON.stringify(ends);
      return { subject, whole: `${subject} ${values}`, ends };
    });
  });
}

/** The comments and the lines that cannot be read: what the graph itself does not hold. */
export const notesIn = (lines: readonly string[]): string[] =>
  lines.filter((line) => line.trim() !== "" && parseStatements(line).statements.length === 0);

const linesOf = (text: string) => (text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r\n?|\n/));

function mergeLines(
  typed: readonly string[],
  unread: ReadonlySet<number>,
  printed: readonly string[],
  before: Graph,
  after: Graph,
): string[] {
  const weight = obviousWeight(after) ?? "weight";
  // Most typed lines are printed ones too.
  const known = new Map<string, Claim[]>();
  const read = (line: string) => {
    if (!known.has(line)) known.set(line, claimsOf(line, after.directed, weight));
    return known.get(line) as Claim[];
  };
  const claims = typed.map((line, at) => (unread.has(at) ? [] : read(line)));
  const waiting = new Map<string, number[]>();
  printed.forEach((line, index) => {
    const [{ subject, whole }] = read(line);
    for (const key of [subject, whole]) if (!waiting.get(key)?.push(index)) waiting.set(key, [index]);
  });
  /** For each printed line, the typed line that stands for it. */
  const owners = new Map<number, number>();
  const unowned = (key: string) => waiting.get(key)?.find((index) => !owners.has(index)) ?? -1;
  const names = new Set(printed.flatMap((line) => read(line)[0].ends));

  const kept = claims.map((own, at) => {
    if (own.length > 0 && before.directed !== after.directed) return undefined;
    const onlyNamesNode =
      own.length === 1 &&
      own[0].whole === `${own[0].subject} ` &&
      own[0].ends.length === 1 &&
      names.has(own[0].ends[0]);
    if (!onlyNamesNode && own.some(({ whole }) => unowned(whole) < 0)) return undefined;
    for (const { whole } of own) if (unowned(whole) >= 0) owners.set(unowned(whole), at);
    return typed[at];
  });
  claims.forEach((own, at) => {
    const index = kept[at] === undefined && own.length ? unowned(own[0].subject) : -1;
    if (index < 0) return;
    owners.set(index, at);
    kept[at] = printed[index] + (COMMENT.exec(typed[at])?.[0] ?? "");
  });

  // A new line goes after the line of the edge before it. Slot 0 is above the first typed line.
  const slots = [[], ...kept.map((line) => (line === undefined ? [] : [line]))];
  const firstStatement = claims.findIndex((own) => own.length !== 0);
  let slot = firstStatement < 0 ? typed.length : firstStatement;
  printed.forEach((line, index) => {
    const owner = owners.get(index);
    if (owner === undefined) slots[slot].push(line);
    else slot = owner + 1;
  });
  return slots.flat();
}

const textOf = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join("");

/** Every keystroke reads the whole text, which stays quick up to this many edges, and as many nodes. */
export const MOST_TYPED = 2000;

export const fitsText = (graph: Graph): boolean => Math.max(edgeCount(graph), nodeCount(graph)) <= MOST_TYPED;

/**
 * Text for `after` that keeps the comments, spacing, spelling and unreadable lines of the text that was typed for
 * `before`. For a graph too large to be text, only the comments and unreadable lines remain.
 */
export function reprintEdgeList(text: string, before: Graph, after: Graph): string {
  const typed = linesOf(text);
  const unread = new Set(sortLines(before, text).problems.map(({ line }) => line - 1));
  const notes = () => typed.filter((line, at) => unread.has(at) || notesIn([line]).length > 0);
  if (!fitsText(after)) return textOf(notes());
  const printed = printEdgeList(after);
  const merged = textOf(mergeLines(typed, unread, linesOf(printed), before, after));
  const sorted = (each: string) => linesOf(each).sort().join("\n");
  return sorted(printEdgeList(applyEdgeList(after, merged).graph)) === sorted(printed)
    ? merged
    : textOf(notes()) + printed;
}

/** The text to keep with a graph. Undefined if printing the graph gives the same. */
export const worthKeeping = (text: string, graph: Graph): string | undefined =>
  text === (fitsText(graph) ? printEdgeList(graph) : "") ? undefined : text;

/** Saved text for its graph. Where another program has changed one without the other, the graph is right. */
export const matchEdgeList = (text: string, graph: Graph): string =>
  fitsText(graph) && applyEdgeList(graph, text).graph === graph ? text : reprintEdgeList(text, graph, graph);
