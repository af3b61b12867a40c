/** Tests a contracted graph against the definition, pair of nodes by pair of nodes, without the kernel's plan. */
import type { Problem } from "../../../contracts/entry.ts";
import { asWeight, changesWeights, combineWeights } from "../../../graph/contraction/combine.ts";
import { RELATIVE_TOLERANCE } from "../../../graph/decimals.ts";
import { edgeAttribute, findNode, pairKey, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { homeOf, type Contraction } from "../model/contraction.ts";

const MOST_PROBLEMS = 10;

interface Tally {
  readonly ends: readonly [number, number];
  readonly weights: readonly [before: number[], after: number[]];
}

/** The edges at grouped nodes by pair, and how many other edges each graph has. */
function tallyPairs(contraction: Contraction, result: Graph) {
  const { graph, rules } = contraction;
  const tallies = new Map<number, Tally>();
  const elsewhere = [0, 0];
  const count = (which: 0 | 1, edge: number, u: number, v: number) => {
    if (contraction.groupOf[u] < 0 && contraction.groupOf[v] < 0) {
      elsewhere[which]++;
      return;
    }
    const key = pairKey(graph, u, v);
    const tally = tallies.get(key) ?? { ends: [u, v], weights: [[], []] };
    tally.weights[which].push(asWeight(edgeAttribute(which ? result : graph, edge, rules.weight)));
    tallies.set(key, tally);
  };
  graph.sources.forEach((source, edge) => {
    const target = graph.targets[edge];
    const [u, v] = [homeOf(contraction, source), homeOf(contraction, target)];
    const isInside = u === v && contraction.groupOf[u] >= 0 && (source !== target || rules.retroactive);
    if (rules.selfLoops || !isInside) count(0, edge, u, v);
  });
  const origin = result.nodeIds.map((id) => findNode(graph, id));
  result.sources.forEach((source, edge) => count(1, edge, origin[source], origin[result.targets[edge]]));
  return { tallies: [...tallies.values()], elsewhere };
}

function faultOf(
  { graph, rules: { combine } }: Contraction,
  [before, after]: Tally["weights"],
): [string, string] | undefined {
  const keepsAll = combine === "parallel" || (combine === "first" && graph.multigraph);
  const [fewest, most] = [keepsAll ? before.length : 1, keepsAll || graph.multigraph ? before.length : 1];
  if (before.length === 0) return ["edge-invented", "are joined, but no edge of the original accounts for that"];
  if (after.length < fewest || after.length > most) {
    const rule = after.length < fewest ? "edge-lost" : "edge-invented";
    return [rule, `are joined by ${plural(after.length, "edge")}, where the original has ${before.length}`];
  }
  if (!changesWeights(combine)) {
    const known = new Set(before);
    return after.every((weight) => known.has(weight))
      ? undefined
      : ["wrong-weight", "are joined by a weight that no edge of theirs had"];
  }
  const [wanted, got] = [before, after].map((weights) => weights.reduce((a, b) => combineWeights(combine, a, b)));
  const noise =
    RELATIVE_TOLERANCE * before.reduce((sum, weight) => sum + (weight < Infinity ? Math.abs(weight) : 0), 0);
  if (Object.is(wanted, got) || Math.abs(wanted - got) <= noise) return undefined;
  return ["wrong-weight", `are joined by a weight of ${formatNumber(got)}, which should be ${formatNumber(wanted)}`];
}

export function checkContraction(contraction: Contraction, result: Graph): Problem[] {
  const { graph } = contraction;
  const staying = graph.nodeIds.filter((_, node) => homeOf(contraction, node) === node);
  if (staying.length !== result.nodeIds.length || staying.some((id) => findNode(result, id) < 0)) {
    return [
      {
        rule: "wrong-nodes",
        message: "The result must have one node for each group, and every node outside the groups.",
      },
    ];
  }
  const { tallies, elsewhere } = tallyPairs(contraction, result);
  if (elsewhere[0] !== elsewhere[1]) {
    const message = `The original has ${plural(elsewhere[0], "edge")} away from the groups, but the result has ${elsewhere[1]}.`;
    return [{ rule: elsewhere[1] < elsewhere[0] ? "edge-lost" : "edge-invented", message }];
  }
  const problems = tallies.flatMap(({ ends, weights }): Problem[] => {
    const fault = faultOf(contraction, weights);
    if (!fault) return [];
    const message = `${ends.map((node) => nodeName(graph, node)).join(" and ")} ${fault[1]}.`;
    return [{ rule: fault[0], message, witness: { nodes: ends.map((node) => graph.nodeIds[node]) } }];
  });
  return problems.slice(0, MOST_PROBLEMS);
}
