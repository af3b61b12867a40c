import type { Arcs } from "../model/network.ts";
import type { Bounds } from "../model/query.ts";
import { seedTree, type Tree } from "../model/tree.ts";
import type { SearchTracer } from "./dijkstra.ts";

/** Breadth-first search, for a network whose arcs all have length 1. A node's key in the trace is its place in line. */
export function breadthFirst(network: Arcs, sources: readonly number[], bounds: Bounds, tracer?: SearchTracer): Tree {
  const { offsets, heads } = network;
  const { target, limit } = bounds;
  const { distance, arcs, order } = seedTree(offsets.length - 1, sources);
  order.set(sources);
  tracer?.start(sources, (_, place) => place);

  let queued = sources.length;
  let taken = 0;
  while (taken < queued) {
    const u = order[taken++];
    const from = distance[u];
    tracer?.settle(u, from, from);
    if (u === target) break;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      if (distance[v] === Infinity && from + 1 <= limit) {
        tracer?.improve(arc, from, Infinity, queued);
        distance[v] = from + 1;
        arcs[v] = arc;
        order[queued++] = v;
      } else tracer?.pass(arc, from, distance[v], limit);
    }
  }
  while (queued > taken) distance[order[--queued]] = Infinity;
  return { distance, arcs, order: order.subarray(0, taken) };
}
