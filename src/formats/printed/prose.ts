/** Takes out what a program prints around its answer: headings, timings, the question and the words of a sentence. */
import { findNode, type Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { parseNumber } from "../text/numbers.ts";
import { withNumbersLast } from "./arrows.ts";
import { looksLikeName, nodeNamed, wordsIn } from "./names.ts";

/** The nodes that the task names, which a program may repeat, and the ways to say that one value is missing. */
export interface Question {
  readonly source?: string;
  readonly target?: string;
  readonly missing?: readonly RegExp[];
}

export const NOTHING = /^(none|null|nil|nullptr|undefined|impossible|oo|n\/a)$/i;

/** A number after one of these is meant as part of the answer. */
const ANSWER_WORDS =
  `answer ans result output dist dists distance distances length cost costs weight value total sum path
  paths route shortest cheapest min minimum max maximum flow maxflow mincost cut capacity matching assignment optimal best
  prev previous pred predecessor predecessors parent parents hops count`.split(/\s+/);
const FILLER = new Set([
  ...ANSWER_WORDS,
  ...`the is are of to from at via with and for has there node nodes vertex vertices source target sink step steps key side
  partner match matched assigned edge edges pairs possible found final worker job task row column col number yes graph
  then all using algorithm dijkstra`.split(/\s+/),
]);

export const isAnswerWord = (word: string): boolean => ANSWER_WORDS.includes(word.toLowerCase());

/** Whether this is one of the words that programs put around their numbers, and no node's name. */
export const isFiller = (graph: Graph, word: string): boolean =>
  word.split(/[_ ]/).every((part) => FILLER.has(part.toLowerCase())) && nodeNamed(graph, word) < 0;

/** Whether a word could be a value: a node, a number or a sign that one is missing. */
export const isValue = (graph: Graph, word: string): boolean =>
  nodeNamed(graph, word) >= 0 || /\d|^-?nan$/i.test(word) || NOTHING.test(word) || parseNumber(word) !== undefined;

/** A word that is spelled like the graph's names is kept, since it may be a wrong one. */
export const isProse = (graph: Graph, word: string): boolean =>
  !isValue(graph, word) && (isFiller(graph, word) || (word !== "x" && !looksLikeName(graph, word)));

const CASE_NUMBER = /^\s*(?:case|test|test case|scenario|network) ?#?\d+(?::|\s*$)/i;
const TIMING =
  /^\W*(?:elapsed|(?:run|execution|total|cpu)? ?time|took|(?:done|finished|solved) in)\b.*\d ?(?:[mµun]?s|\w*sec\w*)\W*$/i;
const GOOD_EXIT =
  /^\W*(?:(?:process|program|code execution|done\W+)\s*(?:finished|exited|returned)(?: after [\d.]+ seconds)?(?: with)?(?: exit| return)?(?: code| value)?[ =]0(?![\d.]).*|build successful\b.*)$/i;
/** The "node" of "node3". */
const GLUED = /\b(node|vertex)(\d+)\b/gi;
const ELEMENT = /\b[A-Za-z_]\w{0,30}\[([^[\]]{1,99})\](?:\[([^[\]]{1,99})\])?(?= ?[=:])/g;
const TRAILING_TOTAL = /[(,]? ?\b(?:with )?(?:total )?(cost|length|distance|weight)[:= ]+(-?[\d.]+)\)?\s*$/i;
/** The last number of "1 -> 4 -> 5 = 7", which no arrow leads to. */
const SET_APART = /((?:(?:->|→) ?[^\s[(=:>→]{1,99} ?){2})(?:[=:] ?(-?[\d.]+)|\((-?[\d.]+)\))\s*$/;
const ARTICLE = /(?<=\b(?:is|found|with|has|contains|detected) )a (?=[a-z]{4})/gi;
const KIND = "(?:(?:the|source|start|target|sink|node|vertex) )*";

/** A pattern for a node's id or label. */
function spellings(graph: Graph, id: string | undefined): string {
  const node = id === undefined ? -1 : findNode(graph, id);
  const names = node < 0 ? [] : [graph.nodeIds[node], nodeName(graph, node)];
  const escaped = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return node < 0 ? "(?!)" : `['"]?(?:${escaped.join("|")})['"]?(?!\\w|\\.\\d)`;
}

/** "From 1 to 4" goes if those are the task's own ends. Any others stay, and say what a line is about. */
function withoutQuestion(graph: Graph, text: string, question: Question): string {
  const [source, target] = [question.source, question.target].map((id) => KIND + spellings(graph, id));
  const ends = new RegExp(
    `\\b(?:from|between) ${source} (?:to|and) ${target}|(?<=(?:path|route|distance|cost) )to ${target}`,
    "gi",
  );
  const isOnlyPair = (text.match(/\bto\b/gi)?.length ?? 0) <= (text.match(ends)?.length ?? 0);
  const stated = (words: string, node: string) => `(?:${words})(?: node| vertex)?[ :=]+${node}`;
  const [from, to] = [stated("source|start|starting|src", source), stated("target|sink|destination|end", target)];
  const heading = new RegExp(
    `^([^\\d\\n:]{0,80})\\bfrom ${source}(?= ?(?::|$|are\\b|to (?:all|each|every|(?:the )?other)\\b))`,
    "gim",
  );
  // "1 -> 5: 1 4 3 5" names the ends before the path between them.
  const route = new RegExp(
    `^[ \\t]*${source} ?(?:-+>|→|to) ?${target} ?(?:\\(([\\d.-]+)\\))?: *(?=\\[?${source}.*${target})`,
    "i",
  );
  return (isOnlyPair ? text.replace(ends, "") : text)
    .replace(route, (all, total?: string) => (text.trim().includes("\n") ? all : total ? `Distance: ${total}\n` : ""))
    .replace(new RegExp(`^[ \\t]*(?:enter (?:the )?)?(?:${from}(?:[ ,;]+${to})?|${to})[ \\t]*$`, "gim"), "")
    .replace(heading, (all, lead: string) => (wordsIn(graph, lead).some((word) => isValue(graph, word)) ? all : lead));
}

/** "No path to 3" becomes the row "to 3 None". */
function withMissing(graph: Graph, line: string, phrases: readonly RegExp[]): string {
  for (const phrase of phrases) {
    const found = phrase.exec(line);
    if (!found || nodeNamed(graph, found[0]) >= 0) continue;
    const [before, after] = [line.slice(0, found.index), line.slice(found.index + found[0].length)];
    if (/^(?: \w+)? (?:from|to|between) /i.test(after) && !wordsIn(graph, before).some((word) => isValue(graph, word)))
      return `${after} None`;
    return line.replace(new RegExp(`(?:${phrase.source})(?: from [^\\s,]+)?`, "gi"), "None");
  }
  // Dashes between numbers join them, unless there are too many for that.
  if (/^[\d\s.-]+$/.test(line) && /^\s*-\s|-\s+-(?!\S)/.test(line)) return line.replace(/(?<!\S)-(?!\S)/g, "None");
  const trimmed = line.trimEnd();
  return /[ \t]-$/.test(trimmed) && /\w/.test(trimmed) ? `${trimmed.slice(0, -1)}None` : line;
}

/** A label such as "Cheapest fare:" goes whole, even if one of its words is spelled like a node. */
function withoutLabel(graph: Graph, line: string): string {
  if (line.length > 200 && !line.slice(0, 200).includes(":")) return line;
  const [label = ""] = /^[^:[{(]*(?::|$)/.exec(line) ?? [];
  const words = wordsIn(graph, label);
  const isLabel = words.some(isAnswerWord) && !words.some((word) => isValue(graph, word));
  return isLabel ? words.filter((word) => isProse(graph, word)).join(" ") + ": " + line.slice(label.length) : line;
}

/** "Nodes: 5, edges: 6", if that is true of the graph. */
function statesSizes({ nodeIds, sources }: Graph, line: string): boolean {
  const isAboutSizes = /\b(?:nodes|vertices)\b/i.test(line) && /\bedges\b/i.test(line);
  return isAboutSizes && line.match(/\d+/g)?.join() === `${nodeIds.length},${sources.length}`;
}

/** In a graph with a node "network", the line "network 3" is a row. */
const withoutCaseNumber = (graph: Graph, line: string): string =>
  line.replace(CASE_NUMBER, (all) => {
    const names = [all.trim().replace(/:$/, ""), ...(all.match(/[a-z]+/gi) ?? [])];
    return names.some((name) => nodeNamed(graph, name) >= 0) ? all : "";
  });

function plainLine(graph: Graph, line: string, { missing = [] }: Question): string {
  if (!/[^\d\s.,]/.test(line)) return line;
  if (
    TIMING.test(line) ||
    GOOD_EXIT.test(line) ||
    statesSizes(graph, line) ||
    /^\s*[-=*_#+|]{3}[-=*_#+|\s]*$/.test(line)
  )
    return "";
  const sentence = withNumbersLast(graph, withoutCaseNumber(graph, line).replace(ARTICLE, ""));
  const plain = withoutLabel(graph, withMissing(graph, sentence, missing))
    .replace(GLUED, (all, word: string, id: string) =>
      nodeNamed(graph, id) >= 0 && !looksLikeName(graph, all) ? `${word} ${id}` : all,
    )
    .replace(/(?<=\d) \/ (?=[\d.]+\s*$)/, "/")
    .replace(ELEMENT, (all, row: string, column = "") => (nodeNamed(graph, all) < 0 ? `${row} ${column}` : all));
  // A path that is walked back from its end.
  const [label = ""] = /^[^:=<←]*(?:: |= ?)/.exec(plain) ?? [];
  return (
    label +
    plain
      .slice(label.length)
      .split(/ ?(?:<-+|←) ?/)
      .reverse()
      .join(" -> ")
  );
}

/** The text with only its answer left. Lines stay where they were, so that a refusal can name one. */
export function withoutProse(graph: Graph, text: string, question: Question): string {
  const uniform = text
    .replace(/\r\n?/g, "\n")
    .replace(/[–—]>/g, "->")
    .replace(/<-+>|↔/g, " - ");
  const answer = withoutQuestion(graph, uniform, question)
    .split("\n")
    .map((line) => (/^(?:# |\$ [a-z./])/.test(line) ? "" : plainLine(graph, line, question)))
    .join("\n");
  if (answer.trim().includes("\n")) return answer;
  return answer
    .replace(TRAILING_TOTAL, (all, word: string, total) => (isFiller(graph, word) ? `\n${total}` : all))
    .replace(SET_APART, (all, chain: string, total?: string, other?: string) =>
      nodeNamed(graph, all.split(/>|→/).at(-1)?.trim() ?? "") < 0 ? `${chain}\n${total ?? other}` : all,
    );
}

/** The nodes and numbers in a text, apart from the question's own. */
export const valuesIn = (graph: Graph, text: string, question: Question): string[] =>
  wordsIn(graph, withoutProse(graph, text, { ...question, missing: [] })).filter((word) => isValue(graph, word));
