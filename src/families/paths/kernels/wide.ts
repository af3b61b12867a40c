/** Searches on a network whose sums may outgrow a double. Most such searches never meet the huge numbers. */
import { applyScaling, mostExact } from "../../../graph/decimals.ts";
import { exactSearch } from "../../../graph/exact/search.ts";
import { memoize } from "../../../graph/memoize.ts";
import { exactArcsOf, treeOfLabels } from "../model/exact.ts";
import { limitOf, WHOLE_UNITS, type Arcs } from "../model/network.ts";
import type { Bounds } from "../model/query.ts";
import type { Tree } from "../model/tree.ts";
import { dijkstra } from "./dijkstra.ts";

/** The lengths as whole numbers, with the huge ones capped; undefined if any is negative. */
const scaledArcs = memoize(({ offsets, heads, lengths, longest, wide }: Arcs) => {
  if (lengths.some((length) => length < 0)) return undefined;
  const scale = Number(wide?.scale);
  const cap = (length: number) => (length < Infinity ? Math.min(length, 2 ** 54) : length);
  const scaled = applyScaling(lengths.map(cap), { scale, exact: true });
  return { offsets, heads, lengths: scaled, longest: cap(longest) * scale, exact: true, scale };
});

/** No negative cycle may be in reach. */
export function searchWide(arcs: Arcs, sources: readonly number[], { target, limit }: Bounds): Tree {
  const scaled = scaledArcs(arcs);
  if (scaled) {
    const { scale } = scaled;
    const tree = dijkstra(scaled, sources, { target, limit: limitOf({ ...WHOLE_UNITS, scale }, limit) });
    // Rounding never takes a sum back below the bound, so if the farthest distance is within it, all are exact.
    if (tree.distance[tree.order[tree.order.length - 1]] <= mostExact(scale)) {
      if (scale !== 1) for (const node of tree.order) tree.distance[node] /= scale;
      return tree;
    }
  }
  const tree = treeOfLabels(arcs, exactSearch(exactArcsOf(arcs), sources));
  for (const node of tree.order)
    if (tree.arcs[node] >= 0 && tree.distance[node] > limit) tree.distance[node] = Infinity;
  return { ...tree, order: tree.order.filter((node) => tree.distance[node] < Infinity) };
}
