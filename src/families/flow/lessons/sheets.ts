import type { Role } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { edgeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import type { FlowProblem } from "../model/problem.ts";
import { routeName } from "../model/routes.ts";
import { capacityOf, hasLowerBounds, type View } from "./view.ts";

export type Column = readonly [title: string, cell: (index: number) => number | string];

const cellsOf = (columns: readonly Column[], index: number) =>
  columns.map(([, cell]) => cell(index)).map((value) => (typeof value === "number" ? formatNumber(value) : value));

/** Flow and capacity, then more columns, for the listed edges or for all. */
export function edgeTable(
  title: string,
  problem: FlowProblem,
  flow: Float64Array,
  { edges, more = [], role }: { edges?: ArrayLike<number>; more?: Column[]; role?: (edge: number) => Role | undefined },
): Table {
  const { graph, goal, cost, hidden } = problem;
  const columns: Column[] = [
    ["Edge", (edge) => (flow[edge] === 0 ? edgeName(graph, edge) : routeName(graph, [2 * edge + +(flow[edge] < 0)]))],
    ["Flow", (edge) => Math.abs(flow[edge])],
    ["Capacity", (edge) => capacityOf(problem, flow, edge)],
  ];
  if (hasLowerBounds(problem)) columns.push(["Least", (edge) => problem.lower[edge]]);
  if (goal !== "maximum") columns.push(["Cost", (edge) => (hidden[edge] ? "hidden" : cost[edge])]);
  columns.push(...more);
  return {
    type: "table",
    title,
    columns: columns.map(([name]) => name),
    rowCount: (edges ?? flow).length,
    row(index) {
      const edge = edges?.[index] ?? index;
      return { edge, cells: cellsOf(columns, edge), role: hidden[edge] ? "hidden" : role?.(edge) };
    },
  };
}

export function liveEdges({ problem, state, step }: View, more: Column[] = []): Table {
  const role = (edge: number) =>
    Math.abs(state.onRoute[edge]) === 2 ? "fault" : state.onRoute[edge] || edge === step.edge ? "current" : undefined;
  return edgeTable("Edges", problem, state.flow, { more, role });
}

/** A row for each listed node, or for all. */
export function liveNodes(title: string, view: View, more: Column[], nodes?: ArrayLike<number>): Table {
  const { state, step } = view;
  const columns: Column[] = [["Node", view.name], ...more];
  return {
    type: "table",
    title,
    columns: columns.map(([name]) => name),
    rowCount: (nodes ?? state.excess).length,
    row(index) {
      const node = nodes?.[index] ?? index;
      const searched = state.settled[node] ? "settled" : state.distance[node] < Infinity ? "frontier" : undefined;
      return { node, cells: cellsOf(columns, node), role: node === step.node ? "current" : searched };
    },
  };
}

export const viaColumn = ({ problem, state }: View): Column => [
  "Via",
  (node) => (state.via[node] < 0 ? "" : routeName(problem.graph, [state.via[node]])),
];
