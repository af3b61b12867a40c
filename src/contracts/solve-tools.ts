import type { ChunkOptions, RowChunk, RowPlan } from "../families/paths/kernels/rows.ts";
import type { Positions } from "../graph/positions.ts";

/** What the worker lends to a running lesson. */
export interface SolveTools {
  /** Reports the share of the work that is done, from 0 to 1. Cheap enough to call once a round. */
  progress(share: number): void;
  /** Where the nodes were drawn when the run began. */
  readonly positions?: Positions;
  /** Searches from every node on a pool of workers, and gives the rows in order. Absent where there are no workers. */
  readonly pool?: (plan: RowPlan, options: ChunkOptions) => AsyncIterable<RowChunk>;
}
