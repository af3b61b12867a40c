/** Lines above or below the edges that speak of the graph: "directed", "Nodes: 4", "Source: A". */
import type { Draft } from "../draft.ts";

const STATEMENTS = {
  direction: /^(undirected|directed)(?: graph)?$/i,
  nodes: /^(?:(?:number of |num_?)?(?:nodes|vertices)(?: ?[:=] ?| ))(\d+)$/i,
  edges: /^(?:(?:number of |num_?)?(?:edges|arcs|links)(?: ?[:=] ?| ))(\d+)$/i,
  source: /^(?:source|start)(?: node| vertex)? ?[:=] ?(\S+)$/i,
  target: /^(?:target|sink|destination|goal|end)(?: node| vertex)? ?[:=] ?(\S+)$/i,
};
type Kind = keyof typeof STATEMENTS;
const KINDS = Object.keys(STATEMENTS) as Kind[];
/** `4 5 directed` or `4 5 U`, above two lines of numbers alone. */
const AFTER_SIZES = /^(\s*\d+ \d+)( (?:[DU]|(?:un)?directed)) *\n(?:\d[\d. -]*\n){2}/;
const REACH = 300;

export type Stated = Partial<Record<Kind, string>>;

/** The text with such lines left empty, and what they say. */
export function takeStatements(text: string): { text: string; stated: Stated } {
  const [, sizes, word] = AFTER_SIZES.exec(text.slice(0, REACH)) ?? [];
  if (word) return { text: sizes + text.slice(sizes.length + word.length), stated: { direction: word.trim() } };
  const stated: Stated = {};
  const words: string[] = [];
  /** The length of the first lines that are empty or statements. */
  function lengthIn(lines: readonly string[], kinds: readonly Kind[]): number {
    let length = 0;
    for (const line of lines) {
      const content = line.trim();
      const kind = kinds.find((each) => !stated[each] && STATEMENTS[each].test(content));
      if (kind) {
        stated[kind] = STATEMENTS[kind].exec(content)?.[1];
        words.push(content.split(/[ :=]/)[0]);
      } else if (content) break;
      length += line.length + 1;
    }
    return length;
  }
  const start = lengthIn(text.slice(0, REACH).split("\n").slice(0, -1), KINDS);
  const tail = text.slice(start).slice(-REACH).split("\n").slice(1).reverse();
  const body = text.slice(start, text.length - lengthIn(tail, ["source", "target"]));
  // In a list of neighbours `start: a` is an edge, and a word that comes up again is a node.
  if (
    words.length === 0 ||
    new RegExp(`^\\s*\\w+ ?:|\\b(?:${words.join("|")})\\b(?!:)`, "m").test(body.slice(0, 50_000)) ||
    !/\S/.test(body)
  )
    return { text, stated: {} };
  return { text: text.slice(0, start).replace(/.+/g, "") + body, stated };
}

/** Holds the graph that was read to what was stated. */
export function applyStatements({ direction, nodes, edges, source, target }: Stated, draft: Draft): void {
  if (direction) draft.directed = !/^u/i.test(direction);
  if (nodes) draft.expectCount(Number(nodes), draft.nodeCount, "node");
  if (edges) draft.expectCount(Number(edges), draft.edgeCount, "edge");
  function known(name: string | undefined): string | undefined {
    if (name === undefined || draft.findNode(name) >= 0) return name;
    draft.warnings.push(`The file names "${name}" as its source or target, but has no such node.`);
    return undefined;
  }
  const ends = { source: known(source), target: known(target) };
  if (ends.source ?? ends.target) draft.terminals = { ...ends, basis: "stated" };
}
