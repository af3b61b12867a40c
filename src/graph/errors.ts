export type ErrorCode =
  | "NodeNotFound"
  | "EdgeNotFound"
  | "InvalidArgument"
  | "InvalidWeight"
  | "NoPath"
  | "NegativeWeight"
  | "NegativeCycle"
  | "NoNegativeCycle"
  | "Unbounded"
  | "Infeasible"
  | "NotDirected"
  | "NotUndirected"
  | "NotAcyclic"
  | "NotBipartite"
  | "AmbiguousSides"
  | "NoFullMatching"
  | "InvalidFile"
  | "TooLarge";

/** One edge. `index` is its place in the graph's edge list, which tells parallel edges apart; -1 if it is missing. */
export interface EdgeRef {
  readonly source: string;
  readonly target: string;
  readonly index: number;
}

/** The part of a graph or file that shows why something failed. Nodes are given by id. */
export interface Witness {
  readonly nodes?: readonly string[];
  /** Nodes in order, the first not repeated. */
  readonly cycle?: readonly string[];
  readonly path?: readonly string[];
  readonly edge?: EdgeRef;
  /** The edges of the cycle, path or cut. */
  readonly edges?: readonly EdgeRef[];
  /** Why there is no path. `edges` are then the one-way or closed edges that stand in the way. */
  readonly cause?: "cutoff" | "one-way" | "closed-edge" | "separate-pieces";
  readonly line?: number;
  readonly column?: number;
  readonly limit?: number;
}

/** The one error class that the library throws. */
export class EdgewiseError extends Error {
  override readonly name = "EdgewiseError";
  readonly code: ErrorCode;
  readonly witness: Witness | undefined;

  constructor(code: ErrorCode, message: string, witness?: Witness) {
    super(message);
    this.code = code;
    this.witness = witness;
  }
}

/** An error as plain data, fit to cross to or from a worker. `Internal` marks a bug or a crash. */
export interface Failure {
  readonly code: ErrorCode | "Internal";
  readonly message: string;
  readonly witness?: Witness;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof EdgewiseError) return { code: error.code, message: error.message, witness: error.witness };
  return { code: "Internal", message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure({ code, message, witness }: Failure): Error {
  return code === "Internal" ? new Error(message) : new EdgewiseError(code, message, witness);
}
