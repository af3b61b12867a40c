/** For lessons that merge nodes. They keep two registers: `into`, the node that each was merged into or -1, and `size`. */
import type { DerivedGraph } from "../contracts/scene.ts";
import { createGraph } from "../graph/builder.ts";
import { pairKey, type Graph } from "../graph/graph.ts";
import { nodeName } from "../graph/names.ts";
import type { Frame } from "../trace/cursor.ts";
import { spokenName } from "./wording.ts";

/** The merged graph is built afresh at each step, and a larger one could not be read anyway. */
const MOST_DRAWN_ITEMS = 400;
const LONGEST_NAME = 20;

const isSmall = ({ nodeIds, sources }: Graph) => nodeIds.length + sources.length <= MOST_DRAWN_ITEMS;

/** Finds the node that now holds a node. It is good for one step. */
export function homeFinder({ into }: Frame["state"]): (node: number) => number {
  const known = new Map<number, number>();
  return (node) => {
    const passed: number[] = [];
    for (; into[node] >= 0; node = known.get(node) ?? into[node]) passed.push(node);
    for (const each of passed) known.set(each, node);
    return node;
  };
}

/** "A", "{A,B,C}", or "{A and 12 more}". */
export function contractedLabel(graph: Graph, state: Frame["state"], home: number): string {
  if (state.size[home] === 1) return nodeName(graph, home);
  const homeOf = homeFinder(state);
  const members = isSmall(graph) ? [...graph.nodeIds.keys()].filter((node) => homeOf(node) === home) : [];
  const all = members.map((node) => nodeName(graph, node)).join(",");
  return `{${all && all.length <= LONGEST_NAME ? all : `${spokenName(graph, home)} and ${state.size[home] - 1} more`}}`;
}

/** The label, for a sentence. */
export const contractedName = (graph: Graph, state: Frame["state"], home: number): string =>
  state.size[home] === 1 ? spokenName(graph, home) : contractedLabel(graph, state, home);

/** Each merged group as one node, and each bundle of edges between two groups as one edge. Undefined if too large. */
export function contractedGraph(
  graph: Graph,
  state: Frame["state"],
  isShown: (edge: number) => boolean = () => true,
): { derived: DerivedGraph; bundles: number[][] } | undefined {
  if (!isSmall(graph)) return undefined;
  const { nodeIds, sources, targets } = graph;
  const homeOf = homeFinder(state);
  const origins = [...nodeIds.keys()].filter((node) => state.into[node] < 0);
  const between = new Map<number, number[]>();
  sources.forEach((source, edge) => {
    const [u, v] = [homeOf(source), homeOf(targets[edge])];
    const key = pairKey(graph, u, v);
    if (u !== v && isShown(edge) && !between.get(key)?.push(edge)) between.set(key, [edge]);
  });
  const bundles = [...between.values()];
  const merged = createGraph({
    directed: false,
    nodes: origins.map((home) => [nodeIds[home], { label: contractedLabel(graph, state, home) }]),
    edges: bundles.map(([edge]) => [nodeIds[homeOf(sources[edge])], nodeIds[homeOf(targets[edge])]]),
  });
  return {
    derived: { graph: merged, origins, homes: nodeIds.map((_, node) => origins.indexOf(homeOf(node))) },
    bundles,
  };
}
