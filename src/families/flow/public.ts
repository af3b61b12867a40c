import type { Graph, NodeId } from "../../graph/graph.ts";
import { checkCall } from "../../graph/usage.ts";
import type { CallableWeight, Weight } from "../../graph/weights.ts";
import { solveCut, solveFlow } from "./kernels/solve.ts";
import { costOfGivenFlow, type FlowInput } from "./model/flow-map.ts";
import { FlowView, type Flow } from "./model/flow-view.ts";
import { readProblem } from "./model/problem.ts";

export type { Flow, FlowInput };

export interface CapacityOptions<W = CallableWeight> {
  /** The most that an edge carries; "capacity" by default. An edge without one is unlimited. */
  readonly capacity?: W;
}

export interface CostOptions<W = CallableWeight> extends CapacityOptions<W> {
  /** The cost of one unit; "weight" by default. An edge without one is free, and null hides it. */
  readonly weight?: W;
  /** The edge attribute that holds the least flow; "lower" by default. */
  readonly lower?: string;
}

export interface DemandOptions<W = CallableWeight> extends CostOptions<W> {
  /** The node attribute that holds what a node must receive, negative for a supply; "demand" by default. */
  readonly demand?: string;
}

/**
 * The most that can flow from the source to the target, and a flow that achieves it.
 * @example const [value, flow] = maximumFlow(graph, "s", "t"); flow.get("s")?.get("a")
 */
export function maximumFlow(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: CapacityOptions<Weight> = {},
): [value: number, flow: Flow] {
  const { value, flow } = solveFlow(readProblem(graph, "maximum", { ...checkCall(graph, options), source, target }));
  return [value, new FlowView(graph, flow)];
}

/**
 * The most that can flow from the source to the target.
 * @example maximumFlowValue(graph, "s", "t", { capacity: "lanes" })
 */
export function maximumFlowValue(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: CapacityOptions<Weight> = {},
): number {
  return solveCut(readProblem(graph, "maximum", { ...checkCall(graph, options), source, target })).value;
}

/**
 * The least capacity that separates the source from the target, and the two sides.
 * @example const [capacity, [sourceSide, targetSide]] = minimumCut(graph, "s", "t")
 */
export function minimumCut(
  graph: Graph,
  source: NodeId,
  target: NodeId,
  options: CapacityOptions<Weight> = {},
): [capacity: number, sides: [ReadonlySet<string>, ReadonlySet<string>]] {
  const { value, side } = solveCut(readProblem(graph, "maximum", { ...checkCall(graph, options), source, target }));
  const nodesOn = (which: number) => new Set(graph.nodeIds.filter((_, node) => side[node] === which));
  return [value, [nodesOn(1), nodesOn(0)]];
}

/**
 * The cheapest of the maximum flows from the source to the target. It keeps lower bounds and ignores demands.
 * @example costOfFlow(graph, maxFlowMinCost(graph, "s", "t"))
 */
export function maxFlowMinCost(graph: Graph, source: NodeId, target: NodeId, options: CostOptions<Weight> = {}): Flow {
  return new FlowView(
    graph,
    solveFlow(readProblem(graph, "cheapest-maximum", { ...checkCall(graph, options), source, target })).flow,
  );
}

/**
 * The cheapest flow that meets every node's demand, with its cost.
 * @example const [cost, flow] = networkSimplex(graph, { demand: "need", weight: "price" })
 */
export function networkSimplex(graph: Graph, options: DemandOptions<Weight> = {}): [cost: number, flow: Flow] {
  const { cost, flow } = solveFlow(readProblem(graph, "demands", checkCall(graph, options)));
  return [cost, new FlowView(graph, flow)];
}

/**
 * The cheapest flow that meets every node's demand.
 * @example minCostFlow(graph).get("factory")?.get("shop")
 */
export function minCostFlow(graph: Graph, options: DemandOptions<Weight> = {}): Flow {
  return networkSimplex(graph, options)[1];
}

/**
 * The cost of the cheapest flow that meets every node's demand.
 * @example minCostFlowCost(graph, { weight: { expr: "km * 0.4" } })
 */
export function minCostFlowCost(graph: Graph, options: DemandOptions<Weight> = {}): number {
  return solveFlow(readProblem(graph, "demands", checkCall(graph, options))).cost;
}

/**
 * The sum of flow × cost over all edges. It does not test that the flow is feasible; `verify` does.
 * @example costOfFlow(graph, { s: { a: 2 }, a: { t: 2 } })
 */
export function costOfFlow(graph: Graph, flow: FlowInput, options: Pick<CostOptions<Weight>, "weight"> = {}): number {
  return costOfGivenFlow(graph, flow, checkCall(graph, options).weight).value;
}
