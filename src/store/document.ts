import type { RawArgs } from "../algorithms/params.ts";
import { createGraph } from "../graph/builder.ts";
import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";

/** A method with its arguments. Arguments that it does not take are kept, for when another method is chosen. */
export interface Setup {
  readonly lesson: string;
  readonly args: RawArgs;
}

/** Which attribute the labels show. Unset means the usual: a node's name, and what the task says of an edge. */
export interface LabelChoice {
  readonly node?: { readonly attribute: string } | "id" | "none";
  readonly edge?: { readonly attribute: string } | "none";
}

/** Everything that is saved, shared and undone. */
export interface Doc {
  /** Its key in browser storage. Opening anything makes a new one, so it never replaces saved work. */
  readonly id: string;
  readonly name: string;
  readonly graph: Graph;
  /** Kept apart from the graph, so that a drag re-runs nothing. Every node has one. */
  readonly positions: Positions;
  readonly setup: Setup;
  readonly labels: LabelChoice;
  /** The id of the example that it began as. */
  readonly example: string | undefined;
}

export const DEFAULT_LESSON = "dijkstra";

// crypto.randomUUID is missing on plain-http hosts, such as a classroom's own server.
export const newDocumentId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");

export const blankDocument = (): Doc => ({
  id: newDocumentId(),
  name: "Untitled graph",
  graph: createGraph(),
  positions: new Float64Array(0),
  setup: { lesson: DEFAULT_LESSON, args: {} },
  labels: {},
  example: undefined,
});
