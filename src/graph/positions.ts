import { findNode, type Graph } from "./graph.ts";

/** Where nodes are drawn: x at 2·node and y at 2·node + 1, with y growing downwards. NaN marks a node not yet placed. */
export type Positions = Float64Array;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The usual distance between neighbouring nodes, in position units. */
export const NODE_SPACING = 120;

export const pointOf = (positions: Positions, node: number): Point => ({
  x: positions[2 * node],
  y: positions[2 * node + 1],
});

export const unplaced = (nodes: number): Positions => new Float64Array(2 * nodes).fill(NaN);

/** The positions for `after`, where each node that `before` also has stays put. */
export function carryPositions(before: Graph, positions: Positions, after: Graph): Positions {
  if (before.nodeIds === after.nodeIds) return positions;
  const [oldIds, ids] = [before.nodeIds, after.nodeIds];
  const carried = unplaced(ids.length);
  // Edits keep the order of nodes, so the next old node is nearly always the one wanted.
  for (let node = 0, next = 0; node < ids.length; node++) {
    if (oldIds[next] !== ids[node] && oldIds[next + 1] === ids[node]) next++;
    const old = oldIds[next] === ids[node] ? next : findNode(before, ids[node]);
    if (old < 0) continue;
    next = old + 1;
    carried[2 * node] = positions[2 * old];
    carried[2 * node + 1] = positions[2 * old + 1];
  }
  return carried;
}
