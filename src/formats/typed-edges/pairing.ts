/** Works out which of a graph's edges each typed edge stands for. */
import { edgeAttribute, pairKey, type Graph } from "../../graph/graph.ts";
import { numericAttributes, obviousCapacity, obviousWeight } from "../../graph/obvious.ts";
import type { PlacedStatement } from "./parse.ts";
import { shownEdgeAttributes, shownValues } from "./shown.ts";
import { spellValue, type Scalar } from "./words.ts";

/** Its ends are indices into the old graph's nodes, followed by the new ones. */
export interface TypedEdge {
  readonly source: number;
  readonly target: number;
  readonly statement: PlacedStatement;
}

export function typedValues({ bare, values }: PlacedStatement, weight: string): ReadonlyMap<string, Scalar> {
  return bare === undefined ? values : new Map([[weight, bare], ...values]);
}

export const signature = (values: Iterable<readonly [string, Scalar]>) =>
  Array.from(values, ([name, value]) => `${name}=${spellValue(value)}`)
    .sort()
    .join(" ");

/** For each typed edge, the old edge with the same ends, or -1. Among parallels, an unchanged line keeps its edge. */
export function pairEdges(graph: Graph, typed: readonly TypedEdge[], weight: string): Int32Array {
  const paired = new Int32Array(typed.length).fill(-1);
  const taken = new Uint8Array(graph.sources.length);
  const shown = shownEdgeAttributes(graph);
  const pairBy = (directed: boolean, exactly: boolean) => {
    const ends = (u: number, v: number) => pairKey({ directed, nodeIds: graph.nodeIds }, u, v);
    const waiting = new Map<string | number, number[]>();
    for (let edge = taken.length - 1; edge >= 0; edge--) {
      if (taken[edge]) continue;
      const pair = ends(graph.sources[edge], graph.targets[edge]);
      const key = exactly ? `${pair} ${signature(shownValues(graph.edgeColumns, shown, edge))}` : pair;
      if (!waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
    }
    typed.forEach(({ source, target, statement }, index) => {
      if (paired[index] >= 0 || Math.max(source, target) >= graph.nodeIds.length) return;
      const pair = ends(source, target);
      const edge = waiting.get(exactly ? `${pair} ${signature(typedValues(statement, weight))}` : pair)?.pop();
      if (edge === undefined) return;
      paired[index] = edge;
      taken[edge] = 1;
    });
  };
  if (graph.multigraph) pairBy(true, true);
  pairBy(true, false);
  pairBy(false, false);
  return paired;
}

/**
 * The attribute that bare numbers set: the graph's obvious weight. Typing `weight=2` on one line of a graph of lengths
 * changes which attribute is obvious, so once the text names that one, the bare numbers stay with what they match.
 */
export function bareAttribute(graph: Graph, typed: readonly TypedEdge[]): string {
  const obvious = obviousWeight(graph) ?? "weight";
  const named = new Set(typed.flatMap(({ statement }) => [...statement.values.keys()]));
  const bare = typed.filter(({ statement }) => statement.bare !== undefined);
  if (!named.has(obvious) || bare.length === 0) return obvious;

  const paired = pairEdges(graph, bare, obvious);
  const matches = (name: string) =>
    bare.filter(({ statement }, index) => edgeAttribute(graph, paired[index], name) === statement.bare).length;
  const toBeat = Math.max(matches(obvious), bare.length / 2 - 1);
  const matching = numericAttributes(graph.edgeColumns).find(
    (name) => !named.has(name) && name !== obviousCapacity(graph) && matches(name) > toBeat,
  );
  return matching ?? (bare.some(({ statement }) => givesTwice(statement, obvious)) ? "weight" : obvious);
}

export const givesTwice = ({ bare, values }: PlacedStatement, weight: string): boolean =>
  bare !== undefined && values.has(weight);
