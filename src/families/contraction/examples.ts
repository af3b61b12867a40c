import { at, draw, links, type Example, type PlacedNode } from "../../contracts/example.ts";

/** One node for each letter, clockwise round a circle from the top. */
const ring = (letters: string, radius: number): PlacedNode[] =>
  [...letters].map((id, index) => {
    const angle = (2 * Math.PI * index) / letters.length;
    return [id, Math.round(radius * Math.sin(angle)), Math.round(-radius * Math.cos(angle))];
  });

export default [
  {
    id: "contract-cycle",
    title: "A 5-cycle becomes a 4-cycle",
    point:
      "Contracting the edge from 3 to 4 pulls its two ends into one node. That node keeps the neighbours of both, so the ring stays closed and is one shorter.",
    lesson: "contract-edge",
    args: { edge: ["3", "4"], self_loops: false },
    build: () => draw("undirected", ring("12345", 180), links("1 2, 2 3, 3 4, 4 5, 5 1")),
  },
  {
    id: "merge-nodes",
    title: "Two names for one place",
    point:
      "Nodes can be merged even when no edge joins them, as when NYC and JFK turn out to be one stop. Both had an edge to ORD, and those two collapse into one.",
    lesson: "contract-nodes",
    args: { u: "NYC", v: "JFK" },
    build: () =>
      draw(
        "undirected",
        at("SFO 0 200, ORD 200 170, NYC 400 70, JFK 410 280, BOS 590 0, MIA 280 430, LHR 630 330"),
        links("SFO ORD 4, ORD NYC 2, ORD JFK 3, NYC BOS 1, JFK MIA 3, JFK LHR 7, SFO MIA 5, BOS LHR 6", "weight"),
      ),
  },
  {
    id: "petersen",
    title: "K5 inside the Petersen graph",
    point:
      "Contract the five spokes of the Petersen graph, and every node left is joined to every other. That is K5, which proves that the Petersen graph cannot be drawn without a crossing.",
    lesson: "quotient",
    args: { partition: ["Aa", "Bb", "Cc", "Dd", "Ee"].map((spoke) => [...spoke]) },
    build: () =>
      draw(
        "undirected",
        [...ring("ABCDE", 270), ...ring("abcde", 135)],
        links("A B, B C, C D, D E, E A, A a, B b, C c, D d, E e, a c, c e, e b, b d, d a"),
      ),
  },
  {
    id: "stoer-wagner",
    title: "Where a network is weakest",
    point:
      "Cutting off any single node costs at least 6, yet two edges that weigh 5 together split this network in half. Merging tightly joined nodes turns one half into a single node, and the cut around it is the global minimum cut.",
    lesson: "stoer-wagner",
    args: { weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at("A 0 130, B 160 0, C 160 260, D 400 0, E 400 260, F 560 130"),
        links("A B 5, A C 2, B C 4, B D 2, C E 3, D E 5, D F 4, E F 2", "weight"),
      ),
  },
] satisfies Example[];
