import { at, draw, links, type Example } from "../../contracts/example.ts";

export const ROUTE_EXAMPLES: readonly Example[] = [
  {
    id: "bidirectional-dijkstra",
    title: "Meeting in the middle",
    point:
      "The searches from S and from T first meet at M, on a path of length 12. They must go on until their queues rule out anything shorter, and so find the path of length 11 through A and B.",
    lesson: "bidirectional-dijkstra",
    args: { source: "S", target: "T", weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at("S 0 170, M 340 0, T 680 170, A 220 300, B 460 300, C 60 440, D 620 440"),
        links("S M 6, M T 6, S A 4, A B 3, B T 4, S C 8, D T 9, C D 7", "weight"),
      ),
  },
  {
    id: "k-shortest-paths",
    title: "The next best routes",
    point:
      "Each new route follows an earlier one for a while and then branches off, so Yen's method tries every place to branch. The four shortest cost 7, 8, 9 and 10, and the third has waited as a candidate since the first round.",
    lesson: "k-shortest-paths",
    args: { source: "S", target: "T", weight: "weight", k: 4 },
    build: () =>
      draw(
        "directed",
        at("S 0 190, A 200 0, B 200 380, C 480 0, D 480 380, T 680 190"),
        links("S A 2, S B 3, A C 3, A D 3, B A 2, B D 3, C T 2, D T 3, C D 4", "weight"),
      ),
  },
];
