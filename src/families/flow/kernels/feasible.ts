/** Flows that keep the rules, whatever they cost. */
import { arcsOf, excessOf, indexArcs } from "../model/arcs.ts";
import { leastFlow, type Network } from "../model/network.ts";
import { infeasible, requireBalance, unbounded, uncappedPath } from "../model/refusals.ts";
import { PushRelabel, type PushRelabelTracer } from "./push-relabel.ts";

function roomsOf({ lower, upper }: Network, flow: Float64Array, extraEdges = 0): Float64Array {
  const rooms = new Float64Array(2 * (flow.length + extraEdges));
  for (let edge = 0; edge < flow.length; edge++) {
    rooms[2 * edge] = upper[edge] - flow[edge];
    rooms[2 * edge + 1] = flow[edge] - lower[edge];
  }
  return rooms;
}

/** A flow that meets the demands and lower bounds, with a source and target free to trade any amount; or `Infeasible`. */
export function feasibleFlow(network: Network): Float64Array {
  const { graph, source, target, plenty } = network;
  requireBalance(network);
  const flow = leastFlow(network);
  const excess = excessOf(graph, network.demand, flow);
  if (excess.every((held) => held === 0)) return flow;

  // One added node feeds every surplus and another drains every deficit.
  const [feed, drain] = [excess.length, excess.length + 1];
  const [sources, targets] = [Array.from(graph.sources), Array.from(graph.targets)];
  const rooms = roomsOf(network, flow, excess.length + 2);
  const connect = (from: number, to: number, room: number) => {
    rooms[2 * sources.length] = room;
    sources.push(from);
    targets.push(to);
  };
  let supply = 0;
  excess.forEach((held, node) => {
    if (held > 0) connect(feed, node, held);
    if (held < 0) connect(node, drain, -held);
    supply += Math.max(held, 0);
  });
  if (source >= 0) {
    connect(source, target, Infinity);
    connect(target, source, Infinity);
  }
  const run = new PushRelabel(indexArcs(drain + 1, sources, targets), rooms, { source: feed, target: drain, plenty });
  run.addFlowTo(flow);
  const refusal = run.excess[drain] < supply ? infeasible(network, flow) : undefined;
  if (refusal) throw refusal;
  return flow;
}

/** Sends all that can be added to a feasible flow from the source to the target; or `Unbounded`. */
export function saturate(network: Network, flow: Float64Array, tracer?: PushRelabelTracer): PushRelabel {
  const path = uncappedPath(network);
  if (path) throw unbounded(network.problem, path);
  return new PushRelabel(arcsOf(network.graph), roomsOf(network, flow), network, tracer);
}

/** A feasible flow, which is a maximum flow if the problem has a source and a target. */
export function fullFlow(network: Network): Float64Array {
  const flow = feasibleFlow(network);
  if (network.source >= 0) saturate(network, flow).addFlowTo(flow);
  return flow;
}
