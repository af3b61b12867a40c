import { planContraction, type Groups, type Plan } from "../../../graph/contraction/plan.ts";
import type { Rules } from "../../../graph/contraction/rules.ts";
import { edgeCount, nodeCount, type Graph } from "../../../graph/graph.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";

/** The values of the register "fate". "weight" is -Infinity until combining sets it; "removed" counts nodes, then edges. */
export const FATE = { untouched: 0, moved: 1, dropped: 2, folded: 3 } as const;

export const CONTRACTION_EVENTS = defineEvents({
  start: {},
  pick: { round: true },
  move: { counts: "edges moved" },
  loop: { counts: "edges moved" },
  drop: { counts: "edges dropped" },
  fold: { counts: "edges combined" },
  absorb: { counts: "nodes merged" },
  done: {},
});

export function recordContraction(graph: Graph, groups: Groups, rules: Rules, recorder: Recorder): Plan {
  const { kind } = CONTRACTION_EVENTS;
  const fates = recorder.register("fate", edgeCount(graph), FATE.untouched);
  const weights = recorder.register("weight", edgeCount(graph), -Infinity);
  const gone = recorder.register("gone", nodeCount(graph), 0);
  const removed = recorder.register("removed", 2, 0);
  let [nodesRemoved, edgesRemoved] = [0, 0];
  const remove = (edge: number, fate: number) => {
    recorder.set(removed, 1, ++edgesRemoved);
    recorder.set(fates, edge, fate);
  };
  recorder.step(kind.start);
  const plan = planContraction(graph, groups, rules, {
    pick: (node, into, edges) => recorder.step(kind.pick, node, -1, { into, edges }),
    move(node, edge, isLoop, isParallel) {
      recorder.set(fates, edge, FATE.moved);
      recorder.step(isLoop ? kind.loop : kind.move, node, edge, { parallel: Number(isParallel) });
    },
    drop(node, edge) {
      remove(edge, FATE.dropped);
      recorder.step(kind.drop, node, edge);
    },
    fold(node, edge, into, before, after) {
      remove(edge, FATE.folded);
      if (after !== before) recorder.set(weights, into, after);
      recorder.step(kind.fold, node, edge, { into, before, after });
    },
    absorb(node, into) {
      recorder.set(removed, 0, ++nodesRemoved);
      recorder.set(gone, node, 1);
      recorder.step(kind.absorb, node, -1, { into });
    },
  });
  recorder.step(kind.done, -1, -1, { nodes: nodeCount(graph) - nodesRemoved, edges: edgeCount(graph) - edgesRemoved });
  return plan;
}
