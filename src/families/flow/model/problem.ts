/** Reads a flow problem off a graph, in the user's units. Solvers and checks both start here. */
import { cellOf } from "../../../graph/columns.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { edgeAttribute, edgeRef, requireNode, type Graph, type NodeId } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, formatValue } from "../../../graph/values.ts";
import { edgeWeights, type Weight } from "../../../graph/weights.ts";

/** A maximum flow, the cheapest of the maximum flows, or the cheapest flow that meets the demands. */
export type Goal = "maximum" | "cheapest-maximum" | "demands";

export interface FlowSpec {
  readonly source?: NodeId;
  readonly target?: NodeId;
  readonly capacity?: Weight;
  readonly weight?: Weight;
  readonly lower?: string;
  readonly demand?: string;
}

/** Each edge's flow lies between `lower` and `upper`. On an undirected edge, flow from target to source is negative. */
export interface FlowProblem {
  readonly graph: Graph;
  readonly goal: Goal;
  /** Both are -1 when the goal is to meet demands. */
  readonly source: number;
  readonly target: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** A hidden edge has cost 0 and no room. */
  readonly cost: Float64Array;
  readonly hidden: Uint8Array;
  readonly demand: Float64Array;
}

export const readCosts = (graph: Graph, weight: Weight = "weight") =>
  edgeWeights(graph, weight, { missing: 0, noun: "cost" });

function refuseNumber(graph: Graph, edge: number, noun: string, value: number, rule: string): never {
  const message = `The ${noun} of edge ${edgeName(graph, edge)} is ${formatNumber(value)}. It must be ${rule}.`;
  throw new EdgewiseError("InvalidWeight", message, { edge: edgeRef(graph, edge) });
}

function readDemands(graph: Graph, name: string): Float64Array {
  const column = graph.nodeColumns.get(name);
  return new Float64Array(graph.nodeIds.length).map((_, node) => {
    const value = cellOf(column, node) ?? 0;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    const shown = typeof value === "string" ? JSON.stringify(value) : formatValue(value);
    const message = `The demand of node ${nodeName(graph, node)} is ${shown}, not a usable number.`;
    throw new EdgewiseError("InvalidWeight", message, { nodes: [graph.nodeIds[node]] });
  });
}

function readEnds(graph: Graph, spec: FlowSpec): [source: number, target: number] {
  const [source, target] = [requireNode(graph, spec.source as NodeId), requireNode(graph, spec.target as NodeId)];
  if (source !== target) return [source, target];
  const message = `The source and the target are both ${nodeName(graph, source)}. A flow needs two different nodes.`;
  throw new EdgewiseError("InvalidArgument", message, { nodes: [graph.nodeIds[source]] });
}

function readAfresh(graph: Graph, goal: Goal, spec: FlowSpec): FlowProblem {
  const [source, target] = goal === "demands" ? [-1, -1] : readEnds(graph, spec);
  const priced = goal !== "maximum";
  if (priced && !graph.directed) {
    throw new EdgewiseError("NotDirected", "A minimum-cost flow needs one-way edges, but this graph is undirected.");
  }
  const { capacity = "capacity", lower: lowerName = "lower" } = spec;
  const count = graph.sources.length;
  const capacities = edgeWeights(graph, capacity, { missing: Infinity, noun: "capacity" });
  const upper = capacities.forward.slice();
  const cost = priced ? readCosts(graph, spec.weight).forward.slice() : new Float64Array(count);
  const lower =
    priced && graph.edgeColumns.has(lowerName)
      ? edgeWeights(graph, lowerName, { missing: 0, noun: "lower bound" }).forward.slice()
      : new Float64Array(count);
  const hidden = new Uint8Array(count);
  for (let edge = 0; edge < count; edge++) {
    if (cost[edge] === Infinity) {
      hidden[edge] = 1;
      cost[edge] = lower[edge] = upper[edge] = 0;
      continue;
    }
    const least = Math.min(upper[edge], capacities.backward[edge]);
    if (least < 0) refuseNumber(graph, edge, "capacity", least, "0 or more");
    if (lower[edge] === Infinity && edgeAttribute(graph, edge, lowerName) === null) lower[edge] = 0;
    if (lower[edge] < 0 || lower[edge] === Infinity) {
      refuseNumber(graph, edge, "lower bound", lower[edge], "finite, and 0 or more");
    }
    if (lower[edge] > upper[edge]) {
      const message = `Edge ${edgeName(graph, edge)} must carry at least ${formatNumber(lower[edge])}, but its capacity is ${formatNumber(upper[edge])}.`;
      throw new EdgewiseError("Infeasible", message, { edge: edgeRef(graph, edge) });
    }
    if (!graph.directed) lower[edge] = 0 - capacities.backward[edge];
  }
  const demand =
    goal === "demands" ? readDemands(graph, spec.demand ?? "demand") : new Float64Array(graph.nodeIds.length);
  return { graph, goal, source, target, lower, upper, cost, hidden, demand };
}

const latestOf = memoize((_graph: Graph): { key?: string; problem?: FlowProblem } => ({}));

/** Asking again for a graph's latest problem gives the same object, so what is compiled from it can be memoized. */
export function readProblem(graph: Graph, goal: Goal, spec: FlowSpec): FlowProblem {
  if (typeof spec.capacity === "function" || typeof spec.weight === "function") return readAfresh(graph, goal, spec);
  const latest = latestOf(graph);
  const key = goal + JSON.stringify(spec);
  if (latest.key !== key || !latest.problem) {
    latest.problem = readAfresh(graph, goal, spec);
    latest.key = key;
  }
  return latest.problem;
}
