import { outgoing } from "../../../graph/adjacency.ts";
import type { Graph } from "../../../graph/graph.ts";
import { requireAcyclic, requireDirected, type IsUsed } from "../model/acyclic.ts";

export interface KahnTracer {
  /** The nodes of in-degree 0 are the first in the queue. */
  start(degrees: Int32Array, queue: Int32Array): void;
  take(node: number): void;
  /** The edge goes, which leaves its target with this in-degree. At 0, the target joins the queue. */
  drop(edge: number, degree: number): void;
  /** Every node that is left waits for another. */
  stuck(): void;
}

/** Kahn's topological sort. Nodes come in the order in which they lose their last incoming edge. */
export function kahn(graph: Graph, isUsed?: IsUsed, tracer?: KahnTracer): Int32Array {
  requireDirected(graph, "A topological order");
  const { offsets, heads, edges } = outgoing(graph);
  const size = graph.nodeIds.length;
  const [degrees, order] = [new Int32Array(size), new Int32Array(size)];
  for (let arc = 0; arc < heads.length; arc++) if (isUsed?.(edges[arc]) !== false) degrees[heads[arc]]++;
  let queued = 0;
  for (let node = 0; node < size; node++) if (degrees[node] === 0) order[queued++] = node;
  tracer?.start(degrees, order.subarray(0, queued));
  for (let taken = 0; taken < queued; taken++) {
    const u = order[taken];
    tracer?.take(u);
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (isUsed?.(edges[arc]) === false) continue;
      if (--degrees[heads[arc]] === 0) order[queued++] = heads[arc];
      tracer?.drop(edges[arc], degrees[heads[arc]]);
    }
  }
  if (queued === size) return order;
  tracer?.stuck();
  return requireAcyclic(graph, isUsed);
}
