import type { Graph } from "../../graph/graph.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, mapEdges, withCoordinates } from "./parts.ts";
import { escapeXml, XML_DECLARATION, xmlFields, type XmlField } from "./xml.ts";

const keysOf = (domain: string, fields: readonly XmlField[]) =>
  fields.map(({ name, type, mark }, at) => {
    const start = `  <key id="${domain[0]}${at}" for="${domain}" attr.name="${escapeXml(name)}" attr.type="${type}"`;
    return mark ? `${start}><desc>${mark}</desc></key>` : `${start}/>`;
  });

const dataOf = (domain: string, fields: readonly XmlField[], row: number) =>
  fields.reduce((data, field, at) => {
    const text = field.textAt(row);
    return text === undefined ? data : `${data}<data key="${domain[0]}${at}">${text}</data>`;
  }, "");

function element(name: string, attributes: string, fields: readonly XmlField[], row: number): string {
  const data = dataOf(name, fields, row);
  return `    <${name} ${attributes}${data === "" ? "/>" : `>${data}</${name}>`}`;
}

export function write(graph: Graph, options: WriteOptions): string {
  const own = xmlFields(new Map(Object.entries(graph.attributes).map(([name, value]) => [name, [value]])));
  const nodes = xmlFields(withCoordinates(graph, options).nodeColumns);
  const edges = xmlFields(graph.edgeColumns);
  const ids = graph.nodeIds.map(escapeXml);
  return asLines([
    XML_DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keysOf("graph", own),
    ...keysOf("node", nodes),
    ...keysOf("edge", edges),
    `  <graph edgedefault="${graph.directed ? "directed" : "undirected"}">${dataOf("graph", own, 0)}`,
    ...ids.map((id, node) => element("node", `id="${id}"`, nodes, node)),
    ...mapEdges(graph, (u, v, edge) => element("edge", `source="${ids[u]}" target="${ids[v]}"`, edges, edge)),
    "  </graph>",
    "</graphml>",
  ]);
}
