import type { NodeId } from "../../graph/graph.ts";
import type { CallableWeight } from "../../graph/weights.ts";
import type { Heuristic } from "./model/heuristic.ts";

export interface WeightOption<W = CallableWeight> {
  /** An edge's length: an attribute ("weight" by default, and 1 where missing), a function, `{ expr }` or null for hops. */
  readonly weight?: W;
}

export interface CutoffOption {
  /** The greatest distance to search to, inclusive. */
  readonly cutoff?: number;
}

export interface TargetOption {
  readonly target?: NodeId;
}

export interface DijkstraOptions<W = CallableWeight> extends WeightOption<W>, CutoffOption {}

export interface AStarOptions<W = CallableWeight> extends DijkstraOptions<W> {
  /** A guess at the distance left from a node; 0 by default. */
  readonly heuristic?: Heuristic;
}
