/** A program's output as nested lists of words, whichever way it was printed. */
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { invalid, quoted } from "../text/invalid.ts";
import { eachLine } from "../text/lines.ts";
import { isList, readLiterals, type Printed } from "./literal.ts";
import { nodeNamed, wordsIn } from "./names.ts";
import { isAnswerWord, isFiller, isProse, isValue, withoutProse, type Question } from "./prose.ts";
import { inOrderOfLetters, joinRecords, proseOf, withLettersAsNodes } from "./records.ts";

export interface Output {
  readonly text: string;
  /** One value as itself, one line of values as a list, and several lines as a list of those. */
  readonly value: Printed;
  /** It was printed as lists or dictionaries, so that its words are values and no sentence. */
  readonly bracketed: boolean;
  /** A line that was taken for part of the answer, but may be about something else: "Visited 5 nodes". */
  readonly aside?: string;
  /** What had to be assumed, whichever way it is read. */
  readonly note?: string;
}

const HAS_CONTAINER = /\{|(?:^|[\s:=(,]|map)\[|^\s*[\w.]*\(/;
const STARTS_AS_CONTAINER = /^\s*(?:[[{]|\w+\()/;
const CRASH =
  /\b(?:\w*(?:error|exception)|traceback|segmentation fault|core dumped|aborted|killed|panic(?:ked)?|terminate called|assertion|limit exceeded|timed out|(?:exit code|return value|process returned) -?[1-9]\d*)\b/i;

function plainLines(graph: Graph, text: string): Printed[][] {
  const lines: Printed[][] = [];
  eachLine(text, (line) => void lines.push(wordsIn(graph, line)));
  const [headings = [], first] = lines;
  // In a result saved as CSV, the total has a column of its own with one cell filled.
  if (headings.length > 2 && headings.at(-1) === "total" && first?.length === headings.length)
    lines.unshift(first.splice(-1));
  return lines;
}

/** Undefined for plain lines. */
function literalLines(graph: Graph, text: string): Printed[][] | undefined {
  // Brackets may belong to the names in plain lines, as in "(0, 1) 5".
  const [firstWord = ""] = wordsIn(graph, text.trimStart().slice(0, 200));
  const opensWithName = firstWord.length > 1 && text.trimStart().startsWith(firstWord) && /[[({]/.test(firstWord);
  if (opensWithName || !HAS_CONTAINER.test(text)) return undefined;
  try {
    return readLiterals(text);
  } catch (error) {
    if (STARTS_AS_CONTAINER.test(text) || !(error instanceof EdgewiseError)) throw error;
    return undefined;
  }
}

export const unwrapped = (items: readonly Printed[]): Printed => (items.length === 1 ? items[0] : items);

export const isWords = (value: Printed): value is readonly string[] =>
  isList(value) && value.every((item) => typeof item === "string");

/** The values on a line. */
function valuesOf(graph: Graph, line: Printed[], text: string): Printed[] {
  // The table of a cut says which side each node is on with one of these words.
  const [first, second] = line;
  if (line.length === 2 && (second === "source" || second === "target") && nodeNamed(graph, String(first)) >= 0)
    return line;
  const isTitle = line.every((word) => typeof word === "string" && !isValue(graph, word));
  if (isTitle && line.some((word) => isProse(graph, word as string))) return [];
  const words = line.filter((word) => typeof word !== "string" || !isProse(graph, word));
  // A variable's name: "d = {…}".
  const [name, value] = words;
  const assigned = words.length === 2 && typeof name === "string" && typeof value !== "string";
  return assigned && /^[a-z_]\w*$/i.test(name) && text.includes(`${name} = `) && nodeNamed(graph, name) < 0
    ? [value]
    : words;
}

/** The first line whose words no other line shares, and which does not call itself an answer. */
function findAside(graph: Graph, lines: readonly Printed[][], kept: readonly Printed[][]): string | undefined {
  const passedOver = lines.map((line, at) => (line.length === kept[at].length ? [] : proseOf(graph, line)));
  const times = new Map<string, number>();
  for (const words of passedOver) times.set(words.join(), (times.get(words.join()) ?? 0) + 1);
  const [first, last] = [kept.findIndex((line) => line.length > 0), kept.findLastIndex((line) => line.length > 0)];
  const at = passedOver.findIndex((words, at) => {
    if (words.length === 0 || words.some((word) => word.split("_").some(isAnswerWord))) return false;
    // The heading of a table that lies on its side: "Vertex: 0 1 2 3".
    if (kept[at].length === graph.nodeIds.length && words.every((word) => isFiller(graph, word))) return false;
    if (kept[at].length > 0) return times.get(words.join()) === 1 && kept[at].some((word) => typeof word === "string");
    return at > first && at < last && words.length === 1 && !isFiller(graph, words[0]);
  });
  return lines[at]?.filter((word) => typeof word === "string").join(" ");
}

export function readPrinted(graph: Graph, text: string, question: Question = {}): Output {
  if (text.trim() === "") invalid("The answer is empty.");
  const crash = CRASH.exec(text)?.[0];
  if (crash && nodeNamed(graph, crash) < 0) invalid(`This looks like the report of a crash: it says ${quoted(crash)}.`);
  const [named = text, note] = withLettersAsNodes(graph, text) ?? [];
  const answer = withoutProse(graph, named, question);
  const literals = literalLines(graph, answer);
  const lines = joinRecords(graph, inOrderOfLetters(graph, literals ?? plainLines(graph, answer)));
  const kept = lines.map((line) => valuesOf(graph, line, text));
  const filled = kept.filter((line) => line.length > 0);
  if (filled.length === 0) invalid("It has no number, and no node of the graph.");
  const aside = findAside(graph, lines, kept);
  return { text, value: unwrapped(filled.map(unwrapped)), bracketed: literals !== undefined, aside, note };
}
