import { blankMarks, defineShape, NUMBER, type Marks } from "../../contracts/result-shape.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { readPairs } from "./checks/pairs.ts";
import { assignmentOfArgs, usableEdge } from "./model/assignment.ts";
import { pairingEdge, pairingOfArgs } from "./model/pairing.ts";
import { readLargest, readMatching } from "./readers.ts";

function markPairs(matching: unknown, graph: Graph, edgeOf: (u: number, v: number) => number): Marks {
  const { nodes, edges } = blankMarks(graph);
  for (const [u, v] of (readPairs(matching) ?? []).map((pair) => pair.map((id) => findNode(graph, id)))) {
    nodes[u] = nodes[v] = 1;
    if (u >= 0 && v >= 0) edges[edgeOf(u, v)] = 1;
  }
  return { nodes, edges, legend: "Pair", swapRules: ["swap-improves", "not-full", "not-largest"] };
}

/** It names each pair from both ends. */
export const MATCHING = defineShape<Readonly<Record<string, string>>>({
  id: "matching",
  label: "a matching",
  plainly: "a line for each pair, with the names of its two nodes",
  mayTie: true,
  rows(matching, name) {
    const listed = new Set<string>();
    const pairs = Object.entries(matching).filter(([node, partner]) => !listed.has(partner) && listed.add(node));
    return [["node", "partner"], ...pairs.map((pair) => pair.map(name))];
  },
  read: readMatching,
  mark(matching, graph, args) {
    const assignment = assignmentOfArgs(graph, args);
    return markPairs(matching, graph, (u, v) => usableEdge(assignment, u, v));
  },
});

export const LARGEST_MATCHING = defineShape({
  ...MATCHING,
  holds: [NUMBER.id],
  read: readLargest,
  mark(matching, graph, args) {
    const pairing = pairingOfArgs(graph, args);
    return markPairs(matching, graph, (u, v) => pairingEdge(pairing, u, v));
  },
});
