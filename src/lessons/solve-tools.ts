/** What the worker lends to a running lesson. */
export interface SolveTools {
  /** Reports the share of the work that is done, from 0 to 1. Cheap enough to call once a round. */
  progress(share: number): void;
}
