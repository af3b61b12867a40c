/** The contraction kernel: decides, edge by edge, what a merge does. */
import { defineEvents, type Tracer } from "../../trace/events.ts";
import { edgeCount, nodeCount, pairKey, type Graph } from "../graph.ts";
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
  /** Whether the merge leaves edges side by side. */
  readonly makesParallels: boolean;
}

/** The values of the register "fate". "weight" is -Infinity until combining sets it; "removed" counts nodes, then edges. */
export const FATE = { untouched: 0, moved: 1, dropped: 2, folded: 3 } as const;

export const CONTRACTION_EVENTS = defineEvents({
  start: {},
  /** `node` is about to be merged into x; y of its edges are still to be handled. */
  pick: { round: true },
  /** `edge` moves; x is 1 if it now lies beside another. */
  move: { counts: "edges moved" },
  loop: { counts: "edges moved" },
  drop: { counts: "edges dropped" },
  /** `edge` folds into the edge x, whose weight goes from y to z. */
  fold: { counts: "edges combined" },
  /** `node` is now held by x. */
  absorb: { counts: "nodes merged" },
  /** x nodes and y edges are left. */
  done: {},
});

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

export function planContraction(graph: Graph, groups: Groups, rules: Rules, tracer?: Tracer): Plan {
  const { sources, targets } = graph;
  const { kind } = CONTRACTION_EVENTS;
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
  let [nodesRemoved, edgesRemoved] = [0, 0];

  const fates = tracer?.register("fate", edgeCount(graph), FATE.untouched) ?? 0;
  const newWeights = tracer?.register("weight", edgeCount(graph), -Infinity) ?? 0;
  const gone = tracer?.register("gone", nodeCount(graph), 0) ?? 0;
  const removed = tracer?.register("removed", 2, 0) ?? 0;
  const oldPair = (edge: number) => pairKey(graph, sources[edge], targets[edge]);

  const fold = (node: number, edge: number, into: number) => {
    if (!folded.get(into)?.push(edge)) folded.set(into, [edge]);
    tracer?.set(removed, 1, ++edgesRemoved);
    const before = combines ? (weights.get(into) ?? requireWeight(graph, into, rules.weight)) : 0;
    const after = combines ? combineWeights(rules.combine, before, requireWeight(graph, edge, rules.weight)) : 0;
    if (after !== before) {
      weights.set(into, after);
      tracer?.set(newWeights, into, after);
    }
    tracer?.set(fates, edge, FATE.folded);
    tracer?.step(kind.fold, node, edge, into, before, after);
  };

  const handle = (node: number, edge: number) => {
    const [u, v] = [home[sources[edge]], home[targets[edge]]];
    if (u === v && !rules.selfLoops && (rules.retroactive || sources[edge] !== targets[edge])) {
      dropped.push(edge);
      tracer?.set(removed, 1, ++edgesRemoved);
      tracer?.set(fates, edge, FATE.dropped);
      return tracer?.step(kind.drop, node, edge);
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
    tracer?.set(fates, edge, FATE.moved);
    tracer?.step(u === v ? kind.loop : kind.move, node, edge, parallels ? 1 : 0);
  };

  tracer?.step(kind.start);
  for (const group of groups) {
    for (const node of group) {
      const edges = pending.get(node) ?? [];
      const absorbed = node !== group[0];
      if (absorbed) tracer?.step(kind.pick, node, -1, group[0], edges.length);
      for (const edge of edges) handle(node, edge);
      if (!absorbed) continue;
      tracer?.set(removed, 0, ++nodesRemoved);
      tracer?.set(gone, node, 1);
      tracer?.step(kind.absorb, node, -1, group[0]);
    }
  }
  tracer?.step(kind.done, -1, -1, nodeCount(graph) - nodesRemoved, edgeCount(graph) - edgesRemoved);
  return { groups, home, moved, dropped, folded, weights, makesParallels };
}
