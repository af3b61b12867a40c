import { createGraph } from "../graph/builder.ts";
import type { EdgeInput } from "../graph/input.ts";
import type { Graph } from "../graph/graph.ts";
import type { Positions } from "../graph/positions.ts";
import type { Attributes } from "../graph/values.ts";
import type { RawArgs } from "./params.ts";

export interface Drawing {
  readonly graph: Graph;
  readonly positions: Positions;
}

export interface Example {
  /** Links hold this, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** Two sentences that make one point. */
  readonly point: string;
  readonly lesson: string;
  readonly args: RawArgs;
  /** A lesson to compare with. */
  readonly beside?: string;
  build(): Drawing;
}

export type PlacedNode = readonly [id: string, x: number, y: number, attributes?: Attributes];

export function draw(
  kind: "directed" | "undirected",
  nodes: readonly PlacedNode[],
  edges: readonly EdgeInput[],
): Drawing {
  const graph = createGraph({
    directed: kind === "directed",
    nodes: nodes.map(([id, , , attributes = {}]) => [id, attributes]),
    edges,
  });
  return { graph, positions: Float64Array.from(nodes.flatMap(([, x, y]) => [x, y])) };
}

const wordsOf = (list: string) => list.split(",").map((item) => item.trim().split(/\s+/));

/** Nodes written as "a 0 120, b 200 0": a name, then x and y. */
export const at = (list: string): PlacedNode[] => wordsOf(list).map(([id, x, y]) => [id, Number(x), Number(y)]);

/** Edges written as "a b 3, b c 5": two ends, then a number for each of the named attributes. */
export const links = (list: string, ...names: string[]): EdgeInput[] =>
  wordsOf(list).map(([source, target, ...numbers]) => [
    source,
    target,
    Object.fromEntries(numbers.map((number, index) => [names[index], Number(number)])),
  ]);
