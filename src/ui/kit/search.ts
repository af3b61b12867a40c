/** Finding nodes and edges by name, whatever the letter case and accents. */
import type { Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { edgeName, nodeName } from "../../graph/names.ts";
import type { Match } from "./combobox.tsx";

const MOST_MATCHES = 8;

export const fold = (text: string) =>
  (/^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/\p{M}/gu, "")).toLowerCase();

const foldedNames = memoize((graph: Graph) => graph.nodeIds.map((_, node) => fold(nodeName(graph, node))));

/** Exact names and ids first, then names that start with the query, then those that contain it. */
export function searchNodes(graph: Graph, query: string): Match[] {
  const wanted = fold(query.trim());
  const ranks: number[][] = [[], [], [], []];
  foldedNames(graph).forEach((name, node) => {
    const id = graph.nodeIds[node];
    const at = name.indexOf(wanted);
    const exact = name === wanted || id === query;
    const rank = exact ? Number(nodeName(graph, node) !== query) : at === 0 ? 2 : at > 0 ? 3 : undefined;
    if (rank !== undefined && ranks[rank].length < MOST_MATCHES) ranks[rank].push(node);
  });
  return ranks
    .flat()
    .slice(0, MOST_MATCHES)
    .map((index) => {
      const [text, id] = [nodeName(graph, index), graph.nodeIds[index]];
      return { index, text, detail: id === text ? undefined : id };
    });
}

/** The edges whose ends' names hold every word of the query. */
export function searchEdges(graph: Graph, query: string): Match[] {
  const words = fold(query).split(/[\s>→–-]+/);
  const names = foldedNames(graph);
  const matches: Match[] = [];
  for (let index = 0; index < graph.sources.length && matches.length < MOST_MATCHES; index++) {
    const [from, to] = [names[graph.sources[index]], names[graph.targets[index]]];
    if (words.every((word) => from.includes(word) || to.includes(word)))
      matches.push({ index, text: edgeName(graph, index) });
  }
  return matches;
}
