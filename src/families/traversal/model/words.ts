import type { Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { listOf } from "../../../graph/values.ts";

/** A node in a sentence. One whose name is a number is "node 3", so that it does not read as a time or an amount. */
export function called(graph: Graph, node: number): string {
  const name = nodeName(graph, node);
  return /^-?[\d.]+$/.test(name) ? `node ${name}` : name;
}

/** "A, B and C", cut short if they are many. */
export const calledAll = (graph: Graph, nodes: ArrayLike<number>): string =>
  listOf(Array.from(nodes, (node, at) => (at < 8 ? called(graph, node) : "")));

/** "A → B → C", with the middle left out if it is long. */
export function inSequence(graph: Graph, nodes: ArrayLike<number>, separator: string, most = 16): string {
  const names = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, at) => nodeName(graph, nodes[from + at]));
  const { length } = nodes;
  return (length <= most ? names(0, length) : [...names(0, most - 4), "…", ...names(length - 3, length)]).join(
    separator,
  );
}

export const route = (graph: Graph, nodes: ArrayLike<number>): string =>
  inSequence(graph, nodes, graph.directed ? " → " : " – ");

export function idsOf({ nodeIds }: Graph, nodes: ArrayLike<number>): string[] {
  const ids = new Array<string>(nodes.length);
  for (let at = 0; at < ids.length; at++) ids[at] = nodeIds[nodes[at]];
  return ids;
}
