import { defineMethod } from "../../contracts/method.ts";
import { argsFor } from "../../contracts/params.ts";
import { MATCHING_CALL, MATCHING_PARAMS } from "./params.ts";

/** A top side with no node picked yet counts as not given. */
export const pickedTop = (nodes: readonly string[] | undefined) => (nodes?.length ? nodes : undefined);

const assignmentMethod = (id: string, title: string) =>
  defineMethod({
    id,
    task: "assignment",
    title,
    params: MATCHING_PARAMS,
    calls: [MATCHING_CALL],
    toCall: ({ top_nodes, weight }) => ({
      name: MATCHING_CALL,
      args: argsFor(MATCHING_PARAMS, { top_nodes: pickedTop(top_nodes), weight }),
    }),
  });

export const HUNGARIAN = assignmentMethod("hungarian", "Hungarian method");
export const GREEDY = assignmentMethod("greedy-assignment", "Greedy (can be wrong)");
