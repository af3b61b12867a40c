import type { RawArgs } from "../../algorithms/params.ts";
import { readEnds, readQuery } from "../../algorithms/paths/search.ts";
import type { Graph } from "../../graph/graph.ts";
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

const sourceIds = ({ source, sources }: PathContext["args"]) => sources ?? (source === undefined ? [] : [source]);

/** The sources and target alone. Unlike `queryOf`, it does not compile the network, which is slow on a large graph. */
export const endsOf = memoize(({ graph, args }: PathContext) => readEnds(graph, sourceIds(args), args.target));

export const queryOf = memoize(({ graph, args }: PathContext) => {
  const { target, weight = null, cutoff } = args;
  return readQuery(graph, sourceIds(args), { target, weight, cutoff });
});

/** A call's arguments with its `source` as a list of one. */
export function withSources({ args: { source, ...rest } }: Call): RawArgs {
  return source === undefined ? rest : { ...rest, sources: [source] };
}
