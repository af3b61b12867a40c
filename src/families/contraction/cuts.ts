import type { Graph } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import type { Weight } from "../../graph/weights.ts";
import { cheapestSide } from "./kernels/stoer-wagner.ts";
import { cutResult, readCutProblem } from "./model/cut.ts";

export interface StoerWagnerOptions {
  /** What it costs to cut an edge: an attribute ("weight" by default, and 1 where missing), a function or `{ expr }`. */
  readonly weight?: Weight;
}

/**
 * The cheapest way to cut an undirected graph in two: the weight of the cut edges, and the two sides, the smaller first.
 * A graph that is already in pieces has a cut of weight 0.
 * @example const [weight, [smaller, larger]] = stoerWagner(graph, { weight: "capacity" })
 */
export function stoerWagner(graph: Graph, options: StoerWagnerOptions = {}): [number, [string[], string[]]] {
  const problem = readCutProblem(graph, checkCall(graph, options).weight);
  return cutResult(problem, cheapestSide(problem, { shortcuts: true }));
}
