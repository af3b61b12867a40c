import type { Adjacency } from "../../../graph/adjacency.ts";
import type { Search } from "../model/search.ts";

/** At a root, `parent` and `edge` are -1. */
export interface Visitor {
  discover?(node: number, parent: number, edge: number, time: number): void;
  /** An edge to a node that is discovered already. In an undirected graph, each edge but a loop comes up from both ends. */
  meet?(node: number, other: number, edge: number): void;
  finish?(node: number, parent: number, edge: number, time: number): void;
}

/** Does what the recursive search does, with a stack of its own. It never goes back along the edge that it came by. */
export function depthFirst(
  { offsets, heads, edges }: Adjacency,
  roots: Iterable<number>,
  visitor: Visitor = {},
): Search {
  const size = offsets.length - 1;
  const [preorder, postorder, discovered, finished, stack] = Array.from({ length: 5 }, () => new Int32Array(size));
  const via = new Int32Array(size).fill(-1);
  const next = offsets.slice(0, size);
  let [time, entered, left, depth] = [0, 0, 0, 0];
  const enter = (node: number, parent: number, edge: number) => {
    preorder[entered++] = stack[depth++] = node;
    discovered[node] = ++time;
    via[node] = edge;
    visitor.discover?.(node, parent, edge, time);
  };
  for (const root of roots) {
    if (discovered[root] === 0) enter(root, -1, -1);
    while (depth > 0) {
      const u = stack[depth - 1];
      if (next[u] < offsets[u + 1]) {
        const arc = next[u]++;
        if (discovered[heads[arc]] === 0) enter(heads[arc], u, edges[arc]);
        else if (edges[arc] !== via[u]) visitor.meet?.(u, heads[arc], edges[arc]);
      } else {
        depth--;
        postorder[left++] = u;
        finished[u] = ++time;
        visitor.finish?.(u, depth > 0 ? stack[depth - 1] : -1, via[u], time);
      }
    }
  }
  return { preorder: preorder.subarray(0, entered), postorder: postorder.subarray(0, left), discovered, finished, via };
}
