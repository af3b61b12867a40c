import { GRAPH } from "../../contracts/graph-shape.ts";
import { blankMarks, defineShape, NUMBER } from "../../contracts/result-shape.ts";
import type { NodeLink } from "../../graph/node-link.ts";
import type { Weight } from "../../graph/weights.ts";
import { readForest } from "./checks/verify.ts";
import { readProblem } from "./model/problem.ts";
import { readTree } from "./readers.ts";

export const TREE = defineShape<NodeLink>({
  id: "tree",
  label: "a spanning tree",
  plainly: "a line for each edge, with its two nodes",
  mayTie: true,
  holds: [NUMBER.id],
  rows: GRAPH.rows,
  read: readTree,
  mark(answer, graph, { weight }) {
    const { nodes, edges } = blankMarks(graph);
    for (const edge of readForest(readProblem(graph, weight as Weight), answer, weight).edges)
      edges[edge] = nodes[graph.sources[edge]] = nodes[graph.targets[edge]] = 1;
    return { nodes, edges, legend: "Tree", swapRules: ["swap-improves", "not-spanning"] };
  },
});
