import type { Graph } from "../../../graph/graph.ts";
import { arcCost, arcHead, arcTail, START } from "./arcs.ts";

export interface CycleSearch {
  /** The arcs of a cycle that costs less than nothing, if there is one. */
  readonly cycle?: number[];
  /** Without a cycle, these give every open arc a reduced cost of 0 or more. */
  readonly potential: Float64Array;
  readonly passes: number;
}

/** A cycle among the predecessor arcs. Under Bellman-Ford, any such cycle is negative. */
function predecessorCycle(graph: Graph, via: Int32Array): number[] | undefined {
  const walk = new Int32Array(via.length).fill(-1);
  for (let first = 0; first < via.length; first++) {
    let node = first;
    while (walk[node] < 0 && via[node] !== START) {
      walk[node] = first;
      node = arcTail(graph, via[node]);
    }
    if (walk[node] !== first) continue;
    const cycle = [via[node]];
    for (let at = arcTail(graph, via[node]); at !== node; at = arcTail(graph, via[at])) cycle.push(via[at]);
    return cycle.reverse();
  }
  return undefined;
}

/** Bellman-Ford over the open arcs, from every node at once. The costs must be whole numbers. */
export function findNegativeCycle(graph: Graph, cost: Float64Array, isOpen: (arc: number) => boolean): CycleSearch {
  const open: number[] = [];
  for (let arc = 0; arc < 2 * cost.length; arc++) if (isOpen(arc)) open.push(arc);
  const potential = new Float64Array(graph.nodeIds.length);
  const via = new Int32Array(potential.length).fill(START);
  for (let passes = 1; ; passes++) {
    let improved = false;
    for (const arc of open) {
      const head = arcHead(graph, arc);
      const through = potential[arcTail(graph, arc)] + arcCost(cost, arc);
      if (through >= potential[head]) continue;
      potential[head] = through;
      via[head] = arc;
      improved = true;
    }
    const cycle = improved ? predecessorCycle(graph, via) : undefined;
    if (cycle || !improved) return { cycle, potential, passes };
    // Sweeping back and forth settles a chain in two passes, whichever way its edges are listed.
    open.reverse();
  }
}
