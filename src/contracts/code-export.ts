/** How a family's calls are written for other programs. */
import type { Failure } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import type { WeightSpec } from "../graph/weights.ts";
import type { ResultShape } from "./result-shape.ts";

/** The arguments that mean the same in every family. */
export interface CodeArgs {
  readonly source?: string;
  readonly sources?: readonly string[];
  readonly target?: string;
  readonly cutoff?: number;
  readonly weight?: WeightSpec;
  readonly capacity?: WeightSpec;
  readonly lower?: string;
  readonly demand?: string;
}

/** A call on a graph, with what Edgewise made of it. */
export interface CodeSubject<Own = unknown> {
  readonly graph: Graph;
  readonly name: string;
  /** With the defaults filled in. */
  readonly args: CodeArgs & Own;
  readonly shape: ResultShape;
  /** Both are unset when the call was not run. */
  readonly result?: Value;
  readonly failure?: Failure;
}

export interface PlainEdge {
  /** The graph's edge that it stands for. */
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  readonly weight?: number;
  /** Infinity where there is no limit. */
  readonly capacity?: number;
  readonly lower?: number;
}

/** The edges that a call can use, with their numbers worked out, for programs that lack Edgewise's semantics. */
export interface PlainGraph {
  readonly directed: boolean;
  readonly multigraph: boolean;
  readonly edges: readonly PlainEdge[];
  /** A sentence for each way in which it differs from the graph. */
  readonly notes: readonly string[];
}

/** The edge attributes from which a script reads its numbers. */
export type Names = Readonly<Record<"weight" | "capacity" | "lower", string | undefined>>;

export interface Translation {
  /** The graph to write, where NetworkX needs another than the plain one. */
  readonly plain?: PlainGraph;
  /** Python that sets `result`. */
  readonly lines: readonly string[];
  /** The call cannot take fractions. */
  readonly floats?: boolean;
}

/** Lines of a contest's input or output, and what they mean. */
export type Described = readonly [meaning: string, lines: readonly (readonly (string | number)[])[]];

/** The graph as a contest has it. */
export interface Numbered {
  readonly plain: PlainGraph;
  /** In the order of their numbers. */
  readonly ids: readonly string[];
  numberOf(id: string): number;
}

export interface CodeExport<Own = unknown> {
  plain(subject: CodeSubject<Own>): PlainGraph;
  /** The call in NetworkX, bridging the places where Edgewise deliberately differs. */
  networkx(subject: CodeSubject<Own>, plain: PlainGraph, names: Names): Translation;
  /** What a contest's input must say besides the edges and the arguments of `CodeArgs`. */
  contestInput?(subject: CodeSubject<Own>, numbered: Numbered): Described | undefined;
  /** A form of the result that has no ties. */
  contestOutput(subject: CodeSubject<Own>, result: Value, numbered: Numbered): Described;
}
