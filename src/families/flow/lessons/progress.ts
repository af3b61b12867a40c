import type { SolveTools } from "../../../contracts/solve-tools.ts";
import type { RouteTracer } from "../kernels/augment.ts";
import { excessOf } from "../model/arcs.ts";
import { leastFlow, type Network } from "../model/network.ts";
import { cutAround } from "../model/totals.ts";

/** About how much the paths will carry in all: what is out of balance, and what fits out of the source or into the target. */
function mostToSend(network: Network): number {
  const { graph, problem, source, target, demand, flowUnits } = network;
  const surplus = excessOf(graph, demand, leastFlow(network)).reduce((total, held) => total + Math.max(held, 0), 0);
  if (source < 0) return surplus;
  const sides = [demand.map((_, node) => +(node === source)), demand.map((_, node) => +(node !== target))];
  return surplus + flowUnits.scale * Math.min(...sides.map((side) => cutAround(problem, side).capacity));
}

/** Reports the share that has been sent after each path. */
export function withProgress(tracer: RouteTracer, network: Network, tools: SolveTools): RouteTracer {
  const most = mostToSend(network);
  let sent = 0;
  return {
    ...tracer,
    send(arcs, amount, limit) {
      tracer.send(arcs, amount, limit);
      tools.progress(Math.min(1, (sent += amount) / most));
    },
  };
}
