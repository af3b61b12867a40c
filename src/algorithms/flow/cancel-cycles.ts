import { arcRoom } from "./arcs.ts";
import { bottleneck, sendAlong, type RouteWatcher } from "./augment.ts";
import { feasibleFlow } from "./feasible.ts";
import { findNegativeCycle } from "./negative-cycle.ts";
import type { Network } from "./network.ts";
import { unbounded } from "./refusals.ts";

/**
 * Sends flow round negative cycles of the residual graph, in place, until there is none; or throws `Unbounded`.
 * Returns potentials under which no arc with room has a negative reduced cost.
 */
export function cancelCycles(network: Network, flow: Float64Array, watcher?: RouteWatcher): Float64Array {
  const { graph, cost } = network;
  // This comes first, because cycles with a limit could otherwise feed one without a limit for ever.
  const endless = findNegativeCycle(graph, cost, (arc) => arcRoom(network, flow, arc) === Infinity).cycle;
  if (endless) {
    // A problem with no flow at all is infeasible, not unbounded.
    feasibleFlow(network);
    watcher?.found(endless);
    throw unbounded(network, endless);
  }
  for (;;) {
    const { cycle, potential } = findNegativeCycle(graph, cost, (arc) => arcRoom(network, flow, arc) > 0);
    if (!cycle) return potential;
    const amount = bottleneck(network, flow, cycle);
    watcher?.found(cycle);
    watcher?.send(cycle, amount, -1);
    sendAlong(flow, cycle, amount);
  }
}
