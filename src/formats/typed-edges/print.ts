import type { Graph } from "../../graph/graph.ts";
import { obviousWeight } from "../../graph/obvious.ts";
import { nodesByLabel, SHOWN_NODE_ATTRIBUTES, shownEdgeAttributes, shownValues } from "./shown.ts";
import { spellName, spellValue, type Scalar } from "./words.ts";

const spellAttribute = ([name, value]: readonly [string, Scalar]) => `${spellName(name)}=${spellValue(value)}`;

/** The graph as a person would type it: an edge a line, then the nodes that have no edge or have a demand. */
export function printEdgeList(graph: Graph): string {
  const names = graph.nodeIds.map(spellName);
  for (const [label, node] of nodesByLabel(graph)) names[node] = spellName(label);
  const weight = obviousWeight(graph);
  const shown = shownEdgeAttributes(graph);
  const isBare = ([name, value]: readonly [string, Scalar]) =>
    name === weight && typeof value === "number" && value === value;

  const linked = new Uint8Array(names.length);
  const lines = Array.from(graph.sources, (source, edge) => {
    const target = graph.targets[edge];
    linked[source] = linked[target] = 1;
    const values = shownValues(graph.edgeColumns, shown, edge);
    return [
      `${names[source]} ${graph.directed ? "-> " : ""}${names[target]}`,
      ...values.filter(isBare).map(([, value]) => spellValue(value)),
      ...values.filter((entry) => !isBare(entry)).map(spellAttribute),
    ].join(" ");
  });
  names.forEach((name, node) => {
    const values = shownValues(graph.nodeColumns, SHOWN_NODE_ATTRIBUTES, node);
    if (!linked[node] || values.length > 0) lines.push([name, ...values.map(spellAttribute)].join(" "));
  });
  return lines.map((line) => `${line}\n`).join("");
}
