import { edgeAttributes, nodeAttributes, type Graph } from "../../graph/graph.ts";
import type { Attributes, Value } from "../../graph/values.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, GML_RESERVED, gmlKeys, mapEdges, pointAt } from "./parts.ts";

const quote = (text: string) => `"${text.replace(/[^ -~]|["&\\]/gu, (sign) => `&#${sign.codePointAt(0)};`)}"`;

/** A real number needs its point, also before an exponent. */
function numberText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NAN" : value > 0 ? "+INF" : "-INF";
  return String(value).replace(/^(-?\d+)e/, "$1.0e");
}

function pair(key: string, value: Value): string[] {
  if (value === null) return [];
  if (typeof value === "string") return [`${key} ${quote(value)}`];
  if (typeof value !== "object") return [`${key} ${numberText(Number(value))}`];
  if (!Array.isArray(value))
    return [[key, "[", ...pairs(value as Attributes, gmlKeys(Object.keys(value))), "]"].join(" ")];
  // A list is a repeated key. NetworkX marks one that would otherwise look like a single value.
  const items = value.flatMap((item: Value) => pair(key, item));
  return items.length === 1 ? [`${key} "_networkx_list_start"`, ...items] : items;
}

const pairs = (attributes: Attributes, keys: ReadonlyMap<string, string>): string[] =>
  Object.entries(attributes).flatMap(([name, value]) => pair(keys.get(name) ?? name, value));

export function write(graph: Graph, options: WriteOptions): string {
  const nodeKeys = gmlKeys(graph.nodeColumns.keys(), GML_RESERVED.node);
  const edgeKeys = gmlKeys(graph.edgeColumns.keys(), GML_RESERVED.edge);
  const item = (kind: string, fields: string[]) => `  ${kind} [ ${fields.join(" ")} ]`;
  return asLines([
    'Creator "Edgewise"',
    "graph [",
    `  directed ${Number(graph.directed)}`,
    ...(graph.multigraph ? ["  multigraph 1"] : []),
    ...pairs(graph.attributes, gmlKeys(Object.keys(graph.attributes), GML_RESERVED.graph)).map((line) => `  ${line}`),
    ...graph.nodeIds.map((id, node) => {
      const point = pointAt(options, node);
      const drawing = point ? pair("graphics", { ...point }) : [];
      return item("node", [
        `id ${node} label ${quote(id)}`,
        ...pairs(nodeAttributes(graph, node), nodeKeys),
        ...drawing,
      ]);
    }),
    ...mapEdges(graph, (u, v, edge) =>
      item("edge", [`source ${u} target ${v}`, ...pairs(edgeAttributes(graph, edge), edgeKeys)]),
    ),
    "]",
  ]);
}
