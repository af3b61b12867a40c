import { Heap } from "../../../graph/heap.ts";
import type { Network } from "../model/network.ts";
import type { Bounds } from "../model/query.ts";
import { addUp, orderFromArcs, seedTree, type Tree } from "../model/tree.ts";
import type { SearchTracer } from "./dijkstra.ts";

/**
 * Settles nodes by distance plus `estimate` (in working units, asked once a node). It reopens a node when a better
 * route turns up, so the target's path is shortest for any estimate that is never too high.
 */
export function aStar(
  network: Network,
  source: number,
  { target, limit }: Bounds,
  estimate: (node: number) => number,
  tracer?: SearchTracer,
): Tree {
  const { offsets, heads, lengths, size } = network;
  const { distance, arcs } = seedTree(size, [source]);
  const estimates = new Float64Array(size);
  const settled = new Uint8Array(size);
  const queue = new Heap();
  queue.push(source, (estimates[source] = estimate(source)));
  tracer?.start([source], () => estimates[source]);

  while (queue.size > 0) {
    const u = queue.pop();
    if (settled[u]) continue;
    const from = distance[u];
    settled[u] = 1;
    tracer?.settle(u, from, from + estimates[u]);
    if (u === target) break;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = heads[arc];
      const through = from + lengths[arc];
      if (through < distance[v] && through <= limit) {
        if (distance[v] === Infinity) estimates[v] = estimate(v);
        const key = through + estimates[v];
        tracer?.improve(arc, from, distance[v], key, settled[v] === 1);
        distance[v] = through;
        arcs[v] = arc;
        settled[v] = 0;
        queue.push(v, key);
      } else tracer?.pass(arc, from, distance[v], limit);
    }
  }

  for (let node = 0; node < size; node++) if (!settled[node]) distance[node] = Infinity;
  const order = orderFromArcs(network, { distance, arcs });
  // The search can end while a node is reopened and those after it are out of date, so add the paths up afresh.
  return addUp(network, { distance, arcs, order });
}
