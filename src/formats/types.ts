import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";
import type { Value } from "../graph/values.ts";
import type { DocumentSettings } from "./document/types.ts";

export type ReadFormat =
  | "graphml"
  | "gexf"
  | "gml"
  | "dot"
  | "pajek"
  | "dimacs"
  | "matrix-market"
  | "tgf"
  | "tntp"
  | "mermaid"
  | "node-link"
  | "cytoscape"
  | "graphology"
  | "edgewise"
  | "edge-list"
  | "csv"
  | "matrix"
  | "xlsx";

export type WriteFormat =
  "node-link" | "graphml" | "gexf" | "gml" | "dot" | "cytoscape" | "mermaid" | "edge-list" | "csv" | "matrix";

/**
 * One edge a row; a square of nodes against nodes; the two sides of an assignment against each other; or a node and its
 * neighbours in each row.
 */
export type TableLayout = "edges" | "adjacency" | "costs" | "neighbours";

/** How the cells of a table or edge list become a graph. Rows and columns count from 0; empty rows do not count. */
export interface TableMapping {
  readonly layout: TableLayout;
  /** The row that names the columns, or null. Rows above it are skipped. */
  readonly headerRow: number | null;
  readonly source: number;
  readonly target: number;
  /** The column that holds the weight, or null. Choosing one makes it the attribute `weight`. */
  readonly weight: number | null;
  readonly decimalMark: "." | ",";
  /** In a matrix, whether 0 is an edge of weight 0 rather than no edge. */
  readonly zeroIsEdge: boolean;
  /** In an adjacency matrix, a number such as 99999 or -1 that stands for no edge, or null. */
  readonly noEdge?: number | null;
  /** What separates the cells of a text table. */
  readonly delimiter?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
}

export interface TablePreview {
  /** The first rows, from the top of the table. */
  readonly rows: readonly (readonly string[])[];
  readonly rowCount: number;
  /** A name for each column: its heading, or "Column 3". */
  readonly columns: readonly string[];
  readonly mapping: TableMapping;
  /** Every sheet of a workbook. */
  readonly sheets?: readonly string[];
}

/** What the task at hand needs of a graph. It counts as evidence where a file can be read in several ways. */
export interface TaskNeeds {
  /** Two sides, as for an assignment. */
  readonly sides?: boolean;
  /** Edges with no direction, as for a spanning tree. */
  readonly undirected?: boolean;
  /** One-way edges, as for a topological order. */
  readonly directed?: boolean;
  /** Both a capacity and a cost on each edge. */
  readonly capacityAndCost?: boolean;
  /** Nodes that the task names. */
  readonly nodes?: readonly string[];
}

export interface ReadOptions {
  /** The file's name. The content decides the format; the name only breaks ties. */
  readonly name?: string;
  readonly format?: ReadFormat;
  /** Overrides what the file says or what would be assumed. */
  readonly directed?: boolean;
  /** A label such as "windows-1251" or "shift_jis", for bytes that are not Unicode. */
  readonly encoding?: string;
  /** Overrides for tables and edge lists. Whatever is left out is worked out. */
  readonly table?: Partial<TableMapping>;
  /** The weight of an edge whose cell in a table is empty or says "n/a". By default such an edge is closed. */
  readonly gaps?: number;
  /** How plain numbers are laid out, such as `n m; m * u v w`. */
  readonly input?: string;
  /** Which of several test cases to read, from 1. */
  readonly case?: number;
  /** The number of the first node, where nodes are counted rather than named. */
  readonly firstNode?: 0 | 1;
  readonly needs?: TaskNeeds;
  /** Called now and then with the share done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Another way to read the same file. */
export interface Alternative {
  /** Such as "a table of costs with 3 rows and 3 columns". */
  readonly title: string;
  /** What to add to the options to read it that way. */
  readonly options: Pick<ReadOptions, "directed" | "encoding" | "table" | "input" | "firstNode">;
  /** Whether it came so close that a warning names it. */
  readonly close: boolean;
}

/** What was read, and what was assumed. */
export interface ReadSummary {
  readonly format: ReadFormat;
  readonly formatTitle: string;
  readonly directed: boolean;
  /** Stated by the file, assumed, or chosen with the `directed` option. */
  readonly direction: "stated" | "assumed" | "chosen";
  /** The edge attribute that a person would take for the weight. */
  readonly weight?: string;
  /** How the bytes were decoded; absent for text input and workbooks. */
  readonly encoding?: string;
  /** A sentence for each guess. */
  readonly assumptions: string[];
  readonly table?: TablePreview;
  /** The input shape that was given or found. */
  readonly input?: string;
  /** Set where the file holds several test cases. `chosen` counts from 1. */
  readonly cases?: { readonly count: number; readonly chosen: number };
  /** The other readings that the evidence allows, the likeliest first. */
  readonly alternatives: Alternative[];
  /** Why the file may be misread, although it has no better reading. It is also among the warnings. */
  readonly doubt?: string;
}

/** The source and target that come with a graph. */
export interface Terminals {
  readonly source?: string;
  readonly target?: string;
  /** Stated by the file or its given shape, found by a shape that is a guess, or just the first and last node. */
  readonly basis: "stated" | "guessed" | "usual";
}

/** A catalog call that a file brings with it. */
export interface Suggestion {
  readonly name: string;
  readonly args: Readonly<Record<string, Value>>;
}

export interface ReadResult {
  readonly graph: Graph;
  /** A sentence for each thing that was skipped, changed or looks wrong. */
  readonly warnings: string[];
  /** The file's own drawing, unscaled, with y growing downwards and NaN for a node that it does not place. */
  readonly positions?: Positions;
  readonly suggestion?: Suggestion;
  readonly terminals?: Terminals;
  /** The name, task and labels of a document saved by the app. */
  readonly settings?: DocumentSettings;
  readonly summary: ReadSummary;
}

export interface WriteOptions {
  /** Saved by the formats that hold a drawing. */
  readonly positions?: Positions;
  /** The edge attribute for formats that hold one number an edge. The default is the obvious one. */
  readonly weight?: string;
}
