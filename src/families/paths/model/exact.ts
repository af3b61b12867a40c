/** Shortest paths in BigInt: the proofs that checks need, and the answers on a network whose sums outgrow a double. */
import { provenSearch, type Labels } from "../../../graph/exact/search.ts";
import { doubtOf, floatTotal, roundingNote, totalIn, type Total } from "../../../graph/exact/totals.ts";
import { binaryUnits, decimalUnits, sizeOf, toNumber, toWhole } from "../../../graph/exact/units.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { slackOf, tailOf, type Arcs, type Network } from "./network.ts";
import { negativeCycle } from "./refusals.ts";
import type { Tree } from "./tree.ts";

/** A float is lengthened by about 1e-12 of its size, so that rounding cannot make a cycle of cost 0 negative. */
const FLOAT_MARGIN_BITS = 40n;

export const exactArcsOf = memoize(({ offsets, heads, lengths, exact, wide }: Arcs) => {
  const units = wide ?? (exact ? decimalUnits(0) : binaryUnits([lengths]));
  const needsMargin = units.places < 0 && lengths.some((length) => length < 0);
  const convert = (length: number) => {
    const whole = toWhole(units, length);
    return needsMargin && length % 1 ? whole + (sizeOf(whole) >> FLOAT_MARGIN_BITS) : whole;
  };
  const whole = Array.from(lengths, (length) => (length < Infinity ? convert(length) : undefined));
  return { offsets, heads, units, lengths: whole };
});

export function treeOfLabels(arcs: Arcs, { distance: whole, via, parent, order }: Labels): Tree {
  const distance = new Float64Array(via.length).fill(Infinity);
  for (const node of order) {
    if (arcs.wide) distance[node] = toNumber(arcs.wide, whole[node] as bigint);
    else distance[node] = via[node] < 0 ? 0 : distance[parent[node]] + arcs.lengths[via[node]];
  }
  return { distance, arcs: via, order };
}

/** The whole tree, with its proof tested; or `NegativeCycle`. */
export function provenTree(network: Network, sources: readonly number[]): Tree {
  const labels = provenSearch(exactArcsOf(network), sources);
  if (labels.cycle) throw negativeCycle(network, labels.cycle);
  return treeOfLabels(network, labels);
}

const sumsByTree = new WeakMap<Tree, { whole: bigint[]; doubt: Float64Array }>();

/** The length of each node's path in exact units, and how much of it is in doubt. */
function sumsOf(network: Network, tree: Tree) {
  let sums = sumsByTree.get(tree);
  if (sums) return sums;
  sums = { whole: new Array<bigint>(network.size).fill(0n), doubt: new Float64Array(network.size) };
  const { lengths } = exactArcsOf(network);
  for (const node of tree.order) {
    const arc = tree.arcs[node];
    if (arc < 0) continue;
    const tail = tailOf(network, arc);
    sums.whole[node] = sums.whole[tail] + (lengths[arc] as bigint);
    sums.doubt[node] = sums.doubt[tail] + doubtOf(network.lengths[arc]);
  }
  sumsByTree.set(tree, sums);
  return sums;
}

/** The length of a node's path in the tree, in the user's units. */
export function distanceTo(network: Network, tree: Tree, node: number): Total {
  if (!network.wide) return floatTotal(tree.distance[node] / network.scale);
  const { whole, doubt } = sumsOf(network, tree);
  return totalIn(network.wide, whole[node], doubt[node]);
}

/** The tree with each distance rounded only once, where a kernel has added them up as floats. */
export function addedExactly(network: Network, tree: Tree): Tree {
  if (!network.wide) return tree;
  const { whole } = sumsOf(network, tree);
  for (const node of tree.order) tree.distance[node] = toNumber(network.wide, whole[node]);
  return tree;
}

/** Whether a step of this length from u makes a shortest path to v. Both are in the tree. */
export function isTight(network: Network, tree: Tree, u: number, v: number, length: number): boolean {
  const { distance } = tree;
  if (!network.wide) return distance[u] + length <= distance[v] + slackOf(network, distance[u], length);
  const { whole } = sumsOf(network, tree);
  return whole[u] + toWhole(network.wide, length) <= whole[v];
}

/** Whether any distance in this network could lose its exactness. */
export const mayRound = ({ wide, exact, longest, lowest, size }: Network): boolean =>
  wide !== undefined || (!exact && size * Math.max(longest, -lowest) > Number.MAX_SAFE_INTEGER);

/** Says that the target's distance is not exact, or without a target the first such distance, if there is one. */
export function roundedDistance(network: Network, tree: Tree, target = -1, from = -1): string | undefined {
  if (!mayRound(network)) return undefined;
  const isRounded = (node: number) => distanceTo(network, tree, node).doubt > 0;
  const node = target < 0 ? tree.order.find(isRounded) : target;
  if (node === undefined) return undefined;
  const { graph } = network;
  const what = `The distance ${from < 0 ? "" : `from ${nodeName(graph, from)} `}to ${nodeName(graph, node)}`;
  return roundingNote(what, distanceTo(network, tree, node));
}
