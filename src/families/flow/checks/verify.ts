/** Judges someone else's answer to a flow call. Each starts by solving, so that a refused call is refused here too. */
import { checkNumber } from "../../../checking/numbers.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { RELATIVE_TOLERANCE, subtractExactly } from "../../../graph/decimals.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { edgeRef, findNode } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf } from "../../../graph/values.ts";
import { solveCut, solveFlow } from "../kernels/solve.ts";
import { readFlow } from "../model/flow-map.ts";
import type { FlowProblem } from "../model/problem.ts";
import { cutWitness, nodeList, nodesWhere } from "../model/routes.ts";
import { cutAround } from "../model/totals.ts";
import { checkCost, checkValue, FlowCheck, flowTolerance, MOST_PROBLEMS } from "./flow-check.ts";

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

/** `claimed` is the flow's value if the goal is a maximum flow, and else its cost. */
export function verifyFlow(problem: FlowProblem, given: unknown, claimed?: number): Problem[] {
  solveFlow(problem);
  const flow = netFlow(problem, given);
  if (Array.isArray(flow)) return flow;
  const check = new FlowCheck(problem, flow);
  const problems = check.feasibility();
  if (problems.length === 0) problems.push(...check.openPath(), ...check.savingCycle());
  if (claimed !== undefined) {
    const checkTotal = problem.goal === "maximum" ? checkValue : checkCost;
    problems.push(...checkTotal(problem, flow, claimed, "the flow on its edges comes to"));
  }
  return problems.slice(0, MOST_PROBLEMS);
}

export function verifyNumberAndFlow(problem: FlowProblem, answer: unknown): Problem[] {
  if (isPair(answer) && isNumber(answer[0])) return verifyFlow(problem, answer[1], answer[0]);
  solveFlow(problem);
  return malformed(`a pair of the ${problem.goal === "maximum" ? "value" : "cost"} and the flow`);
}

function witnessOfCut(problem: FlowProblem, side: Uint8Array) {
  const nodes = nodesWhere(problem.graph, (node) => side[node]);
  return cutWitness(problem.graph, nodes, cutAround(problem, side).edges);
}

export function verifyNumber(problem: FlowProblem, answer: unknown): Problem[] {
  const { flow } = solveFlow(problem);
  if (!isNumber(answer)) return malformed("a number");
  if (problem.goal !== "maximum") return checkCost(problem, flow, answer, "the cheapest flow costs");
  return checkValue(problem, flow, answer, "the maximum flow, which fills the smallest cut, is").map((wrong) => ({
    ...wrong,
    witness: witnessOfCut(problem, solveCut(problem).side),
  }));
}

export function verifyCostOfFlow(cost: number, answer: unknown): Problem[] {
  if (!isNumber(answer)) return malformed("a number");
  const noise = RELATIVE_TOLERANCE * Math.max(1, Math.abs(cost));
  return checkNumber("wrong-cost", answer, cost, Math.min(noise, 0.25), "the flow costs");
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

export function verifyCut(problem: FlowProblem, answer: unknown): Problem[] {
  const best = solveCut(problem);
  const [claimed, sides] = isPair(answer) ? answer : [];
  if (!isNumber(claimed) || !isPair(sides) || !sides.every((side) => Array.isArray(side) || side instanceof Set)) {
    return malformed("a pair of the capacity and the two sides, as in [5, [[s, a], [t]]]");
  }
  const lists = sides.map((nodes) => [...(nodes as Iterable<unknown>)]);
  const side = sideOf(problem, lists);
  if (Array.isArray(side)) return side;
  const { capacity } = cutAround(problem, side);
  const tolerance = flowTolerance(problem, best.value);
  const problems = checkNumber("wrong-value", claimed, capacity, tolerance, "the edges across its cut add up to").map(
    (wrong) => ({ ...wrong, witness: witnessOfCut(problem, side) }),
  );
  if (capacity <= best.value + tolerance) return problems;
  const names = cutAround(problem, best.side).edges.map((edge) => edgeName(problem.graph, edge));
  const message = `This cut has capacity ${formatNumber(capacity)}, but cutting ${listOf(names, 5) || "no edge at all"} takes only ${formatNumber(best.value)}.`;
  return [{ rule: "cut-not-minimum", message, witness: witnessOfCut(problem, best.side) }, ...problems];
}
