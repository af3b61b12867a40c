/** Turning a graph into one of another kind, and merging the edges that it can then no longer hold. */
import { firstParallels } from "../adjacency.ts";
import { directBothWays, removeEdges, setDirected, setEdgeValues } from "../edits.ts";
import type { Graph } from "../graph.ts";
import { memoize } from "../memoize.ts";
import { changesWeights, combineWeights, requireWeight, type Combine } from "./combine.ts";

export interface CombineRule {
  readonly combine: Combine;
  /** The attribute that is combined. The others come from the first edge. */
  readonly weight: string;
}

export type KindSwitch =
  | { readonly to: "directed"; readonly bothWays: boolean }
  | { readonly to: "undirected" | "simple"; readonly rule: CombineRule };

/** Each set of edges that join the same two nodes. */
export const parallelGroups = memoize((graph: Graph): number[][] => {
  const firsts = firstParallels(graph);
  const groupOf = new Int32Array(firsts.length);
  const groups: number[][] = [];
  firsts.forEach((first, edge) => {
    if (first === edge) return;
    if (groupOf[first] > 0) groups[groupOf[first] - 1].push(edge);
    else groupOf[first] = groups.push([first, edge]);
  });
  return groups;
});

/** The graph without directions and with every edge kept. */
export const withoutDirections = memoize((graph: Graph) => setDirected(graph, false));

export const combinedWeight = (graph: Graph, group: readonly number[], { combine, weight }: CombineRule): number =>
  group.map((edge) => requireWeight(graph, edge, weight)).reduce((a, b) => combineWeights(combine, a, b));

function simplified(graph: Graph, rule: CombineRule): Graph {
  if (rule.combine === "parallel") return graph;
  const groups = parallelGroups(graph);
  const weights = () => groups.map((group) => [group[0], combinedWeight(graph, group, rule)] as const);
  const combined = changesWeights(rule.combine) ? setEdgeValues(graph, rule.weight, weights()) : graph;
  const surplus = groups.flatMap((group) => group.slice(1));
  return { ...removeEdges(combined, surplus), multigraph: false };
}

export function switchKind(graph: Graph, request: KindSwitch): Graph {
  if (request.to === "directed") return request.bothWays ? directBothWays(graph) : setDirected(graph, true);
  return simplified(request.to === "simple" ? graph : withoutDirections(graph), request.rule);
}
