import type { Network } from "../../algorithms/paths/network.ts";
import type { Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { nodeName } from "../../graph/names.ts";
import { formatNumber } from "../../graph/values.ts";
import type { EdgeMark, LegendItem } from "../scene.ts";

const MAX_LEGEND_SOURCES = 6;

/** The `direction` of an edge that is crossed towards this node. */
export const towards = (graph: Graph, edge: number, node: number): 1 | -1 => (graph.targets[edge] === node ? 1 : -1);

/** The end of the edge that `via` says is reached by it, or -1 if the edge is not in the tree. */
export function treeEnd(graph: Graph, via: ArrayLike<number>, edge: number): number {
  if (via[graph.targets[edge]] === edge) return graph.targets[edge];
  return via[graph.sources[edge]] === edge ? graph.sources[edge] : -1;
}

export const isHidden = ({ weights }: Network, edge: number): boolean =>
  weights.forward[edge] === Infinity && weights.backward[edge] === Infinity;

export const hiddenMark = (network: Network, edge: number): EdgeMark | undefined =>
  isHidden(network, edge) ? { role: "hidden" } : undefined;

export const hiddenLegend = memoize((network: Network): LegendItem[] =>
  network.weights.forward.some((_, edge) => isHidden(network, edge)) ? [{ role: "hidden", label: "Hidden" }] : [],
);

/** One entry for each source's colour, where there are several. */
export const sourceLegend = (graph: Graph, sources: readonly number[]): LegendItem[] =>
  sources.length < 2
    ? []
    : sources.slice(0, MAX_LEGEND_SOURCES).map((node, group) => ({ group, label: `From ${nodeName(graph, node)}` }));

export const finiteBadge = (value: number): string | undefined => (value < Infinity ? formatNumber(value) : undefined);

/** Marks for a path, given as its nodes and the edges between them. */
export function pathMarks(graph: Graph, nodes: readonly number[], edges: readonly number[]) {
  return {
    nodes: new Set(nodes),
    edges: new Map(
      edges.map((edge, at): [number, EdgeMark] => [
        edge,
        { role: "answer", direction: towards(graph, edge, nodes[at + 1]) },
      ]),
    ),
  };
}
