import { incidence } from "../../../graph/adjacency.ts";
import { applyScaling } from "../../../graph/decimals.ts";
import { Heap } from "../../../graph/heap.ts";
import type { CutProblem, Side } from "../model/cut.ts";
import { provenCut } from "../model/exact-cut.ts";
import { ShrinkingGraph } from "./shrinking-graph.ts";

/** Groups go by the node that they were merged into. Weights are in the user's units. */
export interface StoerWagnerTracer {
  phase(groups: Int32Array): void;
  /** A group outside the phase's set is now joined to it by this much. */
  tighten(group: number, connection: number): void;
  /** Called once the group's neighbours have been tightened. */
  add(group: number, connection: number): void;
  /** The cut around one group: the last of the phase, or else the one with the lightest edges. */
  cut(group: number, weight: number, isOfPhase: boolean): void;
  merge(kept: number, absorbed: number, isShortcut: boolean): void;
}

/**
 * Each phase orders the groups by maximum adjacency, notes the cut around the last, and merges the last two. That is
 * one merge for each pass over the graph. With `shortcuts` a phase also merges the ends of the edges that no cheaper
 * cut needs, by the tests of Nagamochi and Ibaraki and of Padberg and Rinaldi.
 */
export function cheapestSide(
  problem: CutProblem,
  { shortcuts, tracer }: { shortcuts: boolean; tracer?: StoerWagnerTracer },
): Side {
  const { graph, units } = problem;
  const scale = units.places > 0 ? Number(units.scale) : 1;
  const scaled = applyScaling(problem.weights, { scale, exact: true });
  const arcs = incidence(graph);
  const arcWeights = new Float64Array(arcs.edges).map((edge) => (problem.weights[edge] < Infinity ? scaled[edge] : 0));
  const merged = new ShrinkingGraph(arcs.offsets, arcs.heads, arcWeights);
  const { starts, ends } = merged;
  const connection = new Float64Array(starts.length);
  const isAdded = new Uint8Array(starts.length);
  const queue = new Heap();
  let best = { group: 0, weight: Infinity, merges: 0 };
  /** Pairs of groups that no cut cheaper than the best can part. */
  const inseparable: number[] = [];
  /** Pairs of a group and a neighbour that takes half its weight. Moving it to that side makes no cut dearer. */
  const followers: number[] = [];

  function offer(group: number, weight: number, isOfPhase: boolean): void {
    if (weight < best.weight) best = { group, weight, merges: merged.merges.length };
    tracer?.cut(group, weight / scale, isOfPhase);
  }

  function weighGroups(): void {
    const { groups, heads, weights } = merged;
    let [lightest, least] = [0, Infinity];
    for (const group of groups) {
      let degree = 0;
      let heaviest = starts[group];
      for (let arc = starts[group]; arc < ends[group]; arc++) {
        degree += weights[arc];
        if (weights[arc] > weights[heaviest]) heaviest = arc;
      }
      if (degree < least) [lightest, least] = [group, degree];
      if (degree > 0 && 2 * weights[heaviest] >= degree) followers.push(group, heads[heaviest]);
    }
    if (least < best.weight) offer(lightest, least, false);
  }

  /** Gives the last two groups. */
  function order(): [number, number] {
    const { groups, heads, weights } = merged;
    for (const group of groups) connection[group] = isAdded[group] = 0;
    queue.clear();
    let [before, last] = [-1, -1];
    for (let added = 0, unjoined = 0; added < groups.length;) {
      const u = queue.size > 0 ? queue.pop() : groups[unjoined++];
      if (isAdded[u]) continue;
      isAdded[u] = 1;
      added++;
      before = last;
      last = u;
      for (let arc = starts[u]; arc < ends[u]; arc++) {
        const v = heads[arc];
        if (isAdded[v]) continue;
        queue.push(v, -(connection[v] += weights[arc]));
        if (shortcuts && connection[v] >= best.weight) inseparable.push(u, v);
        tracer?.tighten(v, connection[v] / scale);
      }
      tracer?.add(u, connection[u] / scale);
    }
    return [before, last];
  }

  function merge(u: number, v: number, isShortcut: boolean): void {
    const [kept, absorbed] = [merged.groupOf(u), merged.groupOf(v)];
    if (kept === absorbed) return;
    merged.merge(kept, absorbed);
    tracer?.merge(kept, absorbed, isShortcut);
  }

  for (; merged.groups.length > 1; merged.compact()) {
    inseparable.length = followers.length = 0;
    tracer?.phase(merged.groups);
    if (shortcuts) weighGroups();
    const [before, last] = order();
    offer(last, connection[last], true);
    merge(before, last, false);
    for (let at = 0; at < inseparable.length; at += 2) merge(inseparable[at], inseparable[at + 1], true);
    for (let at = 0; at < followers.length; at += 2) {
      if (merged.isUntouched(followers[at])) merge(followers[at + 1], followers[at], true);
    }
  }
  // Weights are only ever added, so a sum that rounds is past 2^53, and matters only if the best cut is too.
  const isRounded = units.places >= 0 && best.weight > Number.MAX_SAFE_INTEGER;
  return isRounded ? provenCut(problem) : merged.membersOf(best.group, best.merges);
}
