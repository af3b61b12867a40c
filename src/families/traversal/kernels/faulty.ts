/** The algorithms as they are often written by mistake, to explain a wrong answer by. */
import { incidence, incoming, outgoing } from "../../../graph/adjacency.ts";
import { addExactly } from "../../../graph/decimals.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { flagged, type Cuts } from "../model/cuts.ts";
import type { Partition } from "../model/partition.ts";
import type { Project } from "../model/project.ts";
import { depthFirst } from "./depth-first.ts";
import { searchTrees } from "./pieces.ts";

/** The node at which a program that searches only once would start. */
export const firstNode = ({ nodeIds }: Graph): number =>
  Math.max(0, nodeIds.indexOf(nodeIds.includes("0") ? "0" : "1"));

/** A search with a stack that marks nodes as it pushes them. */
export function markedWhenPushed(graph: Graph, roots: Iterable<number>, lastFirst: boolean): number[] {
  const { offsets, heads } = outgoing(graph);
  const [isSeen, order] = [new Uint8Array(graph.nodeIds.length), [] as number[]];
  const stack: number[] = [];
  const push = (node: number) => {
    if (!isSeen[node]) stack.push(node);
    isSeen[node] = 1;
  };
  for (const root of roots) {
    push(root);
    for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
      order.push(u);
      const neighbours = heads.subarray(offsets[u], offsets[u + 1]);
      (lastFirst ? neighbours.toReversed() : neighbours).forEach(push);
    }
  }
  return order;
}

/** Tarjan's method, lowering a low link by any node that has been seen. A node that never leaves the stack gets no part. */
export function withoutStackTest(graph: Graph): Partition {
  const size = graph.nodeIds.length;
  const [index, low, partOf] = [new Int32Array(size), new Int32Array(size), new Int32Array(size).fill(-1)];
  const stack: number[] = [];
  let count = 0;
  depthFirst(outgoing(graph), graph.nodeIds.keys(), {
    discover(node, _parent, _edge, time) {
      index[node] = low[node] = time;
      stack.push(node);
    },
    meet: (node, other) => void (low[node] = Math.min(low[node], index[other])),
    finish(node, parent) {
      if (parent >= 0) low[parent] = Math.min(low[parent], low[node]);
      if (low[node] < index[node]) return;
      for (const member of stack.splice(stack.lastIndexOf(node))) partOf[member] = count;
      count++;
    },
  });
  return { count, partOf };
}

/** Kosaraju's method, with its second search either on the same edges or from the nodes that finished first. */
export function faultyKosaraju(graph: Graph, fault: "not-transposed" | "not-reversed"): Partition {
  const { postorder } = depthFirst(outgoing(graph), graph.nodeIds.keys());
  return fault === "not-transposed"
    ? searchTrees(outgoing(graph), postorder.toReversed())
    : searchTrees(incoming(graph), postorder);
}

export type CutFault =
  "parent-by-node" | "wrong-comparison" | "root-always" | "root-never" | "low-for-index" | "one-piece-only";

export function faultyCuts(graph: Graph, fault: CutFault): Cuts {
  const size = graph.nodeIds.length;
  const [index, low, parents, children] = Array.from({ length: 4 }, () => new Int32Array(size));
  const [isBridge, isPoint] = [new Uint8Array(graph.sources.length), new Uint8Array(size)];
  const roots = size === 0 ? [] : [firstNode(graph), ...(fault === "one-piece-only" ? [] : graph.nodeIds.keys())];
  depthFirst(incidence(graph), roots, {
    discover(node, parent, _edge, time) {
      index[node] = low[node] = time;
      parents[node] = parent;
    },
    meet(node, other) {
      if (fault === "parent-by-node" && other === parents[node]) return;
      low[node] = Math.min(low[node], (fault === "low-for-index" ? low : index)[other]);
    },
    finish(node, parent, edge) {
      if (parent < 0) return;
      low[parent] = Math.min(low[parent], low[node]);
      const tests = [low[node] > index[parent], low[node] >= index[parent]];
      const [isLink, separates] = fault === "wrong-comparison" ? tests.reverse() : tests;
      if (isLink) isBridge[edge] = 1;
      const asRoot = fault !== "root-never" && ++children[parent] > 1;
      if (parents[parent] < 0 && fault !== "root-always" ? asRoot : separates) isPoint[parent] = 1;
    },
  });
  return { bridges: flagged(isBridge), points: flagged(isPoint) };
}

/** The length of the path that starts with the first node that nothing enters, and always takes the heaviest edge. */
export function greedyLength({ graph, weights, isUsed }: Project): number {
  const [into, { offsets, edges }] = [incoming(graph).offsets, outgoing(graph)];
  let length = 0;
  for (let u = graph.nodeIds.findIndex((_, node) => into[node] === into[node + 1]); u >= 0;) {
    const choices = edges.subarray(offsets[u], offsets[u + 1]).filter(isUsed);
    if (choices.length === 0) break;
    const heaviest = choices.reduce((best, edge) => (weights[edge] > weights[best] ? edge : best));
    length = addExactly(length, weights[heaviest]);
    u = otherEnd(graph, heaviest, u);
  }
  return length;
}

/** The greatest time after one pass over the nodes in this order, from one start or from all. */
export function onePassLength({ graph, weights, isUsed }: Project, order: Iterable<number>, start?: number): number {
  const { offsets, heads, edges } = outgoing(graph);
  const times = Float64Array.from(graph.nodeIds, (_, node) => (node === (start ?? node) ? 0 : -Infinity));
  for (const u of order) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
      if (isUsed(edges[arc]))
        times[heads[arc]] = Math.max(times[heads[arc]], addExactly(times[u], weights[edges[arc]]));
  }
  return times.reduce((most, time) => Math.max(most, time), 0);
}
