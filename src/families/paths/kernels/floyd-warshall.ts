import { defineEvents, type Tracer } from "../../../trace/events.ts";
import { slackOf, type Network } from "../model/network.ts";
import { potentialsOf } from "./all-pairs.ts";

/** A step about a pair (i, j) has j as its node, i as x, the cost by way of the stopover as y, and the old cost as z. */
export const FLOYD_EVENTS = defineEvents({
  start: {},
  stopover: { round: true },
  improve: { counts: "routes compared" },
  keep: { counts: "routes compared" },
  cycle: {},
  done: { round: true },
});
const { kind } = FLOYD_EVENTS;

function directDistances({ size, offsets, heads, lengths }: Network): Float64Array {
  const matrix = new Float64Array(size * size).fill(Infinity);
  for (let u = 0; u < size; u++) {
    matrix[u * size + u] = 0;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const cell = u * size + heads[arc];
      matrix[cell] = Math.min(matrix[cell], lengths[arc]);
    }
  }
  return matrix;
}

/** The distances row by row, in working units. The trace keeps the registers `matrix` and `stopover`. */
export function floydWarshall(network: Network, tracer?: Tracer): Float64Array {
  const { size, scale } = network;
  const matrix = directDistances(network);
  // Without negative lengths rounding cannot feed on itself, so any gain counts.
  const guarded = !network.exact && network.lowest < 0;
  const shown = tracer?.register("matrix", size * size, Infinity) ?? -1;
  const stopover = tracer?.register("stopover", 1, -1) ?? -1;
  if (tracer) matrix.forEach((value, cell) => tracer.set(shown, cell, value / scale));
  tracer?.step(kind.start);

  const refuseCycle = (node: number, cost: number) => {
    tracer?.set(shown, node * size + node, cost / scale);
    tracer?.step(kind.cycle, node, -1, node, cost / scale);
    // The matrix shows that there is a cycle but not where. This search finds it and throws.
    potentialsOf(network);
  };
  for (let i = 0; i < size; i++) if (matrix[i * size + i] < 0) refuseCycle(i, matrix[i * size + i]);

  for (let k = 0; k < size; k++) {
    tracer?.set(stopover, 0, k);
    tracer?.step(kind.stopover, k);
    for (let i = 0; i < size; i++) {
      const first = matrix[i * size + k];
      if (i === k || first === Infinity) continue;
      const back = matrix[k * size + i];
      if (first + back < -slackOf(network, first, back)) refuseCycle(i, first + back);
      for (let j = 0, cell = i * size; j < size; j++, cell++) {
        const second = matrix[k * size + j];
        const through = first + second;
        const before = matrix[cell];
        if (through < before && j !== i && (!guarded || through < before - slackOf(network, first, second))) {
          matrix[cell] = through;
          tracer?.set(shown, cell, through / scale);
          tracer?.step(kind.improve, j, -1, i, through / scale, before / scale);
        } else if (tracer && through < Infinity && j !== i && j !== k) {
          tracer.step(kind.keep, j, -1, i, through / scale, before / scale);
        }
      }
    }
  }
  tracer?.set(stopover, 0, -1);
  tracer?.step(kind.done);
  return matrix;
}
