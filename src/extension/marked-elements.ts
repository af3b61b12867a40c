import type { SingularElementArgument } from "cytoscape";
import type { Marks } from "../contracts/result-shape.ts";
import { otherEnd } from "../graph/graph.ts";
import type { CollectionGraph } from "./read-collection.ts";

/**
 * The elements that the marks pick out. Where they form one path they come in its order, node and edge by turns, as
 * from Cytoscape's own searches.
 */
export function markedElements({ graph, nodes, edges }: CollectionGraph, marks: Marks): SingularElementArgument[] {
  const markedNodes = [...nodes.keys()].filter((node) => marks.nodes[node] || Number.isFinite(marks.values?.[node]));
  const markedEdges = [...edges.keys()].filter((edge) => marks.edges[edge] !== 0);
  const all = [...markedNodes.map((node) => nodes[node]), ...markedEdges.map((edge) => edges[edge])];
  if (!marks.arrows) return all;

  const tailOf = (edge: number) => (marks.edges[edge] > 0 ? graph.sources : graph.targets)[edge];
  const leaving = new Map(markedEdges.map((edge) => [tailOf(edge), edge]));
  const entered = new Set(markedEdges.map((edge) => otherEnd(graph, edge, tailOf(edge))));
  const unvisited = new Set(markedNodes);
  const walk: SingularElementArgument[] = [];
  let node = markedNodes.find((each) => !entered.has(each)) ?? -1;
  while (unvisited.delete(node)) {
    walk.push(nodes[node]);
    const edge = leaving.get(node);
    if (edge === undefined) break;
    walk.push(edges[edge]);
    node = otherEnd(graph, edge, node);
  }
  return walk.length === all.length ? walk : all;
}
