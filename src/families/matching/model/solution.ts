/** A matching by node, with the duals that prove it the lightest. */
export interface Solution {
  /** Each node's matched edge, or -1. */
  readonly matched: Int32Array;
  /** In the user's units. */
  readonly duals: Float64Array;
}
