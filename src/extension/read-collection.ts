import type { Collection, EdgeSingular, NodeSingular } from "cytoscape";
import { createGraph } from "../graph/builder.ts";
import type { Graph } from "../graph/graph.ts";

/** A graph, with the element for each of its node and edge indices. */
export interface CollectionGraph {
  readonly graph: Graph;
  readonly nodes: readonly NodeSingular[];
  readonly edges: readonly EdgeSingular[];
}

const endsOf = (edge: EdgeSingular) => [edge.source().id(), edge.target().id()];

/** The graph that a collection stands for, with its elements' data as attributes. `named` are the ids in the call. */
export function readCollection(collection: Collection, directed: boolean, named: readonly unknown[]): CollectionGraph {
  // Edges alone bring their ends. Otherwise a node was left out on purpose, and its edges go with it.
  const given = collection.nodes().empty() ? collection.edges().connectedNodes() : collection.nodes();
  const present = given.toArray().filter((node) => node.inside());
  const ids = new Set(present.map((node) => node.id()));
  const edges = collection
    .edges()
    .toArray()
    .filter((edge) => edge.inside() && endsOf(edge).every((id) => ids.has(id)));

  // A box around other nodes would count as a lone node, which no matching or spanning tree could cover.
  const used = new Set([...named, ...edges.flatMap(endsOf)]);
  const nodes = present.filter((node) => !node.isParent() || used.has(node.id()));
  const graph = createGraph({
    directed,
    nodes: nodes.map((node) => node.data()),
    edges: edges.map((edge) => edge.data()),
  });
  return { graph, nodes, edges };
}
