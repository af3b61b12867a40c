import { optional, withDefault } from "../../contracts/params.ts";

export const MATCHING_CALL = "minimum_weight_full_matching";

export const MATCHING_PARAMS = {
  top_nodes: optional("nodes", {
    label: "Top side",
    help: "The nodes of one side, such as the people. All other nodes form the other side.",
    placeholder: "from the graph",
  }),
  weight: withDefault("weight", "weight", { label: "Weight", help: "What it costs to pair the two ends of an edge." }),
};
