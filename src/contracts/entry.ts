import type { Witness } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import type { ArgsOf, Params, RawArgs } from "./params.ts";
import type { ResultShape } from "./result-shape.ts";

/** One way in which an answer is wrong. */
export interface Problem {
  /** A lasting name for the broken rule, such as "edge-can-be-relaxed" or "malformed". */
  readonly rule: string;
  /** What is wrong and where, with the graph's own names and numbers. */
  readonly message: string;
  readonly witness?: Witness;
}

export type { ResultShape };

/** A catalog name with its arguments. */
export interface Call {
  readonly name: string;
  readonly args: RawArgs;
}

/** One algorithm under its NetworkX name. */
export interface CatalogEntry<P extends Params = Params> {
  readonly name: string;
  /** One line for `--help` and the docs. */
  readonly summary: string;
  /** Required ones first, in NetworkX's positional order. */
  readonly params: P;
  shape(args: ArgsOf<P>): ResultShape;
  /** The result as JSON, in NetworkX's shape. */
  run(graph: Graph, args: ArgsOf<P>): Value;
  /** What is wrong with someone's answer, the most telling problem first. Any optimal answer has none. */
  verify?(graph: Graph, args: ArgsOf<P>, answer: unknown): Problem[];
}

/** Infers the types of the arguments from the parameters. */
export const defineEntry = <P extends Params>(entry: CatalogEntry<P>): CatalogEntry => entry;
