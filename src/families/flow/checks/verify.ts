/** Judges someone else's answer to a flow call, without the kernels. A call that has no answer is refused here too. */
import { checkTotal, firstProblems, inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { RELATIVE_TOLERANCE, subtractExactly } from "../../../graph/decimals.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { floatTotal, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { isHuge } from "../../../graph/exact/units.ts";
import { edgeRef, findNode } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf } from "../../../graph/values.ts";
import { feasibleResidual, provenFlow } from "../model/exact-flow.ts";
import { readFlow } from "../model/flow-map.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import { cutWitness, nodeList, nodesWhere } from "../model/routes.ts";
import { provenTotals } from "../model/solution.ts";
import { cutAround, type Cut } from "../model/totals.ts";
import { FlowCheck, MOST_PROBLEMS } from "./flow-check.ts";
import { costTolerance, flowTolerance, roundingOf } from "./tolerance.ts";
import { checkTotals, checkValue } from "./totals.ts";

const malformed = (wanted: string): Problem[] => [{ rule: "malformed", message: `The answer must be ${wanted}.` }];
const isNumber = (value: unknown): value is number => typeof value === "number" && !Number.isNaN(value);
const isPair = (value: unknown): value is [unknown, unknown] => Array.isArray(value) && value.length === 2;

const READING_RULES: Partial<Record<string, string>> = { NodeNotFound: "unknown-node", EdgeNotFound: "missing-edge" };

/** The given flow by edge, or what stops it from being read. */
export function netFlow({ graph }: FlowProblem, given: unknown): Float64Array | Problem[] {
  let amounts: Float64Array;
  try {
    amounts = readFlow(graph, given);
  } catch (error) {
    if (!(error instanceof EdgewiseError)) throw error;
    return [{ rule: READING_RULES[error.code] ?? "malformed", message: error.message, witness: error.witness }];
  }
  const flow = new Float64Array(graph.sources.length);
  for (let edge = 0; edge < flow.length; edge++) {
    const [along, against] = [amounts[2 * edge], amounts[2 * edge + 1]];
    // Some programs write an undirected edge's flow as f one way and -f the other.
    flow[edge] = along === -against ? along : subtractExactly(along, against);
    if (graph.directed || along === -against || Math.min(along, against) >= 0) continue;
    const message = `Edge ${edgeName(graph, edge)} carries ${formatNumber(Math.min(along, against))}, but a flow cannot be negative.`;
    return [{ rule: "negative-flow", message, witness: { edge: edgeRef(graph, edge) } }];
  }
  return flow;
}

function faultsOf(problem: FlowProblem, flow: Float64Array, lenient: boolean): Problem[] {
  const check = new FlowCheck(problem, flow, lenient);
  const problems = check.feasibility();
  return problems.length > 0 ? problems : [...check.openPath(), ...check.savingCycle()];
}

/** A fault counts only if it is more than the amounts may have lost by being written as doubles. */
function checkFlow(problem: FlowProblem, flow: Float64Array): Problem[] {
  const problems = faultsOf(problem, flow, false);
  const edge = flow.reduce((widest, amount, at) => (Math.abs(amount) > Math.abs(flow[widest]) ? at : widest), 0);
  const largest = Math.abs(flow[edge] ?? 0);
  const rounding = roundingOf(problem, largest);
  const isWhole = networkOf(problem).amounts.step === 1;
  if (!isHuge(largest) && (rounding === 0 || isWhole || problems.length === 0)) return problems;
  const { graph } = problem;
  const doubt = inexact(`The flow on ${edgeName(graph, edge)}`, floatTotal(largest, rounding), {
    edge: edgeRef(graph, edge),
  });
  return [...faultsOf(problem, flow, true), ...doubt];
}

/** `claimed` is the flow's value if the goal is a maximum flow, and else its cost. */
export function verifyFlow(problem: FlowProblem, given: unknown, claimed?: number): Problem[] {
  feasibleResidual(problem);
  const flow = netFlow(problem, given);
  if (Array.isArray(flow)) return flow;
  const totals = checkTotals(problem, flow, problem.goal === "maximum" ? { value: claimed } : { cost: claimed });
  return firstProblems([...checkFlow(problem, flow), ...totals], MOST_PROBLEMS);
}

export function verifyNumberAndFlow(problem: FlowProblem, answer: unknown): Problem[] {
  if (isPair(answer) && isNumber(answer[0])) return verifyFlow(problem, answer[1], answer[0]);
  feasibleResidual(problem);
  return malformed(`a pair of the ${problem.goal === "maximum" ? "value" : "cost"} and the flow`);
}

