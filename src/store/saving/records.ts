/** Turns the open document into text without holding up the page. */
import { toRecord, type DocumentRecord } from "../../formats/document/record.ts";
import { settingsOf, type SavedDocument } from "../../formats/document/types.ts";
import type { Graph } from "../../graph/graph.ts";
import { WorkerClient } from "../../worker/client.ts";
import type { WorkerLike } from "../../worker/protocol.ts";

/** Up to this many cells take a few milliseconds, and are best written at once in case the page is closing. */
const MOST_CELLS_ON_PAGE = 20_000;

const cellsOf = ({ nodeIds, nodeColumns, sources, edgeColumns }: Graph) =>
  nodeIds.length * (3 + nodeColumns.size) + sources.length * (2 + edgeColumns.size);

export type Recorder = (document: SavedDocument) => Promise<DocumentRecord>;

/** Undefined for a document that would hold the page up. */
export const recordAtOnce = (document: SavedDocument): DocumentRecord | undefined =>
  cellsOf(document.graph) <= MOST_CELLS_ON_PAGE ? toRecord(document) : undefined;

/** Its worker keeps the last graph, so after the first time only what changed is sent. */
export function createRecorder(spawn: () => WorkerLike): Recorder {
  const client = new WorkerClient(spawn);
  // A document is asked for again when a save is retried, and when it becomes an earlier version.
  const made = new WeakMap<SavedDocument, DocumentRecord>();
  let queue: Promise<unknown> = Promise.resolve();
  return async (document) => {
    const ready = made.get(document) ?? recordAtOnce(document);
    if (ready) return ready;
    const { graph, positions, moment } = document;
    const parts = { ...settingsOf(document), positions, moment };
    // The client drops a job when it is given the next, so they take turns.
    const record = queue.then(() => client.run("saveDocument", parts, { graph }));
    queue = record.then((done) => made.set(document, done)).catch(() => undefined);
    return record;
  };
}
