import { defineEvents, type Tracer } from "../../../trace/events.ts";
import { slackOf, tailOf, type Network } from "../model/network.ts";
import { negativeCycle } from "../model/refusals.ts";
import { nodesTo, orderFromArcs, seedTree, type Tree } from "../model/tree.ts";
import { cycleThrough } from "./bellman-ford.ts";
import { TreeTrace } from "./search-trace.ts";

/** Steps about an arc carry the same numbers as in the other searches. The others have the pass as x. */
export const PASS_EVENTS = defineEvents({
  start: {},
  pass: { round: true, counts: "passes" },
  improve: { counts: "edges examined" },
  keep: { counts: "edges examined" },
  unreached: { counts: "edges examined" },
  quiet: {},
  /** The cycle's nodes are marked in `onPath`, and y is its cost. */
  cycle: {},
  done: { round: true },
});
const { kind } = PASS_EVENTS;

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

/** The textbook Bellman-Ford: passes over the edge list. The register `changed` holds the pass that last lowered a node. */
export function bellmanFordPasses(
  network: Network,
  source: number,
  target: number,
  tracer: Tracer,
  progress: (share: number) => void,
): Tree {
  const { heads, edges, lengths, size, scale } = network;
  const tree = seedTree(size, [source]);
  const { distance, arcs } = tree;
  const inListOrder = heads.map((_, arc) => arc).sort((a, b) => edges[a] - edges[b] || a - b);
  const tails = inListOrder.map((arc) => tailOf(network, arc));
  const trace = new TreeTrace(tracer, network);
  const changed = tracer.register("changed", size, -1);
  const shownPass = tracer.register("pass", 1, 0);
  trace.label(source, 0, -1, 0);
  tracer.step(kind.start, source);

  let pass = 0;
  const refuseLoop = () => {
    const node = findLoop(network, tree);
    if (node < 0) return;
    const cycle = cycleThrough(network, arcs, node);
    trace.markPath(cycle.map((arc) => heads[arc]));
    tracer.step(kind.cycle, node, -1, pass, cycle.reduce((sum, arc) => sum + lengths[arc], 0) / scale);
    throw negativeCycle(network, cycle);
  };
  for (let changes = 1; changes > 0;) {
    tracer.set(shownPass, 0, ++pass);
    tracer.step(kind.pass, -1, -1, pass, changes);
    changes = 0;
    for (let at = 0; at < inListOrder.length; at++) {
      const arc = inListOrder[at];
      const v = heads[arc];
      const from = distance[tails[at]];
      const before = distance[v];
      if (from < Infinity && from + lengths[arc] < before - slackOf(network, from, lengths[arc])) {
        changes++;
        trace.label(v, (distance[v] = from + lengths[arc]), (arcs[v] = arc));
        tracer.set(changed, v, pass);
        trace.arcStep(kind.improve, arc, from, before);
        if (pass >= size) refuseLoop();
      } else trace.arcStep(from < Infinity ? kind.keep : kind.unreached, arc, from, before);
    }
    if (size > MAX_PATIENT_NODES && network.lowest < 0) refuseLoop();
    progress(pass / size);
  }
  tracer.step(kind.quiet, -1, -1, pass);

  const order = orderFromArcs(network, tree);
  const found = target >= 0 && distance[target] < Infinity;
  if (found) trace.markPath(nodesTo(network, tree, target));
  tracer.step(kind.done, found ? target : -1, -1, order.length);
  return { distance, arcs, order };
}
