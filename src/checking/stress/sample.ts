/** A test case in a form that is easy to build and to cut down. */
import { upTo } from "../../contracts/adverse.ts";
import type { ReadResult } from "../../formats/types.ts";
import { GraphBuilder } from "../../graph/builder.ts";
import { edgeAttributes, findNode, nodeAttribute, type Graph } from "../../graph/graph.ts";

export interface Edge {
  readonly u: number;
  readonly v: number;
  /** By attribute, such as `weight`. */
  readonly values: Readonly<Record<string, number>>;
}

export interface Sample {
  readonly size: number;
  /** How many nodes are on the first of two sides, or 0 where there are no sides. */
  readonly left: number;
  readonly edges: readonly Edge[];
  /** One for each node. */
  readonly demands: readonly number[];
  readonly source: number;
  readonly target: number;
}

type Bare = Pick<Sample, "size" | "edges">;

export function graphOf({ left, edges, demands }: Sample, directed: boolean): Graph {
  const builder = new GraphBuilder();
  demands.forEach((demand, node) =>
    builder.addNode(String(node), { demand, bipartite: Number(left > 0 && node >= left) }),
  );
  for (const { u, v, values } of edges) builder.addEdge(u, v, values);
  return builder.build({ directed, multigraph: true });
}

export function sampleOf({ graph, terminals }: ReadResult): Sample {
  const nodes = upTo(graph.nodeIds.length);
  const numbersOf = (edge: number) =>
    Object.entries(edgeAttributes(graph, edge)).filter((pair): pair is [string, number] => typeof pair[1] === "number");
  return {
    size: nodes.length,
    left: nodes.filter((node) => nodeAttribute(graph, node, "bipartite") === 0).length,
    edges: Array.from(graph.sources, (u, edge) => ({
      u,
      v: graph.targets[edge],
      values: Object.fromEntries(numbersOf(edge)),
    })),
    demands: nodes.map((node) => Number(nodeAttribute(graph, node, "demand") ?? 0)),
    source: terminals?.source === undefined ? 0 : findNode(graph, terminals.source),
    target: terminals?.target === undefined ? nodes.length - 1 : findNode(graph, terminals.target),
  };
}

export const pairOf = ({ u, v }: Pick<Edge, "u" | "v">, directed: boolean): string =>
  directed || u < v ? `${u} ${v}` : `${v} ${u}`;

export const hasLoop = ({ edges }: Sample): boolean => edges.some(({ u, v }) => u === v);

export const hasParallels = ({ edges }: Sample, directed: boolean): boolean =>
  new Set(edges.map((edge) => pairOf(edge, directed))).size < edges.length;

export function reachedFrom({ size, edges }: Bare, start: number, directed: boolean): Set<number> {
  const next = upTo(size).map((): number[] => []);
  for (const { u, v } of edges) {
    next[u].push(v);
    if (!directed) next[v].push(u);
  }
  const reached = new Set([start]);
  for (const u of reached) for (const v of next[u]) reached.add(v);
  return reached;
}

/** Peels off nodes with no edge in, or undirected ones with one edge. What cannot be peeled holds a cycle. */
export function hasCycle({ size, edges }: Sample, directed: boolean): boolean {
  const next = upTo(size).map((): number[] => []);
  const degrees = upTo(size).fill(0);
  for (const { u, v } of directed ? edges : edges.flatMap((edge) => [edge, { u: edge.v, v: edge.u }])) {
    next[u].push(v);
    degrees[v]++;
  }
  const most = directed ? 0 : 1;
  const peeled = new Set(upTo(size).filter((node) => degrees[node] <= most));
  for (const u of peeled) for (const v of next[u]) if (--degrees[v] <= most) peeled.add(v);
  return peeled.size < size;
}

export function hasNegativeCycle({ size, edges }: Bare, directed: boolean): boolean {
  if (!edges.some(({ values }) => values.weight < 0)) return false;
  if (!directed) return true;
  const distances = upTo(size).fill(0);
  for (let pass = 0; pass < size; pass++) {
    let changed = false;
    for (const { u, v, values } of edges) {
      if (distances[u] + values.weight >= distances[v]) continue;
      distances[v] = distances[u] + values.weight;
      changed = true;
    }
    if (!changed) return false;
  }
  return true;
}
