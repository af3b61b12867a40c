import { EdgewiseError } from "../../graph/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import { getOwn, quoteGiven } from "../../graph/values.ts";
import type { Weight } from "../../graph/weights.ts";
import { SOLVERS } from "./kernels/solvers.ts";
import { forestGraph, readProblem } from "./model/problem.ts";

export interface SpanningTreeOptions {
  /** An edge's cost: an attribute ("weight" by default, and 1 where missing), a function or `{ expr }`. */
  readonly weight?: Weight;
  /** "kruskal" by default. All give the same tree. */
  readonly algorithm?: "kruskal" | "prim" | "boruvka";
}

/**
 * The lightest edges that keep an undirected graph connected, as a graph with all its nodes. A graph in several pieces
 * gives a forest.
 * @example toNodeLink(minimumSpanningTree(graph, { weight: "km" })).edges
 */
export function minimumSpanningTree(graph: Graph, options: SpanningTreeOptions = {}): Graph {
  const { weight, algorithm = "kruskal" } = checkCall(graph, options);
  const solve = getOwn(SOLVERS, algorithm);
  if (solve) return forestGraph(graph, solve(readProblem(graph, weight)));
  const known = Object.keys(SOLVERS).join(", ");
  throw new EdgewiseError("InvalidArgument", `The algorithm must be one of ${known}, not ${quoteGiven(algorithm)}.`);
}
