import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import { requireGraph } from "../graph/usage.ts";
import { getOwn, listOf } from "../graph/values.ts";
import type { WriteFormat, WriteOptions } from "./types.ts";
import { closedByInfinity, holdsNull } from "./writers/parts.ts";

const MODULES: Record<WriteFormat, () => Promise<{ write(graph: Graph, options: WriteOptions): string }>> = {
  "node-link": () => import("./writers/node-link.ts"),
  graphml: () => import("./writers/graphml.ts"),
  gexf: () => import("./writers/gexf.ts"),
  gml: () => import("./writers/gml.ts"),
  dot: () => import("./writers/dot.ts"),
  cytoscape: () => import("./writers/cytoscape.ts"),
  mermaid: () => import("./writers/mermaid.ts"),
  "edge-list": () => import("./writers/edge-list.ts"),
  csv: () => import("./writers/csv.ts"),
  matrix: () => import("./writers/matrix.ts"),
};

/**
 * The graph as the text of a file.
 * @example const xml = await writeGraph(graph, "graphml");
 */
export async function writeGraph(graph: Graph, format: WriteFormat, options: WriteOptions = {}): Promise<string> {
  requireGraph(graph);
  const loadWriter = getOwn(MODULES, format);
  if (loadWriter)
    return (await loadWriter()).write(holdsNull(format) ? graph : closedByInfinity(graph, options), options);
  const message = `There is no format "${format}" to write. The formats are ${listOf(Object.keys(MODULES), 20)}.`;
  throw new EdgewiseError("InvalidArgument", message);
}
