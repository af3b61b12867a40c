import type { Graph, NodeId } from "../../graph/graph.ts";
import { checkCall, requireGraph } from "../../graph/usage.ts";
import type { Weight } from "../../graph/weights.ts";
import { blossom } from "./kernels/blossom.ts";
import { hopcroftKarp } from "./kernels/hopcroft-karp.ts";
import { karpSipser } from "./kernels/karp-sipser.ts";
import { solveAssignment } from "./kernels/solve.ts";
import { readAssignment, type MatchingOptions } from "./model/assignment.ts";
import { partnersOf, readPairing, readTwoSided } from "./model/pairing.ts";

export type { MatchingOptions };

/**
 * The lightest way to give every node of a bipartite graph's smaller side a partner of its own. Each pair is listed
 * from both ends. In a directed graph only the edges from the top side count.
 * @example minimumWeightFullMatching(graph, { topNodes: ["Ann", "Ben"], weight: "hours" }).get("Ann")
 */
export function minimumWeightFullMatching(
  graph: Graph,
  options: MatchingOptions<NodeId, Weight> = {},
): ReadonlyMap<string, string> {
  const { matched } = solveAssignment(readAssignment(graph, checkCall(graph, options)));
  return partnersOf(graph, matched);
}

/**
 * As many pairs as a bipartite graph allows, each listed from both ends. Weights play no part. In a directed graph only
 * the edges from the top side count.
 * @example hopcroftKarpMatching(graph, { topNodes: ["Ann", "Ben"] }).size / 2 // the number of pairs
 */
export function hopcroftKarpMatching(
  graph: Graph,
  options: Pick<MatchingOptions<NodeId, Weight>, "topNodes"> = {},
): ReadonlyMap<string, string> {
  const pairing = readTwoSided(graph, checkCall(graph, options).topNodes);
  const matching = karpSipser(pairing);
  hopcroftKarp(pairing, matching, { allLevels: true });
  return partnersOf(graph, matching.matched);
}

/**
 * As many pairs as any undirected graph allows, each listed from both ends, by Edmonds' blossom method.
 * @example maximumCardinalityMatching(graph).get("Ann") // her partner, if she has one
 */
export function maximumCardinalityMatching(graph: Graph): ReadonlyMap<string, string> {
  requireGraph(graph);
  const pairing = readPairing(graph);
  const matching = karpSipser(pairing);
  blossom(pairing, matching);
  return partnersOf(graph, matching.matched);
}
