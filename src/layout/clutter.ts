import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { crosses, distance, distanceToEdge } from "./geometry.ts";

export interface Links {
  readonly sources: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
}

const NODE_ROOM = 0.8 * NODE_SPACING;
const EDGE_ROOM = 0.45 * NODE_SPACING;
/** An edge this long has room for a label between its nodes. */
const LABEL_ROOM = 1.25 * NODE_SPACING;

/** From 1 when touching down to 0 with room enough, or when either thing is not placed yet. */
const squeeze = (gap: number, room: number) => (gap < room ? (1 - gap / room) ** 2 : 0);

/** How much one node and its edges spoil a drawing, where a crossing counts 1. It takes degree × (nodes + edges) steps. */
export function clutterAt({ sources, targets }: Links, at: Positions, node: number): number {
  const nodes = at.length / 2;
  let crowding = 0;
  let grazing = 0;
  let crossings = 0;
  for (let other = 0; other < nodes; other++) {
    if (other !== node) crowding += squeeze(distance(at, node, other), NODE_ROOM);
  }
  for (let edge = 0; edge < sources.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    if (u !== node && v !== node) {
      grazing += squeeze(distanceToEdge(at, node, u, v), EDGE_ROOM);
      continue;
    }
    if (u !== v) crowding += squeeze(distance(at, u, v), LABEL_ROOM) / 2;
    for (let other = 0; other < nodes; other++) {
      if (other !== u && other !== v) grazing += squeeze(distanceToEdge(at, other, u, v), EDGE_ROOM);
    }
    for (let other = 0; other < sources.length; other++) {
      if (crosses(at, u, v, sources[other], targets[other])) crossings++;
    }
  }
  return crossings + 12 * grazing + 30 * crowding;
}

export function runsThroughNode(at: Positions, u: number, v: number): boolean {
  for (let node = 0; 2 * node < at.length; node++) {
    if (node !== u && node !== v && distanceToEdge(at, node, u, v) < EDGE_ROOM / 2) return true;
  }
  return false;
}
