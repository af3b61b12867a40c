/** One row of an all-pairs run. It needs only plain arrays, so that a worker can do it. */
import { nearestFirst } from "./dial.ts";
import type { Arcs } from "./network.ts";
import type { Tree } from "./tree.ts";

export interface RowPlan extends Arcs {
  readonly limit: number;
  readonly scale: number;
  /** Where `lengths` were reweighted to be at least 0: each arc's real length, and the node that it leaves. */
  readonly real?: { readonly lengths: Float64Array; readonly tails: Int32Array };
}

export function searchRow(plan: RowPlan, source: number): Tree {
  const tree = nearestFirst(plan, [source], { target: -1, limit: plan.limit });
  if (!plan.real) return tree;
  const { lengths, tails } = plan.real;
  const { distance, arcs, order } = tree;
  for (let at = 1; at < order.length; at++) {
    const arc = arcs[order[at]];
    distance[order[at]] = distance[tails[arc]] + lengths[arc];
  }
  return tree;
}

/** The rows of `count` sources from `first`, end to end, with each tree's `order` padded to a full row. */
export interface RowChunk {
  readonly distance: Float64Array | Float32Array;
  readonly arcs?: Int32Array;
  readonly order?: Int32Array;
  readonly reached?: Int32Array;
}

export interface ChunkTask {
  readonly first: number;
  readonly count: number;
  /** Whole trees in working units, or only distances, in the user's units and at this precision. */
  readonly form: "trees" | "float32" | "float64";
}

export function searchChunk(plan: RowPlan, { first, count, form }: ChunkTask): RowChunk {
  const size = plan.offsets.length - 1;
  const distance = new (form === "float32" ? Float32Array : Float64Array)(count * size);
  if (form !== "trees") {
    for (let row = 0; row < count; row++) {
      const found = searchRow(plan, first + row).distance;
      if (plan.scale !== 1) for (let node = 0; node < size; node++) found[node] /= plan.scale;
      distance.set(found, row * size);
    }
    return { distance };
  }
  const [arcs, order, reached] = [count * size, count * size, count].map((length) => new Int32Array(length));
  for (let row = 0; row < count; row++) {
    const tree = searchRow(plan, first + row);
    distance.set(tree.distance, row * size);
    arcs.set(tree.arcs, row * size);
    order.set(tree.order, row * size);
    reached[row] = tree.order.length;
  }
  return { distance, arcs, order, reached };
}

/** One tree of a chunk in the form "trees", as a view on it. */
export function treeIn(chunk: RowChunk, row: number, size: number): Tree {
  const { distance, arcs, order, reached } = chunk as Tree & { reached: Int32Array };
  const start = row * size;
  return {
    distance: distance.subarray(start, start + size),
    arcs: arcs.subarray(start, start + size),
    order: order.subarray(start, start + reached[row]),
  };
}

/** How an all-pairs run is shared out. */
export interface ChunkOptions extends Pick<ChunkTask, "form"> {
  readonly workers?: number;
  readonly chunkSize?: number;
}
