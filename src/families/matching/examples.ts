import { at, draw, links, type Drawing, type Example, type PlacedNode } from "../../contracts/example.ts";

/** The two columns are spaced differently, so that crossing edges do not share a midpoint and hide a label. */
function twoSides(people: readonly string[], jobs: readonly string[], costs: string): Drawing {
  const column = (names: readonly string[], side: number, gap: number) =>
    names.map((id, row): PlacedNode => [id, 520 * side, (row - (names.length - 1) / 2) * gap, { bipartite: side }]);
  return draw("undirected", [...column(people, 0, 110), ...column(jobs, 1, 165)], links(costs, "weight"));
}

export default [
  {
    id: "assignment",
    title: "Who does which job?",
    point:
      "Four people each take one job, and the edges say how many hours they would need. The best plan takes 15 hours, although Ann and Cleo miss their quickest jobs.",
    lesson: "hungarian",
    args: { weight: "weight" },
    build: () =>
      twoSides(
        ["Ann", "Ben", "Cleo", "Dev"],
        ["Cook", "Drive", "Paint", "Sew"],
        "Ann Cook 3, Ann Drive 4, Ben Cook 2, Ben Drive 7, Ben Paint 6, Cleo Drive 3, Cleo Paint 5, Cleo Sew 8, Dev Paint 6, Dev Sew 4",
      ),
  },
  {
    id: "greedy-assignment",
    title: "Greed does not pay",
    point:
      "Taking the cheapest pair first gives Ann the cooking and leaves Cleo a job that costs 9, for 12 in all. The Hungarian method gives up that bargain and pays 8.",
    lesson: "greedy-assignment",
    beside: "hungarian",
    args: { weight: "weight" },
    build: () =>
      twoSides(
        ["Ann", "Ben", "Cleo"],
        ["Cook", "Drive", "Paint"],
        "Ann Cook 1, Ann Drive 2, Ann Paint 7, Ben Cook 5, Ben Drive 2, Ben Paint 3, Cleo Cook 3, Cleo Drive 6, Cleo Paint 9",
      ),
  },
  {
    id: "no-full-matching",
    title: "Three people, two jobs",
    point:
      "There are four jobs for four people, but Ann, Ben and Cleo can only cook or drive. Three people with two jobs between them prove that no full matching exists.",
    lesson: "hungarian",
    args: { weight: "weight" },
    build: () =>
      twoSides(
        ["Ann", "Ben", "Cleo", "Dev"],
        ["Cook", "Drive", "Paint", "Sew"],
        "Ann Cook 2, Ann Drive 4, Ben Cook 3, Ben Drive 5, Cleo Drive 1, Dev Drive 6, Dev Paint 3, Dev Sew 2",
      ),
  },
  {
    id: "hopcroft-karp",
    title: "As many at work as can be",
    point:
      "In this bipartite graph, each phase flips only the shortest augmenting paths: those of 1 edge, then 3, then 5. König's vertex cover rules out a sixth pair: Ann, Ben, Cleo, Cook and Paint touch every edge.",
    lesson: "hopcroft-karp",
    args: {},
    build: () =>
      draw(
        "undirected",
        at(
          "Ann 0 0, Ben 130 0, Cleo 520 0, Dev 260 0, Eve 650 0, Finn 390 0, Cook 260 280, Drive 0 280, Mow 130 280, Paint 390 280, Sew 520 280, Weld 650 280",
        ),
        links(
          "Ann Cook, Ann Drive, Ben Drive, Ben Mow, Cleo Paint, Cleo Sew, Cleo Weld, Dev Cook, Eve Paint, Finn Cook, Finn Paint",
        ),
      ),
  },
  {
    id: "blossom",
    title: "The long way round a blossom",
    point:
      "Edmonds' search from A reaches D the short way, from where it may not go on to H; contracting the odd cycle lets it through, and expanding it shows the long way round. B, the Tutte-Berge set, rules out a sixth pair.",
    lesson: "blossom",
    args: {},
    build: () =>
      draw(
        "undirected",
        at(
          "A 220 0, B 300 120, C 460 120, D 570 20, E 740 50, F 740 190, G 570 230, H 410 0, J 140 120, K 0 50, L 0 200, M 220 240",
        ),
        links("B C, D E, F G, J K, A B, C D, C G, E F, D H, B M, B J, J L, K L"),
      ),
  },
] satisfies Example[];
