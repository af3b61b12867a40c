/** GEXF 1.2, the newest version that every release of NetworkX reads. */
import type { Columns } from "../../graph/columns.ts";
import type { Graph } from "../../graph/graph.ts";
import type { WriteOptions } from "../types.ts";
import { asLines, mapEdges, pointAt } from "./parts.ts";
import { escapeXml, XML_DECLARATION, xmlFields, type XmlField } from "./xml.ts";

/** The declarations for nodes or edges, and a way to write each one. */
function section(kind: "node" | "edge", columns: Columns) {
  const fields = xmlFields(columns);
  const isBuiltIn = ({ name, type, mark }: XmlField) =>
    name === "label"
      ? type === "string" && mark !== "json"
      : kind === "edge" && name === "weight" && /long|double/.test(type);
  const builtIn = fields.filter(isBuiltIn);
  const declared = fields.filter((field) => !isBuiltIn(field));
  const ids = declared.map(({ mark }, at) => `${mark ?? kind}-${at}`);
  const attributes = declared.map(
    ({ name, type }, at) => `      <attribute id="${ids[at]}" title="${escapeXml(name)}" type="${type}"/>`,
  );
  const join = (some: XmlField[], row: number, each: (text: string, at: number) => string) =>
    some
      .map((field) => field.textAt(row))
      .reduce<string>((all, text, at) => (text === undefined ? all : all + each(text, at)), "");
  return {
    declarations: declared.length > 0 ? [`    <attributes class="${kind}">`, ...attributes, "    </attributes>"] : [],
    element(row: number, structure: string, drawing = ""): string {
      const own = join(builtIn, row, (text, at) => {
        const { name } = builtIn[at];
        return ` ${name}="${name === "weight" ? text.replace("Infinity", "INF") : text}"`;
      });
      const values = join(declared, row, (text, at) => `<attvalue for="${ids[at]}" value="${text}"/>`);
      const inside = (values && `<attvalues>${values}</attvalues>`) + drawing;
      return `      <${kind} ${structure}${own}${inside === "" ? "/>" : `>${inside}</${kind}>`}`;
    },
  };
}

export function write(graph: Graph, options: WriteOptions): string {
  const nodes = section("node", graph.nodeColumns);
  const edges = section("edge", graph.edgeColumns);
  const ids = graph.nodeIds.map(escapeXml);
  const { name } = graph.attributes;
  // The schema has no place for a name.
  const description = typeof name === "string" ? `<description>${escapeXml(name)}</description>` : "";
  return asLines([
    XML_DECLARATION,
    '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">',
    `  <meta><creator>Edgewise</creator>${description}</meta>`,
    `  <graph defaultedgetype="${graph.directed ? "directed" : "undirected"}" mode="static">`,
    ...nodes.declarations,
    ...edges.declarations,
    "    <nodes>",
    ...ids.map((id, node) => {
      const point = pointAt(options, node);
      return nodes.element(node, `id="${id}"`, point && `<viz:position x="${point.x}" y="${-point.y}" z="0"/>`);
    }),
    "    </nodes>",
    "    <edges>",
    ...mapEdges(graph, (u, v, edge) => edges.element(edge, `id="${edge}" source="${ids[u]}" target="${ids[v]}"`)),
    "    </edges>",
    "  </graph>",
    "</gexf>",
  ]);
}
