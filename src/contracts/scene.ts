import type { Graph } from "../graph/graph.ts";

/**
 * What a highlight means. A role looks the same in every algorithm: its colour, and a second cue (width or dash).
 * - current: what this step is about
 * - frontier: seen but not final (queued, tentative, tight)
 * - settled: final, but not the answer itself (the tree, the source's side of a cut)
 * - answer: the path, the flow, the matching
 * - fault: what is wrong, or what blocks (a negative cycle, a cut, flow being taken back)
 * - hidden: faded, because it is left out
 */
export type Role = "current" | "frontier" | "settled" | "answer" | "fault" | "hidden";

export interface NodeMark {
  readonly role?: Role;
  /** A small whole number that colours the node by group (its source, its side) in place of the role's colour. */
  readonly group?: number;
}

export interface EdgeMark extends NodeMark {
  /** From 0 to 1: how wide to draw it, such as its share of the largest flow. */
  readonly width?: number;
  /** Draws an arrow for the way it is travelled: 1 from source to target, -1 the other way. */
  readonly direction?: 1 | -1;
}

export interface LegendItem extends NodeMark {
  readonly label: string;
}

/**
 * What to draw over the graph. The canvas asks only about what is in view, and asks again at every step, so making a
 * scene and each of its functions should take constant time. Marks may be shared constants.
 */
export interface Scene {
  node?(node: number): NodeMark | undefined;
  edge?(edge: number): EdgeMark | undefined;
  /** A few characters beside a node: its distance, its potential. */
  badge?(node: number): string | undefined;
  /** A few characters in place of the edge's weight: "3/5 · 2". */
  edgeLabel?(edge: number): string | undefined;
  readonly legend: readonly LegendItem[];
  /** How to read the labels and badges: "flow/capacity · cost". */
  readonly key?: string;
  /** Draw this graph in place of the document's. Indices in the scene then refer to it. */
  readonly derived?: DerivedGraph;
}

/** A graph made from the document's (residual, contracted), drawn with the document's positions. */
export interface DerivedGraph {
  readonly graph: Graph;
  /** For each of its nodes, the document's node whose position it takes. */
  readonly origins: ArrayLike<number>;
  /** For each of the document's nodes, its own node that holds that one, or -1. With these, nodes glide as they merge and part. */
  readonly homes?: ArrayLike<number>;
  /** Places of its own, as x then y for each node, from 0 to 1 across the document's drawing. */
  readonly positions?: ArrayLike<number>;
  /** Edges are drawn as arches, so that those between nodes in one line can be told apart. */
  readonly arched?: boolean;
}
