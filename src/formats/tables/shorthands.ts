/** Ways to write edges that only a whole file can show. */
import { isNumber } from "./cells.ts";
import type { Row } from "./table.ts";

type LineReader = (content: string, line: number) => Row[];

const DASHED = /^[\p{L}\d]+-[\p{L}\d]+(?::?\s+-?[\d.]+)?$/u;
/** A call, a Prolog fact or a bare tuple. */
const CALL = /^(?:(?:\w+(?:\.|->))?add_?edge|edge|arc|(?=\([^()]*,[^()]*\),?$))\((.*)\)[;,.]?$/i;
const DASHED_CSV = /^[\p{L}\d]+-[\p{L}\d]+[,;\t] ?-?[\d.]+$/u;
const EDGE_HEADER = /^(?:edge|arc|link|road|route)s?[,;\t][^,;\t]+$/i;
const ARROW_LIST = /^\w+ ?<?-> ?\w+(?:, ?\w+)*$/;
const CHAIN = /^\w+(?: ?-> ?\w+)*$/;
const LISTED = /^[^\s:"]+ ?:(?: |$)/;
const PAIRED = /^\d+(?:\s+\d+,\d+)*$/;
/** `B(3)`, `B:3`, `(B, 3)` or `B 3,` shows that each neighbour comes with a weight. */
const WEIGHTED = /[^\s,] ?[(:=] ?-?[\d.]+|\([^\s,()]+, ?-?[\d.]+\)|^\s*[^\s,]+ -?[\d.]+, /;

/** The first lines that hold data, without one that the sample cuts short. */
function sampleOf(text: string): string[] {
  const lines = text.slice(0, 20_000).split("\n");
  if (text.length > 20_000 && lines.length > 1) lines.pop();
  return lines
    .map((line) => line.trim())
    .filter((line) => /^[^#%]/.test(line))
    .slice(0, 50);
}

const allMatch = (pattern: RegExp, lines: readonly string[]) =>
  lines.length > 0 && lines.every((line) => pattern.test(line));

const isPaired = (lines: readonly string[]) => allMatch(PAIRED, lines) && lines.some((line) => /,.*,/.test(line));

const argumentsIn = (line: string) => CALL.exec(line.replace(/\s(?:#|\/\/) [^"']*$/, "").trimEnd())?.[1];

/** Calls may stand among other code, such as the line that makes the graph. */
const isCalls = (lines: readonly string[]) =>
  2 * lines.filter((line) => argumentsIn(line) !== undefined).length > lines.length;

/** `0 -> 1 -> 2` is a path, unless the lines are linked lists of neighbours, in which each edge comes up from both ends. */
function isLinkedLists(lines: readonly string[]): boolean {
  if (!allMatch(CHAIN, lines)) return false;
  const lists = new Map(lines.map((line) => line.split(/ ?-> ?/)).map(([node, ...others]) => [node, others]));
  return (
    lists.size === lines.length &&
    [...lists.values()].some(({ length }) => length > 1) &&
    [...lists].every(([node, others]) => others.every((other) => other !== node && lists.get(other)?.includes(node)))
  );
}

/** `a -> b, c` lists neighbours if each node has one line, and the lines are ragged or mostly name such nodes. */
function isArrowLists(lines: readonly string[]): boolean {
  if (!allMatch(ARROW_LIST, lines)) return false;
  const lists = lines.map((line) => line.split(/ ?<?-> ?|, ?/));
  const nodes = new Set(lists.flatMap((list) => list.slice(0, 2)));
  const later = lists.flatMap((list) => list.slice(2));
  const mayBeWeights = later.every(isNumber) && lists.every(({ length }) => length === 3);
  const isOnceEach = new Set(lists.map(([node]) => node)).size === lists.length;
  const isRagged = new Set(lists.map(({ length }) => length)).size > 2;
  return isOnceEach && !mayBeWeights && (isRagged || 2 * later.filter((name) => nodes.has(name)).length > later.length);
}

/** `A-B,5` is an edge and its weight if some name stands on both sides of a dash. */
function isDashedCsv(lines: readonly string[]): boolean {
  const rows = lines.slice(Number(EDGE_HEADER.test(lines[0] ?? "")));
  const starts = new Set(rows.map((line) => line.split("-")[0]));
  return allMatch(DASHED_CSV, rows) && rows.some((line) => /\p{L}/u.test(line) && starts.has(line.split(/[-,;\t]/)[1]));
}

/** Whether the text's commas and tabs belong to a shorthand, and so separate no cells. */
export function isShorthand(text: string): boolean {
  const lines = sampleOf(text);
  return isCalls(lines) || isDashedCsv(lines) || isPaired(lines);
}

const neighboursIn =
  (weighted: boolean): LineReader =>
  (content, line) => {
    const [source = "", ...rest] = content
      .replace(":", " ")
      .split(weighted ? /[\s,:=()[\]{}']+/ : /[\s,]+/)
      .filter(Boolean);
    if (rest.length === 0) return [{ cells: [source], line }];
    const rows: Row[] = [];
    for (let at = 0; at < rest.length; at++) {
      const hasWeight = weighted && isNumber(rest[at + 1] ?? "");
      rows.push({ cells: hasWeight ? [source, rest[at], rest[++at]] : [source, rest[at]], line });
    }
    return rows;
  };

/** A reader for `A-B 4`, `add_edge(A, B, 4)`, or neighbours listed as `A: B C`, `A: B(3), C(4)` or `1 2,3 4,5`. */
export function shorthandOf(text: string, plain: LineReader): LineReader | undefined {
  const lines = sampleOf(text);
  if (allMatch(DASHED, lines)) return (content, line) => plain(content.replace("-", " -- "), line);
  if (isDashedCsv(lines))
    return (content, line) =>
      EDGE_HEADER.test(content) ? [] : plain(content.replace("-", " -- ").replace(/[,;]/, " "), line);
  if (isArrowLists(lines))
    return (content, line) =>
      neighboursIn(false)(content.replace(/<?->/, " "), line).map((row) => ({
        ...row,
        directed: content.includes("<") ? undefined : true,
      }));
  if (isLinkedLists(lines)) return (content, line) => neighboursIn(false)(content.replaceAll("->", " "), line);
  if (isCalls(lines)) {
    const spaced = (list: string) => list.replace(/"[^"]*"|'[^']*'|,/g, (part) => (part === "," ? " " : part));
    return (content, line) => {
      const list = argumentsIn(content);
      // A row with no ends is skipped with a warning.
      return list === undefined ? [{ cells: ["", ""], line, named: {} }] : plain(spaced(list), line);
    };
  }
  if (isPaired(lines)) return neighboursIn(true);
  if (!allMatch(LISTED, lines)) return undefined;
  return neighboursIn(lines.some((line) => WEIGHTED.test(line.slice(line.indexOf(":") + 1))));
}
