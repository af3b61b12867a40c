import { METHODS } from "../families/registry.ts";
import type { LabelChoice, Setup } from "../formats/document/types.ts";
import { createGraph } from "../graph/builder.ts";
import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";

export type { LabelChoice, Setup };

/** Everything that is saved, shared and undone. */
export interface Doc {
  /** Opening anything makes a new one, so it never replaces saved work. */
  readonly id: string;
  readonly name: string;
  readonly graph: Graph;
  /** Kept apart from the graph, so that a drag re-runs nothing. Every node has one. */
  readonly positions: Positions;
  readonly setup: Setup;
  readonly labels: LabelChoice;
  /** The id of the example that it began as. */
  readonly example: string | undefined;
  /** A second method that runs beside the first. Its arguments override the main ones. */
  readonly comparison: Setup | undefined;
  /** The edge list as typed, where that is more than the graph printed. Every edit keeps it true. */
  readonly edgeList: string | undefined;
}

export const DEFAULT_LESSON = METHODS[0].id;
export const UNTITLED = "Untitled graph";

// crypto.randomUUID is missing on plain-http hosts, such as a classroom's own server.
export const newDocumentId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");

export const blankDocument = (): Doc => ({
  id: newDocumentId(),
  name: UNTITLED,
  graph: createGraph(),
  positions: new Float64Array(0),
  setup: { lesson: DEFAULT_LESSON, args: {} },
  labels: {},
  example: undefined,
  comparison: undefined,
  edgeList: undefined,
});

/** What a saved document leaves out keeps its usual value. */
export const definedParts = (saved: Partial<Doc> = {}): Partial<Doc> =>
  Object.fromEntries(Object.entries(saved).filter(([, value]) => value !== undefined));
