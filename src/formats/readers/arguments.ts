/** A graph among a function's arguments, as LeetCode prints them: `n = 4, roads = [[0,1,4],…], src = 0`. */
import { isRecord, listOf, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { invalid, lineAt } from "../text/invalid.ts";
import { parseJson } from "../text/json.ts";
import { asId, asList } from "./json-parts.ts";

export interface Argument {
  /** Empty where the values stand one to a line. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const TYPE = String.raw`(?:[\w:<>[\]]+,? ){0,4}`;
const NAMED = new RegExp(String.raw`${TYPE}(\w+)(?:\[\w*\]){0,2}(?:: [\w<>[\], ]{1,60}?)? *=\s*(?:np\.array)?`, "y");
const BETWEEN =
  /(?:[\s,;*`]+|(?:#|\/\/).*|Example ?\d*:?|Input:?|(?:Output|Explanation|Constraints)\b[^]*?(?=Input:|$))*/y;
const SCALAR = /"[^"\n]*"|'[^'\n]*'|[\w.+-]+(?=[ \t]*(?:[,;\n#]|$)|\s+\w+ ?=|\s+Output)/y;

function take(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where the list or dictionary that opens at `start` ends. One that is cut short runs to the end. */
function closingOf(text: string, start: number): number {
  const signs = /"(?:[^"\\\n]|\\.){0,9999}"|'[^'\n]*'|(?:#|\/\/).*|[[({]|[\])}]/g;
  signs.lastIndex = start;
  for (let depth = 0, found; (found = signs.exec(text));) {
    if ("[({".includes(found[0])) depth++;
    else if ("])}".includes(found[0]) && --depth === 0) return signs.lastIndex;
  }
  return text.length;
}

/** The arguments of each test case, or none if the text is not a list of arguments. */
export function splitArguments(pasted: string): Argument[][] {
  // Text copied from a web page has no-break spaces.
  const text = pasted.replaceAll("\u00a0", " ");
  const cases: Argument[][] = [[]];
  for (let at = take(BETWEEN, text, 0)?.[0].length ?? 0; at < text.length;) {
    const [prefix = "", name = ""] = take(NAMED, text, at) ?? [];
    const start = at + prefix.length;
    const end = "[({".includes(text[start])
      ? closingOf(text, start)
      : start + (take(SCALAR, text, start)?.[0].length ?? 0);
    if (end === start) return [];
    const current = cases[cases.length - 1];
    if (name !== "" && current.some((each) => each.name === name)) cases.push([{ name, start, end }]);
    else if (current.push({ name, start, end }) > 50) return [];
    at = end + (take(BETWEEN, text, end)?.[0].length ?? 0);
  }
  return cases[0].length > 0 ? cases : [];
}

/** The argument's value, with what stands before it blanked so that a fault keeps its line and column. */
export const textOf = (text: string, { start, end }: Argument): string =>
  "\n".repeat(lineAt(text, start) - 1) + " ".repeat(start - text.lastIndexOf("\n", start) - 1) + text.slice(start, end);

