import { upTo, type Pattern, type PlannedEdge } from "../../contracts/adverse.ts";

export default [
  {
    name: "rows that all want the same column",
    edges: ({ dice, size, left, weights: [low] }) =>
      left < 2
        ? undefined
        : upTo(left).flatMap((row) =>
            upTo(size - left).map((column): PlannedEdge => [
              row,
              left + column,
              { weight: low + (row + 1) * column + dice.between(0, 1) },
            ]),
          ),
  },
  {
    // Each row's first choice is the one that the next row needs.
    name: "pairs that must all be changed",
    edges: ({ size, left, weights: [low] }) =>
      left < 2
        ? undefined
        : upTo(Math.min(left, size - left)).flatMap((row): PlannedEdge[] => {
            const own: PlannedEdge = [row, left + row, { weight: low + 1 }];
            return left + row + 1 < size ? [[row, left + row + 1, { weight: low }], own] : [own];
          }),
  },
] satisfies Pattern[];
