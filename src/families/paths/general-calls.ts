/** The calls that name no method, and the searches that answer them. */
import type { Call } from "../../contracts/entry.ts";
import type { Method } from "../../contracts/method.ts";

const ANY_ENDS = ["shortest_path", "shortest_path_length"];
const GENERAL_CALLS = [...ANY_ENDS, "has_path", "find_negative_cycle", "negative_edge_cycle"];

/** The call with the very same result as `shortest_path` or its `_length`; undefined for a target alone, and for other calls. */
export function sameCall({ name, args }: Call): Call | undefined {
  const { source, target, weight = null, method } = args;
  if (!ANY_ENDS.includes(name) || (source === undefined && target !== undefined)) return undefined;
  const scope = source === undefined ? "all_pairs_" : target === undefined ? "single_source_" : "";
  const search = method === "bellman-ford" ? "bellman_ford" : "dijkstra";
  return { name: scope + name.replace("shortest", search), args: { source, target, weight } };
}

/** The search whose run shows the answer to a call. */
function shownCall(call: Call): Call | undefined {
  const { name, args } = call;
  if (name === "find_negative_cycle") return { name: "single_source_bellman_ford", args };
  if (name === "negative_edge_cycle") return { name: "all_pairs_bellman_ford_path_length", args };
  if (name === "has_path" || (args.source !== undefined && !args.weight))
    return { name: "single_source_shortest_path", args: { source: args.source, target: args.target } };
  return sameCall(call);
}

/** The method, able to open the general calls too where it is the search that answers them. */
export const withGeneralCalls = (method: Method): Method => ({
  ...method,
  calls: [...method.calls, ...GENERAL_CALLS],
  fromCall(call) {
    const own = GENERAL_CALLS.includes(call.name) ? shownCall(call) : call;
    if (!own || !method.calls.includes(own.name)) return undefined;
    return method.fromCall ? method.fromCall(own) : own.args;
  },
});
