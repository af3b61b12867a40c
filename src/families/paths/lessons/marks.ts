import type { EdgeMark, LegendItem } from "../../../contracts/scene.ts";
import { otherEnd, type Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import type { Network } from "../model/network.ts";

const MAX_LEGEND_SOURCES = 6;

/** The `direction` of an edge that is crossed towards this node. */
export const towards = (graph: Graph, edge: number, node: number): 1 | -1 => (graph.targets[edge] === node ? 1 : -1);

/** The end of the edge that `via` says is reached by it, or -1 if the edge is not in the tree. */
export function treeEnd(graph: Graph, via: ArrayLike<number>, edge: number): number {
  if (via[graph.targets[edge]] === edge) return graph.targets[edge];
  return via[graph.sources[edge]] === edge ? graph.sources[edge] : -1;
}

/** The nodes from a source to this one, by the last edge of each node's path. */
export function nodesVia(graph: Graph, via: ArrayLike<number>, node: number): number[] {
  const path = [node];
  for (let at = node; via[at] >= 0; path.push(at)) at = otherEnd(graph, via[at], at);
  return path.reverse();
}

export const isHidden = ({ weights }: Network, edge: number): boolean =>
  weights.forward[edge] === Infinity && weights.backward[edge] === Infinity;

/** 1 for each hidden edge, or undefined if none is. */
export const hiddenEdges = memoize((network: Network): Uint8Array | undefined => {
  const { forward } = network.weights;
  if (!forward.includes(Infinity)) return undefined;
  const hidden = new Uint8Array(forward.length).map((_, edge) => Number(isHidden(network, edge)));
  return hidden.includes(1) ? hidden : undefined;
});

export const HIDDEN_LEGEND: LegendItem = { role: "hidden", label: "Hidden" };

export const hiddenMark = (network: Network, edge: number): EdgeMark | undefined =>
  isHidden(network, edge) ? { role: "hidden" } : undefined;

export const hiddenLegend = (network: Network): LegendItem[] => (hiddenEdges(network) ? [HIDDEN_LEGEND] : []);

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