/** The one that holds the graph: the longest of those with lists inside, else the longest list. */
export function mainArgument(text: string, all: readonly Argument[]): Argument | undefined {
  const rank = ({ name, start, end }: Argument) => {
    const opening = text.slice(start, start + 200);
    if (!/^[[({]/.test(opening)) return 0;
    const aside = /^(quer|nodes|vertices|points|pos)/i.test(name);
    return (aside ? 1 : EDGES.test(name) ? 4 : /^.\s*[[({]|^\{/.test(opening) ? 3 : 2) + (end - start) / text.length;
  };
  return all.filter(rank).sort((a, b) => rank(b) - rank(a))[0];
}

const EDGES =
  /edge|road|flight|^times$|connections|link|^paths$|pair|prereq|relation|^trust$|highway|equation|ticket|dislike/i;
const COUNT = /^(?:[nv]|num\w*|\w*count|nodes|vertices)$/i;
const SOURCE = /^(?:s|src|source|start|from|origin)(?:_?(?:node|vertex|city))?$/i;
const TARGET = /^(?:t|dst|dest|destination|target|end|to|sink|goal)(?:_?(?:node|vertex|city))?$/i;

/** What the other arguments say of the graph. `read` gets its value, and whether that is known to be a list of edges. */
export async function readArguments(
  text: string,
  all: readonly Argument[],
  main: Argument,
  value: Value,
  draft: Draft,
  read: (value: Value, isEdges: boolean) => Promise<void>,
): Promise<void> {
  const others = new Map(all.filter((each) => each !== main).map((each) => [each, valueOf(text, each)]));
  function use<T>(pick: (value: Value, argument: Argument) => T | undefined | false): T | undefined {
    for (const [argument, each] of others) {
      const picked = pick(each, argument);
      if (picked !== undefined && picked !== false && others.delete(argument)) return picked;
    }
    return undefined;
  }
  const { format, table, needs, firstNode } = draft.options;
  if (!format && !table?.layout && !needs?.sides && /^(grid|maze|board|heights|points)$/i.test(main.name))
    invalid(
      `"${main.name}" is a grid or a list of points, which Edgewise cannot read as a graph.`,
      lineAt(text, main.start),
    );

  const isCountName = ({ name, start }: Argument) => COUNT.test(name) || (name === "" && start < main.start);
  const count = use((each, argument) => isCountName(argument) && Number.isInteger(each) && Number(each));
  let rows = asList(value)?.map((row) => asList(row) ?? []) ?? [];
  const isEven = rows.every((row) => row.length === rows[0].length && row.length > 1);
  const isEdges =
    Array.isArray(value) && isEven && (EDGES.test(main.name) || (count !== undefined && count !== rows.length));
  for (const node of use((each, { name }) => /^(nodes|vertices)$/i.test(name) && asList(each)) ?? [])
    if (!isRecord(node)) draft.node(asId(node) ?? "");

  const isWeights = (each: Value, { name }: Argument) =>
    rows[0]?.length === 2 &&
    (rows.length !== count || /weight|cost|prob|dist|len/i.test(name)) &&
    asList(each)?.length === rows.length;
  const weights = isEdges
    ? use(
        (each, argument) =>
          isWeights(each, argument) &&
          asList(each)?.every(Number.isFinite) && { name: argument.name, list: asList(each) ?? [] },
      )
    : undefined;
  if (weights) {
    rows = rows.map((row, at) => [...row, weights.list[at]]);
    draft.assumptions.push(`"${weights.name}" gives each edge's weight.`);
  }
  const ends = rows.flatMap((row) => row.slice(0, 2));
  const first = firstNode ?? (ends.includes(count ?? -1) && !ends.includes(0) ? 1 : 0);
  if (isEdges && count !== undefined) {
    if (ends.every((end) => Number.isInteger(end) && Number(end) >= first && Number(end) < first + count))
      draft.numberNodes(count, first);
    else if (ends.every(Number.isInteger))
      draft.warnings.push(`The edges name nodes beyond the ${count} that are announced.`);
    if (firstNode === undefined && first === 0 && !ends.includes(0))
      draft.assumptions.push("The nodes are numbered from 0.");
  }
  if (!isEdges || rows.length > 0) await read(weights ? rows : value, isEdges);
  else draft.format = "edge-list";

  const nodeNamed = (pattern: RegExp) =>
    use((each, { name }) => pattern.test(name) && draft.findNode(asId(each) ?? "") >= 0 && asId(each));
  const [source, target] = [nodeNamed(SOURCE), nodeNamed(TARGET)];
  if (source ?? target) draft.terminals = { source, target, basis: "stated" };
  const unused = [...others.keys()].map(({ name, start }) => (name ? `"${name}"` : `line ${lineAt(text, start)}`));
  if (unused.length > 0) draft.assumptions.push(`Skipped ${listOf(unused)}.`);
}

function valueOf(text: string, argument: Argument): Value {
  const spelled = text.slice(argument.start, argument.end);
  return /^[a-z_]/i.test(spelled) ? spelled : parseJson(textOf(text, argument));
}
