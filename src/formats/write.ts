import { EdgewiseError } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { WriteFormat, WriteOptions } from "./types.ts";

export async function writeGraph(graph: Graph, format: WriteFormat, _options: WriteOptions = {}): Promise<string> {
  if (format !== "node-link") throw new EdgewiseError("InvalidArgument", `There is no format "${format}".`);
  return (await import("./writers/node-link.ts")).write(graph);
}
