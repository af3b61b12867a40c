import { slackOf, type Network } from "../model/network.ts";
import { potentialsOf } from "./all-pairs.ts";

export interface FloydTracer {
  start(matrix: Float64Array): void;
  stopover(node: number): void;
  /** `through` is the cost from i to j by way of the stopover. */
  improve(i: number, j: number, through: number, before: number): void;
  keep(i: number, j: number, through: number, before: number): void;
  /** A route takes this node back to itself for less than nothing. */
  cycle(node: number, cost: number): void;
}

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

/** The distances row by row, in working units. */
export function floydWarshall(network: Network, tracer?: FloydTracer): Float64Array {
  const { size } = network;
  const matrix = directDistances(network);
  // Without negative lengths rounding cannot feed on itself, so any gain counts.
  const guarded = !network.exact && network.lowest < 0;
  tracer?.start(matrix);

  const refuseCycle = (node: number, cost: number) => {
    tracer?.cycle(node, cost);
    // The matrix shows that there is a cycle but not where. This search finds it and throws.
    potentialsOf(network);
  };
  for (let i = 0; i < size; i++) if (matrix[i * size + i] < 0) refuseCycle(i, matrix[i * size + i]);

  for (let k = 0; k < size; k++) {
    tracer?.stopover(k);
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
          tracer?.improve(i, j, through, before);
        } else if (tracer && through < Infinity && j !== i && j !== k) {
          tracer.keep(i, j, through, before);
        }
      }
    }
  }
  return matrix;
}
