import {
  applyGraphPatch,
  applySplice,
  diffGraphs,
  diffSequence,
  type GraphPatch,
  type Splice,
} from "../graph/patch.ts";
import type { Positions } from "../graph/positions.ts";
import type { Doc } from "./document.ts";

export const HISTORY_LIMIT = 500;

const PLAIN_FIELDS = ["id", "name", "setup", "labels", "example", "comparison", "edgeList"] as const;
type PlainField = (typeof PLAIN_FIELDS)[number];

/** What turns one document into another. It holds differences, so a small edit of a huge graph stays small. */
export interface HistoryEntry {
  readonly label: string;
  readonly graph: GraphPatch | undefined;
  readonly positions: Splice<Positions> | undefined;
  readonly fields: Partial<Pick<Doc, PlainField>>;
}

export function entryBetween(from: Doc, to: Doc, label: string): HistoryEntry {
  // Another document takes all its fields along, since some may have changed since without an entry.
  const changed = PLAIN_FIELDS.filter((field) => from.id !== to.id || from[field] !== to[field]);
  return {
    label,
    graph: diffGraphs(from.graph, to.graph),
    positions: diffSequence(from.positions, to.positions),
    fields: Object.fromEntries(changed.map((field) => [field, to[field]])),
  };
}

export function applyEntry(doc: Doc, entry: HistoryEntry): Doc {
  return {
    ...doc,
    ...entry.fields,
    graph: applyGraphPatch(doc.graph, entry.graph),
    positions: applySplice(doc.positions, entry.positions),
  };
}
