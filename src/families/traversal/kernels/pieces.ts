import { incidence, type Adjacency } from "../../../graph/adjacency.ts";
import type { Graph } from "../../../graph/graph.ts";
import type { Partition } from "../model/partition.ts";
import { depthFirst } from "./depth-first.ts";

export interface PiecesTracer {
  /** `edge` is -1 for the first node of a piece. */
  label(node: number, piece: number, edge: number): void;
  complete(piece: number): void;
}

/** The trees of a depth-first search, as parts. */
export function searchTrees(arcs: Adjacency, roots: Iterable<number>, tracer?: PiecesTracer): Partition {
  const partOf = new Int32Array(arcs.offsets.length - 1);
  let count = 0;
  depthFirst(arcs, roots, {
    discover(node, _parent, edge) {
      if (edge < 0) count++;
      partOf[node] = count - 1;
      tracer?.label(node, count - 1, edge);
    },
    finish: tracer && ((_node, parent) => parent < 0 && tracer.complete(count - 1)),
  });
  return { count, partOf };
}

/** The connected components, whatever the directions of the edges. */
export const findPieces = (graph: Graph, tracer?: PiecesTracer): Partition =>
  searchTrees(incidence(graph), graph.nodeIds.keys(), tracer);
