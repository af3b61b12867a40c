import type { Positions } from "../graph/positions.ts";
import type { Pool } from "../pool/protocol.ts";

/** What the worker lends to a running lesson. */
export interface SolveTools {
  /** Reports the share of the work that is done, from 0 to 1. Cheap enough to call once a round. */
  progress(share: number): void;
  /** Where the nodes were drawn when the run began. */
  readonly positions?: Positions;
  /** Absent where there are no workers. */
  readonly pool?: Pool;
}
