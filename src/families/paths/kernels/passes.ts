import { slackOf, tailOf, type Network } from "../model/network.ts";
import { negativeCycle } from "../model/refusals.ts";
import { orderFromArcs, seedTree, type Tree } from "../model/tree.ts";
import { cycleThrough } from "./bellman-ford.ts";

/** Follows the passes. `from` is the distance of an arc's tail, and `before` that of its head. */
export interface PassTracer {
  /** `changes` is how many distances the pass before has lowered. */
  pass(pass: number, changes: number): void;
  improve(arc: number, from: number, before: number): void;
  keep(arc: number, from: number, before: number): void;
  /** The predecessors run in a circle through this node. */
  cycle(node: number, arcs: readonly number[]): void;
}

/** A larger graph would need too many passes to reach the last, so its predecessors are searched for a loop after each. */
const MAX_PATIENT_NODES = 50;

/** A node on a loop of predecessors, or -1. Such a loop always has a negative cost. */
function findLoop(network: Network, { distance, arcs }: Tree): number {
  const walkOf = new Int32Array(network.size).fill(-1);
  for (let start = 0; start < network.size; start++) {
    if (distance[start] === Infinity) continue;
    let at = start;
    for (; walkOf[at] < 0 && arcs[at] >= 0; at = tailOf(network, arcs[at])) walkOf[at] = start;
    if (walkOf[at] === start) return at;
  }
  return -1;
}

/** The textbook Bellman-Ford: passes over the edge list. */
export function bellmanFordPasses(network: Network, source: number, tracer?: PassTracer): Tree {
  const { heads, edges, lengths, size } = network;
  const tree = seedTree(size, [source]);
  const { distance, arcs } = tree;
  const inListOrder = heads.map((_, arc) => arc).sort((a, b) => edges[a] - edges[b] || a - b);
  const tails = inListOrder.map((arc) => tailOf(network, arc));

  const refuseLoop = () => {
    const node = findLoop(network, tree);
    if (node < 0) return;
    const cycle = cycleThrough(network, arcs, node);
    tracer?.cycle(node, cycle);
    throw negativeCycle(network, cycle);
  };
  for (let pass = 1, changes = 1; changes > 0; pass++) {
    tracer?.pass(pass, changes);
    changes = 0;
    for (let at = 0; at < inListOrder.length; at++) {
      const arc = inListOrder[at];
      const v = heads[arc];
      const from = distance[tails[at]];
      const before = distance[v];
      if (from < Infinity && from + lengths[arc] < before - slackOf(network, from, lengths[arc])) {
        changes++;
        distance[v] = from + lengths[arc];
        arcs[v] = arc;
        tracer?.improve(arc, from, before);
        if (pass >= size) refuseLoop();
      } else tracer?.keep(arc, from, before);
    }
    if (size > MAX_PATIENT_NODES && network.lowest < 0) refuseLoop();
  }
  return { distance, arcs, order: orderFromArcs(network, tree) };
}
