/** The two passes of the critical path method. Every time lies between 0 and the answer, so it is exact if that is. */
import { incoming, outgoing } from "../../../graph/adjacency.ts";
import { addExactly, subtractExactly } from "../../../graph/decimals.ts";
import type { Project } from "../model/project.ts";
import { pathTo, type Walk } from "../model/reach.ts";
import { kahn } from "./kahn.ts";

/** `edge` is the one that decides the node's time, or -1. */
export type TimeTracer = (node: number, time: number, edge: number) => void;

export interface ForwardPass {
  readonly order: Int32Array;
  /** The length of the longest path that ends at each node. */
  readonly earliest: Float64Array;
  readonly length: number;
  readonly path: Walk;
}

export function forwardPass(
  { graph, weights, isUsed }: Project,
  tracer?: TimeTracer,
  order = kahn(graph, isUsed),
): ForwardPass {
  const { offsets, heads, edges } = incoming(graph);
  const [earliest, via] = [new Float64Array(order.length), new Int32Array(order.length).fill(-1)];
  let [end, length] = [-1, 0];
  for (const v of order) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (!isUsed(edges[arc])) continue;
      const time = addExactly(earliest[heads[arc]], weights[edges[arc]]);
      // An activity that takes no time still belongs to the path, at either end.
      if (time < earliest[v] || (time === earliest[v] && via[v] >= 0)) continue;
      earliest[v] = time;
      via[v] = edges[arc];
    }
    if (earliest[v] >= length) length = earliest[(end = v)];
    tracer?.(v, earliest[v], via[v]);
  }
  return { order, earliest, length, path: end < 0 ? { nodes: [], edges: [] } : pathTo(graph, via, end) };
}

/** The latest time of each node that still lets everything end by the length of the longest path. */
export function backwardPass(
  { graph, weights, isUsed }: Project,
  { order, length }: ForwardPass,
  tracer?: TimeTracer,
): Float64Array {
  const { offsets, heads, edges } = outgoing(graph);
  const latest = new Float64Array(order.length).fill(length);
  for (const u of order.toReversed()) {
    let via = -1;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (!isUsed(edges[arc])) continue;
      const time = subtractExactly(latest[heads[arc]], weights[edges[arc]]);
      if (time > latest[u] || (time === latest[u] && via >= 0)) continue;
      latest[u] = time;
      via = edges[arc];
    }
    tracer?.(u, latest[u], via);
  }
  return latest;
}
