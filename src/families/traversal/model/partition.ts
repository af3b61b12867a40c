import { EdgewiseError } from "../../../graph/errors.ts";
import type { Graph } from "../../../graph/graph.ts";
import { requireGraph } from "../../../graph/usage.ts";
import { requireDirected } from "./acyclic.ts";

/** Strong components need a directed graph, and weak ones take any. */
export type ComponentKind = "strong" | "weak" | "undirected";

export function requireKind(graph: Graph, kind: ComponentKind): void {
  requireGraph(graph);
  if (kind === "strong") requireDirected(graph, "The search for strong components");
  if (kind === "undirected" && graph.directed)
    throw new EdgewiseError(
      "NotUndirected",
      "This graph is directed, so ask for its weakly or its strongly connected components.",
    );
}

export interface Partition {
  readonly count: number;
  /** Each node's part, from 0; -1 for a node that is left out. */
  readonly partOf: Int32Array;
}

/** The items of each part, in the order of the nodes. */
export function gather<Item>({ count, partOf }: Partition, items: ArrayLike<Item>): Item[][] {
  const filled = new Int32Array(count);
  for (let node = 0; node < partOf.length; node++) if (partOf[node] >= 0) filled[partOf[node]]++;
  const parts = new Array<Item[]>(count);
  for (let part = 0; part < count; part++) parts[part] = new Array<Item>(filled[part]);
  for (let node = partOf.length - 1; node >= 0; node--) {
    const part = partOf[node];
    if (part >= 0) parts[part][--filled[part]] = items[node];
  }
  return parts;
}

export const membersOf = (partition: Partition): number[][] =>
  gather(
    partition,
    partition.partOf.map((_, node) => node),
  );

/** The graph with each part as one node, named after its number. Edges keep their indices, so those inside a part are loops. */
export const quotientOf = (graph: Graph, { count, partOf }: Partition): Graph => ({
  ...graph,
  multigraph: true,
  nodeIds: Array.from({ length: count }, (_, part) => String(part)),
  nodeColumns: new Map(),
  sources: graph.sources.map((node) => partOf[node]),
  targets: graph.targets.map((node) => partOf[node]),
});
