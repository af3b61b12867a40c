import { optional, withDefault } from "../../contracts/params.ts";

export const SEARCH_CALLS = { preorder: "dfs_preorder_nodes", postorder: "dfs_postorder_nodes" } as const;
export const COMPONENT_CALLS = {
  strong: "strongly_connected_components",
  weak: "weakly_connected_components",
  undirected: "connected_components",
} as const;
export const CUT_CALLS = { bridges: "bridges", points: "articulation_points" } as const;
export const SORT_CALL = "topological_sort";
export const PATH_CALL = "dag_longest_path";
export const LENGTH_CALL = "dag_longest_path_length";

export const SOURCE = optional("node", {
  label: "From",
  help: "Search only from this node. Without one, the search starts again at each node that it has not reached.",
  placeholder: "each node in turn",
});

export const WEIGHT = withDefault("weight", "weight", {
  label: "Duration",
  help: "The length of an edge, or how long its activity takes. An edge without one counts as 1.",
});
