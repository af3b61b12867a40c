import { incidence } from "../../../graph/adjacency.ts";
import { Heap } from "../../../graph/heap.ts";
import type { Forest, TreeProblem } from "../model/problem.ts";

export interface PrimTracer {
  /** The node joins the tree by this edge, or starts a tree if that is -1. */
  join(node: number, edge: number): void;
  /** The edge leads out of the tree to the node. `best` was the node's lightest such edge so far, or -1. */
  offer(node: number, edge: number, best: number, isBetter: boolean): void;
}

/** Grows a tree from `first`, and then one from each node that is left over. Ties go to the earlier edge. */
export function prim({ graph, weights }: TreeProblem, first = 0, tracer?: PrimTracer): Forest {
  const { sources, targets, nodeIds } = graph;
  const { offsets, heads, edges } = incidence(graph);
  const inTree = new Uint8Array(nodeIds.length);
  const best = new Int32Array(nodeIds.length).fill(-1);
  const keys = new Float64Array(nodeIds.length).fill(Infinity);
  const queue = new Heap();
  const forest = new Int32Array(nodeIds.length);
  let taken = 0;

  const join = (u: number) => {
    inTree[u] = 1;
    tracer?.join(u, best[u]);
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = heads[arc];
      if (inTree[v]) continue;
      const edge = edges[arc];
      const weight = weights[edge];
      const isBetter = weight < keys[v] || (weight === keys[v] && edge < best[v]);
      if (weight < Infinity) tracer?.offer(v, edge, best[v], isBetter);
      if (isBetter) queue.push((best[v] = edge), (keys[v] = weight));
    }
  };
  const grow = (root: number) => {
    for (join(root); queue.size > 0;) {
      const edge = queue.pop();
      const node = inTree[sources[edge]] ? targets[edge] : sources[edge];
      if (inTree[node]) continue;
      forest[taken++] = edge;
      join(node);
    }
  };
  if (nodeIds.length > 0) grow(first);
  for (let node = 0; node < nodeIds.length; node++) if (!inTree[node]) grow(node);
  return forest.subarray(0, taken);
}
