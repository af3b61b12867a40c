import fc from "fast-check";
import { createGraph } from "../../../src/index.ts";

/** A graph from a cost matrix, in which null is no edge. Rows are r0, r1, … and columns c0, c1, … */
export function fromMatrix(matrix) {
  return createGraph({
    nodes: [
      ...matrix.map((_, row) => [`r${row}`, { bipartite: 0 }]),
      ...matrix[0].map((_, column) => [`c${column}`, { bipartite: 1 }]),
    ],
    edges: matrix.flatMap((costs, row) =>
      costs.flatMap((cost, column) => (cost === null ? [] : [[`r${row}`, `c${column}`, cost]])),
    ),
  });
}

const TOP = ["__proto__", "b", "0", "d"];
const BOTTOM = ["constructor", "x", "y", "1"];

/** Small problems with ties, negative and hidden weights and parallel edges. A weight is `units` / `divisor`. */
export const anyProblem = fc
  .record({
    tops: fc.integer({ min: 1, max: 4 }),
    bottoms: fc.integer({ min: 1, max: 4 }),
    directed: fc.boolean(),
    divisor: fc.constantFrom(1, 10, 3),
    links: fc.array(fc.tuple(fc.nat(23), fc.nat(23), fc.integer({ min: -4, max: 9 }), fc.nat(4)), {
      maxLength: 26,
      size: "max",
    }),
  })
  .map(({ tops, bottoms, directed, divisor, links }) => {
    const [top, bottom] = [TOP.slice(0, tops), BOTTOM.slice(0, bottoms)];
    const lightest = new Map();
    const edges = links.map(([from, to, units, turn]) => {
      const ends = [top[from % tops], bottom[to % bottoms]];
      const [hidden, backwards] = [units === 9, turn === 0];
      for (const pair of hidden || (backwards && directed) ? [] : [ends, ends.toReversed()]) {
        lightest.set(String(pair), Math.min(units, lightest.get(String(pair)) ?? Infinity));
      }
      return [...(backwards ? ends.toReversed() : ends), { weight: hidden ? null : units / divisor }];
    });
    const graph = createGraph({ directed, nodes: [...bottom, ...top], edges });
    const [rows, columns] = tops <= bottoms ? [top, bottom] : [bottom, top];
    const unitsOf = (u, v) => lightest.get(String([u, v])) ?? Infinity;
    const weigh = (pairs) =>
      pairs.length < rows.length ? Infinity : pairs.reduce((sum, [u, v]) => sum + unitsOf(u, v), 0);
    const pairings = everyPairing(rows, columns);
    return { graph, top, rows, columns, divisor, unitsOf, weigh, pairings, least: Math.min(...pairings.map(weigh)) };
  });

/** Every way to give some of the rows different columns, whether edges join them or not. */
function everyPairing([row, ...rest], columns) {
  if (row === undefined) return [[]];
  const withRow = columns.flatMap((column) =>
    everyPairing(
      rest,
      columns.filter((other) => other !== column),
    ).map((pairs) => [[row, column], ...pairs]),
  );
  return [...withRow, ...everyPairing(rest, columns)];
}

export function refusalOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("It was not refused.");
}
