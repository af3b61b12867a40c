import type { Witness } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import type { Pool } from "../pool/protocol.ts";
import type { ArgsOf, Params, RawArgs } from "./params.ts";
import type { ResultShape } from "./result-shape.ts";

/** What `verify` says about an answer. */
export interface Verdict {
  /** Whether the verdict is "right". */
  readonly ok: boolean;
  /** "unclear" where the answer or the question was not understood well enough to judge. */
  readonly verdict: "right" | "wrong" | "unclear";
  /** The rules that the answer breaks, the most telling first. If the verdict is unclear, the first says why. */
  readonly problems: readonly Problem[];
  /** What would settle an unclear verdict. */
  readonly remedy?: string;
  /** Common mistakes that would give just this wrong answer. Absent when none fits. */
  readonly slips?: readonly Slip[];
}

/** A common mistake that explains a wrong answer. */
export interface Slip {
  /** A lasting name, such as "undirected" or "done-when-pushed". */
  readonly name: string;
  readonly message: string;
}

/** One way in which an answer is wrong. */
export interface Problem {
  /** A lasting name for the broken rule, such as "edge-can-be-relaxed" or "malformed". */
  readonly rule: string;
  /** What is wrong and where, with the graph's own names and numbers. */
  readonly message: string;
  readonly witness?: Witness;
}

/** A catalog name with its arguments. */
export interface Call {
  readonly name: string;
  readonly args: RawArgs;
}

/** One algorithm under its NetworkX name. */
export interface Entry<P extends Params = Params> {
  readonly name: string;
  /** One line for `--help` and the docs. */
  readonly summary: string;
  /** Set if it refuses directed graphs, so that a file which states no direction is read to suit it. */
  readonly undirected?: boolean;
  /** The same, if it refuses undirected graphs. */
  readonly directed?: boolean;
  /** Required ones first, in NetworkX's positional order. */
  readonly params: P;
  shape(args: ArgsOf<P>): ResultShape;
  /** The result as JSON, in NetworkX's shape. */
  run(graph: Graph, args: ArgsOf<P>): Value;
  /** The call that gives only the numbers of this one's result, for where the paths would tie or be too long. */
  numbersOnly?(args: ArgsOf<P>): string | undefined;
  /** Says that a result has lost its exactness, if it has. A result that was printed row by row is not passed. */
  rounding?(graph: Graph, args: ArgsOf<P>, result?: Value): string | undefined;
  /** The result a row at a time, worked out on a pool of threads. */
  pooled?(graph: Graph, args: ArgsOf<P>, pool: Pool): AsyncIterable<[key: string, row: ReadonlyMap<string, Value>]>;
  /** The whole result from a pool of threads, where it cannot be given row by row. */
  runPooled?(graph: Graph, args: ArgsOf<P>, pool: Pool): Promise<Value>;
  /** What is wrong with someone's answer, the most telling problem first. Any optimal answer has none. */
  verify?(graph: Graph, args: ArgsOf<P>, answer: unknown): Problem[];
}

/** Infers the types of the arguments from the parameters. */
export const defineEntry = <P extends Params>(entry: Entry<P>): Entry => entry;
