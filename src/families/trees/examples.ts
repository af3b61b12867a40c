import { at, draw, links, type Example } from "../../contracts/example.ts";

export const TREE_EXAMPLES: readonly Example[] = [
  {
    id: "kruskal",
    title: "Cable for seven villages",
    point:
      "Kruskal's method takes the lightest edge that closes no cycle. It skips Ash – Cove at 4 and still has to pay 9 for Dale – Fen, the cheapest way across the valley.",
    lesson: "kruskal",
    args: { weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at("Ash 0 130, Bray 150 0, Cove 160 260, Dale 310 120, Elm 560 0, Fen 540 240, Glen 720 130"),
        links(
          "Ash Bray 2, Ash Cove 4, Bray Cove 3, Bray Dale 7, Cove Dale 6, Bray Elm 12, Dale Elm 10, Dale Fen 9, Cove Fen 11, Elm Fen 5, Elm Glen 8, Fen Glen 1",
          "weight",
        ),
      ),
  },
  {
    id: "prim",
    title: "The lightest tree is not the shortest way",
    point:
      "Prim's method asks only what one more edge costs, not how far it is from the start. Its tree weighs 14, but leads from A to E the long way round, for 11 where the direct edge costs 6.",
    lesson: "prim",
    args: { weight: "weight", source: "A" },
    build: () =>
      draw(
        "undirected",
        at("A 0 260, B 70 60, C 270 0, D 470 70, E 520 270, F 270 165"),
        links("A B 2, B C 3, C D 2, D E 4, A E 6, A F 5, C F 3, E F 7, B F 4", "weight"),
      ),
  },
  {
    id: "boruvka",
    title: "Halving the pieces",
    point:
      "Every piece picks its lightest edge out at the same time, and those edges are contracted. Each round at least halves the pieces, so these eight nodes need three rounds.",
    lesson: "boruvka",
    args: { weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at("A 0 0, B 0 220, C 190 30, D 190 250, E 410 0, F 410 220, G 600 30, H 600 250"),
        links("A B 1, C D 2, E F 3, G H 4, A C 5, B D 8, E G 7, F H 6, C E 10, D F 9, D E 11", "weight"),
      ),
  },
];
