import type { Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { listOf } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";

/** "A, B and C", cut short if they are many. */
export const calledAll = (graph: Graph, nodes: ArrayLike<number>): string =>
  listOf(Array.from(nodes, (node, at) => (at < 8 ? spokenName(graph, node) : "")));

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
