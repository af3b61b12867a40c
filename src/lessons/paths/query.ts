import type { RawArgs } from "../../algorithms/params.ts";
import { limitOf, networkOf, type Network } from "../../algorithms/paths/network.ts";
import { requireSources } from "../../algorithms/paths/refusals.ts";
import { requireNode, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import type { WeightSpec } from "../../graph/weights.ts";
import type { Call } from "../lesson.ts";

/** The context of any lesson that searches from somewhere. One without a weight counts edges. */
export interface PathContext {
  readonly graph: Graph;
  readonly args: {
    readonly source?: string;
    readonly sources?: readonly string[];
    readonly target?: string;
    readonly weight?: WeightSpec;
    readonly cutoff?: number;
  };
}

/** A lesson's arguments as indices and working units. */
export interface Query {
  readonly network: Network;
  readonly sources: readonly number[];
  /** -1 for none. */
  readonly target: number;
  readonly limit: number;
}

export const queryOf = memoize(({ graph, args }: PathContext): Query => {
  const sources = requireSources(graph, args.source === undefined ? (args.sources ?? []) : [args.source]);
  const target = args.target === undefined ? -1 : requireNode(graph, args.target);
  const network = networkOf(graph, args.weight ?? null);
  return { network, sources, target, limit: limitOf(network, args.cutoff) };
});

/** A call's arguments with its `source` as a list of one. */
export function withSources({ args: { source, ...rest } }: Call): RawArgs {
  return source === undefined ? rest : { ...rest, sources: [source] };
}
