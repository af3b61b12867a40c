import type { Problem } from "../../../contracts/entry.ts";
import { edgeRef, type Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { requireAcyclic, requireDirected } from "../model/acyclic.ts";
import { placesIn } from "../model/search.ts";
import { distinctNodes, missingNodes, MOST_PROBLEMS } from "./nodes.ts";

/** A topological order is its own proof: it has every node once, and every edge leads forwards. */
export function verifyTopological(graph: Graph, answer: unknown): Problem[] {
  requireDirected(graph, "A topological order");
  requireAcyclic(graph);
  const { nodes, problems } = distinctNodes(graph, answer);
  if (problems.length > 0) return problems;
  if (nodes.length < graph.nodeIds.length) return missingNodes(graph, nodes);
  const { sources, targets } = graph;
  const places = placesIn(graph, nodes);
  const backwards = Int32Array.from(sources.keys()).filter((edge) => places[sources[edge]] >= places[targets[edge]]);
  return Array.from(backwards.subarray(0, MOST_PROBLEMS), (edge) => ({
    rule: "edge-leads-backwards",
    message: `The answer puts ${spokenName(graph, targets[edge])} before ${spokenName(graph, sources[edge])}, against the edge ${edgeName(graph, edge)}.`,
    witness: { edge: edgeRef(graph, edge) },
  }));
}
