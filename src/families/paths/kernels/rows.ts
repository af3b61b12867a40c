/** One row of an all-pairs run. It needs only plain arrays, so that a worker can do it. */
import type { Range } from "../../../pool/protocol.ts";
import type { Arcs } from "../model/network.ts";
import { blankTree, type Tree } from "../model/tree.ts";
import { nearestFirst } from "./dial.ts";

export interface RowPlan extends Arcs {
  readonly limit: number;
  readonly scale: number;
  /** Where `lengths` were reweighted to be at least 0: each arc's real length, and the node that it leaves. */
  readonly real?: { readonly lengths: Float64Array; readonly tails: Int32Array };
}

export function searchRow(plan: RowPlan, source: number, room?: Tree): Tree {
  const tree = nearestFirst(plan, [source], { target: -1, limit: plan.limit }, room);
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

export interface ChunkPlan extends RowPlan {
  /** Trees in working units, with or without their arcs; or only distances, in the user's units and at this precision. */
  readonly form: "trees" | "reach" | "float32" | "float64";
}

export function searchChunk(plan: ChunkPlan, { first, count }: Range): RowChunk {
  const { form } = plan;
  const size = plan.offsets.length - 1;
  const distance = new (form === "float32" ? Float32Array : Float64Array)(count * size);
  const scratch = blankTree(size);
  if (form === "float32" || form === "float64") {
    for (let row = 0; row < count; row++) {
      const found = searchRow(plan, first + row, scratch).distance;
      if (plan.scale !== 1) for (let node = 0; node < size; node++) found[node] /= plan.scale;
      distance.set(found, row * size);
    }
    return { distance };
  }
  const [order, reached] = [new Int32Array(count * size), new Int32Array(count).fill(size)];
  const chunk = { distance, order, reached, ...(form === "trees" && { arcs: new Int32Array(count * size) }) };
  for (let row = 0; row < count; row++) {
    const room = { ...treeIn(chunk, row, size), ...(form === "reach" && { arcs: scratch.arcs }) };
    const tree = searchRow(plan, first + row, room);
    if (tree.distance !== room.distance)
      for (const part of ["distance", "arcs", "order"] as const) room[part].set(tree[part]);
    reached[row] = tree.order.length;
  }
  return chunk;
}

const NO_ARCS = new Int32Array(0);

/** One tree of a chunk in the form "trees" or "reach", as a view on it. */
export function treeIn(chunk: RowChunk, row: number, size: number): Tree {
  const { distance, order, reached } = chunk as Tree & { reached: Int32Array };
  const start = row * size;
  return {
    distance: distance.subarray(start, start + size),
    arcs: chunk.arcs?.subarray(start, start + size) ?? NO_ARCS,
    order: order.subarray(start, start + reached[row]),
  };
}
