/** The rules that an optimal flow keeps. They read only the problem and the flow, and use none of the solvers. */
import type { Problem } from "../../../contracts/entry.ts";
import { incidence } from "../../../graph/adjacency.ts";
import { multiplyExactly, subtractExactly } from "../../../graph/decimals.ts";
import { exactSum, totalOf } from "../../../graph/exact/totals.ts";
import { toWhole } from "../../../graph/exact/units.ts";
import { edgeRef, otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { cycleOrPotentials, exactArcCost, exactCostsOf } from "../model/exact-flow.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import { cutWitness, nodesWhere, routeName, routeWitness } from "../model/routes.ts";
import { cutAround, flowValue } from "../model/totals.ts";
import { flowTolerance, roundingOf } from "./tolerance.ts";

export const MOST_PROBLEMS = 20;

/** A flow under test, by edge and in the user's units. */
export class FlowCheck {
  readonly tolerance: number;
  private readonly problem: FlowProblem;
  private readonly flow: Float64Array;

  /** `lenient` also allows for what the amounts may have lost by being written as doubles. */
  constructor(problem: FlowProblem, flow: Float64Array, lenient = false) {
    [this.problem, this.flow] = [problem, flow];
    const largest = flow.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
    this.tolerance = flowTolerance(problem, largest) + (lenient ? roundingOf(problem, largest) : 0);
  }

  /** Edges outside their bounds, then nodes that are out of balance. */
  feasibility(): Problem[] {
    const { graph, source, target, demand } = this.problem;
    const problems: Problem[] = [];
    const enters = graph.nodeIds.map((): number[] => []);
    const leaves = graph.nodeIds.map((): number[] => []);
    this.flow.forEach((amount, edge) => {
      const broken = problems.length < MOST_PROBLEMS ? this.brokenBound(edge) : undefined;
      if (broken) {
        const message = `Edge ${edgeName(graph, edge)} carries ${formatNumber(graph.directed ? amount : Math.abs(amount))}, ${broken[1]}.`;
        problems.push({ rule: broken[0], message, witness: { edge: edgeRef(graph, edge) } });
      }
      if (amount === 0) return;
      (amount > 0 ? leaves : enters)[graph.sources[edge]].push(Math.abs(amount));
      (amount > 0 ? enters : leaves)[graph.targets[edge]].push(Math.abs(amount));
    });
    for (let node = 0; node < demand.length && problems.length < MOST_PROBLEMS; node++) {
      const kept = exactSum([...enters[node], ...leaves[node].map((amount) => -amount), -demand[node]]);
      if (node === source || node === target || Math.abs(kept) <= this.tolerance) continue;
      const [taken, sent] = [exactSum(enters[node]), exactSum(leaves[node])];
      const name = nodeName(graph, node);
      const traffic = `${formatNumber(taken)} comes in and ${formatNumber(sent)} goes out`;
      const duty = `${demand[node] > 0 ? "receive" : "supply"} ${formatNumber(Math.abs(demand[node]))}`;
      const witness = { nodes: [graph.nodeIds[node]] };
      problems.push(
        demand[node] === 0
          ? { rule: "flow-not-conserved", message: `Flow is not conserved at ${name}: ${traffic}.`, witness }
          : { rule: "demand-not-met", message: `${name} must ${duty}, but ${traffic}.`, witness },
      );
    }
    return problems;
  }

  private brokenBound(edge: number): [rule: string, why: string] | undefined {
    const { graph, lower, upper, hidden } = this.problem;
    const over = this.room(2 * edge) < -this.tolerance;
    if (!over && this.room(2 * edge + 1) >= -this.tolerance) return undefined;
    if (hidden[edge]) return ["hidden-edge", "but the weight hides it"];
    if (over || !graph.directed) {
      return ["capacity-exceeded", `more than its capacity of ${formatNumber(over ? upper[edge] : -lower[edge])}`];
    }
    if (lower[edge] === 0) return ["negative-flow", "but a flow cannot be negative"];
    return ["below-lower-bound", `less than its lower bound of ${formatNumber(lower[edge])}`];
  }

  private room(arc: number): number {
    const { lower, upper } = this.problem;
    const edge = arc >> 1;
    return arc & 1 ? subtractExactly(this.flow[edge], lower[edge]) : subtractExactly(upper[edge], this.flow[edge]);
  }

  private eachOpenArc(node: number, visit: (arc: number, next: number) => void): void {
    const { graph } = this.problem;
    const { offsets, heads, edges } = incidence(graph);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const arc = 2 * edges[at];
      if (graph.sources[edges[at]] === node && this.room(arc) > this.tolerance) visit(arc, heads[at]);
      if (graph.targets[edges[at]] === node && this.room(arc + 1) > this.tolerance) visit(arc + 1, heads[at]);
    }
  }

  /** The arcs that lead to `end` from `start`, which may be the same node. */
  private walkBack(cameBy: ReadonlyMap<number, number>, start: number, end: number): number[] {
    const arcs: number[] = [];
    let node = end;
    do {
      const arc = cameBy.get(node) as number;
      arcs.push(arc);
      node = otherEnd(this.problem.graph, arc >> 1, node);
    } while (node !== start);
    return arcs.reverse();
  }

  private describe(arcs: readonly number[]): { amount: number; route: string } {
    const { graph } = this.problem;
    const undone = arcs.find((arc) => (arc & 1 ? this.flow[arc >> 1] > 0 : this.flow[arc >> 1] < 0));
    const aside = undone === undefined ? "" : ` (taking flow back from ${edgeName(graph, undone >> 1)})`;
    const amount = arcs.reduce((least, arc) => Math.min(least, this.room(arc)), Infinity);
    return { amount, route: routeName(graph, arcs) + aside };
  }

  /** A path that could carry more from the source to the target. */
  openPath(): Problem[] {
    const { graph, source, target } = this.problem;
    if (source < 0) return [];
    const cameBy = new Map([[source, -1]]);
    for (const node of cameBy.keys()) this.eachOpenArc(node, (arc, next) => cameBy.has(next) || cameBy.set(next, arc));
    if (!cameBy.has(target)) return [];
    const arcs = this.walkBack(cameBy, source, target);
    const { amount, route } = this.describe(arcs);
    const message = `A flow of ${formatNumber(flowValue(this.problem, this.flow))} is not the most: ${formatNumber(amount)} more can go along ${route}.`;
    return [{ rule: "augmenting-path", message, witness: routeWitness(graph, arcs) }];
  }

  /** A cycle round which flow could be moved for less. */
  savingCycle(): Problem[] {
    const { graph, cost } = this.problem;
    const arcs = this.findSavingCycle();
    if (!arcs) return [];
    const { amount, route } = this.describe(arcs);
    const saving = multiplyExactly(amount, exactSum(arcs.map((arc) => (arc & 1 ? 1 : -1) * cost[arc >> 1])));
    const message = `A cost of ${formatNumber(totalOf(this.flow, cost).value)} is not the least: sending ${formatNumber(amount)} round the cycle ${route} would save ${formatNumber(saving)}.`;
    return [{ rule: "cheaper-cycle", message, witness: routeWitness(graph, arcs) }];
  }

  /** A cycle of floats must save more than their noise. */
  private findSavingCycle(): number[] | undefined {
    if (this.problem.goal === "maximum") return undefined;
    const { units, cost } = exactCostsOf(this.problem);
    const noise = toWhole(units, networkOf(this.problem).prices.noise);
    const lengthOf = (arc: number) => (this.room(arc) > this.tolerance ? exactArcCost(cost, arc) + noise : undefined);
    return cycleOrPotentials(this.problem, lengthOf).cycle;
  }

  /** The proof that the flow is a maximum: the cut around `side` lets through just what flows. */
  cutIsTight(side: Uint8Array): Problem[] {
    const { graph, source, target } = this.problem;
    const { edges, capacity, forcedBack } = cutAround(this.problem, side);
    const [limit, value] = [subtractExactly(capacity, forcedBack), flowValue(this.problem, this.flow)];
    const separates = side[source] === 1 && side[target] === 0;
    if (separates && Math.abs(limit - value) <= this.tolerance) return [];
    const message = separates
      ? `The cut lets through ${formatNumber(limit)}, but the flow is ${formatNumber(value)}.`
      : "The cut does not separate the source from the target.";
    const nodes = nodesWhere(graph, (node) => side[node]);
    return [{ rule: "cut-not-tight", message, witness: cutWitness(graph, nodes, edges) }];
  }

  /** The proof that the flow is cheapest: no arc with room has a negative reduced cost. */
  pricesHold(potential: Float64Array): Problem[] {
    const { graph } = this.problem;
    const { cost, costUnits, wide } = networkOf(this.problem);
    // Potentials as doubles prove nothing here, so exact ones are searched for.
    if (wide) return this.savingCycle();
    const problems: Problem[] = [];
    const whole = potential.map((value) => Math.round(value * costUnits.scale));
    for (let node = 0; node < graph.nodeIds.length && problems.length < MOST_PROBLEMS; node++) {
      this.eachOpenArc(node, (arc, next) => {
        const reduced = (arc & 1 ? -1 : 1) * cost[arc >> 1] + whole[node] - whole[next];
        if (reduced >= 0) return;
        const message = `${routeName(graph, [arc])} has room, and a reduced cost of ${formatNumber(reduced / costUnits.scale)}.`;
        problems.push({ rule: "negative-reduced-cost", message, witness: { edge: edgeRef(graph, arc >> 1) } });
      });
    }
    return problems;
  }
}
