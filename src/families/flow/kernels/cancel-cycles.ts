import { arcRoom } from "../model/arcs.ts";
import { findNegativeCycle } from "../model/negative-cycle.ts";
import type { Network } from "../model/network.ts";
import { unbounded } from "../model/refusals.ts";
import { bottleneck, sendAlong, type RouteTracer } from "./augment.ts";
import { feasibleFlow } from "./feasible.ts";

const NARROWING = 16;

/**
 * Sends flow round negative cycles of the residual graph, in place, until there is none; or throws `Unbounded`.
 * Returns potentials under which no arc with room has a negative reduced cost.
 */
export function cancelCycles(network: Network, flow: Float64Array, tracer?: RouteTracer): Float64Array {
  const { graph, cost } = network;
  // This comes first, because cycles with a limit could otherwise feed one without a limit for ever.
  const endless = findNegativeCycle(graph, cost, (arc) => arcRoom(network, flow, arc) === Infinity).cycle;
  if (endless) {
    // A problem with no flow at all is infeasible, not unbounded.
    feasibleFlow(network);
    tracer?.found(endless);
    throw unbounded(network.problem, endless);
  }
  const search = (room: number) => findNegativeCycle(graph, cost, (arc) => arcRoom(network, flow, arc) >= room);
  // Wide cycles go first. Narrow ones could take turns on one narrow edge, for as many rounds as there are units.
  let wide = 1;
  while (wide * NARROWING < network.plenty) wide *= NARROWING;
  for (;;) {
    const first = search(1);
    if (!first.cycle) return first.potential;
    let { cycle } = first;
    while (bottleneck(network, flow, cycle) < wide) {
      const wider = search(wide).cycle;
      if (wider) cycle = wider;
      else wide /= NARROWING;
    }
    const amount = bottleneck(network, flow, cycle);
    tracer?.found(cycle);
    tracer?.send(cycle, amount, -1);
    sendAlong(flow, cycle, amount);
  }
}
