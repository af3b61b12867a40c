import { at, draw, links, type Example } from "../../contracts/example.ts";

export default [
  {
    id: "kruskal",
    title: "Cable for seven villages",
    point:
      "Kruskal's method builds a minimum spanning tree (MST) from the lightest edges, and uses union-find to spot those that would close a cycle. It skips Ash – Cove at 4 and still has to pay 9 for Dale – Fen, the cheapest way across the valley.",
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
      "Prim's method asks only what one more edge costs, not how far it is from the start. Its MST weighs 14, but leads from A to E the long way round, for 11 where the direct edge costs 6.",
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
      "Every piece picks its lightest edge out at the same time, and those edges join the MST by contraction. Each round at least halves the pieces, so eight nodes never need more than these three rounds.",
    lesson: "boruvka",
    args: { weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at("A 0 0, B 0 220, C 220 250, D 220 30, E 470 0, F 470 220, G 690 250, H 690 30"),
        links("A B 1, C D 2, E F 3, G H 4, A D 5, B C 8, E H 7, F G 6, D E 10, C F 9, C E 11", "weight"),
      ),
  },
] satisfies Example[];
