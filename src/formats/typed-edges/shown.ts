/** What the text shows of a graph. Deleting something shown removes it; everything else survives any typing. */
import { cellOf, type Columns } from "../../graph/columns.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { labelAttribute, nodeName } from "../../graph/names.ts";
import { obviousCapacity, obviousWeight } from "../../graph/obvious.ts";
import type { Value } from "../../graph/values.ts";
import type { Scalar } from "./words.ts";

/** With more edge attributes than this, the lines keep to those that the algorithms read. */
const MOST_ATTRIBUTES = 5;
const LONGEST_TEXT = 40;

export const SHOWN_NODE_ATTRIBUTES: readonly string[] = ["demand"];

export const shownEdgeAttributes = memoize((graph: Graph): readonly string[] => {
  const names = [...graph.edgeColumns.keys()].filter((name) => name !== "key");
  const read = [obviousWeight(graph), obviousCapacity(graph), "lower"];
  return names.length <= MOST_ATTRIBUTES ? names : names.filter((name) => read.includes(name));
});

export const fitsLine = (value: Value | undefined): value is Scalar =>
  typeof value === "string"
    ? value.length <= LONGEST_TEXT
    : value === null || !["object", "undefined"].includes(typeof value);

export function shownValues(columns: Columns, names: readonly string[], row: number): [string, Scalar][] {
  const shown: [string, Scalar][] = [];
  for (const name of names) {
    const value = cellOf(columns.get(name), row);
    if (fitsLine(value)) shown.push([name, value]);
  }
  return shown;
}

/** The nodes that go by their label, because it is short and no other node has it as a label or id. */
export const nodesByLabel = memoize((graph: Graph): ReadonlyMap<string, number> => {
  const nodes = new Map<string, number>();
  if (labelAttribute(graph) === undefined) return nodes;
  const shared = new Set<string>();
  graph.nodeIds.forEach((_, node) => {
    const label = nodeName(graph, node);
    if (nodes.has(label)) shared.add(label);
    else if (fitsLine(label) && findNode(graph, label) < 0) nodes.set(label, node);
  });
  for (const label of shared) nodes.delete(label);
  return nodes;
});
