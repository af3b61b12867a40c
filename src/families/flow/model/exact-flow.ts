/**
 * Optimal flows in BigInt, each with its proof tested. They are plain and slower than the kernels, and share no code with
 * them. Checks use them where an answer brings no proof, and the solver where the numbers outgrow a double.
 */
import { exactSearch, provenSearch, requireProof, type ExactArcs } from "../../../graph/exact/search.ts";
import { exactUnits, sizeOf, toWhole } from "../../../graph/exact/units.ts";
import { memoize } from "../../../graph/memoize.ts";
import { arcsOf, arcTail } from "./arcs.ts";
import { ExactResidual } from "./exact-residual.ts";
import { networkOf } from "./network.ts";
import type { FlowProblem } from "./problem.ts";
import { shortfall, unbalanced, unbounded, uncappedPath } from "./refusals.ts";
import { nodesWhere } from "./routes.ts";

/** The cost of an unlimited edge that is a float goes up by its last few bits, so that a cycle of cost 0 stays bounded. */
const FLOAT_MARGIN_BITS = 48n;
/** Each round of cost scaling takes in this many more bits of the costs. */
const BITS_A_ROUND = 4;

export const exactCostsOf = memoize(({ cost, upper }: FlowProblem) => {
  const units = exactUnits([cost]);
  const whole = Array.from(cost, (price, edge) => {
    const exact = toWhole(units, price);
    return units.places < 0 && price % 1 && upper[edge] === Infinity
      ? exact + (sizeOf(exact) >> FLOAT_MARGIN_BITS)
      : exact;
  });
  return { units, cost: whole };
});

export const exactArcCost = (cost: readonly bigint[], arc: number): bigint =>
  arc & 1 ? -cost[arc >> 1] : cost[arc >> 1];

/** The residual graph for a search. `lengthOf` gives undefined for an arc without room. */
export function residualArcs({ graph }: FlowProblem, lengthOf: (arc: number) => bigint | undefined): ExactArcs {
  const { offsets, heads, arcs } = arcsOf(graph);
  const lengths = new Array<bigint | undefined>(arcs.length);
  for (let at = 0; at < arcs.length; at++) lengths[at] = lengthOf(arcs[at]);
  return { offsets, heads, lengths };
}

/** The arcs of a negative cycle anywhere; or else potentials, under which no arc has a negative reduced cost. */
export function cycleOrPotentials(problem: FlowProblem, lengthOf: (arc: number) => bigint | undefined) {
  const { graph } = problem;
  const { cycle, distance } = provenSearch(residualArcs(problem, lengthOf), [...graph.nodeIds.keys()]);
  return { cycle: cycle?.map((at) => arcsOf(graph).arcs[at]), potential: distance as readonly bigint[] };
}

/** The nodes that stranded supply can reach, or that can reach unmet demand, if they prove a shortfall. */
function strandedSide(problem: FlowProblem, residual: ExactResidual, sign: 1 | -1, noise: bigint) {
  const level = residual.levels(residual.nodesWith(sign), { inwards: sign < 0 });
  const nodes = nodesWhere(problem.graph, (node) => level[node] >= 0);
  const stranded = sizeOf(nodes.reduce((total, node) => total + residual.excess[node], 0n));
  return stranded > noise && !nodes.includes(problem.source) ? nodes : undefined;
}

/** A flow that keeps the rules; or the refusal, `Infeasible` or `Unbounded`, that says why no flow is best. */
export function feasibleResidual(problem: FlowProblem): ExactResidual {
  const { source, upper } = problem;
  const residual = new ExactResidual(problem);
  const { room, excess, amounts } = residual;
  const noise = amounts.units.places < 0 ? toWhole(amounts.units, networkOf(problem).amounts.noise) : 0n;
  if (sizeOf(excess.reduce((total, held) => total + held, 0n)) > noise) throw unbalanced(problem);
  room.fill(amounts.plenty, 2 * upper.length);
  residual.route();
  const refusal = shortfall(
    problem,
    strandedSide(problem, residual, 1, noise),
    strandedSide(problem, residual, -1, noise),
  );
  if (refusal) throw refusal;
  room.fill(0n, 2 * upper.length);
  excess.fill(0n);

  const path = source < 0 ? undefined : uncappedPath(problem);
  if (path) throw unbounded(problem, path);
  if (!problem.cost.some((price, edge) => price < 0 && upper[edge] === Infinity)) return residual;
  const { cost } = exactCostsOf(problem);
  const { cycle } = cycleOrPotentials(problem, (arc) =>
    arc & 1 || upper[arc >> 1] < Infinity ? undefined : cost[arc >> 1],
  );
  if (cycle) throw unbounded(problem, cycle);
  return residual;
}

function maximize({ source, target }: FlowProblem, residual: ExactResidual): void {
  const { excess, amounts } = residual;
  [excess[source], excess[target]] = [amounts.plenty, -amounts.plenty];
  residual.route();
  excess.fill(0n);
}

const reducedCost = ({ graph }: FlowProblem, cost: readonly bigint[], potential: readonly bigint[], arc: number) =>
  exactArcCost(cost, arc) + potential[arcTail(graph, arc)] - potential[arcTail(graph, arc ^ 1)];

