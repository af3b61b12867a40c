import { at, draw, links, type Drawing, type Example, type PlacedNode } from "../../contracts/example.ts";
import type { EdgeInput } from "../../graph/input.ts";
import { NODE_SPACING } from "../../graph/positions.ts";

function streetGrid(rows: number, columns: number, name: (row: number, column: number) => string): Drawing {
  const corners: PlacedNode[] = [];
  const streets: EdgeInput[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      corners.push([name(row, column), column * NODE_SPACING, row * NODE_SPACING]);
      if (column > 0) streets.push([name(row, column - 1), name(row, column)]);
      if (row > 0) streets.push([name(row - 1, column), name(row, column)]);
    }
  }
  return draw("undirected", corners, streets);
}

export const MANY_PATH_EXAMPLES: readonly Example[] = [
  {
    id: "city-blocks",
    title: "Ten ways across town",
    point:
      "Any walk of three blocks east and two blocks south is a shortest path from A1 to C4. There are 10 of them, and one search finds them all.",
    lesson: "all-shortest-paths",
    args: { source: "A1", target: "C4", weight: null },
    build: () => streetGrid(3, 4, (row, column) => `${"ABC"[row]}${column + 1}`),
  },
  {
    id: "zero-weight-tail",
    title: "The zero-weight tail",
    point:
      "A search that stops as soon as it settles f finds only the path through b. The path through c, d and e also costs 3, because its last two edges are free.",
    lesson: "all-shortest-paths",
    args: { source: "a", target: "f", weight: "weight" },
    build: () =>
      draw(
        "directed",
        at("a 0 150, b 270 0, c 100 320, d 270 370, e 440 320, f 540 150"),
        links("a b 1, b f 2, a c 2, c d 1, d e 0, e f 0", "weight"),
      ),
  },
  {
    id: "big-grid",
    title: "Too many paths to list",
    point:
      "A 30 × 30 grid has 30,067,266,499,541,040 shortest paths from corner to corner. They are counted without being listed, and each is made only when you turn to it.",
    lesson: "all-shortest-paths",
    args: { source: "1", target: "900", weight: null },
    build: () => streetGrid(30, 30, (row, column) => String(30 * row + column + 1)),
  },
  {
    id: "all-pairs",
    title: "A table of distances",
    point:
      "One Dijkstra search from each town fills one row of the table. The roads run both ways, so the table is its own mirror image.",
    lesson: "all-pairs-dijkstra",
    args: { weight: "length" },
    build: () =>
      draw(
        "undirected",
        at("Ash 0 170, Birch 190 0, Cedar 260 220, Elm 130 400, Fir 480 60, Oak 450 380, Yew 620 230"),
        links(
          "Ash Birch 7, Ash Cedar 9, Ash Elm 8, Birch Cedar 5, Birch Fir 11, Cedar Elm 6, Cedar Fir 8, Cedar Oak 7, Elm Oak 14, Fir Yew 6, Oak Yew 5",
          "length",
        ),
      ),
  },
  {
    id: "floyd-warshall",
    title: "One stopover at a time",
    point:
      "Floyd-Warshall allows one more node as a stopover in each round, and takes negative edges in its stride. A to D starts at 9 by the direct edge and ends at 3, through B and C.",
    lesson: "floyd-warshall",
    args: { weight: "weight" },
    build: () =>
      draw(
        "directed",
        at("A 0 170, B 230 0, C 460 170, D 370 430, E 90 430"),
        links("A B 3, B C 2, A C 7, C D -2, A D 9, D E 4, E A 1", "weight"),
      ),
  },
];
