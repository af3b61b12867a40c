/**
 * Stress layouts, in which the distance between two nodes on the page follows their distance in hops. They descend
 * pair by pair in random order with a falling step (Zheng, Pawar and Goodman, 2018), which escapes the folds that
 * majorisation gets stuck in. Lengths here are in hops.
 */
import type { Positions } from "../graph/positions.ts";
import { norm } from "./geometry.ts";
import { hopsFrom, type Piece } from "./pieces.ts";

export function shuffle(items: Int32Array, random: () => number): void {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

/** Falls geometrically from `first` to `last` over the rounds. */
export const cooled = (first: number, last: number, round: number, rounds: number): number =>
  first * (last / first) ** (round / (rounds - 1));

/** Moves u and v this share of the way to being `wanted` apart. */
export function relax(at: Positions, u: number, v: number, wanted: number, share: number): void {
  const dx = at[2 * u] - at[2 * v] || 1e-6;
  const dy = at[2 * u + 1] - at[2 * v + 1];
  const pull = (Math.min(1, share) * (1 - wanted / norm(dx, dy))) / 2;
  at[2 * u] -= pull * dx;
  at[2 * u + 1] -= pull * dy;
  at[2 * v] += pull * dx;
  at[2 * v + 1] += pull * dy;
}

export const allHops = (piece: Piece): Int32Array[] => Array.from(piece.nodes, (_, node) => hopsFrom(piece, node));

/** Lays out from a random start with a term for every pair, yielding the share done after each round. */
export function* fullStress(hops: readonly Int32Array[], at: Positions, random: () => number): Generator<number> {
  const rounds = hops.length > 200 ? 30 : 60;
  const pairs = new Int32Array((hops.length * (hops.length - 1)) / 2);
  let widest = 1;
  for (let u = 0, pair = 0; u < hops.length; u++) {
    for (let v = 0; v < u; v++) {
      pairs[pair++] = (u << 16) | v;
      widest = Math.max(widest, hops[u][v]);
    }
  }
  for (let i = 0; i < at.length; i++) at[i] = random();
  for (let round = 0; round < rounds; round++) {
    const step = cooled(widest ** 2, 0.01, round, rounds);
    shuffle(pairs, random);
    for (const pair of pairs) {
      const wanted = hops[pair >> 16][pair & 0xffff];
      relax(at, pair >> 16, pair & 0xffff, wanted, step / (wanted * wanted));
    }
    yield (round + 1) / rounds;
  }
}
