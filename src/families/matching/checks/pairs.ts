/** Whether an answer is a matching at all. */
import type { Problem } from "../../../contracts/entry.ts";
import { edgeRef, findNode, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { isRecord } from "../../../graph/values.ts";
import type { Pairing } from "../model/pairing.ts";
import { nameList } from "../model/sides.ts";
import { MOST_PROBLEMS } from "./optimality.ts";

type Parties = Pick<Pairing, "graph" | "top">;
type Pair = readonly [number, number];

const MALFORMED: Problem = {
  rule: "malformed",
  message: 'The answer must give each node\'s partner, as in {"a": "x", "x": "a"}, or be a list of pairs.',
};

const isId = (value: unknown) => typeof value === "string" || typeof value === "number";

/** The answer's pairs of ids. A node whose partner is null has none. */
export function readPairs(answer: unknown): string[][] | undefined {
  const listed = Array.isArray(answer) || answer instanceof Map || answer instanceof Set;
  const items: unknown[] | undefined = listed ? [...answer] : isRecord(answer) ? Object.entries(answer) : undefined;
  const isPair = (item: unknown): item is unknown[] =>
    Array.isArray(item) && item.length === 2 && isId(item[0]) && (isId(item[1]) || item[1] === null);
  return items?.every(isPair) ? items.filter((pair) => pair[1] !== null).map((pair) => pair.map(String)) : undefined;
}

function checkPartners(graph: Graph, pairs: readonly Pair[]): Problem[] {
  const partners = new Map<number, Set<number>>();
  const note = (node: number, partner: number) => partners.set(node, (partners.get(node) ?? new Set()).add(partner));
  for (const [u, v] of pairs) {
    note(u, v);
    note(v, u);
  }
  const shared = [...partners].filter(([, others]) => others.size > 1).slice(0, MOST_PROBLEMS);
  return shared.map(([node, others]) => ({
    rule: "matched-twice",
    message: `${nodeName(graph, node)} is paired with ${nameList(graph, [...others])}, but can have only one partner.`,
    witness: { nodes: [node, ...others].map((each) => graph.nodeIds[each]) },
  }));
}

/** Pairs may be listed from one end or from both, but a mixture means that one was lost. */
function checkBothEnds(graph: Graph, pairs: readonly Pair[]): Problem[] {
  const listed = new Set(pairs.map(([node]) => node));
  const lone = pairs.filter(([, partner]) => !listed.has(partner));
  return (lone.length < pairs.length ? lone.slice(0, MOST_PROBLEMS) : []).map((pair) => {
    const [node, partner] = pair.map((each) => nodeName(graph, each));
    return {
      rule: "one-sided-pair",
      message: `${node} is paired with ${partner}, but ${partner} is not paired with ${node}.`,
      witness: { nodes: pair.map((each) => graph.nodeIds[each]) },
    };
  });
}

function missingEdge({ graph, top }: Parties, [u, v]: Pair): Problem {
  const joins = (source: number, edge: number) =>
    (source === u && graph.targets[edge] === v) || (source === v && graph.targets[edge] === u);
  const edge = graph.sources.findIndex(joins);
  const backwards = graph.directed && !top?.[graph.sources[edge]];
  const unusable = backwards ? "their edge points to the top side" : "their edge is hidden";
  const apart = top && top[u] === top[v] ? "they are on the same side" : edge < 0 ? "no edge joins them" : unusable;
  const why = u === v ? "no node can be its own partner" : apart;
  return {
    rule: "missing-edge",
    message: `${nodeName(graph, u)} is paired with ${nodeName(graph, v)}, but ${why}.`,
    witness: {
      edge: edge < 0 ? { source: graph.nodeIds[u], target: graph.nodeIds[v], index: -1 } : edgeRef(graph, edge),
    },
  };
}

/** Gives each node's edge if the pairs are a matching. `edgeOf` is the edge that can pair two nodes, or -1. */
export function examinePairs(
  parties: Parties,
  edgeOf: (u: number, v: number) => number,
  answer: unknown,
): { matched?: Int32Array; problems: Problem[] } {
  const { graph } = parties;
  const named = readPairs(answer);
  if (!named) return { problems: [MALFORMED] };
  const unknown = [...new Set(named.flat())].filter((id) => findNode(graph, id) < 0).slice(0, MOST_PROBLEMS);
  if (unknown.length > 0) {
    return {
      problems: unknown.map((id) => ({
        rule: "unknown-node",
        message: `The graph has no node ${JSON.stringify(id)}.`,
      })),
    };
  }
  const pairs = named.map(([u, v]): Pair => [findNode(graph, u), findNode(graph, v)]);
  const matched = new Int32Array(graph.nodeIds.length).fill(-1);
  const missing = new Map<string, Pair>();
  for (const pair of pairs) {
    matched[pair[0]] = matched[pair[1]] = edgeOf(...pair);
    if (matched[pair[0]] < 0 && !missing.has(`${pair[1]} ${pair[0]}`)) missing.set(pair.join(" "), pair);
  }
  const broken = [
    ...[...missing.values()].slice(0, MOST_PROBLEMS).map((pair) => missingEdge(parties, pair)),
    ...checkPartners(graph, pairs),
  ];
  if (broken.length > 0) return { problems: broken.slice(0, MOST_PROBLEMS) };
  return { matched, problems: checkBothEnds(graph, pairs) };
}
