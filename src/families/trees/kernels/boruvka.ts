import type { Forest, TreeProblem } from "../model/problem.ts";
import { UnionFind } from "./union-find.ts";

export interface BoruvkaTracer {
  round(): void;
  /** The piece with this root chooses its lightest edge out. */
  choose(root: number, edge: number): void;
  /** The edge is contracted, and the root `absorbed` now points to the root `kept`. */
  take(edge: number, kept: number, absorbed: number): void;
}

/** In each round every piece takes its lightest edge out. Ties go to the earlier edge, so the choices close no cycle. */
export function boruvka({ graph, weights }: TreeProblem, tracer?: BoruvkaTracer): Forest {
  const { sources, targets, nodeIds } = graph;
  const sets = new UnionFind(nodeIds.length);
  const forest = new Int32Array(nodeIds.length);
  const lightest = new Int32Array(nodeIds.length);
  // The edges that may still join two pieces.
  const open = new Int32Array(weights.length);
  let [count, taken] = [0, 0];
  for (let edge = 0; edge < weights.length; edge++) if (weights[edge] < Infinity) open[count++] = edge;

  const offer = (root: number, edge: number) => {
    if (lightest[root] < 0 || weights[edge] < weights[lightest[root]]) lightest[root] = edge;
  };
  for (;;) {
    lightest.fill(-1);
    const looked = count;
    count = 0;
    for (let at = 0; at < looked; at++) {
      const edge = open[at];
      const first = sets.find(sources[edge]);
      const second = sets.find(targets[edge]);
      if (first === second) continue;
      open[count++] = edge;
      offer(first, edge);
      offer(second, edge);
    }
    if (count === 0) return forest.subarray(0, taken);
    tracer?.round();
    if (tracer) lightest.forEach((edge, root) => edge >= 0 && tracer.choose(root, edge));
    for (let root = 0; root < lightest.length; root++) {
      const edge = lightest[root];
      if (edge < 0) continue;
      const first = sets.find(sources[edge]);
      const second = sets.find(targets[edge]);
      // Both of its pieces chose it.
      if (first === second) continue;
      const kept = sets.union(first, second);
      forest[taken++] = edge;
      tracer?.take(edge, kept, first + second - kept);
    }
  }
}
