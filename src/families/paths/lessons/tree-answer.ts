/** The answer of a search from one or more sources: how it is packed and checked. */
import type { Problem } from "../../../contracts/entry.ts";
import type { ResultShape } from "../../../contracts/result-shape.ts";
import { edgeRef } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import type { Value } from "../../../graph/values.ts";
import { STEPS_ROUNDED } from "../../../teaching/wording.ts";
import { checkDistances } from "../checks/distances.ts";
import { searchWide } from "../kernels/wide.ts";
import { addedExactly, isTight, provenTree, roundedDistance } from "../model/exact.ts";
import { slackOf, tailOf, unitsOf, type Units } from "../model/network.ts";
import { requireTarget } from "../model/query.ts";
import { show } from "../model/refusals.ts";
import { toJson } from "../model/to-json.ts";
import type { Tree } from "../model/tree.ts";
import { distancesOf, pathsOf, pathTo } from "../model/views.ts";
import { hiddenEdges } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";

/** It holds all that the result shows, so that the page need not compile the network after every edit. */
export interface TreeAnswer extends Tree, Units {
  /** 1 for each edge that the weight hides; absent if none is. */
  readonly hidden?: Uint8Array;
  /** The last edge of each node's path, or -1. */
  readonly via: Int32Array;
  /** Which of the sources each node's path starts at. */
  readonly origin: Int32Array;
  /** The search ended at the target, so it says nothing of farther nodes. */
  readonly stopped: boolean;
  /** The true distances, from a method that can be trusted, when this one cannot. -Infinity where a cycle leaves none. */
  readonly truth?: Float64Array;
  /** What rounding has done to the answer or to its steps. */
  readonly warnings: readonly string[];
}

/** Packs a tree as an answer, or refuses if it misses the target. */
export function toAnswer(context: PathContext, tree: Tree, stopsAtTarget: boolean): TreeAnswer {
  const { network, sources, target } = queryOf(context);
  requireTarget(queryOf(context), tree, context.args.cutoff);
  const via = new Int32Array(network.size).fill(-1);
  const origin = new Int32Array(network.size).fill(-1);
  sources.forEach((source, place) => (origin[source] = place));
  for (const node of tree.order) {
    if (tree.arcs[node] < 0) continue;
    via[node] = network.edges[tree.arcs[node]];
    origin[node] = origin[tailOf(network, tree.arcs[node])];
  }
  const rounded = roundedDistance(network, addedExactly(network, tree), target);
  return {
    ...tree,
    ...unitsOf(network),
    warnings: rounded ? [rounded] : [],
    hidden: hiddenEdges(network),
    via,
    origin,
    stopped: stopsAtTarget && target >= 0,
  };
}

/** `toAnswer` for a method that can be trusted but for rounding. Where that has misled it, the exact tree is the answer. */
export function toExactAnswer(context: PathContext, tree: Tree, stopsAtTarget: boolean): TreeAnswer {
  const { network, sources, limit } = queryOf(context);
  if (!network.wide) return toAnswer(context, tree, stopsAtTarget);
  const best = provenTree(network, sources);
  const isShortest = (node: number, arc = tree.arcs[node]) =>
    arc < 0 ? best.distance[node] === 0 : isTight(network, best, tailOf(network, arc), node, network.lengths[arc]);
  if (tree.order.every((node) => isShortest(node))) return toAnswer(context, tree, stopsAtTarget);
  const answer = toAnswer(context, searchWide(network, sources, { target: -1, limit }), false);
  return { ...answer, warnings: [...answer.warnings, STEPS_ROUNDED] };
}

export function treeToResult(context: PathContext, tree: TreeAnswer, shape: ResultShape): Value {
  const { network, target } = queryOf(context);
  if (shape.id === "pathsByTarget") return toJson(pathsOf(network, tree));
  if (target < 0) return toJson([distancesOf(network, tree), pathsOf(network, tree)]);
  const path = pathTo(network, tree, target);
  return shape.id === "path" ? path : [tree.distance[target] / network.scale, path];
}

/** Whether a node's distance is known to be too high. */
export function isWrongAt(answer: TreeAnswer, node: number): boolean {
  const { truth, distance } = answer;
  if (!truth || distance[node] === Infinity) return false;
  return truth[node] < distance[node] - slackOf(answer, distance[node], 0);
}

/** Tests that each node's last edge makes up its distance, so that the paths shown are as long as they are said to be. */
export function checkTreeEdges(context: PathContext, { order, arcs, distance }: TreeAnswer): Problem[] {
  const { network, sources } = queryOf(context);
  const { graph, lengths, heads, edges } = network;
  const starts = new Set(sources);
  const broken = order.find((node) => {
    const arc = arcs[node];
    if (arc < 0) return !starts.has(node) || distance[node] !== 0;
    const from = distance[tailOf(network, arc)];
    const gap = Math.abs(from + lengths[arc] - distance[node]);
    // Decimals were added exactly and rounded once, which this sum of doubles is not.
    const rounding = network.wide?.places ? 2 * Number.EPSILON * (Math.abs(from) + Math.abs(lengths[arc])) : 0;
    return heads[arc] !== node || !(gap <= 2 * slackOf(network, from, lengths[arc]) + rounding);
  });
  if (broken === undefined) return [];
  const message = `The path shown to ${nodeName(graph, broken)} does not add up to ${show(network, distance[broken])}.`;
  const edge = arcs[broken] < 0 ? undefined : edgeRef(graph, edges[arcs[broken]]);
  return [{ rule: "path-length-mismatch", message, witness: { nodes: [graph.nodeIds[broken]], edge } }];
}

export function checkTree(context: PathContext, answer: TreeAnswer): Problem[] {
  const { network, sources, target, limit } = queryOf(context);
  const stoppedAt = answer.stopped ? answer.distance[target] : Infinity;
  // A search that stops at a target may not have come to every source.
  const labels = answer.distance.slice();
  if (stoppedAt === 0) for (const source of sources) labels[source] = 0;
  const problems = [
    ...checkDistances(network, { sources, labels, limit, stoppedAt }),
    ...checkTreeEdges(context, answer),
  ];
  const missed = answer.order.find((node) => isWrongAt(answer, node));
  if (problems.length > 0 || missed === undefined) return problems;
  const message = `A shorter path to ${nodeName(context.graph, missed)} goes past the cutoff, and comes back over a negative edge.`;
  return [{ rule: "distance-too-high", message, witness: { nodes: [context.graph.nodeIds[missed]] } }];
}
