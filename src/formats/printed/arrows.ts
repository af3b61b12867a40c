/** Numbers that are written along an edge or a path, where they would pass for nodes. */
import type { Graph } from "../../graph/graph.ts";
import { nodeNamed } from "./names.ts";

const NUMBER = String.raw`(?:[a-z]+[:=] ?)?(-?\d[\d./]*)`;
const BRACKETED = String.raw`[([]${NUMBER}[)\]]`;
/** "--(3)-->", "-[w=3]-", "--3--" or "-3->". In "1-3->5" the 3 may be a node, so a bare number needs more dashes or room. */
const ON_ARROW = new RegExp(
  String.raw` ?(?:-+ ?${BRACKETED} ?-+>?|--+(\d[\d./]*)-+>?|(?<= )-(\d[\d./]*)-+>?(?= )) ?`,
  "i",
);
/** The "(3)" of "a -> b (3) -> c (5)". */
const AFTER_NODE = new RegExp(String.raw`^(.*?) ?${BRACKETED}$`, "i");

type Chain = readonly [nodes: string[], numbers: string[]];

function numbersOnArrows(text: string): Chain {
  const parts = text.split(ON_ARROW).filter((part) => part !== undefined);
  return [parts.filter((_, at) => at % 2 === 0), parts.filter((_, at) => at % 2 === 1)];
}

function numbersAfterNodes(text: string): Chain {
  const [first, ...rest] = text.split(/ ?(?:-+>|→) ?/).map((stop) => AFTER_NODE.exec(stop)?.slice(1) ?? [stop]);
  const fits = rest.length > 1 && rest.every((stop) => stop.length === 2) && Number(first[1] ?? 0) === 0;
  return fits ? [[first, ...rest].map(([node]) => node), rest.map(([, number]) => number)] : [[], []];
}

/** "a --(3)--> b" as the row "a b 3", and a longer chain as a list of such rows. Any other line stays. */
export function withNumbersLast(graph: Graph, line: string): string {
  if (!/[-→]/.test(line) || /-{40}/.test(line)) return line;
  const [label = ""] = /^[^:([]*: /.exec(line) ?? [];
  const text = line.slice(label.length).trim();
  const [nodes, numbers] = ON_ARROW.test(text) ? numbersOnArrows(text) : numbersAfterNodes(text);
  if (numbers.length === 0 || nodes.slice(1, -1).some((node) => nodeNamed(graph, node) < 0)) return line;
  if (numbers.length === 1) return `${label}${nodes.join(" ")} ${numbers[0]}`;
  // Whatever follows the last node, such as a total, is kept after the list.
  const [last, ...after] =
    nodeNamed(graph, nodes[numbers.length]) < 0 ? nodes[numbers.length].split(" ") : nodes.slice(-1);
  const rows = numbers.map((number, at) => [nodes[at], at + 1 < numbers.length ? nodes[at + 1] : last, number]);
  return `${label}${JSON.stringify(rows)} ${after.join(" ")}`;
}
