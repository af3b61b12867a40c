/** The edges that shortest paths are made of, and a walk through every such path. */
import { isTight } from "../model/exact.ts";
import { reversed, slackOf } from "../model/network.ts";
import { requireTarget, type Query } from "../model/query.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import type { Tree } from "../model/tree.ts";
import { dijkstra, EVERYWHERE } from "./dijkstra.ts";
import { searchWide } from "./wide.ts";

/** For each node, the tight arcs into it: `offsets[v]` .. `offsets[v + 1] - 1`. Parallel arcs are listed once. */
export interface TightArcs {
  readonly source: number;
  readonly target: number;
  readonly offsets: Int32Array;
  readonly tails: Int32Array;
  readonly edges: Int32Array;
}

/** Searches everywhere, since zero-weight edges can still lead to the target after it is settled. */
export function measure({ network, sources }: Query): Tree {
  refuseNegativeWeights(network, "the search for all shortest paths");
  return (network.wide ? searchWide : dijkstra)(network, sources, EVERYWHERE);
}

/** An arc is tight when its length is just the difference of the distances. `see` is told of each arc considered. */
export function findTightArcs(
  query: Query,
  tree: Tree,
  see?: (u: number, v: number, edge: number, length: number, tight: boolean) => void,
): TightArcs {
  requireTarget(query, tree);
  const { network, target } = query;
  const [source] = query.sources;
  const { distance } = tree;
  const back = reversed(network);
  const farthest = distance[target] + slackOf(network, distance[target], 0);
  const offsets = new Int32Array(network.size + 1);
  const tails: number[] = [];
  const edges: number[] = [];
  const listedFor = new Int32Array(network.size).fill(-1);
  for (let v = 0; v < network.size; offsets[++v] = tails.length) {
    if (v === source || distance[v] > farthest) continue;
    for (let arc = back.offsets[v]; arc < back.offsets[v + 1]; arc++) {
      const [u, length] = [back.heads[arc], back.lengths[arc]];
      if (u === v || u === target || listedFor[u] === v || distance[u] > farthest || length === Infinity) continue;
      const tight = isTight(network, tree, u, v, length);
      see?.(u, v, back.edges[arc], length, tight);
      if (!tight) continue;
      listedFor[u] = v;
      tails.push(u);
      edges.push(back.edges[arc]);
    }
  }
  return { source, target, offsets, tails: Int32Array.from(tails), edges: Int32Array.from(edges) };
}

/** Told of each move of the walk. `arc` is the tight arc into `node` that the walk goes back along, or gives up. */
export interface WalkListener {
  back(node: number, arc: number): void;
  retreat(node: number, arc: number): void;
}

export interface Route {
  readonly nodes: number[];
  readonly edges: number[];
}

/**
 * Each simple path once, by backtracking from the target. As in Johnson's search for cycles, a node that led nowhere
 * stays blocked until what was in its way is freed, so zero-weight cycles cannot make the wait for a path exponential.
 */
export function* eachTightPath(tight: TightArcs, listener?: WalkListener): Generator<Route, void> {
  const { source, target, offsets, tails, edges } = tight;
  const blocked = new Uint8Array(offsets.length - 1);
  const waitingOn = new Map<number, Set<number>>();
  const unblock = (node: number) => {
    const freed = [node];
    for (const each of freed) {
      blocked[each] = 0;
      for (const waiter of waitingOn.get(each) ?? []) if (blocked[waiter]) freed.push(waiter);
      waitingOn.delete(each);
    }
  };

  // Each frame's `arc` is the one it went back along last.
  const stack = [{ node: target, arc: offsets[target] - 1, found: false }];
  blocked[target] = 1;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.node === source) {
      top.found = true;
      const frames = stack.toReversed();
      yield { nodes: frames.map(({ node }) => node), edges: frames.slice(1).map(({ arc }) => edges[arc]) };
    } else if (++top.arc < offsets[top.node + 1]) {
      const node = tails[top.arc];
      if (blocked[node]) continue;
      blocked[node] = 1;
      stack.push({ node, arc: offsets[node] - 1, found: false });
      listener?.back(top.node, top.arc);
      continue;
    }
    if (top.found) unblock(top.node);
    else {
      for (const tail of tails.subarray(offsets[top.node], offsets[top.node + 1])) {
        waitingOn.set(tail, (waitingOn.get(tail) ?? new Set<number>()).add(top.node));
      }
    }
    stack.pop();
    const below = stack.at(-1);
    if (!below) return;
    below.found ||= top.found;
    listener?.retreat(below.node, below.arc);
  }
}
