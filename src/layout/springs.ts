import type { Positions } from "../graph/positions.ts";
import { distance, moveTo, norm, scale } from "./geometry.ts";
import type { Piece } from "./pieces.ts";
import { Repulsion } from "./repulsion.ts";
import { cooled } from "./stress.ts";

const PUSH = 0.15;
const MOMENTUM = 0.8;

/** The enlargement at which pulls and pushes balance overall. Getting there a move at a time would take many rounds. */
function balancedSize({ sources, targets }: Piece, at: Positions, repulsion: Repulsion): number {
  const pull = sources.reduce((sum, u, edge) => sum + distance(at, u, targets[edge]) ** 3, 0);
  let push = 0;
  repulsion.rebuild();
  for (let i = 0; i < at.length; i += 2) {
    repulsion.pushOn(at[i], at[i + 1]);
    push += PUSH * (repulsion.x * at[i] + repulsion.y * at[i + 1]);
  }
  return push > pull ? (push / pull) ** (1 / 3.5) : 1;
}

/**
 * Lets edges pull and all nodes push, yielding the share done. Stress gets the outline right but lays branches that
 * are equally far from everything on top of one another; this opens them out. Lengths here are in hops.
 */
export function* springs(piece: Piece, at: Positions, rounds: number): Generator<number> {
  const { offsets, heads } = piece;
  const repulsion = new Repulsion(at);
  scale(at, balancedSize(piece, at, repulsion));
  const speeds = new Float64Array(at.length);
  for (let round = 0; round < rounds; round++) {
    const longestMove = cooled(1, 0.03, round, rounds);
    repulsion.rebuild();
    for (const node of repulsion.order) {
      const x = at[2 * node];
      const y = at[2 * node + 1];
      repulsion.pushOn(x, y);
      let forceX = PUSH * repulsion.x;
      let forceY = PUSH * repulsion.y;
      let stiffness = 1;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const dx = at[2 * heads[arc]] - x;
        const dy = at[2 * heads[arc] + 1] - y;
        const length = norm(dx, dy);
        forceX += length * dx;
        forceY += length * dy;
        stiffness += 2 * length;
      }
      const moveX = MOMENTUM * speeds[2 * node] + forceX / stiffness;
      const moveY = MOMENTUM * speeds[2 * node + 1] + forceY / stiffness;
      const brake = Math.min(1, longestMove / norm(moveX, moveY));
      moveTo(speeds, node, brake * moveX, brake * moveY);
      moveTo(at, node, x + brake * moveX, y + brake * moveY);
    }
    yield (round + 1) / rounds;
  }
}
