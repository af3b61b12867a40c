import { optional, withDefault } from "../../contracts/params.ts";

export const MATCHING_CALL = "minimum_weight_full_matching";

export const BIPARTITE_CALL = "hopcroft_karp_matching";
export const GENERAL_CALL = "maximum_cardinality_matching";

export const MATCHING_PARAMS = {
  top_nodes: optional("nodes", {
    label: "Top side",
    help: "The nodes of one side, such as the people. All other nodes form the other side.",
    placeholder: "from the graph",
  }),
  weight: withDefault("weight", "weight", { label: "Weight", help: "What it costs to pair the two ends of an edge." }),
};

export const BIPARTITE_PARAMS = { top_nodes: MATCHING_PARAMS.top_nodes };
