import { withDefault } from "../../contracts/params.ts";

export const TREE_CALL = "minimum_spanning_tree";

export const WEIGHT = withDefault("weight", "weight", {
  label: "Weight",
  help: "The cost of an edge. An edge without one counts as 1.",
});

export const ALGORITHM = withDefault("choice", "kruskal", {
  label: "Algorithm",
  help: "All three break ties by the order of the edges, so they give the same tree.",
  choices: [
    { value: "kruskal", label: "Kruskal" },
    { value: "prim", label: "Prim" },
    { value: "boruvka", label: "Borůvka" },
  ],
});
