/** The elements of Cytoscape.js, flat or by group, and the .cyjs files of Cytoscape desktop. */
import type { Attributes, Value } from "../../graph/values.ts";
import type { Draft } from "../draft.ts";
import { faulty } from "./json-faults.ts";
import { asBoolean, asId, asList, asRecord, copyGraphAttributes, requireId, requireRecord } from "./json-parts.ts";

const dataOf = (element: Attributes) => asRecord(element.data) ?? {};

function isEdge(element: Attributes): boolean {
  const { source, target } = dataOf(element);
  return element.group === undefined ? source !== undefined && target !== undefined : element.group === "edges";
}

function groupsOf(elements: Value): [nodes: Attributes[], edges: Attributes[]] {
  const records = (list: Value | undefined, what: string) =>
    (asList(list ?? []) ?? faulty(`The ${what}s are not a list.`, elements, `${what}s`)).map((_, index, all) =>
      requireRecord(all, index, what),
    );
  const groups = asRecord(elements);
  if (groups) return [records(groups.nodes, "node"), records(groups.edges, "edge")];
  const all = records(elements, "element");
  return [all.filter((element) => !isEdge(element)), all.filter(isEdge)];
}

export function readCytoscape(value: Value, draft: Draft): void {
  const root = asRecord(value) ?? {};
  const [nodes, edges] = groupsOf(root.elements ?? value);
  draft.directed = asBoolean(root.directed);
  draft.usuallyDirected = true;
  draft.multigraph = root.multigraph === true;
  copyGraphAttributes(draft, root.data);
  // NetworkX writes the graph's attributes as pairs.
  const pairs = asList(root.data)?.flatMap((pair) => (Array.isArray(pair) ? [[asId(pair[0]), pair[1] ?? null]] : []));
  copyGraphAttributes(draft, Object.fromEntries(pairs ?? []));

  nodes.forEach((element) => {
    const { id, value: own, ...attributes } = dataOf(element);
    const name = requireId(id ?? attributes.name, "id", "node", element);
    const node = draft.declareNode(name);
    draft.node(name, attributes);
    // NetworkX repeats the id as "value".
    if (own !== undefined && asId(own) !== name) draft.setNode(node, "value", own);
    const position = asRecord(element.position);
    draft.place(node, position?.x, position?.y);
  });
  edges.forEach((element, index) => {
    const { source, target, ...attributes } = dataOf(element);
    const from = draft.endNode(requireId(source, "source", "edge", element));
    draft.edge(from, draft.endNode(requireId(target, "target", "edge", element)), undefined, attributes);
    draft.progress(index / edges.length);
  });
}
