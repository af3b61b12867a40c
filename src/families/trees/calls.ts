import type { Calls } from "../../contracts/calls.ts";
import { defineEntry, type Entry } from "../../contracts/entry.ts";
import { NUMBER } from "../../contracts/result-shape.ts";
import { toNodeLink } from "../../graph/node-link.ts";
import type { Weight } from "../../graph/weights.ts";
import { verifyForest, verifyTotal } from "./checks/verify.ts";
import { SOLVERS } from "./kernels/solvers.ts";
import { readProblem, totalWeight } from "./model/problem.ts";
import { ALGORITHM, TREE_CALL, WEIGHT } from "./params.ts";
import { minimumSpanningTree, type SpanningTreeOptions } from "./public.ts";
import { TREE } from "./shapes.ts";
import { treeSlips } from "./slips.ts";

/** Contests ask for the total alone, so it will do for the tree. */
const TOTAL_ONLY: Partial<Entry> = {
  shape: () => ({ ...NUMBER, holds: [TREE.id] }),
  run(graph, { weight }) {
    const problem = readProblem(graph, weight as Weight);
    return totalWeight(problem, Object.values(SOLVERS)[0](problem)).value;
  },
  verify: (graph, { weight }, answer) =>
    verifyTotal(readProblem(graph, weight as Weight), answer, Object.values(SOLVERS)),
};

export default {
  entries: [
    defineEntry({
      name: TREE_CALL,
      summary: "The lightest edges that keep an undirected graph connected; a forest if it is in pieces.",
      undirected: true,
      params: { weight: WEIGHT, algorithm: ALGORITHM },
      shape: () => TREE,
      run: (graph, args) => toNodeLink(minimumSpanningTree(graph, args as SpanningTreeOptions)),
      verify: (graph, { weight }, answer) => verifyForest(readProblem(graph, weight), answer, weight),
    }),
  ],
  forms: ({ name, args }, formOf) => [formOf(name, args, TOTAL_ONLY, "the total weight"), formOf(name, args)],
  slips: treeSlips,
  adverse: () => import("./adverse.ts"),
  codeExport: () => import("./export.ts"),
} satisfies Calls;
