/** The two proofs about cycles: an order in which all edges lead forwards, or a cycle. */
import { incoming } from "../../../graph/adjacency.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { edgeRef, type Graph } from "../../../graph/graph.ts";
import type { Walk } from "./reach.ts";
import { idsOf, route } from "./words.ts";

/** `what` begins the refusal: "A topological order". */
export function requireDirected(graph: Graph, what: string): void {
  if (!graph.directed)
    throw new EdgewiseError("NotDirected", `${what} needs one-way edges, but this graph is undirected.`);
}

export type IsUsed = (edge: number) => boolean;

/** Lists each node after all that lead to it, by walking edges backwards. A walk that meets itself is a cycle. */
export function orderOrCycle(graph: Graph, isUsed?: IsUsed): { order: Int32Array; cycle?: Walk } {
  const { offsets, heads, edges } = incoming(graph);
  const size = graph.nodeIds.length;
  const [ON_WALK, LISTED] = [1, 2];
  const [status, next, order] = [new Uint8Array(size), offsets.slice(0, size), new Int32Array(size)];
  for (let root = 0, listed = 0; root < size; root++) {
    const walk = status[root] === LISTED ? [] : [root];
    while (walk.length > 0) {
      const node = walk[walk.length - 1];
      status[node] = ON_WALK;
      if (next[node] === offsets[node + 1]) {
        status[(order[listed++] = node)] = LISTED;
        walk.pop();
        continue;
      }
      const arc = next[node]++;
      if (status[heads[arc]] === LISTED || isUsed?.(edges[arc]) === false) continue;
      if (status[heads[arc]] === ON_WALK) {
        const ends = walk.slice(walk.indexOf(heads[arc])).reverse();
        const cycle = { nodes: [heads[arc], ...ends.slice(0, -1)], edges: ends.map((end) => edges[next[end] - 1]) };
        return { order: order.subarray(0, listed), cycle };
      }
      walk.push(heads[arc]);
    }
  }
  return { order };
}

/** Throws `NotAcyclic` where there is no such order. */
export function requireAcyclic(graph: Graph, isUsed?: IsUsed): Int32Array {
  const { order, cycle } = orderOrCycle(graph, isUsed);
  if (!cycle) return order;
  const message = `The graph has the cycle ${route(graph, [...cycle.nodes, cycle.nodes[0]])}, so no order puts every node after those that lead to it.`;
  const witness = { cycle: idsOf(graph, cycle.nodes), edges: cycle.edges.map((edge) => edgeRef(graph, edge)) };
  throw new EdgewiseError("NotAcyclic", message, witness);
}
