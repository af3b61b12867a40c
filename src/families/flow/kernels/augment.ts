/** What the augmenting-path methods share. They differ only in how they search for the next path. */
import { arcHead, arcRoom, arcTail, excessOf } from "../model/arcs.ts";
import type { Network } from "../model/network.ts";
import { infeasible, unbounded, uncappedPath } from "../model/refusals.ts";
import { nodesWhere } from "../model/routes.ts";

/** What a lesson hears as flow is sent along a path or round a cycle. Amounts are in working units. */
export interface RouteTracer {
  found(arcs: readonly number[]): void;
  /** `limit` is the end of the path whose supply or demand sets the amount, or -1 if an arc does. */
  send(arcs: readonly number[], amount: number, limit: number): void;
}

export interface PathSearch {
  /** The arcs of a path with room from one of the starts to a node that `isEnd` accepts. */
  find(starts: readonly number[], isEnd: (node: number) => boolean): number[] | undefined;
}

export const bottleneck = (network: Network, flow: Float64Array, arcs: readonly number[]): number =>
  arcs.reduce((least, arc) => Math.min(least, arcRoom(network, flow, arc)), Infinity);

export function sendAlong(flow: Float64Array, arcs: readonly number[], amount: number): void {
  for (const arc of arcs) flow[arc >> 1] += arc & 1 ? -amount : amount;
}

/**
 * Augments `flow` in place until every node is in balance, then until the source cannot reach the target. The source
 * and target may give or take any amount. Throws `Infeasible` or `Unbounded`.
 */
export function augmentFully(network: Network, flow: Float64Array, search: PathSearch, tracer?: RouteTracer): void {
  const { graph, source, target } = network;
  const excess = excessOf(graph, network.demand, flow);
  const isFree = (node: number) => node === source || node === target;

  const augment = (starts: readonly number[], isEnd: (node: number) => boolean): boolean => {
    const arcs = search.find(starts, isEnd);
    if (!arcs) return false;
    const [first, last] = [arcTail(graph, arcs[0]), arcHead(graph, arcs[arcs.length - 1])];
    const room = bottleneck(network, flow, arcs);
    const supply = isFree(first) ? Infinity : excess[first];
    const amount = Math.min(room, supply, isFree(last) ? Infinity : -excess[last]);
    tracer?.found(arcs);
    tracer?.send(arcs, amount, amount === room ? -1 : amount === supply ? first : last);
    sendAlong(flow, arcs, amount);
    excess[first] -= amount;
    excess[last] += amount;
    return true;
  };

  const clear = (isOff: (node: number) => boolean, advance: (nodes: number[]) => boolean) => {
    let nodes = nodesWhere(graph, isOff);
    while (nodes.length > 0 && advance(nodes)) nodes = nodes.filter(isOff);
    const refusal = nodes.length > 0 ? infeasible(network, flow) : undefined;
    if (refusal) throw refusal;
  };

  const holds = (node: number) => excess[node] > 0 && !isFree(node);
  const lacks = (node: number) => excess[node] < 0 && !isFree(node);
  clear(holds, (nodes) => augment(nodes, (node) => lacks(node) || isFree(node)));
  if (source < 0) return;
  clear(lacks, () => augment([source, target], lacks));
  const path = uncappedPath(network);
  if (path) throw unbounded(network.problem, path);
  while (augment([source], (node) => node === target));
}
