import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import type { WeightSpec } from "../../../graph/weights.ts";
import { readEnds, readQuery } from "../model/query.ts";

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
