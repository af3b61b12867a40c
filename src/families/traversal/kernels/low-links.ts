import { incidence } from "../../../graph/adjacency.ts";
import type { Graph } from "../../../graph/graph.ts";
import { flagged, requireTwoWay, type Cuts } from "../model/cuts.ts";
import { depthFirst } from "./depth-first.ts";

export interface LowLinks extends Cuts {
  /** The nodes are numbered from 1 as they are discovered. */
  readonly index: Int32Array;
  /** The least index that a node's subtree has, or reaches by one back edge. */
  readonly low: Int32Array;
  /** The tree edge into each node, or -1. */
  readonly via: Int32Array;
}

export interface LowLinkTracer {
  /** `edge` is -1 at a root. */
  discover(node: number, edge: number, index: number): void;
  /** A back edge or a loop, and the node's low link after it. */
  back(node: number, edge: number, low: number): void;
  /** The search returns to `parent`, which then has this low link. */
  retreat(parent: number, edge: number, low: number, found: { isBridge: boolean; isPoint: boolean }): void;
}

/** Hopcroft and Tarjan's search for bridges and articulation points. */
export function lowLinks(graph: Graph, tracer?: LowLinkTracer): LowLinks {
  requireTwoWay(graph);
  const size = graph.nodeIds.length;
  const [index, low] = [new Int32Array(size), new Int32Array(size)];
  const [isBridge, isPoint] = [new Uint8Array(graph.sources.length), new Uint8Array(size)];
  let [clock, root] = [0, -1];
  const { via } = depthFirst(incidence(graph), graph.nodeIds.keys(), {
    discover(node, parent, edge) {
      if (parent < 0) root = node;
      index[node] = low[node] = ++clock;
      tracer?.discover(node, edge, clock);
    },
    meet(node, other, edge) {
      if (index[other] > index[node]) return;
      low[node] = Math.min(low[node], index[other]);
      tracer?.back(node, edge, low[node]);
    },
    finish(node, parent, edge) {
      if (parent < 0) return;
      low[parent] = Math.min(low[parent], low[node]);
      // Nothing lies above the root, so it separates only a later child from its first.
      const separates = parent === root ? index[node] > index[root] + 1 : low[node] >= index[parent];
      if (separates) isPoint[parent] = 1;
      if (low[node] > index[parent]) isBridge[edge] = 1;
      tracer?.retreat(parent, edge, low[parent], { isBridge: isBridge[edge] === 1, isPoint: separates });
    },
  });
  return { bridges: flagged(isBridge), points: flagged(isPoint), index, low, via };
}
