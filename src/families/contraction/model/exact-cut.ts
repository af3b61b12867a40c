/**
 * The cheapest cut by flows in BigInt, which shares nothing with the kernel. Put the nodes in any order. Every cut has
 * a first node that it parts from all earlier ones, so it weighs at least the flow that this node can send to them.
 */
import { incidence } from "../../../graph/adjacency.ts";
import { requireProof } from "../../../graph/exact/search.ts";
import { toWhole } from "../../../graph/exact/units.ts";
import type { Graph } from "../../../graph/graph.ts";
import { cutEdges, type CutProblem, type Side } from "./cut.ts";

export const wholeWeight = (problem: CutProblem, side: Side): bigint =>
  cutEdges(problem, side).reduce((sum, edge) => sum + toWhole(problem.units, problem.weights[edge]), 0n);

/** In this order each node lies next to the last, so its flow is mostly that node's flow, moved a little. */
function* depthFirst(graph: Graph): Iterable<number> {
  const { offsets, heads } = incidence(graph);
  const seen = new Uint8Array(graph.nodeIds.length);
  for (const stack = [...seen.keys()]; stack.length > 0;) {
    const node = stack.pop() as number;
    if (seen[node]) continue;
    seen[node] = 1;
    yield node;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) if (!seen[heads[arc]]) stack.push(heads[arc]);
  }
}

/** A flow into the `sinks`. It is kept as they grow, since it balances at every other node. */
class FlowToSinks {
  readonly sinks: Uint8Array;
  /** What each edge can still carry: at 2 × edge from its source, and after that from its target. */
  private readonly room: bigint[];
  private readonly graph: Graph;

  constructor(graph: Graph, capacities: readonly bigint[]) {
    this.graph = graph;
    this.sinks = new Uint8Array(graph.nodeIds.length);
    this.room = capacities.flatMap((capacity) => [capacity, capacity]);
  }

  /** The nodes in reach, each with the way into it, and the sink at which the search stopped. */
  private search(start: number): { via: Map<number, number>; sink?: number } {
    const { offsets, heads, edges } = incidence(this.graph);
    const via = new Map([[start, -1]]);
    for (const u of via.keys()) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const way = 2 * edges[arc] + Number(this.graph.sources[edges[arc]] !== u);
        if (via.has(heads[arc]) || this.room[way] === 0n) continue;
        via.set(heads[arc], way);
        if (this.sinks[heads[arc]]) return { via, sink: heads[arc] };
      }
    }
    return { via };
  }

  /** Sends up to `wanted`. If that fails, the nodes still in reach are a cut that weighs what was sent. */
  send(start: number, wanted: bigint): { sent: bigint; trapped?: number[] } {
    const { graph, room } = this;
    let sent = 0n;
    while (sent < wanted) {
      const { via, sink } = this.search(start);
      if (sink === undefined) return { sent, trapped: [...via.keys()] };
      const path: number[] = [];
      for (let node = sink; node !== start;) {
        const way = via.get(node) as number;
        path.push(way);
        node = (way % 2 ? graph.targets : graph.sources)[way >> 1];
      }
      const amount = path.reduce((least, way) => (room[way] < least ? room[way] : least), wanted - sent);
      for (const way of path) [room[way], room[way ^ 1]] = [room[way] - amount, room[way ^ 1] + amount];
      sent += amount;
    }
    return { sent };
  }
}

/** A cut that weighs no more than any of the flows, which proves it the cheapest. */
export function provenCut(problem: CutProblem): Side {
  const { graph, weights, units } = problem;
  const capacities = Array.from(weights, (weight, edge) =>
    weight === Infinity || graph.sources[edge] === graph.targets[edge] ? 0n : toWhole(units, weight),
  );
  const degrees = graph.nodeIds.map(() => 0n);
  for (const ends of [graph.sources, graph.targets]) ends.forEach((node, edge) => (degrees[node] += capacities[edge]));
  let best = [degrees.reduce((lightest, degree, node) => (degree < degrees[lightest] ? node : lightest), 0)];
  let least = degrees[best[0]];
  const flow = new FlowToSinks(graph, capacities);
  const [first, ...others] = depthFirst(graph);
  flow.sinks[first] = 1;
  for (const node of others) {
    const { sent, trapped } = flow.send(node, least);
    if (trapped) [best, least] = [trapped, sent];
    flow.sinks[node] = 1;
  }
  const side = new Uint8Array(graph.nodeIds.length);
  for (const node of best) side[node] = 1;
  requireProof(wholeWeight(problem, side) === least, "the cheapest cut");
  return side;
}
