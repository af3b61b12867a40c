import { edgeAttributes, nodeAttributes, type Graph } from "../../graph/graph.ts";
import { formatValue, type Attributes, type Value } from "../../graph/values.ts";
import { toJson } from "../text/json.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, mapEdges, pointAt, repeatsKeys, weightName } from "./parts.ts";

function word(value: Value): string {
  const text = typeof value === "object" ? toJson(value) : String(value);
  const isBare = /^(?:[A-Za-z_]\w*|-?\d+(?:\.\d+)?)$/.test(text) && !/^(node|edge|(di|sub)?graph|strict)$/i.test(text);
  return isBare ? text : `"${text.replace(/["\\]/g, "\\$&")}"`;
}

function settings(attributes: Attributes): string {
  // Graphviz reads entities in labels.
  const escaped = (name: string, value: Value) =>
    name === "label" && typeof value === "string" ? value.replaceAll("&", "&amp;") : value;
  const all = Object.entries(attributes).map(([name, value]) => `${word(name)}=${word(escaped(name, value))}`);
  return all.length > 0 ? ` [${all.join(", ")}]` : "";
}

export function write(graph: Graph, options: WriteOptions): string {
  const ids = graph.nodeIds.map(word);
  // Graphviz draws only labels, so edges that have none show their weights.
  const shown = graph.edgeColumns.has("label") ? undefined : weightName(graph, options);
  const own = settings({ ...graph.attributes, ...(shown !== undefined && { edgelabels: shown }) });
  const dropsKeys = repeatsKeys(graph);
  return asLines([
    `${graph.directed ? "digraph" : "graph"} {`,
    ...(own === "" ? [] : [`  graph${own};`]),
    ...ids.map((id, node) => {
      const point = pointAt(options, node);
      return `  ${id}${settings({ ...nodeAttributes(graph, node), ...(point && { pos: `${point.x},${-point.y}` }) })};`;
    }),
    ...mapEdges(graph, (u, v, edge) => {
      const attributes = { ...edgeAttributes(graph, edge) };
      if (dropsKeys) delete attributes.key;
      const label = shown !== undefined &&
        Object.hasOwn(attributes, shown) && { label: formatValue(attributes[shown]) };
      return `  ${ids[u]} ${graph.directed ? "->" : "--"} ${ids[v]}${settings({ ...attributes, ...label })};`;
    }),
    "}",
  ]);
}
