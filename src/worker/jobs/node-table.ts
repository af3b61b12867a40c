import { addNodeTable, type NodeTableOptions, type NodeTableResult } from "../../formats/node-table.ts";
import type { Graph } from "../../graph/graph.ts";
import type { JobScope } from "../job.ts";

/** Only the nodes come back, so that the page's graph goes on sharing its edges with the one before. */
export type JoinedTable = Omit<NodeTableResult, "graph"> & Pick<Graph, "nodeIds" | "nodeColumns">;

export default async function join(
  { content, options }: { content: Blob; options: NodeTableOptions },
  scope: JobScope,
): Promise<JoinedTable> {
  const { graph, ...told } = await addNodeTable(scope.graph, await content.arrayBuffer(), options);
  return { ...told, nodeIds: graph.nodeIds, nodeColumns: graph.nodeColumns };
}
