/** A program's output as nested lists of words, whichever way it was printed. */
import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { invalid } from "../text/invalid.ts";
import { eachLine } from "../text/lines.ts";
import { isList, readLiterals, type Printed } from "./literal.ts";
import { nodeNamed, wordsIn } from "./names.ts";
import { isFiller, withoutProse } from "./prose.ts";

const HAS_CONTAINER = /\{|(?:^|[\s:=(,]|map)\[|^\s*[\w.]*\(/;
const STARTS_AS_CONTAINER = /^\s*(?:[[{]|\w+\()/;

function plainLines(graph: Graph, text: string): Printed[][] {
  const lines: Printed[][] = [];
  eachLine(text, (line) => void (line.startsWith("# ") || lines.push(wordsIn(graph, line))));
  const [headings = [], first] = lines;
  // In a result saved as CSV, the total has a column of its own with one cell filled.
  if (headings.length > 2 && headings.at(-1) === "total" && first?.length === headings.length)
    lines.unshift(first.splice(-1));
  return lines;
}

function linesOf(graph: Graph, text: string): Printed[][] {
  // Brackets may belong to the names in plain lines, as in "(0, 1) 5".
  const [firstWord = ""] = wordsIn(graph, text.trimStart().slice(0, 200));
  const opensWithName = firstWord.length > 1 && text.trimStart().startsWith(firstWord) && /[[({]/.test(firstWord);
  if (opensWithName || !HAS_CONTAINER.test(text)) return plainLines(graph, text);
  try {
    return readLiterals(text);
  } catch (error) {
    if (STARTS_AS_CONTAINER.test(text) || !(error instanceof EdgewiseError)) throw error;
    return plainLines(graph, text);
  }
}

const unwrapped = (items: readonly Printed[]): Printed => (items.length === 1 ? items[0] : items);

/** One value as itself, one line of values as a list, and several lines as a list of those. */
export function readPrinted(graph: Graph, text: string): Printed {
  if (text.trim() === "") invalid("The answer is empty.");
  if (/^\s*(no (path|route|solution|answer)\b.*|impossible|infeasible|unreachable|negative cycle.*)\s*$/i.test(text))
    return "None";
  const isProse = (word: Printed) => typeof word === "string" && isFiller(graph, word);
  const lines = linesOf(graph, withoutProse(graph, text)).map((line) => {
    // The table of a cut says which side each node is on with one of these words.
    const side = line.length === 2 && !isProse(line[0]) && (line[1] === "source" || line[1] === "target");
    const words = side ? line : line.filter((word) => !isProse(word));
    // A variable's name: "d = {…}".
    const [name, value] = words;
    const assigned = words.length === 2 && typeof name === "string" && typeof value !== "string";
    return assigned && /^[a-z_]\w*$/i.test(name) && text.includes(`${name} = `) && nodeNamed(graph, name) < 0
      ? [value]
      : words;
  });
  return unwrapped(lines.filter((line) => line.length > 0).map(unwrapped));
}

export const isWords = (value: Printed): value is readonly string[] =>
  isList(value) && value.every((item) => typeof item === "string");
