import { outgoing } from "../../../graph/adjacency.ts";
import type { Graph } from "../../../graph/graph.ts";
import type { Partition } from "../model/partition.ts";

export interface TarjanTracer {
  /** `edge` is -1 at a root. */
  discover(node: number, edge: number, index: number): void;
  /** An edge to a node that is discovered already, and its source's low link after it. */
  meet(edge: number, low: number): void;
  /** The search goes back along this tree edge, whose source then has this low link. */
  retreat(edge: number, low: number): void;
  /** These nodes leave the stack as a component. The first is its root. */
  component(members: Int32Array): void;
}

/** As the index of a node that has its component, it can lower no low link, so no "on the stack" flag is needed. */
const PLACED = 0x7fffffff;

/** Tarjan's strong components, numbered as they are completed: every edge between two leads to a lower number. */
export function tarjan(graph: Graph, tracer?: TarjanTracer): Partition {
  const { offsets, heads, edges } = outgoing(graph);
  const size = graph.nodeIds.length;
  const index = new Int32Array(size);
  const partOf = new Int32Array(size);
  const stack = new Int32Array(size);
  // Each suspended call is three numbers: its node, its next arc and its low link.
  const calls = new Int32Array(3 * size);
  let count = 0;
  let clock = 0;
  let height = 0;
  for (let root = 0; root < size; root++) {
    if (index[root] !== 0) continue;
    let u = (stack[height++] = root);
    let arc = offsets[u];
    let low = (index[u] = ++clock);
    tracer?.discover(u, -1, clock);
    for (let top = 0; ;) {
      for (let end = offsets[u + 1]; arc < end;) {
        const v = heads[arc++];
        const seen = index[v];
        if (seen !== 0) {
          if (seen < low) low = seen;
          tracer?.meet(edges[arc - 1], low);
          continue;
        }
        tracer?.discover(v, edges[arc - 1], clock + 1);
        calls[top++] = u;
        calls[top++] = arc;
        calls[top++] = low;
        u = stack[height++] = v;
        low = index[v] = ++clock;
        arc = offsets[v];
        end = offsets[v + 1];
      }
      if (low === index[u]) {
        const before = height;
        do {
          index[stack[--height]] = PLACED;
          partOf[stack[height]] = count;
        } while (stack[height] !== u);
        count++;
        tracer?.component(stack.subarray(height, before));
      }
      if (top === 0) break;
      if (calls[--top] < low) low = calls[top];
      arc = calls[--top];
      u = calls[--top];
      tracer?.retreat(edges[arc - 1], low);
    }
  }
  return { count, partOf };
}
