import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { matchGreedily } from "../kernels/greedy.ts";
import { endsOf, type Assignment } from "../model/assignment.ts";
import { PAIRS_ADDED } from "./problem.ts";

export const GREEDY_EVENTS = defineEvents({
  start: {},
  take: { round: true, counts: PAIRS_ADDED },
  /** `edge` is passed over because `node` has a partner. */
  skip: { counts: "edges skipped" },
  done: {},
});

export function recordGreedy(assignment: Assignment, recorder: Recorder): Int32Array {
  const {
    graph,
    entries: { costs, edges },
    scale,
  } = assignment;
  const { kind } = GREEDY_EVENTS;
  const matchedCells = recorder.register("matched", graph.nodeIds.length, -1);
  const orderCells = recorder.register("order", edges.length, -1);
  const [seenCount, pairCount, total] = ["seen", "pairs", "total"].map((name) => recorder.register(name, 1, 0));
  let [seen, pairs, sum] = [0, 0, 0];
  const matched = matchGreedily(assignment, {
    start(order) {
      order.forEach((entry, at) => recorder.set(orderCells, at, edges[entry]));
      recorder.step(kind.start);
    },
    take(entry) {
      const ends = endsOf(assignment, edges[entry]);
      for (const node of ends) recorder.set(matchedCells, node, edges[entry]);
      recorder.set(seenCount, 0, ++seen);
      recorder.set(pairCount, 0, ++pairs);
      recorder.set(total, 0, (sum += costs[entry]) / scale);
      recorder.step(kind.take, ends[0], edges[entry]);
    },
    skip(entry, node) {
      recorder.set(seenCount, 0, ++seen);
      recorder.step(kind.skip, node, edges[entry]);
    },
  });
  recorder.step(kind.done);
  return matched;
}
