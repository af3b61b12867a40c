import { otherEnd, type Graph, type NodeId } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import { solveAssignment } from "./kernels/solve.ts";
import { readAssignment, type MatchingOptions } from "./model/assignment.ts";

export type { MatchingOptions };

/**
 * The lightest way to give every node of a bipartite graph's smaller side a partner of its own. Each pair is listed
 * from both ends. In a directed graph only the edges from the top side count.
 * @example minimumWeightFullMatching(graph, { topNodes: ["Ann", "Ben"], weight: "hours" }).get("Ann")
 */
export function minimumWeightFullMatching(
  graph: Graph,
  options: MatchingOptions<NodeId> = {},
): ReadonlyMap<string, string> {
  const { matched } = solveAssignment(readAssignment(graph, checkCall(graph, options)));
  const partners = new Map<string, string>();
  for (let node = 0; node < matched.length; node++) {
    if (matched[node] >= 0) partners.set(graph.nodeIds[node], graph.nodeIds[otherEnd(graph, matched[node], node)]);
  }
  return partners;
}
