/** Judges someone else's matching. It is held against one whose proof has been tested, and never against a kernel's. */
import { checkTotal, firstProblems, inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { isHuge } from "../../../graph/exact/units.ts";
import { edgeRef, findNode } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { isRecord } from "../../../graph/values.ts";
import { usableEdge, weightOf, type Assignment } from "../model/assignment.ts";
import { provenMatching } from "../model/exact-matching.ts";
import { nameList } from "../model/sides.ts";
import { checkAgainstBest, matchedEdges, matchingTotal, MOST_PROBLEMS } from "./optimality.ts";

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

function checkPartners({ graph }: Assignment, pairs: readonly Pair[]): Problem[] {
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
function checkBothEnds({ graph }: Assignment, pairs: readonly Pair[]): Problem[] {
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

function missingEdge({ graph, sides }: Assignment, [u, v]: Pair): Problem {
  const joins = (source: number, edge: number) =>
    (source === u && graph.targets[edge] === v) || (source === v && graph.targets[edge] === u);
  const edge = graph.sources.findIndex(joins);
  const backwards = graph.directed && !sides.top[graph.sources[edge]];
  const unusable = backwards ? "their edge points to the top side" : "their edge is hidden";
  const why = sides.top[u] === sides.top[v] ? "they are on the same side" : edge < 0 ? "no edge joins them" : unusable;
  return {
    rule: "missing-edge",
    message: `${nodeName(graph, u)} is paired with ${nodeName(graph, v)}, but ${why}.`,
    witness: {
      edge: edge < 0 ? { source: graph.nodeIds[u], target: graph.nodeIds[v], index: -1 } : edgeRef(graph, edge),
    },
  };
}

export function verifyMatching(assignment: Assignment, answer: unknown): Problem[] {
  const { graph } = assignment;
  const best = provenMatching(assignment);
  const named = readPairs(answer);
  if (!named) return [MALFORMED];
  const unknown = [...new Set(named.flat())].filter((id) => findNode(graph, id) < 0).slice(0, MOST_PROBLEMS);
  if (unknown.length > 0) {
    return unknown.map((id) => ({ rule: "unknown-node", message: `The graph has no node ${JSON.stringify(id)}.` }));
  }
  const pairs = named.map(([u, v]): Pair => [findNode(graph, u), findNode(graph, v)]);
  const matched = new Int32Array(graph.nodeIds.length).fill(-1);
  const missing = new Map<string, Pair>();
  for (const pair of pairs) {
    matched[pair[0]] = matched[pair[1]] = usableEdge(assignment, ...pair);
    if (matched[pair[0]] < 0 && !missing.has(`${pair[1]} ${pair[0]}`)) missing.set(pair.join(" "), pair);
  }
  const broken = [
    ...[...missing.values()].slice(0, MOST_PROBLEMS).map((pair) => missingEdge(assignment, pair)),
    ...checkPartners(assignment, pairs),
  ];
  if (broken.length > 0) return broken.slice(0, MOST_PROBLEMS);
  // A weight past 2^53 may have been rounded as it was read, and with it the order of the matchings.
  const doubts = [matched, best.matched]
    .filter((matching) => matchedEdges(assignment, matching).some((edge) => isHuge(weightOf(assignment, edge))))
    .flatMap((matching) => inexact("The total weight", matchingTotal(assignment, matching)));
  const problems = [...checkAgainstBest(assignment, matched, best.matched), ...checkBothEnds(assignment, pairs)];
  return firstProblems([...problems, ...doubts], 2 * MOST_PROBLEMS);
}

export function verifyTotal(assignment: Assignment, answer: unknown): Problem[] {
  const least = matchingTotal(assignment, provenMatching(assignment).matched);
  if (typeof answer !== "number") return [{ rule: "malformed", message: "The answer must be a number." }];
  const step = 1 / Number(assignment.wide?.scale ?? assignment.scale);
  const tolerance = Math.min(1e-9 * Math.abs(least.value), step / 4);
  return checkTotal("wrong-cost", answer, least, tolerance, "the best matching weighs");
}
