import type { Graph } from "../../../graph/graph.ts";
import { Heap } from "../../../graph/heap.ts";
import { arcCost, arcRoom, arcsOf, arcsTo, START, type Bounds } from "../model/arcs.ts";
import type { PathSearch } from "./augment.ts";

/** Numbers are in working units. */
export interface CheapestPathTracer {
  began(starts: readonly number[]): void;
  settled(node: number, distance: number): void;
  improved(node: number, arc: number, reducedCost: number, distance: number): void;
  /** Every potential has risen by its node's distance, but by no more than `most`. */
  repriced(settled: readonly number[], potential: Float64Array, most: number): void;
}

/**
 * Dijkstra over the residual graph, on reduced costs. Each path found moves the potentials so that the path costs 0
 * and no arc with room costs less. Only their differences matter, so the rise that all nodes share is left out.
 */
export function cheapestPaths(
  network: Bounds & { readonly graph: Graph; readonly cost: Float64Array },
  flow: Float64Array,
  potential: Float64Array,
  tracer?: CheapestPathTracer,
): PathSearch {
  const { graph, cost } = network;
  const { offsets, arcs, heads } = arcsOf(graph);
  const distance = new Float64Array(potential.length);
  const via = new Int32Array(potential.length);
  const isSettled = new Uint8Array(potential.length);
  return {
    find(starts, isEnd) {
      const settled: number[] = [];
      // Ties leave in the order they came. That makes equally cheap paths shortest first, which bounds their number.
      const heap = new Heap();
      const arrivals: number[] = [];
      const enqueue = (node: number, far: number) => heap.push(arrivals.push(node) - 1, (distance[node] = far));
      distance.fill(Infinity);
      isSettled.fill(0);
      for (const node of starts) {
        via[node] = START;
        enqueue(node, 0);
      }
      tracer?.began(starts);
      while (heap.size > 0) {
        const node = arrivals[heap.pop()];
        if (isSettled[node]) continue;
        isSettled[node] = 1;
        const here = distance[node];
        settled.push(node);
        tracer?.settled(node, here);
        if (isEnd(node)) {
          for (const each of settled) potential[each] += distance[each] - here;
          tracer?.repriced(settled, potential, here);
          return arcsTo(graph, via, node);
        }
        for (let at = offsets[node]; at < offsets[node + 1]; at++) {
          const next = heads[at];
          const reduced = arcCost(cost, arcs[at]) + potential[node] - potential[next];
          if (here + reduced >= distance[next] || arcRoom(network, flow, arcs[at]) === 0) continue;
          via[next] = arcs[at];
          enqueue(next, here + reduced);
          tracer?.improved(next, arcs[at], reduced, distance[next]);
        }
      }
      return undefined;
    },
  };
}
