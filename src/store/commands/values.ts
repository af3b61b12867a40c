/** Changing names and weights in place. */
import { isWeightKind } from "../../contracts/params.ts";
import { renameNode, setEdgeValues, setNodeValues } from "../../graph/edits.ts";
import { edgeAttribute, edgeCount, nodeAttribute } from "../../graph/graph.ts";
import { edgeName, labelAttribute } from "../../graph/names.ts";
import { obviousWeight } from "../../graph/obvious.ts";
import { formatValue, type Value } from "../../graph/values.ts";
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

/** "from 3 to 5", where either may be "nothing". */
export const fromTo = (from: Value | undefined, to: Value | undefined): string =>
  `from ${formatValue(from) || "nothing"} to ${formatValue(to) || "nothing"}`;

/** Edits that share a `gesture` are named together, by how they differ from where it began. */
export function setEdgeValue(store: AppStore, edge: number, name: string, value: Value | undefined, gesture?: unknown) {
  const { doc, edit, gesture: open, past, announce } = store.getState();
  const before = (gesture !== undefined && open?.key === gesture ? open.before : doc).graph;
  const graph = setEdgeValues(doc.graph, name, [[edge, value]]);
  const whose = edgeName(graph, edge);
  const change = (each: string) => fromTo(edgeAttribute(before, edge, each), edgeAttribute(graph, edge, each));
  const others = editedAttributes(doc)
    .filter((other) => other !== name && edgeAttribute(before, edge, other) !== edgeAttribute(graph, edge, other))
    .map((other) => `, and ${other} ${change(other)}`);
  const what = `${name} of ${whose} ${change(name)}${others.join("")}`;
  // Typing a new edge's weight is part of adding it.
  const added = edge >= edgeCount(before) ? past.at(-1)?.label : undefined;
  if (!edit(added ?? `Change ${what}`, () => ({ graph }), gesture)) return;
  announce(added ? `Set ${name} of ${whose} to ${formatValue(value) || "nothing"}.` : `Changed ${what}.`);
}

/** Changes a node's id, and with it the arguments that name the node. False if the id is taken. */
export function setNodeId(store: AppStore, node: number, id: string, gesture?: unknown): boolean {
  const change = ({ graph, setup }: Doc) => ({
    graph: renameNode(graph, node, id),
    setup: withNodesRenamed(setup, new Map([[graph.nodeIds[node], id]])),
  });
  const { doc, edit, selection, select, announce } = store.getState();
  if (doc.graph.nodeIds[node] === id) return true;
  const what = `${doc.graph.nodeIds[node]} to ${id}`;
  const renamed = edit(`Rename ${what}`, change, gesture);
  if (renamed) announce(`Renamed ${what}.`);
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
  const { doc, edit, announce } = store.getState();
  const attribute = shownNodeAttribute(doc, node);
  if (attribute === undefined) return text === "" || setNodeId(store, node, text, gesture);
  const numeric = doc.graph.nodeColumns.get(attribute) instanceof Float64Array;
  const value = text === "" ? undefined : ((numeric ? typedNumber(text) : undefined) ?? text);
  const what = `${attribute} of ${doc.graph.nodeIds[node]} ${fromTo(nodeAttribute(doc.graph, node, attribute), value)}`;
  const change = ({ graph }: Doc) => ({ graph: setNodeValues(graph, attribute, [[node, value]]) });
  const changed = edit(`Change ${what}`, change, gesture);
  if (changed) announce(`Changed ${what}.`);
  return changed;
}
