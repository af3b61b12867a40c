import type { Graph } from "../../graph/graph.ts";
import type { Positions } from "../../graph/positions.ts";
import type { Value } from "../../graph/values.ts";

/** A method with its arguments. Arguments that it does not take are kept, for when another method is chosen. */
export interface Setup {
  readonly lesson: string;
  readonly args: Readonly<Record<string, Value | undefined>>;
}

/** Which attribute the labels show. Unset means the usual: a node's name, and what the task says of an edge. */
export interface LabelChoice {
  readonly node?: { readonly attribute: string } | "id" | "none";
  readonly edge?: { readonly attribute: string } | "none";
}

/** What a document saved by the app holds besides its graph and positions. */
export interface DocumentSettings {
  readonly name?: string;
  readonly setup?: Setup;
  readonly labels?: LabelChoice;
  /** The id of the example that it began as. */
  readonly example?: string;
  /** A second method that runs beside the first. Its arguments override the main ones. */
  readonly comparison?: Setup;
  /** The edge list as it was typed, with its comments and the lines that cannot be read. */
  readonly edgeList?: string;
}

/** The settings alone, in the order in which they are written. */
export function settingsOf({ name, setup, labels, example, comparison, edgeList }: DocumentSettings): DocumentSettings {
  return {
    name,
    setup,
    labels,
    example,
    ...(comparison && { comparison }),
    ...(edgeList !== undefined && { edgeList }),
  };
}

/** Where in its run a shared link opens. */
export interface Moment {
  readonly focus?: readonly number[];
  /** Unset for the finished result. */
  readonly step?: number;
}

export interface SavedDocument extends DocumentSettings {
  readonly graph: Graph;
  readonly positions?: Positions;
  readonly moment?: Moment;
}
