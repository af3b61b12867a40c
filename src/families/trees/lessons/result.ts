/** What the three lessons have in common: the answer, its proof, and why an edge is not in it. */
import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { EdgeMark, Scene } from "../../../contracts/scene.ts";
import { subtractExactly } from "../../../graph/decimals.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName } from "../../../graph/names.ts";
import { toNodeLink } from "../../../graph/node-link.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { WeightSpec } from "../../../graph/weights.ts";
import { undirectedFixes } from "../../../teaching/fixes.ts";
import { describeBasis, describeWeight } from "../../../teaching/wording.ts";
import { checkForest } from "../checks/forest.ts";
import { forestGraph, readProblem, roundedWeight, totalWeight, type Forest } from "../model/problem.ts";
import { RootedForest } from "../model/rooted-forest.ts";

export interface TreeContext {
  readonly graph: Graph;
  readonly args: { readonly weight: WeightSpec };
}

export const problemOf = memoize(({ graph, args }: TreeContext) => readProblem(graph, args.weight));
export const weightText = (context: TreeContext, edge: number): string =>
  formatNumber(problemOf(context).weights[edge]);
/** "A – B (weight 3)". */
export const weighed = (context: TreeContext, edge: number): string =>
  `${edgeName(context.graph, edge)} (weight ${weightText(context, edge)})`;

export const IN_TREE = { role: "answer", label: "In the tree" } as const;
export const hiddenMark = (context: TreeContext, edge: number): EdgeMark | undefined =>
  problemOf(context).weights[edge] === Infinity ? { role: "hidden" } : undefined;

/** "All 7 nodes are connected by 6 edges, of total weight 26." */
export function sayForest({ nodeIds }: Graph, edges: number, total: number): string {
  const made = `${plural(edges, "edge")} of total weight ${formatNumber(total)}`;
  const pieces = nodeIds.length - edges;
  if (pieces > 1)
    return `The graph is in ${plural(pieces, "piece")}, so each gets a tree of its own: a forest with ${made}.`;
  return edges === 0
    ? "A single node needs no edge."
    : `The tree connects all ${plural(nodeIds.length, "node")} with ${made}.`;
}

function treeScene(context: TreeContext, forest: Forest): Scene {
  const isTaken = new Uint8Array(context.graph.sources.length);
  for (const edge of forest) isTaken[edge] = 1;
  return { edge: (edge) => (isTaken[edge] ? IN_TREE : hiddenMark(context, edge)), legend: [IN_TREE] };
}

function present(context: TreeContext, forest: Forest): Presentation {
  const { graph, args } = context;
  const total = totalWeight(problemOf(context), forest).value;
  const pieces = graph.nodeIds.length - forest.length;
  const row = (index: number) => {
    const edge = forest[index];
    return { edge, cells: [edgeName(graph, edge), weightText(context, edge)] };
  };
  return {
    measures: [{ name: "Total weight", value: total }, ...(pieces > 1 ? [{ name: "Trees", value: pieces }] : [])],
    sentence: sayForest(graph, forest.length, total),
    basis: describeBasis(graph, describeWeight(graph, "Weight", args.weight, 1)),
    warnings: [roundedWeight(problemOf(context), forest) ?? []].flat(),
    edges: forest,
    scene: treeScene(context, forest),
    sheets: [
      { type: "table", title: "Edges, as they were taken", columns: ["Edge", "Weight"], rowCount: forest.length, row },
    ],
  };
}

function prove(context: TreeContext, forest: Forest): Proof {
  const problem = problemOf(context);
  const { graph, weights } = problem;
  const rooted = new RootedForest(problem, forest);
  const scene = treeScene(context, forest);
  const heaviestOf = (edge: number) => rooted.heaviestBetween(graph.sources[edge], graph.targets[edge]);
  const isSpare = (edge: number) => !scene.edge?.(edge) && graph.sources[edge] !== graph.targets[edge];
  const spare = Int32Array.from(weights.keys()).filter(isSpare);
  return {
    paragraphs: [
      "The cycle rule: each edge outside the tree closes one cycle with it, and no edge of that cycle is heavier. So no swap makes the tree lighter, and any other spanning tree is only a series of such swaps away.",
      "The cut rule says the same from the other side: remove any edge of the tree, and it is a lightest edge between the two parts that are left.",
    ],
    scene: {
      ...scene,
      edgeLabel: (edge) =>
        isSpare(edge)
          ? `${weightText(context, edge)} ≥ ${weightText(context, heaviestOf(edge))}`
          : weightText(context, edge),
      key: "weight ≥ the heaviest tree edge on its cycle",
    },
    sheets: [
      {
        type: "table",
        title: "Edges outside the tree",
        columns: ["Edge", "Weight", "Heaviest on its cycle", "Weight"],
        rowCount: spare.length,
        row: (index) => ({
          edge: spare[index],
          cells: [spare[index], heaviestOf(spare[index])].flatMap((edge) => [
            edgeName(graph, edge),
            weightText(context, edge),
          ]),
        }),
      },
    ],
  };
}

function whyNot(context: TreeContext, forest: Forest, edge: number): string {
  const problem = problemOf(context);
  const { graph, weights } = problem;
  const name = edgeName(graph, edge);
  if (forest.includes(edge)) return `${name} is in the tree.`;
  if (weights[edge] === Infinity) return `The weight hides ${name}.`;
  const heaviest = new RootedForest(problem, forest).heaviestBetween(graph.sources[edge], graph.targets[edge]);
  if (heaviest < 0) return `${name} is a loop, so it connects nothing.`;
  const gap = subtractExactly(weights[edge], weights[heaviest]);
  const cycle = `${name} would close a cycle whose heaviest other edge is ${weighed(context, heaviest)}.`;
  return `${cycle} ${gap === 0 ? "They tie, so swapping them gives another minimum spanning tree." : `To take its place, it must be ${formatNumber(gap)} lighter.`}`;
}

export const SPANNING_TREE = {
  check: (context: TreeContext, forest: Forest) => checkForest(problemOf(context), forest),
  toResult: ({ graph }: TreeContext, forest: Forest) => toNodeLink(forestGraph(graph, forest)),
  present,
  prove,
  whyNot,
  fixes: undirectedFixes,
};
