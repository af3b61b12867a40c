/** Programs often give one amount for all the edges from one node to another. */
import { addExactly, subtractExactly } from "../../graph/decimals.ts";
import type { FlowProblem } from "./model/problem.ts";

/** The most that an edge can carry away from this end. */
export const capacityFrom = ({ graph, lower, upper }: FlowProblem, tail: number, edge: number): number =>
  graph.sources[edge] === tail ? upper[edge] : -lower[edge];

/** Shares an amount among parallel edges, cheapest first. The dearest takes whatever is left. */
export function share(
  problem: FlowProblem,
  tail: number,
  parallels: readonly number[],
  amount: number,
): [edge: number, amount: number][] {
  const { graph, lower, cost } = problem;
  const edges = parallels.toSorted((a, b) => cost[a] - cost[b]);
  const floorOf = (edge: number) => (graph.directed ? lower[edge] : 0);
  let spare = edges.reduce((left, edge) => subtractExactly(left, floorOf(edge)), amount);
  return edges.map((edge) => {
    const room = subtractExactly(capacityFrom(problem, tail, edge), floorOf(edge));
    const extra = edge === edges.at(-1) ? spare : Math.max(0, Math.min(spare, room));
    spare = subtractExactly(spare, extra);
    return [edge, addExactly(floorOf(edge), extra)];
  });
}
