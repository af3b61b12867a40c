/** Paths and cycles of residual arcs, for people. */
import type { Witness } from "../../../graph/errors.ts";
import { edgeRef, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { listOf } from "../../../graph/values.ts";
import { arcHead, arcTail } from "./arcs.ts";

const MOST_NAMED = 9;

const nodesAlong = (graph: Graph, arcs: readonly number[]): number[] => [
  arcTail(graph, arcs[0]),
  ...arcs.map((arc) => arcHead(graph, arc)),
];

/** "A → B → C", without the middle of a long route. */
export function routeName(graph: Graph, arcs: readonly number[]): string {
  const nodes = nodesAlong(graph, arcs);
  const join = (some: number[]) => some.map((node) => nodeName(graph, node)).join(" → ");
  return nodes.length <= MOST_NAMED ? join(nodes) : `${join(nodes.slice(0, 4))} → … → ${join(nodes.slice(-3))}`;
}

export function routeWitness(graph: Graph, arcs: readonly number[]): Witness {
  const ids = nodesAlong(graph, arcs).map((node) => graph.nodeIds[node]);
  const edges = arcs.map((arc) => edgeRef(graph, arc >> 1));
  return ids[0] === ids.at(-1) ? { cycle: ids.slice(0, -1), edges } : { path: ids, edges };
}

export const nodesWhere = (graph: Graph, test: (node: number) => unknown): number[] =>
  graph.nodeIds.map((_, node) => node).filter((node) => test(node));

export const nodeList = (graph: Graph, nodes: readonly number[], most = 5): string =>
  listOf(
    nodes.map((node, at) => (at <= most ? nodeName(graph, node) : "")),
    most,
  );

export const cutWitness = (graph: Graph, nodes: readonly number[], edges: readonly number[]): Witness => ({
  nodes: nodes.map((node) => graph.nodeIds[node]),
  edges: edges.map((edge) => edgeRef(graph, edge)),
});
