import { findEdgeById, findNode, type Graph } from "../graph/graph.ts";
import { memoize } from "../graph/memoize.ts";

/** By lasting ids, so that it survives edits. The last node is the one that the keyboard moves on from. */
export interface Selection {
  readonly nodeIds: readonly string[];
  readonly edgeIds: readonly number[];
}

/** One node or one edge of the open graph, by index. */
export type Target =
  { readonly node: number; readonly edge?: undefined } | { readonly edge: number; readonly node?: undefined };

export interface Indices {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

export const NO_SELECTION: Selection = { nodeIds: [], edgeIds: [] };

export function pruneSelection(selection: Selection, graph: Graph): Selection {
  const nodeIds = selection.nodeIds.filter((id) => findNode(graph, id) >= 0);
  const edgeIds = selection.edgeIds.filter((id) => findEdgeById(graph, id) >= 0);
  const same = nodeIds.length === selection.nodeIds.length && edgeIds.length === selection.edgeIds.length;
  return same ? selection : { nodeIds, edgeIds };
}

const indicesByGraph = memoize((selection: Selection) =>
  memoize((graph: Graph) => ({
    nodes: selection.nodeIds.map((id) => findNode(graph, id)),
    edges: selection.edgeIds.map((id) => findEdgeById(graph, id)),
  })),
);

/** The selected nodes and edges by index. The same object until either changes, so it can be a store selector. */
export const selected = (state: { selection: Selection; doc: { graph: Graph } }): Indices =>
  indicesByGraph(state.selection)(state.doc.graph);

export const indicesOf = ({ node, edge }: Target): Indices =>
  node === undefined ? { nodes: [], edges: [edge] } : { nodes: [node], edges: [] };

const setsOf = memoize(({ nodes, edges }: Indices) => ({ nodes: new Set(nodes), edges: new Set(edges) }));

export function isSelected(selection: Indices | undefined, { node, edge }: Target): boolean {
  if (!selection) return false;
  return node === undefined ? setsOf(selection).edges.has(edge) : setsOf(selection).nodes.has(node);
}
