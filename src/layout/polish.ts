import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { clutterAt, type Links } from "./clutter.ts";
import { moveTo } from "./geometry.ts";
import { cooled } from "./stress.ts";

export interface Polishing {
  /** What it costs for a node to be where it is, clutter aside. */
  strain(node: number): number;
  readonly rounds: number;
  /** Nodes move only up and down. */
  readonly keepX?: boolean;
}

/** Tries ever smaller random moves of each node, keeping those that lessen clutter and strain. Returns what is left. */
export function polish(links: Links, at: Positions, random: () => number, how: Polishing): number {
  const size = at.length / 2;
  const costAt = (node: number) => clutterAt(links, at, node) + how.strain(node);
  for (let round = 0; round < how.rounds; round++) {
    const reach = cooled(2.5 * NODE_SPACING, NODE_SPACING / 25, round, how.rounds);
    for (let node = 0; node < size; node++) {
      let least = costAt(node);
      for (let attempt = 0; attempt < 4 && least > 0; attempt++) {
        const [x, y] = [at[2 * node], at[2 * node + 1]];
        moveTo(at, node, how.keepX ? x : x + reach * (2 * random() - 1), y + reach * (2 * random() - 1));
        const cost = costAt(node);
        if (cost < least) least = cost;
        else moveTo(at, node, x, y);
      }
    }
  }
  let total = 0;
  for (let node = 0; node < size; node++) total += costAt(node);
  return total;
}
