import { defineMethod } from "../../contracts/method.ts";
import { argsFor } from "../../contracts/params.ts";
import { BIPARTITE_CALL, BIPARTITE_PARAMS, GENERAL_CALL, MATCHING_CALL, MATCHING_PARAMS } from "./params.ts";

/** A top side with no node picked yet counts as not given. */
export const pickedTop = (nodes: readonly string[] | undefined) => (nodes?.length ? nodes : undefined);

const assignmentMethod = (id: string, title: string) =>
  defineMethod({
    id,
    task: "assignment",
    title,
    params: MATCHING_PARAMS,
    calls: [MATCHING_CALL],
    networkx: `bipartite.${MATCHING_CALL}`,
    toCall: ({ top_nodes, weight }) => ({
      name: MATCHING_CALL,
      args: argsFor(MATCHING_PARAMS, { top_nodes: pickedTop(top_nodes), weight }),
    }),
  });

export const HUNGARIAN = assignmentMethod("hungarian", "Hungarian method");
export const GREEDY = assignmentMethod("greedy-assignment", "Greedy (can be wrong)");

export const HOPCROFT_KARP = defineMethod({
  id: "hopcroft-karp",
  task: "largest-matching",
  title: "Hopcroft-Karp (two sides)",
  params: BIPARTITE_PARAMS,
  calls: [BIPARTITE_CALL],
  networkx: `bipartite.${BIPARTITE_CALL}`,
  toCall: ({ top_nodes }) => ({
    name: BIPARTITE_CALL,
    args: argsFor(BIPARTITE_PARAMS, { top_nodes: pickedTop(top_nodes) }),
  }),
});

export const BLOSSOM = defineMethod({
  id: "blossom",
  task: "largest-matching",
  title: "Blossom (any graph)",
  params: {},
  calls: [GENERAL_CALL],
  networkx: "max_weight_matching",
  toCall: () => ({ name: GENERAL_CALL, args: {} }),
});
