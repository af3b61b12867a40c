import { at, draw, links, type Example, type PlacedNode } from "../../contracts/example.ts";

const withDemands = (nodes: readonly PlacedNode[], demands: readonly number[]): PlacedNode[] =>
  nodes.map(([id, x, y], node) => [id, x, y, { demand: demands[node] }]);

export default [
  {
    id: "maximum-flow",
    title: "The narrowest cut",
    point:
      "The source could send 22 and the target could take 24, yet only 15 get through. Three full edges in the middle form a cut of exactly 15, which proves that no flow is larger.",
    lesson: "edmonds-karp",
    args: { source: "s", target: "t", capacity: "capacity" },
    build: () =>
      draw(
        "directed",
        at("s 0 200, a 190 0, b 190 400, c 500 0, d 500 400, t 690 200"),
        links("s a 12, s b 10, a b 3, a c 6, a d 4, b d 5, d c 4, c t 13, d t 11", "capacity"),
      ),
  },
  {
    id: "undo-flow",
    title: "Taking flow back",
    point:
      "The first path, through a and b, blocks both of the longer routes. The second runs backwards from b to a, undoing that choice, and the flow rises from 4 to 7.",
    lesson: "edmonds-karp",
    args: { source: "s", target: "t", capacity: "capacity" },
    build: () =>
      draw(
        "directed",
        at("s 0 210, a 220 110, b 520 310, c 130 420, d 350 440, e 390 -20, f 610 0, t 740 210"),
        links("s a 4, a b 4, b t 4, s c 3, c d 5, d b 3, a e 3, e f 5, f t 3", "capacity"),
      ),
  },
  {
    id: "ford-fulkerson",
    title: "The thin middle edge",
    point:
      "Ford-Fulkerson may take any path with room, and here each one crosses the middle edge and carries just 1. That makes 20 paths where 2 would do, and larger capacities only make it worse.",
    lesson: "ford-fulkerson",
    args: { source: "s", target: "t", capacity: "capacity", edge_order: "in-turn" },
    build: () =>
      draw(
        "directed",
        at("s 0 200, a 300 0, b 300 400, t 600 200"),
        links("s a 10, s b 10, a b 1, a t 10, b t 10", "capacity"),
      ),
  },
  {
    id: "dinic",
    title: "Level by level",
    point:
      "One breadth-first search serves all the paths of three edges, which together carry a blocking flow of 14. The next phase must use longer paths, and one of four edges brings the flow to its maximum of 19.",
    lesson: "dinic",
    args: { source: "s", target: "t", capacity: "capacity" },
    build: () =>
      draw(
        "directed",
        at("s 0 150, a 220 0, b 220 300, c 580 0, d 580 300, t 800 150"),
        links("s a 10, s b 9, a b 2, a c 4, a d 7, b d 11, d c 6, c t 12, d t 10", "capacity"),
      ),
  },
  {
    id: "min-cost-flow",
    title: "The cheapest maximum flow",
    point:
      "Many flows carry the maximum of 28 from 1 to 7, and the cheapest costs 373. Always sending along the cheapest path that is left finds it, negative cost and all.",
    lesson: "successive-shortest-paths",
    args: { source: "1", target: "7", capacity: "capacity", weight: "weight" },
    build: () =>
      draw(
        "directed",
        at("1 0 240, 2 200 20, 3 170 440, 6 620 20, 4 400 580, 5 640 290, 7 870 380"),
        links(
          "1 2 4 12, 1 3 6 20, 2 3 -3 6, 2 6 1 14, 3 4 9, 3 5 5 10, 4 2 13 19, 4 5 0 4, 5 7 2 28, 6 5 1 11, 6 7 8, 7 4 6 6",
          "weight",
          "capacity",
        ),
      ),
  },
  {
    id: "cycle-cancelling",
    title: "Cancelling costly cycles",
    point:
      "Start from any maximum flow, here one that takes the short, dear edges. Each negative cycle in the residual graph reroutes some of it, until the same 6 units cost only 39.",
    lesson: "cycle-cancelling",
    args: { source: "s", target: "t", capacity: "capacity", weight: "weight" },
    build: () =>
      draw(
        "directed",
        at("s 0 240, a 190 240, b 330 20, c 470 240, d 610 460, t 760 240"),
        links("s a 1 6, a c 5 6, a b 1 4, b c 1 5, c t 4 6, c d 1 3, d t 0 4", "weight", "capacity"),
      ),
  },
  {
    id: "supply-and-demand",
    title: "Factories and shops",
    point:
      "Factories F1 and F2 supply 12 crates, and three shops ask for exactly that many. The hub is the cheap way but takes only 7, so the other 5 go direct.",
    lesson: "demands-successive-shortest-paths",
    args: { capacity: "capacity", weight: "weight" },
    build: () =>
      draw(
        "directed",
        withDemands(at("F1 0 60, F2 0 420, Hub 300 240, S1 620 20, S2 660 240, S3 620 460"), [-7, -5, 0, 4, 3, 5]),
        links("F1 S1 6 5, F1 Hub 1 4, F2 Hub 2 3, F2 S3 7 5, Hub S1 2 4, Hub S2 2 4, Hub S3 1 4", "weight", "capacity"),
      ),
  },
  {
    id: "unmet-demand",
    title: "Enough supply, too few roads",
    point:
      "Supply and demand both come to 10, and still no plan exists. S2 and S3 need 7 between them, but the edges that lead to them carry only 6.",
    lesson: "demands-successive-shortest-paths",
    args: { capacity: "capacity", weight: "weight" },
    build: () =>
      draw(
        "directed",
        withDemands(at("F1 0 60, F2 0 360, S1 330 0, S2 330 300, S3 590 400"), [-6, -4, 3, 4, 3]),
        links("F1 S1 2 8, F1 S2 3 2, F2 F1 1 3, F2 S2 1 4, S2 S3 2 5", "weight", "capacity"),
      ),
  },
] satisfies Example[];
