import type { Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { faulty } from "./json-faults.ts";
import { asList, asRecord, copyGraphAttributes, requireId, requireRecord } from "./json-parts.ts";

export function readGraphology(value: Value, draft: Draft): void {
  const root = asRecord(value) ?? {};
  const { type, multi } = asRecord(root.options) ?? {};
  const nodes = asList(root.nodes) ?? faulty('There is no list of "nodes".', root, "nodes");
  const edges = asList(root.edges ?? []) ?? faulty('"edges" is not a list.', root, "edges");
  if (type !== undefined) draft.directed = type !== "undirected";
  draft.usuallyDirected = true;
  draft.multigraph = multi === true;
  copyGraphAttributes(draft, root.attributes);

  nodes.forEach((each, index) => {
    const { key, attributes } = requireRecord(nodes, index, "node");
    const id = requireId(key, "key", "node", each);
    draft.declareNode(id);
    draft.node(id, asRecord(attributes));
  });
  edges.forEach((each, index) => {
    const edge = requireRecord(edges, index, "edge");
    const [source, target] = ["source", "target"].map((end) => draft.endNode(requireId(edge[end], end, "edge", each)));
    draft.edge(source, target, edge.undirected === true ? false : undefined, asRecord(edge.attributes));
    draft.progress(index / edges.length);
  });
}
