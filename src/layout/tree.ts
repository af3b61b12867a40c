import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { moveTo } from "./geometry.ts";

const LEAF_GAP = 0.9 * NODE_SPACING;

/** A tree from the top down, each node over the middle of its leaves. Node 0 is the root; parents come before children. */
export function treeLayout(parents: Int32Array): Positions {
  const count = parents.length;
  const leaves = new Int32Array(count);
  for (let node = count - 1; node >= 0; node--) {
    leaves[node] ||= 1;
    if (node > 0) leaves[parents[node]] += leaves[node];
  }
  const depths = new Int32Array(count);
  for (let node = 1; node < count; node++) depths[node] = depths[parents[node]] + 1;
  const deepest = depths.reduce((most, depth) => Math.max(most, depth), 1);
  const levelGap = Math.max(1.1 * NODE_SPACING, (0.4 * leaves[0] * LEAF_GAP) / deepest);
  const nextLeaf = new Int32Array(count);
  const at = new Float64Array(2 * count);
  for (let node = 0; node < count; node++) {
    if (node > 0) {
      nextLeaf[node] = nextLeaf[parents[node]];
      nextLeaf[parents[node]] += leaves[node];
    }
    moveTo(at, node, (nextLeaf[node] + (leaves[node] - 1) / 2) * LEAF_GAP, depths[node] * levelGap);
  }
  return at;
}
