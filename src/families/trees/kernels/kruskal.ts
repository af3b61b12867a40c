import type { Forest, TreeProblem } from "../model/problem.ts";
import { sortEdges } from "./sort-edges.ts";
import { UnionFind } from "./union-find.ts";

export interface KruskalTracer {
  start(order: Int32Array): void;
  /** The edge joins two sets, and the root `absorbed` now points to the root `kept`. */
  take(edge: number, kept: number, absorbed: number): void;
  skip(edge: number): void;
}

/** Takes, in the given order, each edge that closes no cycle. */
export function takeInOrder({ graph }: TreeProblem, order: Int32Array, tracer?: KruskalTracer): Forest {
  const { sources, targets, nodeIds } = graph;
  const sets = new UnionFind(nodeIds.length);
  const forest = new Int32Array(Math.max(0, nodeIds.length - 1));
  let taken = 0;
  tracer?.start(order);
  for (let at = 0; at < order.length && taken < forest.length; at++) {
    const edge = order[at];
    const first = sets.find(sources[edge]);
    const second = sets.find(targets[edge]);
    if (first !== second) {
      const kept = sets.union(first, second);
      forest[taken++] = edge;
      tracer?.take(edge, kept, first + second - kept);
    } else tracer?.skip(edge);
  }
  return forest.subarray(0, taken);
}

export const kruskal = (problem: TreeProblem, tracer?: KruskalTracer): Forest =>
  takeInOrder(problem, sortEdges(problem.weights), tracer);
