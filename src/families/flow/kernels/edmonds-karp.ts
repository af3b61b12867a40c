import { arcRoom, arcsOf, arcsTo, START, UNREACHED } from "../model/arcs.ts";
import type { Network } from "../model/network.ts";
import { augmentFully, type PathSearch, type RouteTracer } from "./augment.ts";

export interface BreadthFirstTracer {
  began(starts: readonly number[]): void;
  reached(node: number, arc: number): void;
  /** Heard after the nodes that this one reached. */
  scanned(node: number): void;
}

function breadthFirst(network: Network, flow: Float64Array, tracer?: BreadthFirstTracer): PathSearch {
  const { offsets, arcs, heads } = arcsOf(network.graph);
  const via = new Int32Array(network.demand.length).fill(UNREACHED);
  let queue: number[] = [];
  return {
    find(starts, isEnd) {
      for (const node of queue) via[node] = UNREACHED;
      queue = [...starts];
      for (const node of starts) via[node] = START;
      tracer?.began(starts);
      for (const node of queue) {
        let end = -1;
        for (let at = offsets[node]; at < offsets[node + 1]; at++) {
          const next = heads[at];
          if (via[next] !== UNREACHED || arcRoom(network, flow, arcs[at]) === 0) continue;
          via[next] = arcs[at];
          queue.push(next);
          tracer?.reached(next, arcs[at]);
          if (end < 0 && isEnd(next)) end = next;
        }
        tracer?.scanned(node);
        if (end >= 0) return arcsTo(network.graph, via, end);
      }
      return undefined;
    },
  };
}

/** Makes `flow` feasible and as large as it can be, always along a path of fewest edges. Costs play no part. */
export function edmondsKarp(
  network: Network,
  flow: Float64Array,
  routes?: RouteTracer,
  searches?: BreadthFirstTracer,
): void {
  augmentFully(network, flow, breadthFirst(network, flow, searches), routes);
}
