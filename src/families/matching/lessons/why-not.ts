import { otherEnd } from "../../../graph/graph.ts";
import { Heap } from "../../../graph/heap.ts";
import { edgeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { exactSum, matchedEdges, totalWeight } from "../checks/optimality.ts";
import { edgesOfRow, endsOf, weightOf, type Assignment } from "../model/assignment.ts";
import type { Solution } from "../model/solution.ts";
import { edgeSlack, isMatched } from "./views.ts";

/**
 * How much heavier the best matching with this edge is. The edge takes a column from its row, which takes another,
 * and so on until the column that was given up is taken again: a shortest path over slacks. A free column can be
 * taken from nobody, and then any column may be left free instead, at the price of its dual.
 */
function extraWeight(assignment: Assignment, { matched, duals }: Solution, edge: number): number {
  const { graph, columnNodes, place } = assignment;
  const slack = (each: number) => edgeSlack(assignment, (node) => duals[node], each);
  const [row, first] = endsOf(assignment, edge);
  const givenUp = otherEnd(graph, matched[row], row);
  const extra = new Float64Array(duals.length).fill(Infinity);
  const heap = new Heap();
  const offer = (column: number, before: number, more: number) => {
    const total = exactSum(assignment, [before, Math.max(more, 0)]);
    if (total < extra[column]) heap.push(column, (extra[column] = total));
  };
  offer(first, 0, slack(edge));
  for (let key = heap.leastKey, metFree = false; key < extra[givenUp]; key = heap.leastKey) {
    const column = heap.pop();
    if (key > extra[column]) continue;
    if (matched[column] >= 0) {
      const loser = otherEnd(graph, matched[column], column);
      for (const next of edgesOfRow(assignment, place[loser])) offer(otherEnd(graph, next, loser), key, slack(next));
    } else if (!metFree) {
      metFree = true;
      for (const other of columnNodes) offer(other, key, -duals[other]);
    }
  }
  return extra[givenUp];
}

export function whyNotMatched(assignment: Assignment, best: Solution, edge: number): string {
  const { graph, sides } = assignment;
  const [name, weight] = [edgeName(graph, edge), weightOf(assignment, edge)];
  if (weight === Infinity) {
    const backwards = graph.directed && !sides.top[graph.sources[edge]];
    return `${name} ${backwards ? "points to the top side" : "is hidden"}, so it cannot be used.`;
  }
  if (isMatched(assignment, best.matched, edge)) return `${name} is in the best matching.`;
  const extra = extraWeight(assignment, best, edge);
  if (extra === Infinity) return `No weight would help: with ${name}, some other node is left without a partner.`;
  if (extra === 0) return `${name} is in another matching that is just as light.`;
  const least = totalWeight(assignment, matchedEdges(assignment, best.matched));
  const [forced, needed] = [exactSum(assignment, [least, extra]), exactSum(assignment, [weight, -extra])].map(
    formatNumber,
  );
  return `The best matching with ${name} weighs ${forced}, not ${formatNumber(least)}. The edge must be ${formatNumber(extra)} cheaper to tie: ${needed} instead of ${formatNumber(weight)}.`;
}
