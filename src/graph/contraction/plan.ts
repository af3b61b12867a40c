/** The contraction kernel: decides, edge by edge, what a contraction does. */
import { nodeCount, pairKey, type Graph } from "../graph.ts";
import { changesWeights, combineWeights, requireWeight } from "./combine.ts";
import type { Rules } from "./rules.ts";

/** Disjoint lists of nodes. The first of each list stays and absorbs the rest. */
export type Groups = readonly (readonly number[])[];

export interface Plan {
  readonly groups: Groups;
  /** The node that each node becomes: itself, unless it is absorbed. */
  readonly home: Int32Array;
  /** Edges that stay, with an end at an absorbed node. */
  readonly moved: readonly number[];
  readonly dropped: readonly number[];
  /** For each edge that absorbs others, those others. */
  readonly folded: ReadonlyMap<number, readonly number[]>;
  /** The weights that combining changed. */
  readonly weights: ReadonlyMap<number, number>;
  /** Whether the contraction leaves edges side by side. */
  readonly makesParallels: boolean;
}

/** `node` is the one whose edges are being handed over. */
export interface ContractionTracer {
  pick(node: number, into: number, edges: number): void;
  move(node: number, edge: number, isLoop: boolean, isParallel: boolean): void;
  drop(node: number, edge: number): void;
  /** The weight of the edge `into` goes from `before` to `after`. */
  fold(node: number, edge: number, into: number, before: number, after: number): void;
  absorb(node: number, into: number): void;
}

/** Finds the edges to handle at each grouped node, and the unmoved edges that they may run into. */
function surveyEdges(graph: Graph, groups: Groups, home: Int32Array, { retroactive, selfLoops, combine }: Rules) {
  const { sources, targets } = graph;
  const turn = new Int32Array(nodeCount(graph));
  let turns = 0;
  for (const group of groups) for (const node of group) turn[node] = ++turns;
  const pending = new Map<number, number[]>();
  const standing = new Map<number, number[]>();
  const file = (lists: Map<number, number[]>, key: number, edge: number) =>
    lists.get(key)?.push(edge) ?? lists.set(key, [edge]);
  for (let edge = 0; edge < sources.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    if (turn[u] === 0 && turn[v] === 0) continue;
    const key = pairKey(graph, u, v);
    if (home[u] !== u) file(pending, home[v] !== v && turn[v] < turn[u] ? v : u, edge);
    else if (home[v] !== v || (u === v && retroactive && !selfLoops)) file(pending, v, edge);
    else if (retroactive && changesWeights(combine) && standing.has(key)) file(pending, turn[u] > 0 ? u : v, edge);
    else file(standing, key, edge);
  }
  return { pending, standing };
}

export function planContraction(graph: Graph, groups: Groups, rules: Rules, tracer?: ContractionTracer): Plan {
  const { sources, targets } = graph;
  const home = new Int32Array(nodeCount(graph));
  for (let node = 0; node < home.length; node++) home[node] = node;
  for (const group of groups) for (const node of group) home[node] = group[0];
  const { pending, standing } = surveyEdges(graph, groups, home, rules);
  const combines = changesWeights(rules.combine);
  const collapses = combines || (rules.combine === "first" && !graph.multigraph);
  const moved: number[] = [];
  const dropped: number[] = [];
  const folded = new Map<number, number[]>();
  const weights = new Map<number, number>();
  let makesParallels = false;

  const oldPair = (edge: number) => pairKey(graph, sources[edge], targets[edge]);

  const fold = (node: number, edge: number, into: number) => {
    if (!folded.get(into)?.push(edge)) folded.set(into, [edge]);
    const before = combines ? (weights.get(into) ?? requireWeight(graph, into, rules.weight)) : 0;
    const after = combines ? combineWeights(rules.combine, before, requireWeight(graph, edge, rules.weight)) : 0;
    if (after !== before) weights.set(into, after);
    tracer?.fold(node, edge, into, before, after);
  };

  const handle = (node: number, edge: number) => {
    const [u, v] = [home[sources[edge]], home[targets[edge]]];
    if (u === v && !rules.selfLoops && (rules.retroactive || sources[edge] !== targets[edge])) {
      dropped.push(edge);
      return tracer?.drop(node, edge);
    }
    const key = pairKey(graph, u, v);
    const parallels = standing.get(key);
    // Outside a quotient, edges that were parallel all along combine only once an edge from elsewhere joins them.
    if (
      parallels &&
      collapses &&
      (rules.retroactive || folded.has(parallels[0]) || oldPair(parallels[0]) !== oldPair(edge))
    ) {
      for (const parallel of parallels.splice(1)) fold(node, parallel, parallels[0]);
      return fold(node, edge, parallels[0]);
    }
    if (parallels) parallels.push(edge);
    else standing.set(key, [edge]);
    makesParallels ||= parallels !== undefined;
    moved.push(edge);
    tracer?.move(node, edge, u === v, parallels !== undefined);
  };

  for (const group of groups) {
    for (const node of group) {
      const edges = pending.get(node) ?? [];
      const absorbed = node !== group[0];
      if (absorbed) tracer?.pick(node, group[0], edges.length);
      for (const edge of edges) handle(node, edge);
      if (absorbed) tracer?.absorb(node, group[0]);
    }
  }
  return { groups, home, moved, dropped, folded, weights, makesParallels };
}
