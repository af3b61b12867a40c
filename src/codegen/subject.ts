import type { ResultShape } from "../contracts/result-shape.ts";
import { toJson } from "../formats/text/json.ts";
import type { Failure } from "../graph/errors.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import type { WeightSpec } from "../graph/weights.ts";

/** The arguments that the writers of code look at. Others are passed on as they are. */
export interface CodeArgs {
  readonly source?: string;
  readonly sources?: readonly string[];
  readonly target?: string;
  readonly cutoff?: number;
  readonly weight?: WeightSpec;
  readonly capacity?: WeightSpec;
  readonly lower?: string;
  readonly demand?: string;
  readonly heuristic?: string;
  readonly self_loops?: boolean;
  readonly combine?: string;
}

/** A call on a graph, with what Edgewise made of it. */
export interface CodeSubject {
  readonly graph: Graph;
  readonly name: string;
  /** With the defaults filled in. */
  readonly args: CodeArgs;
  readonly shape: ResultShape;
  /** Both are unset when the call was not run. */
  readonly result?: Value;
  readonly failure?: Failure;
  /** For an assignment: 1 for each node of the top side. */
  readonly top?: Uint8Array;
  /** For a contraction: the nodes of each group, the one that stays first. */
  readonly groups?: readonly (readonly number[])[];
  /** For A*: the estimate at each node. */
  readonly estimates?: readonly number[];
}

export type Family = "paths" | "flow" | "matching" | "contraction";

export const familyOf = ({ shape, args }: Pick<CodeSubject, "shape" | "args">): Family =>
  shape === "graph" ? "contraction" : shape === "matching" ? "matching" : "capacity" in args ? "flow" : "paths";

const LONGEST_QUOTED_ANSWER = 400;
const UNIQUE_SHAPES: readonly ResultShape[] = ["number", "distances", "distanceMatrix", "graph", "paths"];

/** Whether a result of this shape is one of possibly several that are equally good. */
export const mayTie = (shape: ResultShape): boolean => !UNIQUE_SHAPES.includes(shape);

/** What a script should say that Edgewise answers. */
export function expectation({ result, failure, shape }: CodeSubject): string[] {
  if (failure) return [`Edgewise refuses this with ${failure.code}: ${failure.message}`];
  const text = result === undefined ? "" : toJson(result);
  if (!text || text.length > LONGEST_QUOTED_ANSWER) return [];
  return [`Edgewise gives ${text}`, ...(mayTie(shape) ? ["Where answers tie, another one is just as right."] : [])];
}
