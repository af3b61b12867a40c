import { at, draw, links, type Drawing, type Example } from "../../contracts/example.ts";
import type { EdgeInput } from "../../graph/input.ts";
import { MANY_PATH_EXAMPLES } from "./examples-many-paths.ts";
import { ROUTE_EXAMPLES } from "./examples-routes.ts";

const coloured = (color: string, list: string): EdgeInput[] => links(list).map(([u, v]) => [u, v, { color }]);

/** Each road is a little longer than the straight line between its ends, so that line never overestimates. */
function surveyedMap(): Drawing {
  const unitsPerKm = 10;
  const places = at(`A 0 130, B 170 20, C 340 60, D 530 0, E 720 70, F 150 180, G 470 170, H 630 220,
    I 10 320, S 300 280, J 480 330, T 790 300, K 150 380, L 320 460, M 640 420, N 60 540, O 490 550, P 760 550`);
  const place = new Map(places.map(([id, x, y]) => [id, { x: x / unitsPerKm, y: y / unitsPerKm }]));
  const roads = links(`A B, B C, C D, D E, A F, B F, C G, D G, E H, E T, A I, F S, C S, S G, G H, H T, I F, I K,
    K S, S J, G J, J M, M T, S L, K L, I N, K N, N L, L O, J O, O M, M P, P T`).map(([u, v]): EdgeInput => {
    const [from, to] = [place.get(u)!, place.get(v)!];
    return [u, v, { length: Math.ceil(Math.hypot(from.x - to.x, from.y - to.y)) }];
  });
  return draw(
    "undirected",
    places.map(([id, x, y]) => [id, x, y, place.get(id)]),
    roads,
  );
}

