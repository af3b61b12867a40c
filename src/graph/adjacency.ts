import type { Graph } from "./graph.ts";
import { memoize } from "./memoize.ts";

/** Compressed adjacency: node u's arcs are offsets[u] .. offsets[u + 1] - 1, in the order of the edge list. */
export interface Adjacency {
  readonly offsets: Int32Array;
  /** The node at the far end of each arc. */
  readonly heads: Int32Array;
  /** The edge that each arc comes from. */
  readonly edges: Int32Array;
}

function compress(nodes: number, tails: Int32Array, ends: Int32Array, bothWays: boolean): Adjacency {
  const offsets = new Int32Array(nodes + 1);
  for (let edge = 0; edge < tails.length; edge++) {
    offsets[tails[edge] + 1]++;
    if (bothWays && tails[edge] !== ends[edge]) offsets[ends[edge] + 1]++;
  }
  for (let node = 0; node < nodes; node++) offsets[node + 1] += offsets[node];
  const next = offsets.slice(0, nodes);
  const heads = new Int32Array(offsets[nodes]);
  const edges = new Int32Array(offsets[nodes]);
  for (let edge = 0; edge < tails.length; edge++) {
    const u = tails[edge];
    const v = ends[edge];
    heads[next[u]] = v;
    edges[next[u]++] = edge;
    if (bothWays && u !== v) {
      heads[next[v]] = u;
      edges[next[v]++] = edge;
    }
  }
  return { offsets, heads, edges };
}

/** Every edge from both of its ends, whatever its direction. A self-loop appears once. */
export const incidence = memoize((graph: Graph) => compress(graph.nodeIds.length, graph.sources, graph.targets, true));

/** The arcs that leave each node. An undirected edge is an arc each way. */
export const outgoing = memoize((graph: Graph) =>
  graph.directed ? compress(graph.nodeIds.length, graph.sources, graph.targets, false) : incidence(graph),
);

/** The arcs that enter each node; `heads` holds where they come from. */
export const incoming = memoize((graph: Graph) =>
  graph.directed ? compress(graph.nodeIds.length, graph.targets, graph.sources, false) : incidence(graph),
);

/** The edges that lead from u to v. */
export function edgesBetween(graph: Graph, u: number, v: number): number[] {
  const { offsets, heads, edges } = outgoing(graph);
  const found: number[] = [];
  for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) if (heads[arc] === v) found.push(edges[arc]);
  return found;
}

/** For each edge, the first edge of the list that joins the same nodes the same way (itself, if none is earlier). */
export function firstParallels(graph: Graph): Int32Array {
  const { offsets, heads, edges } = outgoing(graph);
  const first = new Int32Array(graph.sources.length);
  const arcTo = new Int32Array(graph.nodeIds.length).fill(-1);
  for (let u = 0; u < graph.nodeIds.length; u++) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (arcTo[heads[arc]] < offsets[u]) arcTo[heads[arc]] = arc;
      first[edges[arc]] = edges[arcTo[heads[arc]]];
    }
  }
  return first;
}

export const hasParallelEdges = (graph: Graph): boolean => firstParallels(graph).some((first, edge) => first !== edge);