function witnessOfCut(problem: FlowProblem, side: Uint8Array) {
  const nodes = nodesWhere(problem.graph, (node) => side[node]);
  return cutWitness(problem.graph, nodes, cutAround(problem, side).edges);
}

export function verifyNumber(problem: FlowProblem, answer: unknown): Problem[] {
  const { flow, value, cost } = provenTotals(problem);
  if (!isNumber(answer)) return malformed("a number");
  if (problem.goal !== "maximum")
    return checkTotal("wrong-cost", answer, cost, costTolerance(problem, flow), "the cheapest flow costs");
  return checkValue(problem, value, answer, "the maximum flow, which fills the smallest cut, is").map((wrong) => ({
    ...wrong,
    witness: witnessOfCut(problem, provenFlow(problem).farSide),
  }));
}

export function verifyCostOfFlow(cost: Total, answer: unknown): Problem[] {
  if (!isNumber(answer)) return malformed("a number");
  const noise = RELATIVE_TOLERANCE * Math.max(1, Math.abs(cost.value));
  return checkTotal("wrong-cost", answer, cost, Math.min(noise, 0.25), "the flow costs");
}

/** The nodes of the first list as a side, or what keeps the two lists from being a cut. */
function sideOf({ graph, source, target }: FlowProblem, lists: readonly unknown[][]): Uint8Array | Problem[] {
  const placed = new Uint8Array(graph.nodeIds.length);
  for (const [which, ids] of lists.entries()) {
    for (const id of ids) {
      if (typeof id !== "string" && typeof id !== "number") return malformed("a cut whose sides are lists of node ids");
      const node = findNode(graph, String(id));
      if (node < 0) return [{ rule: "unknown-node", message: `The graph has no node ${JSON.stringify(id)}.` }];
      placed[node] |= 1 << which;
    }
  }
  const fault = (rule: string, nodes: number[], why: string): Problem[] =>
    nodes.length === 0
      ? []
      : [{ rule, message: `${why}: ${nodeList(graph, nodes)}.`, witness: cutWitness(graph, nodes, []) }];
  const where = (mark: number) => nodesWhere(graph, (node) => placed[node] === mark);
  const misplaced = [source, target].filter((node) => placed[node] === (node === source ? 2 : 1));
  const order = `The first side must hold ${nodeName(graph, source)} and the second ${nodeName(graph, target)}`;
  const problems = [
    ...fault("not-a-partition", where(0), "On neither side of the cut"),
    ...fault("not-a-partition", where(3), "On both sides of the cut"),
    ...fault("cut-does-not-separate", misplaced, `${order}. On the wrong side`),
  ];
  return problems.length > 0 ? problems : placed.map((mark) => mark & 1);
}

/** What two cuts share cancels, along with any doubt about its size. */
function capacitiesOnlyIn(cut: Cut, other: Cut): number[] {
  const shared = new Map(other.edges.map((edge, at) => [edge, other.capacities[at]]));
  return cut.capacities.filter((capacity, at) => shared.get(cut.edges[at]) !== capacity);
}

export function verifyCut(problem: FlowProblem, answer: unknown): Problem[] {
  const { farSide } = provenFlow(problem);
  const [claimed, sides] = isPair(answer) ? answer : [];
  if (!isNumber(claimed) || !isPair(sides) || !sides.every((side) => Array.isArray(side) || side instanceof Set)) {
    return malformed("a pair of the capacity and the two sides, as in [5, [[s, a], [t]]]");
  }
  const lists = sides.map((nodes) => [...(nodes as Iterable<unknown>)]);
  const side = sideOf(problem, lists);
  if (Array.isArray(side)) return side;
  const [theirs, best] = [cutAround(problem, side), cutAround(problem, farSide)];
  const tolerance = flowTolerance(problem, best.capacity);
  const sum = "the edges across its cut add up to";
  const problems = checkTotal("wrong-value", claimed, totalOf(theirs.capacities), tolerance, sum).map((wrong) => ({
    ...wrong,
    witness: witnessOfCut(problem, side),
  }));
  const excess = totalOf([...capacitiesOnlyIn(theirs, best), ...capacitiesOnlyIn(best, theirs).map((each) => -each)]);
  if (excess.value <= tolerance + excess.doubt) return problems;
  const names = best.edges.map((edge) => edgeName(problem.graph, edge));
  const message = `This cut has capacity ${formatNumber(theirs.capacity)}, but cutting ${listOf(names, 5) || "no edge at all"} takes only ${formatNumber(best.capacity)}.`;
  const fault = { rule: "cut-not-minimum", message, witness: witnessOfCut(problem, farSide) };
  return firstProblems([fault, ...problems], MOST_PROBLEMS);
}
