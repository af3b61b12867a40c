import { defineEntry, type CatalogEntry } from "../../contracts/entry.ts";
import { toNodeLink } from "../../graph/node-link.ts";
import { contractedEdge, contractedNodes, quotientOf } from "./contractions.ts";
import { groupsOfArgs } from "./groups.ts";
import { EDGE_PARAMS, NODES_PARAMS, optionsOf, QUOTIENT_PARAMS } from "./params.ts";

const contractedNodesEntry = defineEntry({
  name: "contracted_nodes",
  summary: "The graph with node v merged into node u.",
  params: NODES_PARAMS,
  shape: () => "graph",
  run: (graph, args) => toNodeLink(contractedNodes(graph, args.u, args.v, optionsOf(args))),
});

export const MINOR_ENTRIES: readonly CatalogEntry[] = [
  contractedNodesEntry,
  { ...contractedNodesEntry, name: "identified_nodes", summary: "Another name for contracted_nodes." },
  defineEntry({
    name: "contracted_edge",
    summary: "The graph with the two ends of an edge merged.",
    params: EDGE_PARAMS,
    shape: () => "graph",
    run: (graph, args) => toNodeLink(contractedEdge(graph, args.edge, optionsOf(args))),
  }),
  defineEntry({
    name: "quotient_graph",
    summary: "The graph with each group of nodes merged into one.",
    params: QUOTIENT_PARAMS,
    shape: () => "graph",
    run: (graph, args) => toNodeLink(quotientOf(graph, groupsOfArgs(graph, args), optionsOf(args))),
  }),
];
