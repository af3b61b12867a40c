import type { Graph } from "../../graph/graph.ts";
import { optional, withDefault, type ArgsOf } from "../params.ts";
import { readAssignment, type Assignment } from "./assignment.ts";

export const MATCHING_CALL = "minimum_weight_full_matching";

export const MATCHING_PARAMS = {
  top_nodes: optional("nodes", {
    label: "Top side",
    help: "The nodes of one side, such as the people. All other nodes form the other side.",
    placeholder: "from the graph",
  }),
  weight: withDefault("weight", "weight", { label: "Weight", help: "What it costs to pair the two ends of an edge." }),
};

export const assignmentOfArgs = (graph: Graph, { top_nodes, weight }: ArgsOf<typeof MATCHING_PARAMS>): Assignment =>
  readAssignment(graph, { topNodes: top_nodes, weight });
