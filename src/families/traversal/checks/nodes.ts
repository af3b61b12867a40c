/** Reads the lists of nodes that most answers are made of. */
import type { Problem } from "../../../contracts/entry.ts";
import { findNode, type Graph } from "../../../graph/graph.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { calledAll, idsOf } from "../model/words.ts";

export const MOST_PROBLEMS = 10;

export const malformed = (wanted: string): Problem[] => [
  { rule: "malformed", message: `The answer must be ${wanted}.` },
];

/** The items of an array or a set. */
export const itemsOf = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)] : undefined;

export function idsIn(value: unknown): string[] | undefined {
  const items = itemsOf(value);
  return items?.every((id) => typeof id === "string" || typeof id === "number") ? items.map(String) : undefined;
}

export function idListsIn(value: unknown): string[][] | undefined {
  const lists = itemsOf(value)?.map(idsIn);
  return lists?.every((ids) => ids !== undefined) ? lists : undefined;
}

export function unknownNodes(graph: Graph, ids: readonly string[]): Problem[] {
  const stranger = ids.find((id) => findNode(graph, id) < 0);
  return stranger === undefined
    ? []
    : [{ rule: "unknown-node", message: `The graph has no node ${JSON.stringify(stranger)}.` }];
}

/** The nodes of a list in which each may come once. They mean nothing if there are problems. */
export function distinctNodes(graph: Graph, answer: unknown): { nodes: number[]; problems: Problem[] } {
  const ids = idsIn(answer);
  if (!ids) return { nodes: [], problems: malformed("a list of nodes") };
  const nodes = ids.map((id) => findNode(graph, id));
  if (nodes.includes(-1)) return { nodes, problems: unknownNodes(graph, ids) };
  const times = new Uint8Array(graph.nodeIds.length);
  const twice = nodes.find((node) => times[node]++ > 0);
  if (twice === undefined) return { nodes, problems: [] };
  const message = `The answer lists ${spokenName(graph, twice)} twice.`;
  return { nodes, problems: [{ rule: "node-listed-twice", message, witness: { nodes: idsOf(graph, [twice]) } }] };
}

/** Names those of the wanted nodes, by default all, that a list leaves out. */
export function missingNodes(
  graph: Graph,
  listed: readonly number[],
  wanted: Iterable<number> = graph.nodeIds.keys(),
): Problem[] {
  const isListed = new Uint8Array(graph.nodeIds.length);
  for (const node of listed) isListed[node] = 1;
  const missing = [...wanted].filter((node) => !isListed[node]);
  if (missing.length === 0) return [];
  return [
    {
      rule: "missing-node",
      message: `The answer leaves out ${calledAll(graph, missing)}.`,
      witness: { nodes: idsOf(graph, missing) },
    },
  ];
}
