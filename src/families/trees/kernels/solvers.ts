import type { Forest, TreeProblem } from "../model/problem.ts";
import { boruvka } from "./boruvka.ts";
import { kruskal } from "./kruskal.ts";
import { prim } from "./prim.ts";

export const SOLVERS = { kruskal, prim, boruvka } satisfies Record<string, (problem: TreeProblem) => Forest>;
