/** Judges someone else's spanning tree. */
import { checkTotal } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { incidence } from "../../../graph/adjacency.ts";
import { edgeKeys, edgeRef, findNode, type Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { toNodeLink } from "../../../graph/node-link.ts";
import { formatNumber, getOwn, isRecord } from "../../../graph/values.ts";
import { totalWeight, type Forest, type TreeProblem } from "../model/problem.ts";
import { checkForest } from "./forest.ts";

/** One edge of an answer. What it leaves unsaid is not checked. */
interface Claim {
  readonly ends: readonly string[];
  readonly key?: unknown;
  readonly weight?: unknown;
}

const MALFORMED: Problem = {
  rule: "malformed",
  message: 'The answer must be a graph, or a list of edges such as [["a", "b"], ["b", "c", 3]].',
};

/** Other programs add decimals as floats. That noise is never as much as a whole unit. */
const toleranceAt = (size: number) => Math.min(1e-9 * Math.max(1, size), 0.25);

function claimOf(item: unknown, attribute: unknown): Claim | undefined {
  const [source, target, extra] = isRecord(item)
    ? [item.source, item.target, item]
    : Array.isArray(item) && item.length <= 3
      ? item
      : [];
  if (![source, target].every((id) => typeof id === "string" || typeof id === "number")) return undefined;
  const ends = [String(source), String(target)];
  if (!isRecord(extra)) return { ends, weight: extra };
  return { ends, key: extra.key, weight: typeof attribute === "string" ? getOwn(extra, attribute) : undefined };
}

function claimsOf(answer: unknown, attribute: unknown): Claim[] | undefined {
  const data =
    isRecord(answer) && answer.sources instanceof Int32Array ? toNodeLink(answer as unknown as Graph) : answer;
  const items = isRecord(data) ? (data.edges ?? data.links) : data;
  const claims = Array.isArray(items) ? items.map((item) => claimOf(item, attribute)) : undefined;
  return claims?.every((claim) => claim !== undefined) ? claims : undefined;
}

/** The edge that a claim names: of parallel ones, the lightest that fits what it says. */
function edgeOf({ graph, weights }: TreeProblem, { ends, key, weight }: Claim): number | Problem {
  const nodes = ends.map((id) => findNode(graph, id));
  if (nodes.includes(-1))
    return { rule: "unknown-node", message: `The graph has no node ${JSON.stringify(ends[nodes.indexOf(-1)])}.` };
  const { offsets, heads, edges } = incidence(graph);
  const degree = (node: number) => offsets[node + 1] - offsets[node];
  const [u, v] = nodes.toSorted((a, b) => degree(a) - degree(b));
  const keyFits = (edge: number) =>
    key === undefined || !graph.multigraph || String(edgeKeys(graph)[edge]) === String(key);
  const parallels = Array.from(edges.subarray(offsets[u], offsets[u + 1]))
    .filter((edge, at) => heads[offsets[u] + at] === v && keyFits(edge))
    .sort((a, b) => weights[a] - weights[b]);
  const [lightest] = parallels;
  if (lightest === undefined) {
    const which = key === undefined ? "" : ` with the key ${String(key)}`;
    const message = `No edge${which} joins ${nodeName(graph, nodes[0])} and ${nodeName(graph, nodes[1])}.`;
    return { rule: "missing-edge", message, witness: { edge: { source: ends[0], target: ends[1], index: -1 } } };
  }
  const about = (rule: string, says: string): Problem => ({
    rule,
    message: `Edge ${edgeName(graph, lightest)} ${says}.`,
    witness: { edge: edgeRef(graph, lightest) },
  });
  if (weights[lightest] === Infinity) return about("hidden-edge", "is hidden by the weight");
  if (weight === undefined || weight === null) return lightest;
  if (typeof weight !== "number") return MALFORMED;
  const fitting = parallels.find((edge) => Math.abs(weights[edge] - weight) <= toleranceAt(Math.abs(weight)));
  return fitting ?? about("wrong-weight", `weighs ${formatNumber(weights[lightest])}, not ${formatNumber(weight)}`);
}

/** The edges of an answer, and what is wrong with those that name none. `attribute` is where their weights may stand. */
export function readForest(problem: TreeProblem, answer: unknown, attribute: unknown) {
  const found = claimsOf(answer, attribute)?.map((claim) => edgeOf(problem, claim)) ?? [MALFORMED];
  return {
    edges: found.filter((each) => typeof each === "number"),
    problems: found.filter((each) => typeof each !== "number").slice(0, 10),
  };
}

function checkWeight(problem: TreeProblem, edges: ArrayLike<number>, claimed: unknown, truth: string): Problem[] {
  if (typeof claimed !== "number") return [{ rule: "malformed", message: "The total must be a number." }];
  const total = totalWeight(problem, edges);
  return checkTotal("wrong-cost", claimed, total, toleranceAt(Math.abs(total.value)), truth);
}

/** An answer may give the tree's weight as `total`, beside its `edges`. */
export function verifyForest(problem: TreeProblem, answer: unknown, attribute: unknown): Problem[] {
  const { graph } = problem;
  const { edges, problems } = readForest(problem, answer, attribute);
  if (problems.length > 0) return problems;
  const listed = new Set<number>();
  const twice = edges.find((edge) => listed.has(edge) || !listed.add(edge));
  if (twice !== undefined) {
    const message = `Edge ${edgeName(graph, twice)} is listed twice.`;
    return [{ rule: "edge-listed-twice", message, witness: { edge: edgeRef(graph, twice) } }];
  }
  const total = isRecord(answer) ? answer.total : undefined;
  return [
    ...checkForest(problem, edges),
    ...(total === undefined ? [] : checkWeight(problem, edges, total, "its edges add up to")),
  ];
}

/** A total has no proof of its own. It is held against the first of the proposed forests whose proof holds. */
export function verifyTotal(
  problem: TreeProblem,
  answer: unknown,
  proposers: readonly ((problem: TreeProblem) => Forest)[],
): Problem[] {
  for (const propose of proposers) {
    const forest = propose(problem);
    if (checkForest(problem, forest).length === 0)
      return checkWeight(problem, forest, answer, "a minimum spanning tree weighs");
  }
  throw new Error("No method found a tree that could be proved the lightest.");
}
