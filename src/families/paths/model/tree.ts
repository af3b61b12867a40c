import { tailOf, type Network } from "./network.ts";

/** What a search finds. Only final distances are in it. */
export interface Tree {
  /** In working units; Infinity for a node that is not in the tree. */
  readonly distance: Float64Array;
  /** The last arc of each node's path; -1 for a source, and meaningless for a node that is not in the tree. */
  readonly arcs: Int32Array;
  /** The nodes in the tree, each after its predecessor. */
  readonly order: Int32Array;
}

/** Room for a tree of every node. */
export const blankTree = (size: number): Tree => ({
  distance: new Float64Array(size),
  arcs: new Int32Array(size),
  order: new Int32Array(size),
});

/** A tree in which only the sources have a distance, with room in `order` for every node. */
export function seedTree(size: number, sources: readonly number[], tree = blankTree(size)): Tree {
  tree.distance.fill(Infinity);
  for (const source of sources) {
    tree.distance[source] = 0;
    tree.arcs[source] = -1;
  }
  return tree;
}

/** The arcs from a source to the node. */
export function arcsTo(network: Network, { arcs }: Pick<Tree, "arcs">, node: number): number[] {
  const path: number[] = [];
  for (let at = node; arcs[at] >= 0; at = tailOf(network, arcs[at])) path.push(arcs[at]);
  return path.reverse();
}

/** The nodes from a source to the node. */
export function nodesTo(network: Network, { arcs }: Pick<Tree, "arcs">, node: number): number[] {
  const path = [node];
  for (let at = node; arcs[at] >= 0; path.push(at)) at = tailOf(network, arcs[at]);
  return path.reverse();
}

/** The reached nodes, each after its predecessor, for a kernel that does not find them in such an order. */
export function orderFromArcs(network: Network, { distance, arcs }: Pick<Tree, "distance" | "arcs">): Int32Array {
  const order = new Int32Array(network.size);
  const listed = new Uint8Array(network.size);
  let count = 0;
  for (let node = 0; node < network.size; node++) {
    if (distance[node] === Infinity) continue;
    const start = count;
    for (let at = node; at >= 0 && !listed[at]; at = arcs[at] < 0 ? -1 : tailOf(network, arcs[at])) {
      listed[at] = 1;
      order[count++] = at;
    }
    if (count > start + 1) order.subarray(start, count).reverse();
  }
  return order.subarray(0, count);
}

/** Sets each distance in the tree to the length of that node's path in this network. */
export function addUp(network: Network, tree: Tree): Tree {
  const { distance, arcs, order } = tree;
  for (let at = 0; at < order.length; at++) {
    const arc = arcs[order[at]];
    if (arc >= 0) distance[order[at]] = distance[tailOf(network, arc)] + network.lengths[arc];
  }
  return tree;
}
