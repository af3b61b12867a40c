/** Fills the table with one search from each node. */
import type { SolveTools } from "../../../contracts/solve-tools.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { dijkstraPlan, potentialsOf, reweightedLengths, reweightedPlan } from "../kernels/all-pairs.ts";
import { pooledChunks } from "../kernels/pooled-rows.ts";
import { searchChunk, searchRow, type RowChunk, type RowPlan } from "../kernels/rows.ts";
import { tailOf, type Network } from "../model/network.ts";
import { refuseLargeMatrix } from "../model/refusals.ts";
import { MAX_MATRIX_NODES, networkFor, toMatrixAnswer, type MatrixAnswer } from "./matrix-answer.ts";
import type { PathContext } from "./query.ts";

const ROW_STEPS = {
  start: {},
  source: { round: true, counts: "searches" },
  /** A step about an arc, whose head is at its final distance. */
  cell: { counts: "nodes settled" },
  /** A whole search in one step. */
  row: { round: true, counts: "searches" },
  done: { round: true },
};
export const ROW_EVENTS = defineEvents(ROW_STEPS);
/** `reweight` is a step about an arc, with the potentials of its ends. */
export const REWEIGHT_EVENTS = defineEvents({ ...ROW_STEPS, potentials: { round: true }, reweight: {} });
const { kind } = REWEIGHT_EVENTS;

/** Up to this size the steps fill the table cell by cell. Past it they go row by row, and the pool does the work. */
export const MAX_CELL_BY_CELL = 400;

export interface RowsContext extends PathContext {
  readonly args: PathContext["args"] & { readonly workers?: number; readonly chunk_size?: number };
}

/** Keeps the registers `matrix` and `via`, the edges of the current search's tree. */
function fillCells(
  network: Network,
  plan: RowPlan,
  recorder: Recorder,
  matrix: Float64Array,
  open: (source: number) => void,
): void {
  const { size, scale, edges, lengths } = network;
  const shown = recorder.register("matrix", size * size, Infinity);
  const via = recorder.register("via", size, -1);
  for (let source = 0; source < size; source++) {
    const { distance, arcs, order } = searchRow(plan, source);
    matrix.set(
      distance.map((value) => value / scale),
      source * size,
    );
    open(source);
    recorder.set(shown, source * size + source, 0);
    recorder.step(kind.source, source, -1, { reached: order.length });
    for (const node of order.subarray(1)) {
      const arc = arcs[node];
      recorder.set(shown, source * size + node, distance[node] / scale);
      recorder.set(via, node, edges[arc]);
      recorder.step(kind.cell, node, edges[arc], {
        atTail: distance[tailOf(network, arc)] / scale,
        weight: lengths[arc] / scale,
        atHead: distance[node] / scale,
      });
    }
    for (const node of order) recorder.set(via, node, -1);
  }
}

function* rowsHere(plan: RowPlan, size: number): Iterable<RowChunk> {
  for (let first = 0; first < size; first++) yield searchChunk({ ...plan, form: "float64" }, { first, count: 1 });
}

/** Keeps the registers `reached` and `farthest`, which sum up each row. */
async function fillRows(
  size: number,
  chunks: Iterable<RowChunk> | AsyncIterable<RowChunk>,
  recorder: Recorder,
  matrix: Float64Array,
  open: (source: number) => void,
) {
  const [reached, farthest] = ["reached", "farthest"].map((name) => recorder.register(name, size, 0));
  let source = 0;
  for await (const { distance } of chunks) {
    matrix.set(distance, source * size);
    for (let start = 0; start < distance.length; start += size, source++) {
      let [count, most] = [0, 0];
      for (let cell = start; cell < start + size; cell++) {
        if (distance[cell] === Infinity) continue;
        count++;
        most = Math.max(most, distance[cell]);
      }
      open(source);
      recorder.set(reached, source, count);
      recorder.set(farthest, source, most);
      recorder.step(kind.row, source, -1, { reached: count, farthest: most });
    }
  }
}

/** Keeps the registers `potential` and `reweighted`, the new weight of each edge from source to target. */
function reweight(network: Network, recorder: Recorder): RowPlan {
  const { graph, size, scale, heads, edges, lengths } = network;
  if (network.lowest === 0) {
    recorder.step(kind.potentials, -1, -1, { negatives: 0 });
    return dijkstraPlan(network);
  }
  const potentials = potentialsOf(network);
  const plan = reweightedPlan(network, potentials);
  const newLengths = reweightedLengths(network, potentials);
  const shown = recorder.register("potential", size, Infinity);
  const reweighted = recorder.register("reweighted", graph.sources.length, Infinity);
  potentials.forEach((potential, node) => recorder.set(shown, node, potential / scale));
  recorder.step(kind.potentials, -1, -1, { negatives: lengths.filter((length) => length < 0).length });
  lengths.forEach((length, arc) => {
    if (length === Infinity) return;
    if (graph.targets[edges[arc]] === heads[arc]) recorder.set(reweighted, edges[arc], newLengths[arc] / scale);
    recorder.step(kind.reweight, heads[arc], edges[arc], {
      atTail: potentials[tailOf(network, arc)] / scale,
      weight: length / scale,
      atHead: potentials[heads[arc]] / scale,
    });
  });
  return plan;
}

/** The register `source` holds the row being filled: -1 before the first, and the number of nodes after the last. */
export async function searchFromEach(
  context: RowsContext,
  recorder: Recorder,
  tools: SolveTools,
  negatives: "refuse" | "reweight",
): Promise<MatrixAnswer> {
  const { cutoff, workers, chunk_size: chunkSize } = context.args;
  const network = networkFor(context);
  const { size } = network;
  refuseLargeMatrix(size, MAX_MATRIX_NODES, "A table of all distances");
  const plain = negatives === "refuse" ? dijkstraPlan(network, cutoff) : undefined;
  const current = recorder.register("source", 1, -1);
  recorder.step(kind.start);
  const plan = plain ?? reweight(network, recorder);
  const matrix = new Float64Array(size * size);
  const open = (source: number) => {
    recorder.set(current, 0, source);
    tools.progress(source / size);
  };
  if (size <= MAX_CELL_BY_CELL) fillCells(network, plan, recorder, matrix, open);
  else
    await fillRows(
      size,
      tools.pool
        ? pooledChunks(tools.pool, { ...plan, form: "float64" }, { workers, chunkSize })
        : rowsHere(plan, size),
      recorder,
      matrix,
      open,
    );
  const answer = toMatrixAnswer(matrix, network, plan);
  recorder.set(current, 0, size);
  recorder.step(kind.done, -1, -1, { pairs: answer.pairs });
  return answer;
}
