import { arcRoom, arcsOf, arcTail } from "../model/arcs.ts";
import type { Network } from "../model/network.ts";
import { augmentFully, type PathSearch, type RouteTracer } from "./augment.ts";

export interface PhaseTracer {
  began(): void;
  leveled(nodes: Int32Array, level: number): void;
  advanced(node: number, arc: number): void;
  /** No arc of the level graph leads on from the node, so the search goes back over `arc`. */
  retreated(node: number, arc: number): void;
  blocked(): void;
}

/** Finds the paths of one blocking flow after another, from the network's source to its target. */
function blockingPaths(network: Network, flow: Float64Array, tracer?: PhaseTracer): PathSearch {
  const { graph, source, target } = network;
  const { offsets, arcs, heads } = arcsOf(graph);
  /** -1 outside the level graph, which a dead end leaves. */
  const level = new Int32Array(network.demand.length).fill(-1);
  const queue = new Int32Array(level.length);
  /** Each node's first arc that is not yet known to be useless in this phase. */
  const current = offsets.slice();

  function findLevels(): boolean {
    tracer?.began();
    level.fill(-1);
    current.set(offsets);
    level[(queue[0] = source)] = 0;
    for (let front = 0, back = 1; front < back;) {
      tracer?.leveled(queue.subarray(front, back), level[queue[front]]);
      if (level[target] >= 0) return true;
      for (const end = back; front < end; front++) {
        const node = queue[front];
        for (let at = offsets[node]; at < offsets[node + 1]; at++) {
          if (level[heads[at]] >= 0 || arcRoom(network, flow, arcs[at]) === 0) continue;
          level[(queue[back++] = heads[at])] = level[node] + 1;
        }
      }
    }
    return false;
  }

  const leadsOn = (node: number, at: number) =>
    level[heads[at]] === level[node] + 1 && arcRoom(network, flow, arcs[at]) > 0;

  function nextPath(): number[] | undefined {
    const path: number[] = [];
    for (let node = source; node !== target;) {
      while (current[node] < offsets[node + 1] && !leadsOn(node, current[node])) current[node]++;
      if (current[node] < offsets[node + 1]) {
        const at = current[node];
        path.push(arcs[at]);
        node = heads[at];
        tracer?.advanced(node, arcs[at]);
        continue;
      }
      level[node] = -1;
      const arc = path.pop();
      if (arc === undefined) {
        tracer?.blocked();
        return undefined;
      }
      tracer?.retreated(node, arc);
      node = arcTail(graph, arc);
    }
    return path;
  }

  return { find: () => (level[source] === 0 ? nextPath() : undefined) ?? (findLevels() ? nextPath() : undefined) };
}

/** Makes a flow without demands or lower bounds as large as it can be, one blocking flow at a time. */
export function dinic(network: Network, flow: Float64Array, routes?: RouteTracer, phases?: PhaseTracer): void {
  augmentFully(network, flow, blockingPaths(network, flow, phases), routes);
}
