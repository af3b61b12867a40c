import { edgeRef, type Graph } from "../../../graph/graph.ts";
import { requireUndirected } from "../../../graph/usage.ts";

/** The edges and the nodes without any one of which a graph has more pieces. Both are in the graph's order. */
export interface Cuts {
  readonly bridges: Int32Array;
  readonly points: Int32Array;
}

export const requireTwoWay = (graph: Graph): void =>
  requireUndirected(graph, "The search for bridges and articulation points");

/** The indices at which there is a 1. */
export const flagged = (flags: Uint8Array): Int32Array => Int32Array.from(flags.keys()).filter((at) => flags[at] === 1);

export const pairsOf = (graph: Graph, edges: Int32Array): [string, string][] =>
  Array.from(edges, (edge) => {
    const { source, target } = edgeRef(graph, edge);
    return [source, target];
  });
