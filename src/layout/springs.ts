import type { Positions } from "../graph/positions.ts";
import { moveTo, norm } from "./geometry.ts";
import type { Piece } from "./pieces.ts";
import { Repulsion } from "./repulsion.ts";
import { cooled } from "./stress.ts";

const PUSH = 0.15;
const MOMENTUM = 0.8;

/**
 * Lets edges pull and all nodes push, yielding the share done. Stress gets the outline right but lays branches that
 * are equally far from everything on top of one another; this opens them out. Lengths here are in hops.
 */
export function* springs({ offsets, heads }: Piece, at: Positions, rounds: number): Generator<number> {
  const repulsion = new Repulsion(at);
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
