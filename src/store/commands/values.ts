/** Changing names and weights in place. */
import { isWeightKind } from "../../contracts/params.ts";
import { renameNode, setEdgeValues, setNodeValues } from "../../graph/edits.ts";
import { nodeAttribute } from "../../graph/graph.ts";
import { edgeName, labelAttribute, nodeName } from "../../graph/names.ts";
import { obviousWeight } from "../../graph/obvious.ts";
import type { Value } from "../../graph/values.ts";
import type { Doc } from "../document.ts";
import { effectiveArgs, methodOf, withNodesRenamed } from "../setup.ts";
import type { AppStore } from "../state.ts";

/** The edge attributes that the task reads (capacity, then cost), which are the ones edited on the canvas. */
export function editedAttributes({ graph, setup, labels }: Doc): string[] {
  if (typeof labels.edge === "object") return [labels.edge.attribute];
  const args = effectiveArgs(graph, setup);
  const names = Object.entries(methodOf(setup).params).flatMap(([name, { kind, fallback }]) => {
    const value = args[name] === undefined ? fallback : args[name];
    return isWeightKind(kind) && typeof value === "string" ? [value] : [];
  });
  return names.length > 0 ? [...new Set(names)] : [obviousWeight(graph) ?? "weight"];
}

/** A number as people type one, with a decimal comma or ∞; undefined for anything else. */
export function typedNumber(text: string): number | undefined {
  const plain = text.trim().replace("−", "-");
  if (/^(∞|inf(inity)?)$/i.test(plain)) return Infinity;
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(plain)) return Number(plain.replaceAll(",", ""));
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(",", ".")) : undefined;
}

export function setEdgeValue(store: AppStore, edge: number, name: string, value: Value | undefined, gesture?: unknown) {
  const { doc, edit, gesture: open, past } = store.getState();
  // Typing a new edge's weight is still "Add edge".
  const continued = gesture !== undefined && open?.key === gesture ? past.at(-1)?.label : undefined;
  const label = continued ?? `Change ${name} of ${edgeName(doc.graph, edge)}`;
  edit(label, ({ graph }) => ({ graph: setEdgeValues(graph, name, [[edge, value]]) }), gesture);
}

/** Changes a node's id, and with it the arguments that name the node. False if the id is taken. */
export function setNodeId(store: AppStore, node: number, id: string, gesture?: unknown): boolean {
  const change = ({ graph, setup }: Doc) => ({
    graph: renameNode(graph, node, id),
    setup: withNodesRenamed(setup, new Map([[graph.nodeIds[node], id]])),
  });
  const { doc, edit, selection, select } = store.getState();
  if (doc.graph.nodeIds[node] === id) return true;
  const renamed = edit(`Rename ${nodeName(doc.graph, node)}`, change, gesture);
  if (renamed && selection.nodeIds.includes(doc.graph.nodeIds[node])) select({ nodes: [node] }, "add");
  return renamed;
}

/** The attribute that a node's visible name comes from; undefined when it shows its id. */
export function shownNodeAttribute({ graph, labels }: Doc, node: number): string | undefined {
  if (labels.node === "id") return undefined;
  if (typeof labels.node === "object") return labels.node.attribute;
  const attribute = labelAttribute(graph);
  return attribute !== undefined && nodeAttribute(graph, node, attribute) !== undefined ? attribute : undefined;
}

/** Changes whatever the node shows as its name. */
export function setNodeName(store: AppStore, node: number, text: string, gesture?: unknown): boolean {
  const { doc, edit } = store.getState();
  const attribute = shownNodeAttribute(doc, node);
  if (attribute === undefined) return text === "" || setNodeId(store, node, text, gesture);
  const numeric = doc.graph.nodeColumns.get(attribute) instanceof Float64Array;
  const value = text === "" ? undefined : ((numeric ? typedNumber(text) : undefined) ?? text);
  const label = `Change ${attribute} of ${nodeName(doc.graph, node)}`;
  return edit(label, ({ graph }) => ({ graph: setNodeValues(graph, attribute, [[node, value]]) }), gesture);
}
