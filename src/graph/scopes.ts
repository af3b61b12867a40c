import { cellOf } from "./columns.ts";
import type { Evaluate, Scope } from "./expression.ts";
import type { Graph } from "./graph.ts";

/** An edge as it is being crossed. On an undirected edge `source` is the end that the crossing starts from. */
export interface Crossing {
  edge: number;
  source: number;
  target: number;
}

/** Reads a node attribute by name. `id` is the node's id unless an attribute has that name. */
export function nodeReader(graph: Graph, name: string): Evaluate<number> {
  const column = graph.nodeColumns.get(name);
  return name === "id" && !column ? (node) => graph.nodeIds[node] : (node) => cellOf(column, node);
}

/** Names for an expression about a node: `name` or `node["a name"]`. */
export const nodeScope =
  (graph: Graph): Scope<number> =>
  (name, owner = "node") =>
    owner === "node" ? nodeReader(graph, name) : undefined;

/** An edge attribute as an expression writes it. */
export const edgeTerm = (name: string): string =>
  /^(?!(?:true|false|null|this|Infinity)$)[A-Za-z_]\w*$/.test(name) ? name : `edge[${JSON.stringify(name)}]`;

/** Names for an expression about an edge: `name`, `edge["a name"]`, `source.name` and `target.name`. */
export function edgeScope(graph: Graph, missingWeight?: number): Scope<Crossing> {
  return (name, owner = "edge") => {
    if (owner === "source" || owner === "target") {
      const read = nodeReader(graph, name);
      return (crossing) => read(crossing[owner]);
    }
    if (owner !== "edge") return undefined;
    const column = graph.edgeColumns.get(name);
    const missing = name === "weight" ? missingWeight : undefined;
    return ({ edge }) => {
      const value = cellOf(column, edge);
      return value === undefined ? missing : value;
    };
  };
}
