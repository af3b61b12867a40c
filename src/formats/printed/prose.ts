/** Takes out what a program prints around its answer: headings, timings, its log and the words of a sentence. */
import type { Graph } from "../../graph/graph.ts";
import { readLogLine } from "./log.ts";
import { nodeNamed, wordsIn } from "./names.ts";

const FILLER = new Set(
  `answer result output the is are of to from at via with and for has node nodes vertex source target sink step key side
  partner dist dists distance distances length cost weight value total path paths route shortest min minimum max maximum
  flow cut capacity matching match matched assignment assigned edge edges pairs possible optimal best found final
  worker job task row column col`.split(/\s+/),
);

/** Whether this is one of the words that programs put around their numbers, and no node's name. */
export const isFiller = (graph: Graph, word: string): boolean =>
  FILLER.has(word.toLowerCase()) && nodeNamed(graph, word) < 0;

const CASE_NUMBER = /^\s*(?:case|test) ?#?\d+:/i;
const TIMING =
  /^\W*(?:elapsed|(?:run|execution|total)? ?time|took|(?:done|finished) in)\b.*\d ?(?:[mµun]?s|sec\w*)\W*$/i;
const ENDS =
  /(?<=(?:path|route|distance|cost|flow|length)s? )from (?:node |vertex )?\S+ to (?:node |vertex )?[^\s:]+/gi;
const ELEMENT = /\b[A-Za-z_]\w{0,30}\[([^[\]]{1,99})\](?:\[([^[\]]{1,99})\])?(?= ?[=:])/g;
const TRAILING_TOTAL = /[(,]? ?\b(?:with )?(?:total )?(cost|length|distance|weight)[:= ]+(-?[\d.]+)\)?\s*$/i;

/** "Shortest distances from node 1:" names a node, but is no part of the answer. */
function isHeading(graph: Graph, line: string): boolean {
  return /:\s*$/.test(line) && /\bfrom\b/i.test(line) && wordsIn(graph, line).some((word) => isFiller(graph, word));
}

/** A program may print its log and then its answer. */
function withoutLog(graph: Graph, lines: string[]): string[] {
  if (nodeNamed(graph, "visit") >= 0 || !lines.some((line) => line.startsWith("visit "))) return lines;
  const rest = lines.map((line) => (/^(?!path)\w+ /.test(line) && readLogLine(graph, line) ? "" : line));
  return rest.some((line) => line.trim() !== "") ? rest : lines;
}

function plainLine(graph: Graph, line: string): string {
  if (TIMING.test(line) || isHeading(graph, line)) return "";
  const plain = line
    .replace(CASE_NUMBER, "")
    .replace(/(?<=\d) \/ (?=\d+\s*$)/, "/")
    .replace(ELEMENT, (all, row: string, column = "") => (nodeNamed(graph, all) < 0 ? `${row} ${column}` : all));
  // A path that is walked back from its end.
  const [label = ""] = /^[^:<←]*: /.exec(plain) ?? [];
  return (
    label +
    plain
      .slice(label.length)
      .split(/ (?:<-+|←) /)
      .reverse()
      .join(" -> ")
  );
}

/** The text with only its answer left. Lines stay where they were, so that a refusal can name one. */
export function withoutProse(graph: Graph, text: string): string {
  const lines = withoutLog(graph, text.split(/\r\n?|\n/)).map((line) => plainLine(graph, line));
  const plain = lines.join("\n");
  // Ends that never change repeat the question. Otherwise they say what each line is about.
  const answer = new Set(plain.match(ENDS)).size === 1 ? plain.replace(ENDS, "") : plain;
  if (answer.trim().includes("\n")) return answer;
  return answer.replace(TRAILING_TOTAL, (all, word: string, total) => (isFiller(graph, word) ? `\n${total}` : all));
}
