import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { bellmanFordPasses } from "../kernels/passes.ts";
import type { Query } from "../model/query.ts";
import { nodesTo, type Tree } from "../model/tree.ts";
import { TreeSteps } from "./search-steps.ts";

/** Steps about an arc carry the same numbers as in the other searches. */
export const PASS_EVENTS = defineEvents({
  start: {},
  pass: { round: true, counts: "passes" },
  improve: { counts: "edges examined" },
  keep: { counts: "edges examined" },
  unreached: { counts: "edges examined" },
  quiet: {},
  /** The cycle's nodes are marked in `onPath`. */
  cycle: {},
  done: { round: true },
});
const { kind } = PASS_EVENTS;

/** The register `changed` holds the pass that last lowered a node. */
export function recordPasses(query: Query, recorder: Recorder, progress: (share: number) => void): Tree {
  const {
    network,
    sources: [source],
    target,
  } = query;
  const { heads, lengths, size, scale } = network;
  const steps = new TreeSteps(recorder, network);
  const changed = recorder.register("changed", size, -1);
  const shownPass = recorder.register("pass", 1, 0);
  steps.label(source, 0, -1, 0);
  recorder.step(kind.start, source);

  let pass = 0;
  const tree = bellmanFordPasses(network, source, {
    pass(number, changes) {
      if (pass > 0) progress(pass / size);
      recorder.set(shownPass, 0, (pass = number));
      recorder.step(kind.pass, -1, -1, { pass, changes });
    },
    improve(arc, from, before) {
      steps.label(heads[arc], from + lengths[arc], arc);
      recorder.set(changed, heads[arc], pass);
      steps.arcStep(kind.improve, arc, from, before);
    },
    keep: (arc, from, before) => steps.arcStep(from < Infinity ? kind.keep : kind.unreached, arc, from, before),
    cycle(node, arcs) {
      steps.markPath(arcs.map((arc) => heads[arc]));
      recorder.step(kind.cycle, node, -1, { pass, cost: arcs.reduce((sum, arc) => sum + lengths[arc], 0) / scale });
    },
  });
  recorder.step(kind.quiet, -1, -1, { pass });

  const found = target >= 0 && tree.distance[target] < Infinity;
  if (found) steps.markPath(nodesTo(network, tree, target));
  recorder.step(kind.done, found ? target : -1, -1, { reached: tree.order.length });
  return tree;
}
