/** Greedy assignment: the method that people try first, here to show how it fails. */
import { defineEvents, type Tracer } from "../../../trace/events.ts";
import { PAIRS_ADDED } from "../lessons/problem.ts";
import { endsOf, type Assignment } from "../model/assignment.ts";

export const GREEDY_EVENTS = defineEvents({
  start: {},
  take: { round: true, counts: PAIRS_ADDED },
  /** `edge` is passed over because `node` has a partner. */
  skip: { counts: "edges skipped" },
  done: {},
});

/** Each node's matched edge, or -1. */
export function matchGreedily(assignment: Assignment, tracer: Tracer): Int32Array {
  const { graph, rowNodes, entries, scale } = assignment;
  const { costs, edges } = entries;
  const { kind } = GREEDY_EVENTS;
  const order = Int32Array.from(edges.keys()).sort((a, b) => costs[a] - costs[b] || edges[a] - edges[b]);
  const matched = new Int32Array(graph.nodeIds.length).fill(-1);
  const [matchedCells, orderCells] = [
    tracer.register("matched", matched.length, -1),
    tracer.register("order", order.length, -1),
  ];
  const [seen, pairCount, total] = ["seen", "pairs", "total"].map((name) => tracer.register(name, 1, 0));
  order.forEach((entry, at) => tracer.set(orderCells, at, edges[entry]));
  tracer.step(kind.start);
  for (let at = 0, pairs = 0, sum = 0; at < order.length && pairs < rowNodes.length; at++) {
    const edge = edges[order[at]];
    const ends = endsOf(assignment, edge);
    const taken = ends.find((node) => matched[node] >= 0);
    tracer.set(seen, 0, at + 1);
    if (taken === undefined) {
      for (const node of ends) tracer.set(matchedCells, node, (matched[node] = edge));
      tracer.set(pairCount, 0, ++pairs);
      tracer.set(total, 0, (sum += costs[order[at]]) / scale);
    }
    tracer.step(taken === undefined ? kind.take : kind.skip, taken ?? ends[0], edge);
  }
  tracer.step(kind.done);
  return matched;
}
