/** Finds the names of a graph's nodes in what a program prints. */
import { findNode, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { labelAttribute, nodeName } from "../../graph/names.ts";
import { parseNumber } from "../text/numbers.ts";

const PIECE = /"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'(?!\w)|-+>|=>|[→,;:=|()[\]{}]|(?:(?!-+>)[^\s→,;:=|()[\]{}])+/g;
const SEPARATOR = /^(?:-+>?|=>|[–→,;:=|()[\]{}])$/;
const MOST_PIECES = 16;

/** Names other than ids: a label that one node has, and "label (id)" as the command line prints it. */
const aliasesOf = memoize((graph: Graph) => {
  const aliases = new Map<string, number>();
  if (labelAttribute(graph) === undefined) return aliases;
  graph.nodeIds.forEach((id, node) => {
    const name = nodeName(graph, node);
    aliases.set(name, aliases.has(name) ? -1 : node).set(`${name} (${id})`, node);
  });
  return aliases;
});

/** The node with this id or unique label, or -1. An array of floats prints the id 3 as "3.0". */
export function nodeNamed(graph: Graph, name: string): number {
  const node = findNode(graph, name);
  if (node >= 0) return node;
  return aliasesOf(graph).get(name) ?? (/^\d+\.0*$/.test(name) ? findNode(graph, String(parseNumber(name))) : -1);
}

/** For each piece that begins a name of several pieces, the most pieces that such a name has. */
const longNamesOf = memoize((graph: Graph) => {
  const longest = new Map<string, number>();
  for (const name of [...graph.nodeIds, ...aliasesOf(graph).keys()]) {
    const [first = "", ...rest] = name.match(PIECE) ?? [];
    if (rest.length > (longest.get(first) ?? 0)) longest.set(first, Math.min(rest.length, MOST_PIECES));
  }
  return longest;
});

/** The words of a line, without the signs between them. A node's name stays whole, whatever signs or spaces it holds. */
export function wordsIn(graph: Graph, line: string): string[] {
  const pieces = [...line.matchAll(PIECE)];
  const span = (from: number, to: number) => line.slice(pieces[from].index, pieces[to].index + pieces[to][0].length);
  const isNode = (name: string) => nodeNamed(graph, name) >= 0;
  const words: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    let last = Math.min(at + (longNamesOf(graph).get(pieces[at][0]) ?? 0), pieces.length - 1);
    while (last > at && !isNode(span(at, last))) last--;
    const word = span(at, last);
    at = last;
    if (isNode(word)) words.push(word);
    else if (/^(["']).*\1$/.test(word)) {
      const inside = word.slice(1, -1).replace(/\\(["\\])/g, "$1");
      words.push(...(!isNode(inside) && /→|->/.test(inside) ? wordsIn(graph, inside) : [inside]));
    } else if (/.[.!]$/.test(word) && (isNode(word.slice(0, -1)) || /^-?\d[\d.]*\d[.!]$|^-?\d+!$/.test(word)))
      words.push(word.slice(0, -1));
    else if (word.includes("-") && word.split("-").every(isNode)) words.push(...word.split("-"));
    else if (!SEPARATOR.test(word)) words.push(word);
  }
  return words;
}

/** "Harbour" and "Mill" have one pattern, "R1" and "C22" another. */
const patternOf = (name: string): string =>
  name
    .replace(/\p{Lu}/gu, "A")
    .replace(/\p{Ll}/gu, "a")
    .replace(/\d+/g, "0")
    .replace(/(\p{L})\1+/gu, "$1+");

const patternsOf = memoize(
  (graph: Graph) => new Set([...graph.nodeIds, ...aliasesOf(graph).keys()].map((name) => patternOf(name))),
);

/** Whether a word is spelled in the way that this graph's nodes are. */
export const looksLikeName = (graph: Graph, word: string): boolean => patternsOf(graph).has(patternOf(word));
