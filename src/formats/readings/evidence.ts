/** Evidence that several kinds of reading share. */
import { isText } from "../tables/cells.ts";
import type { Row } from "../tables/table.ts";
import { isCount } from "../text/numbers.ts";
import type { Evidence } from "./reading.ts";

export type Pair = readonly [string | number, string | number];

export const shareOf = <T>(items: readonly T[], test: (item: T, at: number) => unknown): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

export const loopShare = (pairs: readonly Pair[]): number => shareOf(pairs, ([from, to]) => from === to);

/** Whether the cells count up by one. */
export const isRunning = (cells: readonly string[]): boolean =>
  cells.length >= 3 && cells.every((cell, at) => isCount(cell) && Number(cell) === Number(cells[0]) + at);

/** Whether the nodes of these edges fall into two sides. */
function isBipartite(pairs: readonly Pair[]): boolean {
  const neighbours = new Map<Pair[0], Pair[0][]>();
  for (const [from, to] of pairs.flatMap((pair) => [pair, pair.toReversed()]))
    if (!neighbours.get(from)?.push(to)) neighbours.set(from, [to]);
  const sides = new Map<Pair[0], boolean>();
  for (const start of neighbours.keys()) {
    if (sides.has(start)) continue;
    const queue = [start];
    sides.set(start, false);
    for (const node of queue) {
      for (const next of neighbours.get(node) ?? []) {
        if (sides.get(next) === sides.get(node)) return false;
        if (!sides.has(next)) queue.push(next);
        sides.set(next, !sides.get(node));
      }
    }
  }
  return true;
}

/** What a task that needs two sides makes of these edges. */
export const sidesEvidence = (pairs: readonly Pair[]): number => (isBipartite(pairs) ? 0 : -5);

export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  let best: T | undefined;
  for (const item of items) {
    counts.set(item, (counts.get(item) ?? 0) + 1);
    if (best === undefined || (counts.get(item) ?? 0) > (counts.get(best) ?? 0)) best = item;
  }
  return best;
}

export const isPlain = (row: Row): boolean => row.directed === undefined && !row.named;

/** Edges have one length, or two where some have no weight. A name alone on its line is a node. */
export function raggedness(rows: readonly Row[]): Evidence | false {
  const plain = rows.filter((row) => isPlain(row) && row.cells.length > 1);
  const widths = new Set(plain.map(({ cells }) => cells.length));
  const usual = commonest(plain.map(({ cells }) => cells.length));
  const odd = plain.filter(({ cells }) => cells.length !== usual);
  if (odd.length === 0) return false;
  const share = odd.length / plain.length;
  if (widths.size === 2 && Math.max(...widths) <= 3) return { points: -2 * share };
  const numbersOnly = !plain.some(({ cells }) => cells.some(isText));
  const advice = numbersOnly
    ? 'If they are a contest\'s input, give its shape, such as "n m; m * u v w".'
    : "An edge list has two nodes and a weight on each line.";
  return {
    points: -Math.min(widths.size - 1, 3) - (numbersOnly ? 6 : 3) * share,
    doubt: `Its lines differ in length. ${advice}`,
    line: odd[0].line,
  };
}

/** In a letter or a note, the odd comma makes a row of two cells among whole sentences. */
export function sentences(rows: readonly Row[]): Evidence | false {
  const whole = rows.filter(({ cells }) => !cells[1] && /^\S+(?: \S+){2,}\p{L}[.?!]$/u.test(cells[0]));
  const isProse = whole.length > 0 && whole.length >= 0.4 * rows.length;
  return isProse && { points: -3, doubt: "Many of its lines are sentences.", line: whole[0].line };
}
