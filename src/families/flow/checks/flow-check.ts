/** The rules that an optimal flow keeps. They read only the problem and the flow, and use none of the solvers. */
import { checkNumber } from "../../../checking/numbers.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { incidence } from "../../../graph/adjacency.ts";
import { multiplyExactly, subtractExactly } from "../../../graph/decimals.ts";
import { edgeRef, otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import { cutWitness, nodesWhere, routeName, routeWitness } from "../model/routes.ts";
import { cutAround, exactSum, flowValue, sumOfProducts } from "../model/totals.ts";

export const MOST_PROBLEMS = 20;
/** Someone else's floating-point answer may be off by this share. */
const NOISE = 1e-9;

/** How far amounts of this size may differ and still count as equal: never as much as the data's last decimal place. */
export function flowTolerance(problem: FlowProblem, size: number): number {
  const { flowUnits, slack } = networkOf(problem);
  const unit = 1 / flowUnits.scale;
  return flowUnits.exact ? Math.min(NOISE * Math.max(size, unit), unit / 4) : NOISE * size + 2 * slack * unit;
}

/** A flow under test, by edge and in the user's units. */
export class FlowCheck {
  readonly tolerance: number;
  private readonly problem: FlowProblem;
  private readonly flow: Float64Array;

  constructor(problem: FlowProblem, flow: Float64Array) {
    [this.problem, this.flow] = [problem, flow];
    const largest = flow.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
    this.tolerance = flowTolerance(problem, largest);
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
      const [taken, sent] = [exactSum(enters[node]), exactSum(leaves[node])];
      if (node === source || node === target || Math.abs(taken - sent - demand[node]) <= this.tolerance) continue;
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
    const message = `A cost of ${formatNumber(sumOfProducts(this.flow, cost))} is not the least: sending ${formatNumber(amount)} round the cycle ${route} would save ${formatNumber(saving)}.`;
    return [{ rule: "cheaper-cycle", message, witness: routeWitness(graph, arcs) }];
  }

  /** Label correcting with a queue. Every n corrections, it looks for a loop behind the latest corrected node. */
  private findSavingCycle(): number[] | undefined {
    const { graph } = this.problem;
    const { cost, costUnits } = networkOf(this.problem);
    const rounding = costUnits.exact ? 0 : 2;
    const label = new Float64Array(graph.nodeIds.length);
    const cameBy = new Map<number, number>();
    const waiting = new Set(label.keys());
    let [corrections, latest] = [0, -1];
    for (const node of waiting) {
      waiting.delete(node);
      this.eachOpenArc(node, (arc, next) => {
        const through = label[node] + (arc & 1 ? -1 : 1) * cost[arc >> 1] + rounding;
        if (through >= label[next]) return;
        label[next] = through;
        cameBy.set(next, arc);
        waiting.add((latest = next));
        corrections++;
      });
      if (corrections < label.length) continue;
      corrections = 0;
      const passed = new Set<number>();
      for (let at = latest; cameBy.has(at); at = otherEnd(graph, (cameBy.get(at) as number) >> 1, at)) {
        if (passed.has(at)) return this.walkBack(cameBy, at, at);
        passed.add(at);
      }
    }
    return undefined;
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
    const { cost, costUnits } = networkOf(this.problem);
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

/** How far a total cost may be off: floating-point noise, but never a whole step of exact data. */
function costTolerance(problem: FlowProblem, flow: Float64Array): number {
  const { flowUnits, costUnits } = networkOf(problem);
  const size = flow.reduce((total, amount, edge) => total + Math.abs(amount * problem.cost[edge]), 0);
  if (!flowUnits.exact || !costUnits.exact) return NOISE * size;
  const step = 1 / flowUnits.scale / costUnits.scale;
  return Math.max(Math.min(NOISE * Math.max(size, step), step / 4), 4 * Number.EPSILON * size);
}

export function checkValue(problem: FlowProblem, flow: Float64Array, claimed: number, truth: string): Problem[] {
  const value = flowValue(problem, flow);
  return checkNumber("wrong-value", claimed, value, flowTolerance(problem, Math.abs(value)), truth);
}

export const checkCost = (problem: FlowProblem, flow: Float64Array, claimed: number, truth: string): Problem[] =>
  checkNumber("wrong-cost", claimed, sumOfProducts(flow, problem.cost), costTolerance(problem, flow), truth);
