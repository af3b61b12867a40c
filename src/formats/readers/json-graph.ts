/** The JSON Graph Format, versions 1 and 2. It is node-link JSON, but directed unless it says otherwise. */
import { plural, type Attributes, type Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { asList, asRecord } from "./json-parts.ts";
import { readNodeLink } from "./node-link.ts";

/** The file's graphs, or undefined if it is other JSON. NetworkX and D3 have their nodes at the top, or have links. */
export function jsonGraphsIn(value: Value): Attributes[] | undefined {
  const root = asRecord(value) ?? {};
  const graphs = (asList(root.graphs) ?? [root.graph]).map((graph) => asRecord(graph) ?? {});
  const [first] = graphs;
  const holdsGraph = typeof (first?.nodes ?? first?.edges) === "object";
  return holdsGraph && (root.nodes ?? root.edges ?? first.links) === undefined ? graphs : undefined;
}

export function readJsonGraph([graph, ...others]: readonly Attributes[], draft: Draft): void {
  const edges = asList(graph.edges) ?? [];
  readNodeLink(graph, draft);
  draft.usuallyDirected = true;
  edges.forEach((edge, at) => {
    const directed = asRecord(edge)?.directed;
    if (typeof directed === "boolean") draft.edgeDirections[at] = directed;
  });
  const hyperedges = asList(graph.hyperedges)?.length;
  if (hyperedges) draft.warnings.push(`Skipped ${plural(hyperedges, "hyperedge")}.`);
  if (others.length > 0) draft.warnings.push(`Read the first graph and skipped ${plural(others.length, "other")}.`);
}