/** Fills each arc of negative reduced cost, then sends the excess home along cheapest paths, all of one length at once. */
function refine(problem: FlowProblem, residual: ExactResidual, cost: readonly bigint[], potential: bigint[]): void {
  const { sources, targets } = problem.graph;
  const { room, excess } = residual;
  const reduced = cost.map((_, edge) => reducedCost(problem, cost, potential, 2 * edge));
  reduced.forEach((price, edge) => {
    const arc = price < 0n ? 2 * edge : 2 * edge + 1;
    if (price !== 0n && room[arc] > 0n) residual.send(arc, room[arc]);
  });
  const isTight = new Uint8Array(cost.length);
  // Searching from the excess serves every deficit, and back from the deficits every excess, so they take turns.
  for (let back = 0; excess.some((held) => held > 0n); back ^= 1) {
    const open = residualArcs(problem, (arc) => (room[arc ^ back] > 0n ? sizeOf(reduced[arc >> 1]) : undefined));
    const { distance, order } = exactSearch(open, residual.nodesWith(back ? -1 : 1));
    const meets = order.some((node) => (back ? excess[node] > 0n : excess[node] < 0n));
    requireProof(meets, "that the flow can be put in balance");
    const farthest = order.reduce((most, node) => ((distance[node] ?? 0n) > most ? (distance[node] ?? 0n) : most), 0n);
    const shift = distance.map((far = farthest) => (back ? -far : far));
    shift.forEach((change, node) => (potential[node] += change));
    for (let edge = 0; edge < reduced.length; edge++) {
      const [atTail, atHead] = [shift[sources[edge]], shift[targets[edge]]];
      if (atTail !== atHead) reduced[edge] += atTail - atHead;
      isTight[edge] = reduced[edge] === 0n ? 1 : 0;
    }
    residual.route(isTight);
  }
}

/** Cost scaling: the cheapest flow for the leading bits of the costs is nearly the cheapest for a few bits more. */
function cheapen(problem: FlowProblem, residual: ExactResidual): bigint[] {
  const { cost } = exactCostsOf(problem);
  const bits = cost.reduce((all, price) => all | sizeOf(price), 0n).toString(2).length;
  let potential = residual.excess.map(() => 0n);
  for (let round = Math.ceil(bits / BITS_A_ROUND) - 1; round >= 0; round--) {
    const leading = cost.map((price) => price >> BigInt(round * BITS_A_ROUND));
    const doubled = potential.map((value) => value << BigInt(BITS_A_ROUND));
    const open = (arc: number) => (residual.room[arc] > 0n ? reducedCost(problem, leading, doubled, arc) : undefined);
    // Often the flow is still the cheapest, and only the potentials need to move.
    const { cycle, distance } = exactSearch(residualArcs(problem, open), potential.keys());
    potential = cycle ? doubled : doubled.map((value, node) => value + (distance[node] as bigint));
    if (cycle) refine(problem, residual, leading, potential);
  }

  // Scaling may have filled a cycle that costs nothing with a huge amount, so the edges that are free to vary start afresh.
  const isFree = Uint8Array.from(cost, (_, edge) => (reducedCost(problem, cost, potential, 2 * edge) === 0n ? 1 : 0));
  isFree.forEach((free, edge) => free && residual.send(2 * edge + 1, residual.room[2 * edge + 1]));
  residual.route(isFree);
  return potential;
}

export interface ExactFlow {
  /** By edge. */
  readonly flow: readonly bigint[];
  readonly potential: readonly bigint[];
  /** The smallest and the largest source's side of a minimum cut, marked 1. All 0 without a source. */
  readonly nearSide: Uint8Array;
  readonly farSide: Uint8Array;
}

/** Within its bounds and in balance, filling the cut, and with no arc of negative reduced cost left open. */
function isOptimal(
  problem: FlowProblem,
  { amounts }: ExactResidual,
  { flow, potential, nearSide, farSide }: ExactFlow,
) {
  const { graph, source, target, goal } = problem;
  const balance = [...amounts.demand];
  const edgesHold = flow.every((amount, edge) => {
    const [u, v] = [graph.sources[edge], graph.targets[edge]];
    balance[u] += amount;
    balance[v] -= amount;
    const isFull = amount === amounts.upper[edge] && problem.upper[edge] < Infinity;
    const isLeast = amount === amounts.lower[edge] && problem.lower[edge] > -Infinity;
    const reduced = goal === "maximum" ? 0n : reducedCost(problem, exactCostsOf(problem).cost, potential, 2 * edge);
    const pulls = [nearSide[u] - nearSide[v], farSide[u] - farSide[v], -reduced];
    const isInBounds = amount >= amounts.lower[edge] && amount <= amounts.upper[edge];
    return isInBounds && pulls.every((pull) => (pull > 0 ? isFull : pull < 0 ? isLeast : true));
  });
  const noise = amounts.units.places < 0 ? toWhole(amounts.units, networkOf(problem).amounts.noise) : 0n;
  const separates = source < 0 || [nearSide, farSide].every((side) => side[source] > side[target]);
  return (
    edgesHold && separates && balance.every((off, node) => sizeOf(off) <= noise || [source, target].includes(node))
  );
}

/** An optimal flow, or the refusal that says why there is none. */
export const provenFlow = memoize((problem: FlowProblem): ExactFlow => {
  const { source, target, goal, cost } = problem;
  const residual = feasibleResidual(problem);
  if (source >= 0) maximize(problem, residual);
  const potential = goal === "maximum" ? residual.excess.map(() => 0n) : cheapen(problem, residual);
  const reached = (node: number, inwards: boolean) => residual.levels(node < 0 ? [] : [node], { inwards });
  const found = {
    flow: Array.from(cost, (_, edge) => residual.flowOn(edge)),
    potential,
    nearSide: Uint8Array.from(reached(source, false), (level) => (level >= 0 ? 1 : 0)),
    farSide: Uint8Array.from(reached(target, true), (level) => (level < 0 && source >= 0 ? 1 : 0)),
  };
  requireProof(isOptimal(problem, residual, found), "that its own flow is optimal");
  return found;
});
