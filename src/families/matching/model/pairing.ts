/** The problem of a largest matching, in which weights play no part. Solvers and checks both start here. */
import type { Args } from "../../../contracts/result-shape.ts";
import { incidence, type Adjacency } from "../../../graph/adjacency.ts";
import { keepEdges } from "../../../graph/edits.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { otherEnd, type Graph, type NodeId } from "../../../graph/graph.ts";
import { requireUndirected } from "../../../graph/usage.ts";
import { edgeWeights } from "../../../graph/weights.ts";
import { completeTop, edgeInsideSide, givenSides, inferSides, refuseInside } from "./sides.ts";

export interface Pairing {
  readonly graph: Graph;
  /** The edges that can be used, from both ends. Self-loops are among them, and must be passed over. */
  readonly arcs: Adjacency;
  /** 1 for each node on the top side, where the problem has sides. */
  readonly top?: Uint8Array;
}

export type TwoSided = Required<Pairing>;

/** Each node's partner and the edge to it, or -1. */
export interface Matching {
  readonly mate: Int32Array;
  readonly matched: Int32Array;
}

export function emptyMatching({ graph }: Pairing): Matching {
  const mate = new Int32Array(graph.nodeIds.length).fill(-1);
  return { mate, matched: mate.slice() };
}

export const pairCount = (mate: Int32Array): number => mate.reduce((count, other) => count + Number(other >= 0), 0) / 2;

export function readPairing(graph: Graph): Pairing {
  requireUndirected(graph, "A matching without sides");
  return { graph, arcs: incidence(graph) };
}

function topOf(graph: Graph, topNodes: Iterable<NodeId> | undefined): Uint8Array {
  const hops = edgeWeights(graph, null);
  if (topNodes !== undefined) {
    const sides = givenSides(graph, topNodes);
    const inside = edgeInsideSide(graph, hops, sides.top);
    return inside < 0 ? sides.top : refuseInside(graph, inside, sides);
  }
  try {
    return inferSides(graph, hops).top;
  } catch (error) {
    if (!(error instanceof EdgewiseError) || error.code !== "AmbiguousSides") throw error;
    // Each piece is matched by itself, so it does not matter how their sides line up.
    const top = new Uint8Array(graph.nodeIds.length);
    for (const node of completeTop(graph, hops, []) ?? []) top[node] = 1;
    return top;
  }
}

/** In a directed graph only the edges from the top side can be used. */
export function readTwoSided(graph: Graph, topNodes: Iterable<NodeId> | undefined): TwoSided {
  const top = topOf(graph, topNodes);
  if (!graph.directed || graph.sources.every((node) => top[node])) return { graph, top, arcs: incidence(graph) };
  const usable = Int32Array.from(graph.sources.keys()).filter((edge) => top[graph.sources[edge]]);
  const arcs = incidence(keepEdges(graph, usable));
  return { graph, top, arcs: { ...arcs, edges: arcs.edges.map((edge) => usable[edge]) } };
}

/** Only the call for bipartite graphs has the parameter `top_nodes`, given or not. */
export const pairingOfArgs = (graph: Graph, args: Args): Pairing =>
  "top_nodes" in args ? readTwoSided(graph, args.top_nodes as string[] | undefined) : readPairing(graph);

/** The first edge that can pair two nodes, or -1. */
export function pairingEdge({ arcs: { offsets, heads, edges } }: Pairing, u: number, v: number): number {
  for (let arc = offsets[u]; arc < offsets[u + 1] && u !== v; arc++) if (heads[arc] === v) return edges[arc];
  return -1;
}

/** Each pair from both ends, given the edge that matches each node. */
export function partnersOf(graph: Graph, matched: Int32Array): Map<string, string> {
  const partners = new Map<string, string>();
  for (let node = 0; node < matched.length; node++) {
    if (matched[node] >= 0) partners.set(graph.nodeIds[node], graph.nodeIds[otherEnd(graph, matched[node], node)]);
  }
  return partners;
}
