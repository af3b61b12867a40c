import { defineMethod, type Method } from "../../contracts/method.ts";
import { argsFor, optional, type Params, type RawArgs } from "../../contracts/params.ts";
import { CUT_CALL, CUT_PARAMS, EDGE_PARAMS, NODES_PARAMS, QUOTIENT_PARAMS } from "./params.ts";

function contractionMethod(id: string, title: string, params: Params, ...calls: string[]): Method {
  return {
    id,
    task: "contraction",
    title,
    params: { ...params, weight: optional("weight", params.weight) },
    calls,
    // Other tasks may leave an expression or hops as the weight. Only an attribute can be combined, so those are passed over.
    toCall: ({ weight, ...others }) => ({
      name: calls[0],
      args: argsFor(params, { ...(others as RawArgs), weight: typeof weight === "string" ? weight : undefined }),
    }),
  };
}

export const CONTRACT_NODES = contractionMethod(
  "contract-nodes",
  "Merge two nodes",
  NODES_PARAMS,
  "contracted_nodes",
  "identified_nodes",
);
export const CONTRACT_EDGE: Method = {
  ...contractionMethod("contract-edge", "Contract an edge", EDGE_PARAMS, "contracted_edge"),
  // The form has no field for a key, and parallel edges all give the same result.
  fromCall: ({ args }) => (Array.isArray(args.edge) ? { ...args, edge: args.edge.slice(0, 2) } : args),
};
export const QUOTIENT = contractionMethod("quotient", "Merge groups", QUOTIENT_PARAMS, "quotient_graph");

export const STOER_WAGNER = defineMethod({
  id: "stoer-wagner",
  task: "cheapest-cut",
  title: "Stoer-Wagner",
  params: CUT_PARAMS,
  calls: [CUT_CALL],
  toCall: ({ weight }) => ({ name: CUT_CALL, args: { weight } }),
});
