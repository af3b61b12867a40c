/** Plain breadth-first search, which gives checks and pictures their paths and pieces. */
import { incidence, type Adjacency } from "../../../graph/adjacency.ts";
import type { Witness } from "../../../graph/errors.ts";
import { edgeRef, otherEnd, type Graph } from "../../../graph/graph.ts";
import type { Partition } from "./partition.ts";
import { idsOf } from "./words.ts";

/** A part for each root that found a new node. */
export interface Reach extends Partition {
  readonly order: Int32Array;
  /** The edge by which each node was reached, or -1. */
  readonly via: Int32Array;
}

export interface Walk {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

type MayCross = (edge: number, from: number, to: number) => boolean;

export function reach({ offsets, heads, edges }: Adjacency, roots: Iterable<number>, mayCross?: MayCross): Reach {
  const size = offsets.length - 1;
  const [partOf, via, order] = [new Int32Array(size).fill(-1), new Int32Array(size).fill(-1), new Int32Array(size)];
  let [count, taken, queued] = [0, 0, 0];
  for (const root of roots) {
    if (partOf[root] >= 0) continue;
    partOf[(order[queued++] = root)] = count;
    while (taken < queued) {
      const u = order[taken++];
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = heads[arc];
        if (partOf[v] >= 0 || mayCross?.(edges[arc], u, v) === false) continue;
        partOf[(order[queued++] = v)] = count;
        via[v] = edges[arc];
      }
    }
    count++;
  }
  return { count, partOf, via, order: order.subarray(0, queued) };
}

/** The path of a tree from its root to this node. */
export function pathTo(graph: Graph, via: ArrayLike<number>, end: number): Walk {
  const [nodes, edges]: number[][] = [[end], []];
  for (let node = end; via[node] >= 0;) {
    edges.push(via[node]);
    nodes.push((node = otherEnd(graph, via[node], node)));
  }
  return { nodes: nodes.reverse(), edges: edges.reverse() };
}

/** A path with the fewest edges, if there is one. */
export function findPath(
  graph: Graph,
  arcs: Adjacency,
  from: number,
  to: number,
  mayCross?: MayCross,
): Walk | undefined {
  const { partOf, via } = reach(arcs, [from], mayCross);
  return partOf[to] < 0 ? undefined : pathTo(graph, via, to);
}

export const pathWitness = (graph: Graph, { nodes, edges }: Walk): Witness => ({
  path: idsOf(graph, nodes),
  edges: edges.map((edge) => edgeRef(graph, edge)),
});

/** What is left of an edge's piece without that edge: two parts if it is a bridge. */
export const withoutEdge = (graph: Graph, edge: number): Reach =>
  reach(incidence(graph), [graph.sources[edge], graph.targets[edge]], (other) => other !== edge);

/** What is left of a node's piece without that node. */
export function withoutNode(graph: Graph, node: number): Reach {
  const arcs = incidence(graph);
  const neighbours = arcs.heads.subarray(arcs.offsets[node], arcs.offsets[node + 1]).filter((other) => other !== node);
  return reach(arcs, neighbours, (_edge, _from, to) => to !== node);
}