const SEARCH_EXAMPLES: readonly Example[] = [
  {
    id: "shortest-path",
    title: "The shortest way to the castle",
    point:
      "Three roads lead from Harbour to Castle by way of the marsh, 48 km in all. The shortest route takes five roads and only 42 km.",
    lesson: "dijkstra",
    args: { sources: ["Harbour"], target: "Castle", weight: "length" },
    build: () =>
      draw(
        "undirected",
        at(`Harbour 0 300, Mill 110 110, Market 175 290, Farm 110 520, Ridge 350 20, Abbey 330 205, Marsh 340 480,
          Ford 460 335, Mine 620 70, Lake 615 260, Wood 610 510, Castle 790 300`),
        links(
          `Harbour Mill 10, Harbour Market 8, Harbour Marsh 19, Harbour Farm 11, Farm Marsh 10, Mill Market 10,
          Mill Ridge 13, Market Abbey 9, Market Marsh 12, Ridge Abbey 9, Ridge Mine 13, Abbey Ford 9, Abbey Mine 16,
          Marsh Ford 9, Marsh Wood 14, Ford Lake 8, Ford Wood 11, Mine Lake 9, Mine Castle 14, Lake Castle 8,
          Wood Castle 15`,
          "length",
        ),
      ),
  },
  {
    id: "nearest-depot",
    title: "The nearest of several depots",
    point:
      "Start all three depots at distance 0, and one search gives every customer its nearest. Customer e has a direct road to D1, yet D3 is nearer.",
    lesson: "dijkstra",
    args: { sources: ["D1", "D2", "D3"], weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at(`D1 110 130, D2 640 90, D3 400 490, a 270 0, b 460 30, c 0 300, d 490 200, e 300 220, f 690 290,
          g 160 430, h 400 340, i 620 460`),
        links(
          `D1 a 3, D1 c 2, D1 e 8, a b 4, a e 6, b D2 2, b d 4, D2 d 3, D2 f 4, c g 5, e g 5, e h 3, e d 5, d h 4,
          d f 3, h D3 2, g D3 4, D3 i 3, i f 4`,
          "weight",
        ),
      ),
  },
  {
    id: "cutoff",
    title: "How far on one charge?",
    point:
      "With a cutoff of 10, the search from S never looks farther than it can go. G, at exactly 10, is in reach, while H, I and J are not.",
    lesson: "dijkstra",
    args: { sources: ["S"], cutoff: 10, weight: "weight" },
    build: () =>
      draw(
        "undirected",
        at(`S 170 240, A 0 110, B 20 400, C 270 60, D 360 250, E 250 440, F 480 90, G 490 420, H 590 250,
          I 700 60, J 720 430`),
        links(
          "S A 4, S B 5, S C 3, S D 6, S E 4, A C 6, B E 3, C D 2, C F 5, D F 4, D G 5, E G 7, F H 4, G H 3, F I 6, G J 4, H I 3, H J 5",
          "weight",
        ),
      ),
  },
  {
    id: "red-edges",
    title: "Red edges only",
    point:
      "The weight is an expression that gives 1 for a red edge and null, which hides it, for any other. Two blue edges would reach T, but the red route takes four.",
    lesson: "dijkstra",
    args: { sources: ["S"], target: "T", weight: { expr: 'color == "red" ? 1 : null' } },
    build: () =>
      draw("undirected", at("S 0 210, A 150 20, B 150 400, C 310 210, D 470 20, E 470 400, T 620 210"), [
        ...coloured("red", "S A, S B, A C, C E, E T, A D"),
        ...coloured("blue", "S C, C T, B C, B E, C D, D T"),
      ]),
  },
  {
    id: "a-star",
    title: "A* heads for the target",
    point:
      "Dijkstra spreads evenly in every direction, while A* adds the straight-line distance still to go. Both find the same route from S to T, but A* settles far fewer nodes.",
    lesson: "astar",
    beside: "dijkstra",
    args: { source: "S", sources: ["S"], target: "T", weight: "length" },
    build: surveyedMap,
  },
  {
    id: "fewest-hops",
    title: "Fewest changes or least time?",
    point:
      "Breadth-first search counts edges and reaches T in two, which take 19 minutes. Dijkstra adds up the minutes and prefers four edges that take 12.",
    lesson: "bfs",
    beside: "dijkstra",
    args: { sources: ["S"], target: "T", weight: "minutes" },
    build: () =>
      draw(
        "undirected",
        at("S 0 200, A 320 0, B 160 290, C 320 210, D 480 290, E 320 440, T 640 200"),
        links("S A 9, A T 10, S B 3, B C 2, C D 4, D T 3, A C 7, B E 4, E D 5", "minutes"),
      ),
  },
  {
    id: "negative-edge",
    title: "One negative edge",
    point:
      "Dijkstra would settle A at 2 and never look back, so it refuses this graph. Bellman-Ford keeps relaxing, finds the detour through B, and reaches T for 4.",
    lesson: "bellman-ford",
    beside: "dijkstra",
    args: { source: "S", sources: ["S"], target: "T", weight: "weight" },
    build: () =>
      draw(
        "directed",
        at("S 0 170, A 190 0, B 190 340, C 420 0, D 420 340, T 610 170"),
        links("C T 2, D T 3, A C 1, B D 2, B A -5, S A 2, S B 6", "weight"),
      ),
  },
  {
    id: "negative-cycle",
    title: "A negative cycle",
    point:
      "Each lap of B, C and D costs 2 − 6 + 3 = −1, so no path to T is the shortest. Bellman-Ford notices that the distances never stop falling, and shows the cycle.",
    lesson: "bellman-ford",
    args: { source: "S", sources: ["S"], target: "T", weight: "weight" },
    build: () =>
      draw(
        "directed",
        at("S 0 220, A 260 420, B 190 190, C 340 0, D 470 190, T 660 220"),
        links("S A 5, S B 4, A B 1, B C 2, C D -6, D B 3, D T 2, A T 7", "weight"),
      ),
  },
];

export default [...SEARCH_EXAMPLES, ...ROUTE_EXAMPLES, ...MANY_PATH_EXAMPLES];
