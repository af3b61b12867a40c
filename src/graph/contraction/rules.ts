import type { Graph } from "../graph.ts";
import { requireCombine, type Combine } from "./combine.ts";

export interface Rules {
  /** Whether an edge between two nodes of one group stays, as a self-loop. */
  readonly selfLoops: boolean;
  /** Whether the rules also reach the self-loops and parallel edges that grouped nodes had before, as in a quotient. */
  readonly retroactive?: boolean;
  readonly combine: Combine;
  /** The attribute that min, max and sum work on. */
  readonly weight: string;
}

export interface ContractionOptions {
  /** Whether edges between the merged nodes stay, as self-loops. True by default, but false for a quotient. */
  readonly selfLoops?: boolean;
  /** What happens to edges that come to join the same two nodes. "first" by default, but "sum" for a quotient. */
  readonly combine?: Combine;
  /** The attribute that "min", "max" and "sum" combine: "weight" by default. */
  readonly weight?: string;
}

export function contractionRules({
  selfLoops = true,
  combine = "first",
  weight = "weight",
}: ContractionOptions): Rules {
  return { selfLoops, combine: requireCombine(combine), weight };
}

/** NetworkX's quotient has no self-loops at all, and adds up weights unless it is a multigraph. */
export function quotientRules(graph: Graph, options: ContractionOptions): Rules {
  const { selfLoops = false, combine = graph.multigraph ? "parallel" : "sum", weight } = options;
  return { ...contractionRules({ selfLoops, combine, weight }), retroactive: true };
}
