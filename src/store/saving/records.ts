/** Turns the open document into text without holding up the page. */
import { toRecord, type DocumentRecord } from "../../formats/document/record.ts";
import type { SavedDocument } from "../../formats/document/types.ts";
import { createGraph } from "../../graph/builder.ts";
import type { Columns } from "../../graph/columns.ts";
import type { Graph } from "../../graph/graph.ts";
import { diffGraphs } from "../../graph/patch.ts";
import { WorkerClient } from "../../worker/client.ts";
import type { WorkerLike } from "../../worker/protocol.ts";

/** Up to this many cells take a few milliseconds, and are best written at once in case the page is closing. */
const MOST_CELLS_ON_PAGE = 20_000;

const cellsOf = ({ nodeIds, nodeColumns, sources, edgeColumns }: Graph) =>
  nodeIds.length * (3 + nodeColumns.size) + sources.length * (2 + edgeColumns.size);

/** Text is copied to a worker item by item, so a message takes only this many. Typed arrays are quick at any size. */
const MOST_ITEMS_A_MESSAGE = 40_000;

function messagesNeeded(from: Graph, to: Graph): number {
  const { nodeIds, nodeColumns = [], edgeColumns = [] } = diffGraphs(from, to) ?? {};
  const splices = [nodeIds, ...[...nodeColumns, ...edgeColumns].map(([, splice]) => splice)];
  const items = splices.reduce((sum, splice) => sum + (Array.isArray(splice?.middle) ? splice.middle.length : 0), 0);
  return Math.ceil(items / MOST_ITEMS_A_MESSAGE);
}

/** The graph with only a share of each of its plain arrays: of no use but as a step towards sending all of it. */
function partOf(graph: Graph, share: number): Graph {
  const cut = <T>(items: readonly T[]) => items.slice(0, share * items.length);
  const cutAll = (columns: Columns) =>
    new Map([...columns].map(([name, column]) => [name, column instanceof Float64Array ? column : cut(column)]));
  const { nodeIds, nodeColumns, edgeColumns } = graph;
  return { ...graph, nodeIds: cut(nodeIds), nodeColumns: cutAll(nodeColumns), edgeColumns: cutAll(edgeColumns) };
}

export type Recorder = (document: SavedDocument) => Promise<DocumentRecord>;

/** Its worker keeps the last graph, so after the first time only what changed is sent. */
export function createRecorder(spawn: () => WorkerLike): Recorder {
  const client = new WorkerClient(spawn);
  let queue: Promise<unknown> = Promise.resolve();
  let sent = createGraph();
  async function inWorker(graph: Graph, parts: Omit<SavedDocument, "graph">) {
    const messages = messagesNeeded(sent, graph);
    for (let count = 1; count < messages; count++) {
      await client.run("holdGraph", undefined, { graph: partOf(graph, count / messages) });
    }
    sent = graph;
    return client.run("saveDocument", parts, { graph });
  }
  return async ({ graph, name, setup, labels, example, positions, moment }) => {
    const parts = { name, setup, labels, example, positions, moment };
    if (cellsOf(graph) <= MOST_CELLS_ON_PAGE) return toRecord({ ...parts, graph });
    // The client drops a job when it is given the next, so they take turns.
    const record = queue.then(() => inWorker(graph, parts));
    queue = record.catch(() => undefined);
    return record;
  };
}
