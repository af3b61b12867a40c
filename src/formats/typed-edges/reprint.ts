/** Brings typed text up to date with a changed graph, leaving alone every line that is still true. */
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { obviousWeight } from "../../graph/obvious.ts";
import { applyEdgeList } from "./apply.ts";
import { signature, typedValues } from "./pairing.ts";
import { parseStatements } from "./parse.ts";
import { printEdgeList } from "./print.ts";

/** One edge or node that a line states: `subject` says which, and `whole` adds its values. */
interface Claim {
  readonly subject: string;
  readonly whole: string;
}

const COMMENT = /\s+(#|\/\/).*$/;

/** None for a blank line or a comment, and undefined for a line that cannot be read. */
function claimsOf(line: string, directed: boolean, weight: string): Claim[] | undefined {
  try {
    return parseStatements(line).flatMap((statement) => {
      const { names, arrows } = statement;
      const subjects = arrows.flatMap((arrow, at) => {
        const [from, to] = arrow === "<-" ? [names[at + 1], names[at]] : [names[at], names[at + 1]];
        const bothWays = directed && (arrow === "<->" || arrow === "--") && from !== to;
        return [[from, to], ...(bothWays ? [[to, from]] : [])];
      });
      const values = signature(typedValues(statement, weight));
      return (arrows.length > 0 ? subjects : [names])
        .map((ends) => JSON.stringify(ends))
        .map((subject) => ({ subject, whole: `${subject} ${values}` }));
    });
  } catch (error) {
    if (error instanceof EdgewiseError) return undefined;
    throw error;
  }
}

const linesOf = (text: string) => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));

function mergeLines(typed: readonly string[], printed: readonly string[], before: Graph, after: Graph): string[] {
  const weight = obviousWeight(after) ?? "weight";
  const read = (line: string) => claimsOf(line, after.directed, weight);
  const claims = typed.map(read);
  const waiting = new Map<string, number[]>();
  printed.forEach((line, index) => {
    for (const key of Object.values(read(line)?.[0] ?? {}))
      if (!waiting.get(key)?.push(index)) waiting.set(key, [index]);
  });
  /** For each printed line, the typed line that stands for it. */
  const owners = new Map<number, number>();
  const unowned = (key: string) => waiting.get(key)?.find((index) => !owners.has(index)) ?? -1;
  const words = new Set(
    printed.flatMap((line) => parseStatements(line)[0].names.map((name) => JSON.stringify([name]))),
  );

  const kept = claims.map((own, at) => {
    if (!own || (own.length > 0 && before.directed !== after.directed)) return undefined;
    const onlyNamesNode = own.length === 1 && own[0].whole === `${own[0].subject} ` && words.has(own[0].subject);
    if (!onlyNamesNode && own.some(({ whole }) => unowned(whole) < 0)) return undefined;
    for (const { whole } of own) if (unowned(whole) >= 0) owners.set(unowned(whole), at);
    return typed[at];
  });
  claims.forEach((own, at) => {
    const index = kept[at] === undefined && own?.length ? unowned(own[0].subject) : -1;
    if (index < 0) return;
    owners.set(index, at);
    kept[at] = printed[index] + (COMMENT.exec(typed[at])?.[0] ?? "");
  });

  // A new line goes after the line of the edge before it. Slot 0 is above the first typed line.
  const slots = [[], ...kept.map((line) => (line === undefined ? [] : [line]))];
  const firstStatement = claims.findIndex((own) => own?.length !== 0);
  let slot = firstStatement < 0 ? typed.length : firstStatement;
  printed.forEach((line, index) => {
    const owner = owners.get(index);
    if (owner === undefined) slots[slot].push(line);
    else slot = owner + 1;
  });
  return slots.flat();
}

/** Text for `after` that keeps the comments, spacing and spelling of the text that was typed for `before`. */
export function reprintEdgeList(text: string, before: Graph, after: Graph): string {
  const printed = printEdgeList(after);
  if (text === printEdgeList(before)) return printed;
  const lines = mergeLines(linesOf(text), linesOf(printed), before, after);
  const merged = lines.map((line) => `${line}\n`).join("");
  const result = applyEdgeList(after, merged);
  const sorted = (each: string) => linesOf(each).sort().join("\n");
  return result.ok && sorted(printEdgeList(result.graph)) === sorted(printed) ? merged : printed;
}
