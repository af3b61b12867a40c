/** Judges the times and the orders of a depth-first search. */
import type { Problem } from "../../../contracts/entry.ts";
import { incoming, outgoing } from "../../../graph/adjacency.ts";
import { requireProof } from "../../../graph/exact/search.ts";
import { edgeRef, type Graph } from "../../../graph/graph.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { EVERYWHERE, placesIn, rootsOf, type Order, type Search } from "../model/search.ts";
import { calledAll, idsOf } from "../model/words.ts";
import { distinctNodes, missingNodes } from "./nodes.ts";

/** The rule of an order that is depth-first, but takes nodes or edges in another order than the graph's. */
export const OTHER_ORDER = "other-order";

/**
 * Only one set of times passes this: at each node, the neighbours that were not discovered before fill its interval
 * one after another, in the order of its edges. The roots fill the whole time in the same way.
 */
export function checkSearch(graph: Graph, start: number, search: Search): Problem[] {
  const { preorder, postorder, discovered, finished } = search;
  const { offsets, heads } = outgoing(graph);
  const timeAfter = (candidates: Iterable<number>, time: number) => {
    for (const node of candidates) {
      if (discovered[node] === time + 1) time = finished[node];
      else if (discovered[node] === 0 || discovered[node] > time) return NaN;
    }
    return time;
  };
  const isFilled = (node: number) =>
    timeAfter(heads.subarray(offsets[node], offsets[node + 1]), discovered[node]) + 1 === finished[node];
  const reached = discovered.filter((time) => time > 0).length;
  const lists = (order: Int32Array, times: Int32Array) =>
    order.length === reached && order.every((node, at) => times[node] > (at === 0 ? 0 : times[order[at - 1]]));
  const holds =
    lists(preorder, discovered) &&
    lists(postorder, finished) &&
    preorder.every(isFilled) &&
    timeAfter(rootsOf(graph, start), 0) === 2 * reached;
  return holds
    ? []
    : [{ rule: "not-depth-first", message: "These are not the times of a depth-first search in the graph's order." }];
}

/** The path from a root to the current node. Each new node hangs from the deepest one that has an edge to it. */
function stackOf(graph: Graph) {
  const { offsets, heads } = incoming(graph);
  const depths = new Int32Array(graph.nodeIds.length).fill(-1);
  const stack: number[] = [];
  return {
    has: (node: number) => depths[node] >= 0,
    /** Gives back the nodes that had to leave the stack, the deepest first. */
    hang(node: number): { left: number[]; isRoot: boolean } {
      let parent = -1;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) parent = Math.max(parent, depths[heads[arc]]);
      const left = stack.splice(parent + 1).reverse();
      for (const each of left) depths[each] = -1;
      depths[node] = stack.push(node) - 1;
      return { left, isRoot: parent < 0 };
    },
  };
}

/** Why no depth-first search gives this order, however it chooses its edges. A postorder is read from its end. */
function notDepthFirst(graph: Graph, start: number, order: Order, nodes: readonly number[]): Problem | undefined {
  const { offsets, heads, edges } = outgoing(graph);
  const places = placesIn(graph, nodes);
  const stack = stackOf(graph);
  const firstArc = (u: number, test: (v: number) => boolean) => {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) if (test(heads[arc])) return arc;
    return -1;
  };
  const skipped = (arc: number, message: string): Problem => ({
    rule: "not-depth-first",
    message,
    witness: { edge: edgeRef(graph, edges[arc]) },
  });
  const name = (node: number) => spokenName(graph, node);
  for (const node of order === "preorder" ? nodes : nodes.toReversed()) {
    const { left, isRoot } = stack.hang(node);
    if (order === "preorder") {
      for (const u of left) {
        const arc = firstArc(u, (v) => places[v] >= places[node]);
        if (arc >= 0)
          return skipped(
            arc,
            `To get to ${name(node)}, the search must leave ${name(u)}, which still has an edge to the undiscovered ${name(heads[arc])}.`,
          );
      }
    } else {
      const arc = firstArc(node, (v) => places[v] > places[node] && !stack.has(v));
      if (arc >= 0)
        return skipped(
          arc,
          `The answer finishes ${name(node)} before its neighbour ${name(heads[arc])}, which cannot be waiting for it on the stack.`,
        );
    }
    if (isRoot && start !== EVERYWHERE && node !== start) {
      const message = `The search starts at ${name(start)} alone, and cannot get to ${name(node)} at this place in the order.`;
      return { rule: "not-depth-first", message, witness: { nodes: idsOf(graph, [node]) } };
    }
  }
  return undefined;
}

/** `search` is only a proposal, and is proved before the answer is held against it. */
export function verifyOrder(graph: Graph, start: number, order: Order, answer: unknown, search: Search): Problem[] {
  const { nodes, problems } = distinctNodes(graph, answer);
  if (problems.length > 0) return problems;
  requireProof(checkSearch(graph, start, search).length === 0, "the order of the search");
  const right = search[order];
  const strays = nodes.filter((node) => search.discovered[node] === 0);
  if (strays.length > 0) {
    const message = `No path leads from ${spokenName(graph, start)} to ${calledAll(graph, strays)}.`;
    return [{ rule: "out-of-reach", message, witness: { nodes: idsOf(graph, strays) } }];
  }
  if (nodes.length < right.length) return missingNodes(graph, nodes, right);
  const at = nodes.findIndex((node, place) => node !== right[place]);
  if (at < 0) return [];
  const message = `This is a depth-first ${order}, but not the one that takes nodes and edges in the graph's order. That has ${spokenName(graph, right[at])} in place ${at + 1}, not ${spokenName(graph, nodes[at])}.`;
  return [
    notDepthFirst(graph, start, order, nodes) ?? {
      rule: OTHER_ORDER,
      message,
      witness: { nodes: idsOf(graph, [nodes[at]]) },
    },
  ];
}
