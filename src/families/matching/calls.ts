import { defineEntry, type CatalogEntry } from "../../contracts/entry.ts";
import { verifyMatching } from "./checks/verify.ts";
import { readAssignment } from "./model/assignment.ts";
import { MATCHING_CALL, MATCHING_PARAMS } from "./params.ts";
import { minimumWeightFullMatching } from "./public.ts";

export const MATCHING_ENTRIES: readonly CatalogEntry[] = [
  defineEntry({
    name: MATCHING_CALL,
    summary: "The lightest way to pair every node on the smaller side of a bipartite graph.",
    params: MATCHING_PARAMS,
    shape: () => "matching",
    run: (graph, { top_nodes, weight }) =>
      Object.fromEntries(minimumWeightFullMatching(graph, { topNodes: top_nodes, weight })),
    verify: (graph, { top_nodes, weight }, answer) =>
      verifyMatching(readAssignment(graph, { topNodes: top_nodes, weight }), answer),
  }),
];
