/** What a family knows about the inputs on which programs for its tasks go wrong. */

export type Range = readonly [low: number, high: number];

/** Seeded choices. */
export interface Dice {
  /** A whole number, with both ends included. */
  between(low: number, high: number): number;
  chance(share: number): boolean;
  pick<T>(items: readonly T[]): T;
  shuffled<T>(items: readonly T[]): T[];
}

/** A number that is left out is chosen for the edge, and one that is out of range is moved to the range's end. */
export type PlannedEdge = readonly [u: number, v: number, values?: { weight?: number; capacity?: number }];

/** The nodes are 0 to `size - 1`. The first is the source and the last the target. */
export interface Setting {
  readonly dice: Dice;
  readonly size: number;
  /** How many nodes are on the first of two sides, or 0 where there are no sides. */
  readonly left: number;
  readonly weights: Range;
}

export interface Pattern {
  /** It completes "The inputs had": "flows that must be taken back". */
  readonly name: string;
  /** Undefined where the setting has no room for it. */
  edges(setting: Setting): PlannedEdge[] | undefined;
}

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

/** The edges that lead through these nodes in turn. */
export const along = (nodes: readonly number[], values?: () => PlannedEdge[2]): PlannedEdge[] =>
  nodes.slice(1).map((v, at) => [nodes[at], v, values?.()]);
