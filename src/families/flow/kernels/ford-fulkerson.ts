import { arcRoom, arcsOf, arcTail } from "../model/arcs.ts";
import type { Network } from "../model/network.ts";
import { augmentFully, type RouteTracer } from "./augment.ts";

export interface DepthFirstTracer {
  began(source: number): void;
  advanced(node: number, arc: number): void;
  retreated(node: number): void;
}

export interface DepthFirstRules {
  /** A node starts with the arc after the one that it tried last, and not always with its first. */
  readonly inTurn: boolean;
  /** The number of paths can grow with the capacities, so it needs a limit. */
  readonly mostPaths: number;
}

/**
 * Augments a flow without demands or lower bounds along paths that are found depth first. Gives false if it stopped
 * at the limit, before a search had failed.
 */
export function fordFulkerson(
  network: Network,
  flow: Float64Array,
  { inTurn, mostPaths }: DepthFirstRules,
  routes?: RouteTracer,
  tracer?: DepthFirstTracer,
): boolean {
  const { graph, source, target } = network;
  const { offsets, arcs, heads } = arcsOf(graph);
  const [seenIn, untried] = [new Int32Array(network.demand.length), new Int32Array(network.demand.length)];
  const next = offsets.slice();
  let searches = 0;

  function enter(node: number): void {
    seenIn[node] = searches;
    untried[node] = offsets[node + 1] - offsets[node];
    if (!inTurn) next[node] = offsets[node];
  }

  function find(): number[] | undefined {
    if (++searches > mostPaths) return undefined;
    const path: number[] = [];
    enter(source);
    tracer?.began(source);
    for (let node = source; node !== target;) {
      if (untried[node]-- === 0) {
        const arc = path.pop();
        if (arc === undefined) return undefined;
        tracer?.retreated(node);
        node = arcTail(graph, arc);
        continue;
      }
      const at = next[node];
      next[node] = at + 1 < offsets[node + 1] ? at + 1 : offsets[node];
      if (seenIn[heads[at]] === searches || arcRoom(network, flow, arcs[at]) === 0) continue;
      path.push(arcs[at]);
      enter((node = heads[at]));
      tracer?.advanced(node, arcs[at]);
    }
    return path;
  }

  augmentFully(network, flow, { find }, routes);
  return searches <= mostPaths;
}
