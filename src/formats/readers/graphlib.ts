/** What `graphlib.json.write` gives, as dagre uses it: node-link JSON with `v`, `w` and a `value` for each item. */
import type { Attributes, Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { asBoolean, asList, asRecord, copyGraphAttributes, requireId, requireRecord } from "./json-parts.ts";

export function isGraphlib({ options, nodes, edges }: Attributes): boolean {
  const [node, edge] = [nodes, edges].map((list) => asRecord(asList(list)?.[0]));
  const keyed = node?.v !== undefined && node.id === undefined;
  return (
    asRecord(options)?.compound !== undefined || (keyed && (!edge || (edge.v !== undefined && edge.w !== undefined)))
  );
}

function attributesOf(value: Value | undefined, numberName: string): Attributes | undefined {
  if (value === undefined || value === null) return undefined;
  return asRecord(value) ?? { [typeof value === "number" ? numberName : "label"]: value };
}

export function readGraphlib(root: Attributes, draft: Draft): void {
  const options = asRecord(root.options) ?? {};
  const [nodes, edges] = [asList(root.nodes) ?? [], asList(root.edges) ?? []];
  draft.directed = asBoolean(options.directed);
  draft.usuallyDirected = true;
  draft.multigraph = options.multigraph === true;
  copyGraphAttributes(draft, root.value);
  nodes.forEach((each, index) => {
    const { v, value, parent } = requireRecord(nodes, index, "node");
    const id = requireId(v, "v", "node", each);
    const node = draft.declareNode(id);
    draft.node(id, attributesOf(value, "value"));
    if (parent !== undefined) draft.setNode(node, "parent", parent);
    draft.place(node, asRecord(value)?.x, asRecord(value)?.y);
  });
  edges.forEach((each, index) => {
    const record = requireRecord(edges, index, "edge");
    const [source, target] = ["v", "w"].map((end) => draft.endNode(requireId(record[end], end, "edge", each)));
    const edge = draft.edge(source, target, undefined, attributesOf(record.value, "weight"));
    if (record.name !== undefined) draft.setEdge(edge, "name", record.name);
    draft.progress(0.5 + index / edges.length / 2);
  });
}
