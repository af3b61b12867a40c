/** Why a flow problem has no answer, with the part of the graph that shows it. */
import { addExactly } from "../../../graph/decimals.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { exactSum } from "../../../graph/exact/totals.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { arcRoom, arcsTo, excessOf, reach, UNREACHED } from "./arcs.ts";
import type { Network } from "./network.ts";
import type { FlowProblem } from "./problem.ts";
import { cutWitness, nodeList, nodesWhere, routeName, routeWitness } from "./routes.ts";
import { cutAround } from "./totals.ts";

/** A path from the source to the target on which no edge has a capacity. */
export function uncappedPath({ graph, source, target, lower, upper }: Network | FlowProblem): number[] | undefined {
  if (source < 0) return undefined;
  const via = reach(graph, [source], (arc) => (arc & 1 ? -lower[arc >> 1] : upper[arc >> 1]) === Infinity);
  return via[target] === UNREACHED ? undefined : arcsTo(graph, via, target);
}

/** The refusal for an uncapped path, or an uncapped cycle of negative cost. */
export function unbounded(problem: FlowProblem, arcs: readonly number[]): EdgewiseError {
  const { graph } = problem;
  const witness = routeWitness(graph, arcs);
  const name = routeName(graph, arcs);
  const cost = formatNumber(exactSum(arcs.map((arc) => problem.cost[arc >> 1])));
  const message = witness.cycle
    ? `No flow is cheapest: the cycle ${name} costs ${cost} a unit, and none of its edges has a capacity.`
    : `The flow has no limit: no edge of the path ${name} has a capacity.`;
  return new EdgewiseError("Unbounded", message, witness);
}

export function unbalanced(problem: FlowProblem): EdgewiseError {
  const total = (sign: number) =>
    formatNumber(exactSum(Array.from(problem.demand, (amount) => Math.max(0, sign * amount))));
  const message = `Supplies add up to ${total(-1)} and demands to ${total(1)}, but they must be equal. A negative demand is a supply.`;
  const nodes = problem.graph.nodeIds.filter((_, node) => problem.demand[node] !== 0);
  return new EdgewiseError("Infeasible", message, { nodes });
}

export function requireBalance({ problem, demand, slack }: Network): void {
  if (Math.abs(demand.reduce((total, amount) => total + amount, 0)) > slack) throw unbalanced(problem);
}

/** The nodes that stranded supply can reach, or (inwards) that can reach unmet demand, if they prove a shortfall. */
function strandedSide(network: Network, flow: Float64Array, inwards: boolean): number[] | undefined {
  const { graph, source, target } = network;
  const excess = excessOf(graph, network.demand, flow);
  const sign = inwards ? -1 : 1;
  const starts = nodesWhere(graph, (node) => sign * excess[node] > 0 && node !== source && node !== target);
  const via = reach(graph, starts, (arc) => arcRoom(network, flow, inwards ? arc ^ 1 : arc) > 0);
  const nodes = nodesWhere(graph, (node) => via[node] !== UNREACHED);
  const stranded = nodes.reduce((total, node) => total + sign * excess[node], 0);
  return stranded > network.slack && !nodes.includes(source) && !nodes.includes(target) ? nodes : undefined;
}

/** The cut that stops a flow which has gone as far as it can; undefined if only rounding is left over. */
export const infeasible = (network: Network, flow: Float64Array): EdgewiseError | undefined =>
  shortfall(network.problem, strandedSide(network, flow, false), strandedSide(network, flow, true));

/** The refusal for nodes that cannot send out their supply, or those that cannot take in their demand, if they are fewer. */
export function shortfall(problem: FlowProblem, senders?: number[], receivers?: number[]): EdgewiseError | undefined {
  const { graph } = problem;
  const nodes = senders && !(receivers && receivers.length <= senders.length) ? senders : receivers;
  if (!nodes) return undefined;
  const inwards = nodes === receivers;
  const side = new Uint8Array(graph.nodeIds.length).fill(inwards ? 1 : 0);
  for (const node of nodes) side[node] ^= 1;
  const { edges, capacity, forcedBack } = cutAround(problem, side);
  const own = exactSum(nodes.map((node) => (inwards ? 1 : -1) * problem.demand[node]));
  const need = `${formatNumber(addExactly(own, forcedBack))}${forcedBack > 0 ? " (lower bounds included)" : ""}`;
  const way = `${inwards ? "into" : "out of"} ${nodes.length === 1 ? "it" : "them"}`;
  const limit =
    edges.length === 0
      ? `no edge leads ${way}`
      : `the ${edges.length === 1 ? "edge" : plural(edges.length, "edge")} ${way} can carry only ${formatNumber(capacity)}`;
  const message = `No flow fits: ${nodeList(graph, nodes)} must ${inwards ? "take in" : "send out"} ${need}, but ${limit}.`;
  return new EdgewiseError("Infeasible", message, cutWitness(graph, nodes, edges));
}
