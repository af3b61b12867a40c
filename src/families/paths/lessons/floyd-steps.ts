import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { floydWarshall } from "../kernels/floyd-warshall.ts";
import type { Network } from "../model/network.ts";

/** A step about a pair has its column as the node, and its row as the number `from`. */
export const FLOYD_EVENTS = defineEvents({
  start: {},
  stopover: { round: true },
  improve: { counts: "routes compared" },
  keep: { counts: "routes compared" },
  cycle: {},
  done: { round: true },
});
const { kind } = FLOYD_EVENTS;

/** Keeps the registers `matrix` and `stopover`. */
export function recordFloydWarshall(network: Network, recorder: Recorder): Float64Array {
  const { size, scale } = network;
  const shown = recorder.register("matrix", size * size, Infinity);
  const stopover = recorder.register("stopover", 1, -1);
  const pairStep = (step: number, from: number, to: number, through: number, before: number) =>
    recorder.step(step, to, -1, { from, through: through / scale, before: before / scale });
  const matrix = floydWarshall(network, {
    start(direct) {
      direct.forEach((value, cell) => recorder.set(shown, cell, value / scale));
      recorder.step(kind.start);
    },
    stopover(node) {
      recorder.set(stopover, 0, node);
      recorder.step(kind.stopover, node);
    },
    improve(i, j, through, before) {
      recorder.set(shown, i * size + j, through / scale);
      pairStep(kind.improve, i, j, through, before);
    },
    keep: (i, j, through, before) => pairStep(kind.keep, i, j, through, before),
    cycle(node, cost) {
      recorder.set(shown, node * size + node, cost / scale);
      pairStep(kind.cycle, node, node, cost, 0);
    },
  });
  recorder.set(stopover, 0, -1);
  recorder.step(kind.done);
  return matrix;
}
