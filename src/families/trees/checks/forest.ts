/** The proof that a forest is a minimum spanning one: it has no cycle, no edge could extend it, and no swap saves. */
import type { Problem } from "../../../contracts/entry.ts";
import { subtractExactly } from "../../../graph/decimals.ts";
import type { Witness } from "../../../graph/errors.ts";
import { edgeRef } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf } from "../../../graph/values.ts";
import type { TreeProblem } from "../model/problem.ts";
import { RootedForest } from "../model/rooted-forest.ts";

const MOST_PROBLEMS = 10;

function cycleProblem({ graph }: TreeProblem, forest: RootedForest, edge: number): Problem {
  const { nodes, edges } = forest.pathBetween(graph.sources[edge], graph.targets[edge]);
  const names = listOf(nodes.map((node) => nodeName(graph, node)));
  return {
    rule: "has-cycle",
    message: `Edge ${edgeName(graph, edge)} closes a cycle through ${names}, and a tree has none.`,
    witness: {
      cycle: nodes.map((node) => graph.nodeIds[node]),
      edges: [...edges, edge].map((each) => edgeRef(graph, each)),
    },
  };
}

export function checkForest(problem: TreeProblem, chosen: ArrayLike<number>): Problem[] {
  const { graph, weights } = problem;
  const { sources, targets } = graph;
  const forest = new RootedForest(problem, chosen);
  if (forest.closingEdge >= 0) return [cycleProblem(problem, forest, forest.closingEdge)];

  const witnessOf = (...edges: number[]): Witness => ({ edges: edges.map((edge) => edgeRef(graph, edge)) });
  const swaps: { edge: number; heaviest: number; saving: number }[] = [];
  let bridge = -1;
  for (let edge = 0; edge < weights.length; edge++) {
    if (weights[edge] === Infinity) continue;
    if (forest.root[sources[edge]] !== forest.root[targets[edge]]) {
      if (bridge < 0 || weights[edge] < weights[bridge]) bridge = edge;
      continue;
    }
    const heaviest = forest.heaviestBetween(sources[edge], targets[edge]);
    if (heaviest >= 0 && weights[edge] < weights[heaviest])
      swaps.push({ edge, heaviest, saving: subtractExactly(weights[heaviest], weights[edge]) });
  }
  if (bridge >= 0) {
    const [u, v] = [sources[bridge], targets[bridge]].map((node) => nodeName(graph, node));
    const message = `These edges do not connect ${u} with ${v}, although edge ${edgeName(graph, bridge)} would.`;
    return [{ rule: "not-spanning", message, witness: witnessOf(bridge) }];
  }
  const weighed = (edge: number) => `${edgeName(graph, edge)} (weight ${formatNumber(weights[edge])})`;
  return swaps
    .sort((a, b) => b.saving - a.saving)
    .slice(0, MOST_PROBLEMS)
    .map(({ edge, heaviest, saving }) => ({
      rule: "swap-improves",
      message: `Swapping ${weighed(heaviest)} for ${weighed(edge)} keeps everything connected, and saves ${formatNumber(saving)}.`,
      witness: witnessOf(heaviest, edge),
    }));
}
