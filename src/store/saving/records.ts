/** Turns the open document into text without holding up the page. */
import { toRecord, type DocumentRecord } from "../../formats/document/record.ts";
import type { SavedDocument } from "../../formats/document/types.ts";
import type { Graph } from "../../graph/graph.ts";
import { WorkerClient } from "../../worker/client.ts";
import type { WorkerLike } from "../../worker/protocol.ts";

/** Up to this many cells take a few milliseconds, and are best written at once in case the page is closing. */
const MOST_CELLS_ON_PAGE = 20_000;

const cellsOf = ({ nodeIds, nodeColumns, sources, edgeColumns }: Graph) =>
  nodeIds.length * (3 + nodeColumns.size) + sources.length * (2 + edgeColumns.size);

export type Recorder = (document: SavedDocument) => Promise<DocumentRecord>;

/** Its worker keeps the last graph, so after the first time only what changed is sent. */
export function createRecorder(spawn: () => WorkerLike): Recorder {
  const client = new WorkerClient(spawn);
  let queue: Promise<unknown> = Promise.resolve();
  return async ({ graph, name, setup, labels, example, positions, moment }) => {
    const parts = { name, setup, labels, example, positions, moment };
    if (cellsOf(graph) <= MOST_CELLS_ON_PAGE) return toRecord({ ...parts, graph });
    // The client drops a job when it is given the next, so they take turns.
    const record = queue.then(() => client.run("saveDocument", parts, { graph }));
    queue = record.catch(() => undefined);
    return record;
  };
}
