import { toRecord, type DocumentRecord } from "../../formats/document/record.ts";
import type { SavedDocument } from "../../formats/document/types.ts";
import type { JobScope } from "../job.ts";

/** The text comes back as a Blob, which reaches the page without being copied. */
export default function saveDocument(parts: Omit<SavedDocument, "graph">, { graph }: JobScope): DocumentRecord {
  const { content, digest } = toRecord({ ...parts, graph });
  return { content: new Blob([content]), digest };
}
