/** Tests of a matching, given as each node's edge. They read the graph and its weights, not the solver's tables. */
import type { Problem } from "../../../contracts/entry.ts";
import { addExactly, RELATIVE_TOLERANCE, subtractExactly } from "../../../graph/decimals.ts";
import type { Witness } from "../../../graph/errors.ts";
import { roundingNote, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { edgeCount, edgeRef, otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf } from "../../../graph/values.ts";
import { endsOf, weightOf, type Assignment } from "../model/assignment.ts";
import { provenMatching } from "../model/exact-matching.ts";
import { nameList } from "../model/sides.ts";
import type { Solution } from "../model/solution.ts";

export const MOST_PROBLEMS = 10;

/** The sum of numbers in the user's units, exact where the weights are. */
export function exactSum({ exact, scale, wide }: Assignment, values: readonly number[]): number {
  if (wide) return totalOf(values).value;
  return values.reduce((sum, value) => sum + (exact ? Math.round(value * scale) : value), 0) / scale;
}

export const matchedEdges = ({ rowNodes }: Assignment, matched: Int32Array): number[] =>
  Array.from(rowNodes, (node) => matched[node]).filter((edge) => edge >= 0);

export const totalWeight = (assignment: Assignment, edges: readonly number[]): number =>
  exactSum(
    assignment,
    edges.map((edge) => weightOf(assignment, edge)),
  );

/** The weight of a matching, with what it has lost to rounding. */
export const matchingTotal = (assignment: Assignment, matched: Int32Array): Total =>
  totalOf(matchedEdges(assignment, matched).map((edge) => weightOf(assignment, edge)));

export const roundedWeight = (assignment: Assignment, matched: Int32Array): string | undefined =>
  assignment.exact ? undefined : roundingNote("The total weight", matchingTotal(assignment, matched));

/** What an edge costs beyond its two duals. Rounding noise counts as 0. */
export function slackOf({ exact, scale, wide }: Assignment, weight: number, first: number, second: number): number {
  if (wide) return totalOf([weight, -first, -second]).value;
  if (exact) return (Math.round(weight * scale) - Math.round(first * scale) - Math.round(second * scale)) / scale;
  const slack = weight - first - second;
  return Math.abs(slack) < RELATIVE_TOLERANCE * (Math.abs(first) + Math.abs(second)) ? 0 : slack;
}

export const edgeList = ({ graph }: Assignment, edges: readonly number[]): string =>
  listOf(
    edges.map((edge, at) => (at < 5 ? edgeName(graph, edge) : "")),
    5,
  );

/** A path or cycle on which two matchings take turns. */
export interface Swap {
  readonly nodes: readonly number[];
  /** In order along the nodes. */
  readonly edges: readonly number[];
  readonly leaving: readonly number[];
  readonly joining: readonly number[];
}

/** The swaps that together turn one matching into another, the shortest first. Paths start at a row if they can. */
function swapsBetween({ graph, rowNodes, columnNodes }: Assignment, from: Int32Array, to: Int32Array): Swap[] {
  const seen = new Uint8Array(from.length);
  const differing = [...rowNodes, ...columnNodes].filter((node) => from[node] !== to[node]);
  const swaps: Swap[] = [];
  for (const start of [...differing.filter((node) => from[node] < 0 || to[node] < 0), ...differing]) {
    if (seen[start]) continue;
    const [nodes, edges, leaving, joining]: number[][] = [[], [], [], []];
    for (let node = start, leaves = from[start] >= 0; !seen[node]; leaves = !leaves) {
      seen[node] = 1;
      nodes.push(node);
      const edge = leaves ? from[node] : to[node];
      if (edge < 0) break;
      edges.push(edge);
      (leaves ? leaving : joining).push(edge);
      node = otherEnd(graph, edge, node);
    }
    swaps.push({ nodes, edges, leaving, joining });
  }
  return swaps.sort((a, b) => a.edges.length - b.edges.length);
}

function witnessOf({ graph }: Assignment, { nodes, edges }: Swap): Witness {
  const ids = nodes.map((node) => graph.nodeIds[node]);
  return { [nodes.length === edges.length ? "cycle" : "path"]: ids, edges: edges.map((edge) => edgeRef(graph, edge)) };
}

/** What the swap saves: 0 if it is within rounding. */
function savingOf(assignment: Assignment, { edges, leaving, joining }: Swap): number {
  if (assignment.wide) {
    const signed = (some: readonly number[], sign: number) => some.map((edge) => sign * weightOf(assignment, edge));
    const { value, doubt } = totalOf([...signed(leaving, 1), ...signed(joining, -1)]);
    return value > doubt ? value : 0;
  }
  const saving = subtractExactly(totalWeight(assignment, leaving), totalWeight(assignment, joining));
  const size = edges.reduce((sum, edge) => sum + Math.abs(weightOf(assignment, edge)), 0);
  return assignment.exact || saving > RELATIVE_TOLERANCE * size ? saving : 0;
}

/** The swaps that match one more node, or else those that save weight, found by comparing with a best matching. */
export function improvements(assignment: Assignment, matched: Int32Array, best: Int32Array): Swap[] {
  const swaps = swapsBetween(assignment, matched, best);
  const growing = swaps.filter(({ leaving, joining }) => joining.length > leaving.length);
  return growing.length > 0 ? growing : swaps.filter((swap) => savingOf(assignment, swap) > 0);
}

export function checkAgainstBest(assignment: Assignment, matched: Int32Array, best: Int32Array): Problem[] {
  const total = (edges: readonly number[]) => formatNumber(totalWeight(assignment, edges));
  const [theirs, least] = [matched, best].map((matching) => total(matchedEdges(assignment, matching)));
  const describe = (swap: Swap): Problem => {
    const [leaving, joining] = [edgeList(assignment, swap.leaving), edgeList(assignment, swap.joining)];
    const witness = witnessOf(assignment, swap);
    if (swap.joining.length > swap.leaving.length) {
      const cure = swap.leaving.length > 0 ? `Swapping ${leaving} for ${joining}` : `Adding ${joining}`;
      const message = `${nodeName(assignment.graph, swap.nodes[0])} has no partner. ${cure} gives it one.`;
      return { rule: "not-full", message, witness };
    }
    const message =
      `Swapping ${leaving} (weight ${total(swap.leaving)}) for ${joining} (weight ${total(swap.joining)}) ` +
      `saves ${formatNumber(savingOf(assignment, swap))}. This matching weighs ${theirs} and the best ${least}.`;
    return { rule: "swap-improves", message, witness };
  };
  return improvements(assignment, matched, best).slice(0, MOST_PROBLEMS).map(describe);
}

function checkFull(assignment: Assignment, matched: Int32Array): Problem[] {
  const { graph, rowNodes } = assignment;
  const isPaired = (node: number) => {
    const edge = matched[node];
    const ends = [graph.sources[edge], graph.targets[edge]];
    return ends.includes(node) && ends.every((end) => matched[end] === edge) && weightOf(assignment, edge) < Infinity;
  };
  const left = [...rowNodes].filter((node) => !isPaired(node));
  if (left.length === 0) return [];
  const witness = { nodes: left.map((node) => graph.nodeIds[node]) };
  return [{ rule: "not-full", message: `Left without a partner of their own: ${nameList(graph, left)}.`, witness }];
}

/** Tests the proof: the duals undercut every edge, yet add up to the weight of this full matching. */
export function checkDuals(assignment: Assignment, { matched, duals }: Solution): Problem[] {
  const { graph, rowNodes, columnNodes, exact } = assignment;
  const problems = checkFull(assignment, matched);
  if (problems.length > 0) return problems;
  // Duals as doubles prove nothing here, so the matching is held against one that is proved in BigInt.
  if (assignment.wide) return checkAgainstBest(assignment, matched, provenMatching(assignment).matched);
  const noise = exact ? 0 : RELATIVE_TOLERANCE * duals.reduce((most, dual) => Math.max(most, Math.abs(dual)), 0);
  for (let edge = 0; edge < edgeCount(graph) && problems.length < MOST_PROBLEMS; edge++) {
    const weight = weightOf(assignment, edge);
    const [source, target] = [graph.sources[edge], graph.targets[edge]];
    const slack = slackOf(assignment, weight, duals[source], duals[target]);
    if (slack >= -noise && (matched[source] !== edge || slack <= noise)) continue;
    problems.push({
      rule: slack > 0 ? "matched-edge-not-tight" : "duals-exceed-weight",
      message: `Edge ${edgeName(graph, edge)} weighs ${formatNumber(weight)}, but the duals of its ends add up to ${formatNumber(addExactly(duals[source], duals[target]))}.`,
      witness: { edge: edgeRef(graph, edge) },
    });
  }
  // A node that need not be matched may not raise the bound, and counts for nothing where it is free.
  const taken = new Set(Array.from(rowNodes, (node) => endsOf(assignment, matched[node])[1]));
  const isWrong = (node: number) => (taken.has(node) ? duals[node] > noise : duals[node] !== 0);
  const wrong = rowNodes.length < columnNodes.length ? [...columnNodes].filter(isWrong) : [];
  if (wrong.length === 0) return problems;
  const message = `On the larger side a dual must be at most 0, and 0 on a free node. That fails at ${nameList(graph, wrong)}.`;
  return [
    ...problems,
    { rule: "dual-out-of-range", message, witness: { nodes: wrong.map((node) => graph.nodeIds[node]) } },
  ];
}
