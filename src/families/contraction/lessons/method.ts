/** One run of a contraction lesson: what it merges, and the graph that comes out. */
import { removeAbsorbed, survivingNodes } from "../../../graph/contraction/apply.ts";
import type { Groups } from "../../../graph/contraction/plan.ts";
import { applyReversibly, withNames } from "../../../graph/contraction/reversible.ts";
import { setEdgeValues } from "../../../graph/edits.ts";
import type { Graph } from "../../../graph/graph.ts";
import { pointOf, type Point, type Positions } from "../../../graph/positions.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import type { Contraction } from "../model/contraction.ts";
import { recordContraction } from "./steps.ts";

/** A record of more edges than this would stall the page as it arrives from the worker. */
export const MOST_RECORDED_EDGES = 10_000;

export interface Contracted {
  readonly graph: Graph;
  /** For each of its nodes, the same node in the original. */
  readonly origins: Int32Array;
  /** Edges of the original. */
  readonly moved: Int32Array;
  readonly combined: Int32Array;
  readonly folded: number;
  readonly dropped: number;
  readonly expandable: boolean;
}

function offsetsOf(groups: Groups, positions: Positions): Map<number, Point> {
  const offsets = new Map<number, Point>();
  for (const [kept, ...absorbed] of groups) {
    const centre = pointOf(positions, kept);
    for (const node of absorbed) {
      const { x, y } = pointOf(positions, node);
      offsets.set(node, { x: x - centre.x, y: y - centre.y });
    }
  }
  return offsets;
}

export function runContraction(
  { graph, groups, rules, names }: Contraction,
  recorder: Recorder,
  positions?: Positions,
): Contracted {
  const plan = recordContraction(graph, groups, rules, recorder);
  const folded = [...plan.folded.values()].reduce((count, edges) => count + edges.length, 0);
  const expandable = plan.moved.length + plan.dropped.length + folded <= MOST_RECORDED_EDGES;
  return {
    graph: expandable
      ? applyReversibly(graph, plan, rules, { names, offsets: positions && offsetsOf(groups, positions) })
      : removeAbsorbed(withNames(setEdgeValues(graph, rules.weight, [...plan.weights]), names), plan),
    origins: survivingNodes(plan),
    moved: Int32Array.from(plan.moved),
    combined: Int32Array.from(plan.folded.keys()),
    folded,
    dropped: plan.dropped.length,
    expandable,
  };
}
