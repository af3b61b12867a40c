/** What a contraction merges. */
import type { Groups } from "../../../graph/contraction/plan.ts";
import type { Rules } from "../../../graph/contraction/rules.ts";
import type { Graph } from "../../../graph/graph.ts";

export interface Contraction {
  readonly graph: Graph;
  readonly groups: Groups;
  readonly rules: Rules;
  /** Each node's place in `groups`, or -1. */
  readonly groupOf: Int32Array;
  /** New names for the nodes that stay. */
  readonly names?: ReadonlyMap<number, string>;
}

export function describeContraction(contraction: Omit<Contraction, "groupOf">): Contraction {
  const groupOf = new Int32Array(contraction.graph.nodeIds.length).fill(-1);
  contraction.groups.forEach((group, at) => group.forEach((node) => (groupOf[node] = at)));
  return { ...contraction, groupOf };
}

export const homeOf = ({ groups, groupOf }: Contraction, node: number): number => groups[groupOf[node]]?.[0] ?? node;
