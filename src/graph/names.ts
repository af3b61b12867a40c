import { cellOf, type Columns } from "./columns.ts";
import { EdgewiseError } from "./errors.ts";
import { findNode, type Graph } from "./graph.ts";
import { memoize } from "./memoize.ts";
import { formatValue, listOf } from "./values.ts";

/** The first of the wanted names, in any letter case, that is a column. */
export function findColumnName(columns: Columns, wanted: readonly string[]): string | undefined {
  const names = [...columns.keys()];
  for (const name of wanted) {
    const found = columns.has(name) ? name : names.find((other) => other.toLowerCase() === name);
    if (found !== undefined) return found;
  }
  return undefined;
}

const labelColumnName = memoize((columns: Columns) => findColumnName(columns, ["label", "name"]));

/** The node attribute that holds names for people, if there is one. */
export const labelAttribute = (graph: Graph): string | undefined => labelColumnName(graph.nodeColumns);

/** What people call a node: its label or name, else its id. */
export function nodeName(graph: Graph, node: number): string {
  const attribute = labelAttribute(graph);
  const label = attribute === undefined ? undefined : cellOf(graph.nodeColumns.get(attribute), node);
  return formatValue(label ?? undefined) || graph.nodeIds[node];
}

/** "A → B", or "A – B" when undirected. */
export function edgeName(graph: Graph, edge: number): string {
  return `${nodeName(graph, graph.sources[edge])} ${graph.directed ? "→" : "–"} ${nodeName(graph, graph.targets[edge])}`;
}

const nodesByName = memoize((graph: Graph) => {
  const byName = new Map<string, number[]>();
  graph.nodeIds.forEach((_, node) => {
    const name = nodeName(graph, node);
    if (!byName.get(name)?.push(node)) byName.set(name, [node]);
  });
  return byName;
});

/** The id of the node that a person means: by its id, or by a label that only one node has. */
export function resolveNodeName(graph: Graph, name: string): string {
  if (findNode(graph, name) >= 0) return name;
  const ids = (nodesByName(graph).get(name) ?? []).map((node) => graph.nodeIds[node]);
  if (ids.length === 1) return ids[0];
  if (ids.length === 0) throw new EdgewiseError("NodeNotFound", `The graph has no node ${JSON.stringify(name)}.`);
  const message = `${ids.length} nodes are labelled ${JSON.stringify(name)}. Name one by its id: ${listOf(ids)}.`;
  throw new EdgewiseError("InvalidArgument", message, { nodes: ids });
}
