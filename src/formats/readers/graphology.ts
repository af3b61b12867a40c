import type { Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { invalid } from "../text/invalid.ts";
import { asList, asRecord, copyGraphAttributes, requireId, requireRecord } from "./json-parts.ts";

export function readGraphology(value: Value, draft: Draft): void {
  const root = asRecord(value) ?? {};
  const { type, multi } = asRecord(root.options) ?? {};
  const nodes = asList(root.nodes) ?? invalid('There is no list of "nodes".');
  const edges = asList(root.edges ?? []) ?? invalid('"edges" is not a list.');
  if (type !== undefined) draft.directed = type !== "undirected";
  draft.usuallyDirected = true;
  draft.multigraph = multi === true;
  copyGraphAttributes(draft, root.attributes);

  nodes.forEach((each, index) => {
    const { key, attributes } = requireRecord(each, "Node", index);
    const id = requireId(key, "key", "Node", index);
    draft.declareNode(id);
    draft.node(id, asRecord(attributes));
  });
  edges.forEach((each, index) => {
    const edge = requireRecord(each, "Edge", index);
    const [source, target] = ["source", "target"].map((end) => draft.endNode(requireId(edge[end], end, "Edge", index)));
    draft.edge(source, target, edge.undirected === true ? false : undefined, asRecord(edge.attributes));
    draft.progress(index / edges.length);
  });
}
