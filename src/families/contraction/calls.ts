import type { Calls } from "../../contracts/calls.ts";
import { defineEntry } from "../../contracts/entry.ts";
import { GRAPH } from "../../contracts/graph-shape.ts";
import { toNodeLink } from "../../graph/node-link.ts";
import { contractedEdge, contractedNodes, quotientOf } from "./contractions.ts";
import { CUT_CALLS } from "./cut-calls.ts";
import { groupsOfArgs } from "./groups.ts";
import { EDGE_PARAMS, NODES_PARAMS, optionsOf, QUOTIENT_PARAMS } from "./params.ts";

const contractedNodesEntry = defineEntry({
  name: "contracted_nodes",
  summary: "The graph with node v merged into node u.",
  params: NODES_PARAMS,
  shape: () => GRAPH,
  run: (graph, args) => toNodeLink(contractedNodes(graph, args.u, args.v, optionsOf(args))),
});

const entries = [
  contractedNodesEntry,
  { ...contractedNodesEntry, name: "identified_nodes", summary: "Another name for contracted_nodes." },
  defineEntry({
    name: "contracted_edge",
    summary: "The graph with the two ends of an edge merged.",
    params: EDGE_PARAMS,
    shape: () => GRAPH,
    run: (graph, args) => toNodeLink(contractedEdge(graph, args.edge, optionsOf(args))),
  }),
  defineEntry({
    name: "quotient_graph",
    summary: "The graph with each group of nodes merged into one.",
    params: QUOTIENT_PARAMS,
    shape: () => GRAPH,
    run: (graph, args) => toNodeLink(quotientOf(graph, groupsOfArgs(graph, args), optionsOf(args))),
  }),
];

export default [{ entries, codeExport: () => import("./export.ts") }, CUT_CALLS] satisfies Calls[];
