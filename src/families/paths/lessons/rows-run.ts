/** Fills the table with one search from each node. */
import type { SolveTools } from "../../../contracts/solve-tools.ts";
import { defineEvents, type Tracer } from "../../../trace/events.ts";
import { dijkstraPlan, potentialsOf, reweightedPlan } from "../kernels/all-pairs.ts";
import { pooledChunks } from "../kernels/pooled-rows.ts";
import { searchChunk, searchRow, type RowChunk, type RowPlan } from "../kernels/rows.ts";
import { tailOf, type Network } from "../model/network.ts";
import { refuseLargeMatrix } from "../model/refusals.ts";
import { MAX_MATRIX_NODES, networkFor, toMatrixAnswer, type MatrixAnswer } from "./matrix-answer.ts";
import type { PathContext } from "./query.ts";

const ROW_STEPS = {
  start: {},
  source: { round: true, counts: "searches" },
  /** Carries the numbers of a step about an arc, with the node's final distance as z. */
  cell: { counts: "nodes settled" },
  /** A whole search in one step: x nodes are in reach, and the farthest is at y. */
  row: { round: true, counts: "searches" },
  done: { round: true },
};
export const ROW_EVENTS = defineEvents(ROW_STEPS);
/** `potentials` has the number of negative arcs as x. `reweight` has the tail's and head's potentials as x and z. */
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
  tracer: Tracer,
  matrix: Float64Array,
  open: (source: number) => void,
): void {
  const { size, scale, edges, lengths } = network;
  const shown = tracer.register("matrix", size * size, Infinity);
  const via = tracer.register("via", size, -1);
  for (let source = 0; source < size; source++) {
    const { distance, arcs, order } = searchRow(plan, source);
    matrix.set(
      distance.map((value) => value / scale),
      source * size,
    );
    open(source);
    tracer.set(shown, source * size + source, 0);
    tracer.step(kind.source, source, -1, order.length);
    for (const node of order.subarray(1)) {
      const arc = arcs[node];
      tracer.set(shown, source * size + node, distance[node] / scale);
      tracer.set(via, node, edges[arc]);
      tracer.step(
        kind.cell,
        node,
        edges[arc],
        distance[tailOf(network, arc)] / scale,
        lengths[arc] / scale,
        distance[node] / scale,
      );
    }
    for (const node of order) tracer.set(via, node, -1);
  }
}

function* rowsHere(plan: RowPlan, size: number): Iterable<RowChunk> {
  for (let first = 0; first < size; first++) yield searchChunk({ ...plan, form: "float64" }, { first, count: 1 });
}

/** Keeps the registers `reached` and `farthest`, which sum up each row. */
async function fillRows(
  size: number,
  chunks: Iterable<RowChunk> | AsyncIterable<RowChunk>,
  tracer: Tracer,
  matrix: Float64Array,
  open: (source: number) => void,
) {
  const [reached, farthest] = ["reached", "farthest"].map((name) => tracer.register(name, size, 0));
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
      tracer.set(reached, source, count);
      tracer.set(farthest, source, most);
      tracer.step(kind.row, source, -1, count, most);
    }
  }
}

/** Keeps the registers `potential` and `reweighted`, the new weight of each edge from source to target. */
function reweight(network: Network, tracer: Tracer): RowPlan {
  const { graph, size, scale, heads, edges, lengths } = network;
  if (network.lowest === 0) {
    tracer.step(kind.potentials);
    return dijkstraPlan(network);
  }
  const potentials = potentialsOf(network);
  const plan = reweightedPlan(network, potentials);
  const shown = tracer.register("potential", size, Infinity);
  const reweighted = tracer.register("reweighted", graph.sources.length, Infinity);
  potentials.forEach((potential, node) => tracer.set(shown, node, potential / scale));
  tracer.step(kind.potentials, -1, -1, lengths.filter((length) => length < 0).length);
  lengths.forEach((length, arc) => {
    if (length === Infinity) return;
    if (graph.targets[edges[arc]] === heads[arc]) tracer.set(reweighted, edges[arc], plan.lengths[arc] / scale);
    tracer.step(
      kind.reweight,
      heads[arc],
      edges[arc],
      potentials[tailOf(network, arc)] / scale,
      length / scale,
      potentials[heads[arc]] / scale,
    );
  });
  return plan;
}

/** The register `source` holds the row being filled: -1 before the first, and the number of nodes after the last. */
export async function searchFromEach(
  context: RowsContext,
  tracer: Tracer,
  tools: SolveTools,
  negatives: "refuse" | "reweight",
): Promise<MatrixAnswer> {
  const { cutoff, workers, chunk_size: chunkSize } = context.args;
  const network = networkFor(context);
  const { size } = network;
  refuseLargeMatrix(size, MAX_MATRIX_NODES, "A table of all distances");
  const plain = negatives === "refuse" ? dijkstraPlan(network, cutoff) : undefined;
  const current = tracer.register("source", 1, -1);
  tracer.step(kind.start);
  const plan = plain ?? reweight(network, tracer);
  const matrix = new Float64Array(size * size);
  const open = (source: number) => {
    tracer.set(current, 0, source);
    tools.progress(source / size);
  };
  if (size <= MAX_CELL_BY_CELL) fillCells(network, plan, tracer, matrix, open);
  else
    await fillRows(
      size,
      tools.pool
        ? pooledChunks(tools.pool, { ...plan, form: "float64" }, { workers, chunkSize })
        : rowsHere(plan, size),
      tracer,
      matrix,
      open,
    );
  const answer = toMatrixAnswer(matrix, size);
  tracer.set(current, 0, size);
  tracer.step(kind.done, -1, -1, answer.pairs);
  return answer;
}
