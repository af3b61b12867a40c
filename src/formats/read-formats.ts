import type { ReadFormat } from "./types.ts";

/** The formats that can be read, for menus and help. */
export const READ_FORMATS: readonly { readonly id: ReadFormat; readonly title: string }[] = [
  { id: "graphml", title: "GraphML" },
  { id: "gexf", title: "GEXF" },
  { id: "gml", title: "GML" },
  { id: "dot", title: "DOT" },
  { id: "pajek", title: "Pajek" },
  { id: "dimacs", title: "DIMACS" },
  { id: "matrix-market", title: "Matrix Market" },
  { id: "tgf", title: "TGF" },
  { id: "mermaid", title: "Mermaid" },
  { id: "node-link", title: "Node-link JSON" },
  { id: "cytoscape", title: "Cytoscape JSON" },
  { id: "graphology", title: "graphology JSON" },
  { id: "edgewise", title: "Edgewise document" },
  { id: "edge-list", title: "Edge list" },
  { id: "csv", title: "CSV or TSV" },
  { id: "matrix", title: "Matrix" },
  { id: "xlsx", title: "Excel workbook" },
  { id: "tntp", title: "TNTP" },
];
