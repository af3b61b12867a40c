/** Classic faults of spanning-tree programs. Each is run, to see whether it gives just this answer. */
import { overflowSlip, readingSlips, rightIf } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import { incidence } from "../../graph/adjacency.ts";
import { Heap } from "../../graph/heap.ts";
import type { Weight } from "../../graph/weights.ts";
import { checkForest } from "./checks/forest.ts";
import { readForest } from "./checks/verify.ts";
import { takeInOrder } from "./kernels/kruskal.ts";
import { sortEdges } from "./kernels/sort-edges.ts";
import { readProblem, totalWeight, type TreeProblem } from "./model/problem.ts";

/** A search from the program's first node, where `keyOf` ranks an edge out of a node with the given key. */
function grownTree(
  { graph, weights }: TreeProblem,
  keyOf: (from: number, weight: number) => number,
  improves: boolean,
): number[] {
  const { offsets, heads, edges } = incidence(graph);
  const root = Math.max(0, graph.nodeIds.indexOf(graph.nodeIds.includes("0") ? "0" : "1"));
  const keys = new Float64Array(graph.nodeIds.length).fill(Infinity);
  const [via, done, queue] = [new Int32Array(keys.length).fill(-1), new Uint8Array(keys.length), new Heap()];
  for (queue.push(root, (keys[root] = 0)); queue.size > 0;) {
    const u = queue.pop();
    if (done[u]) continue;
    done[u] = 1;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const [v, key] = [heads[arc], keyOf(keys[u], weights[edges[arc]])];
      if (done[v] || key >= keys[v] || (via[v] >= 0 && !improves)) continue;
      via[v] = edges[arc];
      queue.push(v, (keys[v] = key));
    }
  }
  return [...via].filter((edge) => edge >= 0);
}

function withOneEndNew({ graph: { sources, targets }, weights }: TreeProblem): number[] {
  const seen = new Set<number>();
  return [...sortEdges(weights)].filter((edge) => {
    const isNew = sources[edge] !== targets[edge] && !(seen.has(sources[edge]) && seen.has(targets[edge]));
    if (isNew) seen.add(sources[edge]).add(targets[edge]);
    return isNew;
  });
}

function sortedAsText({ weights }: TreeProblem): Int32Array {
  const texts = Array.from(weights, String);
  return sortEdges(weights).sort((a, b) => (texts[a] < texts[b] ? -1 : texts[a] > texts[b] ? 1 : a - b));
}

const FAULTS: readonly [name: string, message: string, run: (problem: TreeProblem) => ArrayLike<number>][] = [
  [
    "both-ends-seen",
    "Kruskal's method gives this if it skips an edge whenever both ends have been seen. They may lie in different trees.",
    withOneEndNew,
  ],
  [
    "unsorted",
    "Kruskal's method gives this if the edges are not sorted.",
    (problem) => takeInOrder(problem, sortEdges(problem.weights).sort()),
  ],
  [
    "sorted-as-text",
    "Kruskal's method gives this if the weights are sorted as text, where 10 comes before 9.",
    (problem) => takeInOrder(problem, sortedAsText(problem)),
  ],
  [
    "shortest-path-tree",
    "This is the tree of shortest paths. Prim's key is one edge's weight, not the distance from the start.",
    (problem) => grownTree(problem, (from, weight) => from + weight, true),
  ],
  [
    "done-when-pushed",
    "Prim's method gives this if it marks nodes as done when they enter the queue, not when they leave it.",
    (problem) => grownTree(problem, (_, weight) => weight, false),
  ],
  [
    "one-piece-only",
    "This spans only the first node's piece of the graph. Prim's method must start again in each piece.",
    (problem) => grownTree(problem, (_, weight) => weight, true),
  ],
];

export function treeSlips(attempt: Attempt): Suspect[] {
  const { graph, args, answer } = attempt;
  const fits = (run: (typeof FAULTS)[number][2]) => () => {
    const problem = readProblem(graph, args.weight as Weight);
    const faulty = run(problem);
    // Where a fault does no harm, it explains nothing.
    if (checkForest(problem, faulty).length === 0) return false;
    if (typeof answer === "number") return totalWeight(problem, faulty).value === answer;
    const { edges, problems } = readForest(problem, answer, args.weight);
    return problems.length === 0 && Int32Array.from(edges).sort().join() === Int32Array.from(faulty).sort().join();
  };
  const isInPieces = () => {
    const problem = readProblem(graph, args.weight as Weight);
    return takeInOrder(problem, sortEdges(problem.weights)).length < graph.nodeIds.length - 1;
  };
  return [
    {
      ...rightIf(
        "tree-not-forest",
        "one tree must span the graph, which is in pieces",
        () => (answer === null || answer === -1) && isInPieces(),
      ),
      remedy: "Check whether your problem allows a forest, as this call does.",
    },
    overflowSlip(attempt),
    ...readingSlips(attempt, { noun: "weight", missing: 1, addsParallels: true }),
    ...FAULTS.map(([name, message, run]) => ({ name, message, variant: fits(run) })),
  ];
}
