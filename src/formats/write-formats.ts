import type { WriteFormat } from "./types.ts";

export interface WriterInfo {
  readonly format: WriteFormat;
  readonly title: string;
  /** Without the full stop. */
  readonly extension: string;
  readonly mediaType: string;
}

/** The formats that can be written, for menus and help. */
export const WRITERS: readonly WriterInfo[] = [
  { format: "node-link", title: "Node-link JSON", extension: "json", mediaType: "application/json" },
  { format: "graphml", title: "GraphML", extension: "graphml", mediaType: "application/graphml+xml" },
  { format: "gexf", title: "GEXF", extension: "gexf", mediaType: "application/gexf+xml" },
  { format: "gml", title: "GML", extension: "gml", mediaType: "text/plain" },
  { format: "dot", title: "DOT", extension: "dot", mediaType: "text/vnd.graphviz" },
  { format: "cytoscape", title: "Cytoscape JSON", extension: "cyjs", mediaType: "application/json" },
  { format: "mermaid", title: "Mermaid", extension: "mmd", mediaType: "text/vnd.mermaid" },
  { format: "edge-list", title: "Edge list", extension: "txt", mediaType: "text/plain" },
  { format: "csv", title: "CSV edge table", extension: "csv", mediaType: "text/csv" },
  { format: "matrix", title: "CSV adjacency matrix", extension: "csv", mediaType: "text/csv" },
];
