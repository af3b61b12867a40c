import { at, draw, links, type Example } from "../../contracts/example.ts";

export default [
  {
    id: "dfs",
    title: "Four kinds of edge",
    point:
      "Depth-first search goes as deep as it can before it turns back, and sorts the edges into four kinds on the way. Only the back edge D → B closes a cycle.",
    lesson: "dfs",
    args: {},
    build: () =>
      draw(
        "directed",
        at("A 260 0, B 60 110, C 0 320, D 230 290, E 440 150, F 600 20, G 680 270"),
        links("A B, B C, C D, D B, A D, A E, E D, F E, F G"),
      ),
  },
  {
    id: "connected-components",
    title: "Three pieces in one tangle",
    point:
      "Edges that cross in a drawing do not meet. One search from each node that has no label yet shows that this tangle is three separate pieces.",
    lesson: "connected-components",
    args: {},
    build: () =>
      draw(
        "undirected",
        at("A 0 140, B 160 0, C 400 0, D 560 140, E 560 320, F 400 460, G 160 460, H 0 320, I 280 230"),
        links("A C, C E, E G, G A, B H, H F, F D, D B"),
      ),
  },
  {
    id: "strong-components",
    title: "Where there is a way back",
    point:
      "One search with low links finds the four strong components (SCCs), in which every node can reach every other. Their contraction, the condensation, is a DAG: no cycle is left.",
    lesson: "strong-components",
    args: {},
    build: () =>
      draw(
        "directed",
        at("A 0 40, B 170 0, C 110 170, D 520 0, E 730 50, F 580 130, G 280 250, H 450 250, I 790 220"),
        links("A B, B C, C A, B D, D E, E F, F D, E I, C G, G H, H G, H F, H I"),
      ),
  },
  {
    id: "bridges",
    title: "Single points of failure",
    point:
      "Only two links of this network lie on no cycle, so the loss of either splits it. So does the loss of F, a cut vertex, although none of its links is a bridge.",
    lesson: "bridges",
    args: {},
    build: () =>
      draw(
        "undirected",
        at("A 0 30, B 0 250, C 150 140, D 320 140, E 400 320, F 500 170, G 620 20, H 700 200, I 230 370"),
        links("A B, B C, C A, C D, D E, E F, F D, F G, G H, H F, E I"),
      ),
  },
  {
    id: "topological-sort",
    title: "Which course comes first?",
    point:
      "A course can be taken once no edge into it is left, so its in-degree counts what it still waits for. Whenever two are ready, either may go first, so this DAG has many right orders.",
    lesson: "topological-sort",
    args: {},
    build: () =>
      draw(
        "directed",
        at("Maths 0 40, Code 150 220, Logic 340 130, Stats 400 0, Data 400 260, Algo 600 190, AI 840 90"),
        links("Maths Logic, Maths Stats, Code Data, Logic Algo, Data Algo, Stats AI, Algo AI, Code Logic"),
      ),
  },
  {
    id: "circular-dependency",
    title: "No order at all",
    point:
      "Kahn's method stops early when every module that is left waits for another. The edges among those always hold a cycle, which proves that no order exists.",
    lesson: "topological-sort",
    args: {},
    build: () =>
      draw(
        "directed",
        at("Util 0 150, Log 170 0, Db 220 280, Auth 400 90, User 460 310, App 640 150"),
        links("Util Log, Util Db, Log Auth, Db Auth, Auth User, User Db, Auth App, User App"),
      ),
  },
  {
    id: "critical-path",
    title: "What may run late?",
    point:
      "Each edge of this PERT chart is an activity, and the project takes as long as its longest path: 16 days. The longest activity, A → D, is not on that path and has 2 days of slack.",
    lesson: "critical-path",
    args: { weight: "days" },
    build: () =>
      draw(
        "directed",
        at("Start 0 170, A 190 20, B 190 320, C 400 320, D 470 20, End 680 170"),
        links("Start A 3, Start B 5, A D 7, A C 2, B C 4, C D 3, C End 5, D End 4", "days"),
      ),
  },
] satisfies Example[];
