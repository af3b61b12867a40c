import type { Graph } from "../../../graph/graph.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { cheapestSide } from "../kernels/stoer-wagner.ts";
import { cutTotal, type CutProblem, type Side } from "../model/cut.ts";

export const events = defineEvents({
  start: {},
  phase: { round: true, counts: "phases" },
  /** `before` is the best weight until now. */
  lightest: {},
  add: { counts: "nodes added" },
  cut: {},
  /** The step's node has absorbed the node `absorbed`. */
  merge: { counts: "merges" },
  shortcut: { counts: "merges" },
  /** A step of its own, as the closing step shows the answer and no second picture. */
  part: { round: true },
  done: { round: true },
});
const { kind } = events;

/** The textbook method takes n²/2 steps, which nobody would watch beyond this. */
export const MOST_TEXTBOOK_NODES = 100;
export const takesShortcuts = ({ nodeIds }: Graph): boolean => nodeIds.length > MOST_TEXTBOOK_NODES;

export interface Cheapest {
  readonly side: Side;
  /** Each phase's last two groups, by the nodes that name them, and the cut around the last. */
  readonly phases: readonly { readonly before: number; readonly last: number; readonly weight: number }[];
}

/**
 * Besides `into` and `size`, it keeps the `groups` of this `phase` (`groupCount` of them), their `connection` to its set
 * and their `place` in it, the `order` of the `added` ones, the `best` weight, the groups `left`, and at last the `side`.
 */
export function recordStoerWagner(problem: CutProblem, recorder: Recorder): Cheapest {
  const count = problem.graph.nodeIds.length;
  const perNode = (name: string, initial: number) => recorder.register(name, count, initial);
  const [into, place, groups, order, sides] = ["into", "place", "groups", "order", "side"].map((name) =>
    perNode(name, -1),
  );
  const [size, connection] = [perNode("size", 1), perNode("connection", 0)];
  const [phase, groupCount, addedCount] = ["phase", "groupCount", "added"].map((name) => recorder.register(name, 1, 0));
  const [bestWeight, leftCount] = [recorder.register("best", 1, Infinity), recorder.register("left", 1, count)];
  const sizes = new Int32Array(count).fill(1);
  const phases: Cheapest["phases"][number][] = [];
  let [added, left, best, latest] = [0, count, Infinity, 0];

  recorder.step(kind.start);
  const side = cheapestSide(problem, {
    shortcuts: takesShortcuts(problem.graph),
    tracer: {
      phase(alive) {
        alive.forEach((group, at) => {
          recorder.set(groups, at, group);
          recorder.set(place, group, -1);
          recorder.set(connection, group, 0);
        });
        recorder.set(phase, 0, phases.length + 1);
        recorder.set(groupCount, 0, alive.length);
        recorder.set(addedCount, 0, (added = 0));
        recorder.step(kind.phase);
      },
      tighten: (group, weight) => recorder.set(connection, group, weight),
      add(group) {
        recorder.set(place, group, added);
        recorder.set(order, added, group);
        recorder.set(addedCount, 0, ++added);
        recorder.step(kind.add, group);
      },
      cut(group, weight, isOfPhase) {
        const before = best;
        latest = weight;
        recorder.set(bestWeight, 0, (best = Math.min(best, weight)));
        recorder.step(isOfPhase ? kind.cut : kind.lightest, group, -1, { weight, before });
      },
      merge(kept, absorbed, isShortcut) {
        if (!isShortcut) phases.push({ before: kept, last: absorbed, weight: latest });
        recorder.set(into, absorbed, kept);
        recorder.set(size, kept, (sizes[kept] += sizes[absorbed]));
        recorder.set(leftCount, 0, --left);
        recorder.step(isShortcut ? kind.shortcut : kind.merge, kept, -1, { absorbed });
      },
    },
  });
  side.forEach((value, node) => {
    recorder.set(sides, node, value);
    recorder.set(into, node, -1);
    recorder.set(size, node, 1);
  });
  recorder.set(groupCount, 0, 0);
  recorder.set(bestWeight, 0, cutTotal(problem, side).value);
  recorder.step(kind.part);
  recorder.step(kind.done);
  return { side, phases };
}
