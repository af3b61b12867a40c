/** The pieces from which both lessons draw a matching, on the graph and in the cost matrix alike. */
import type { LegendItem, Role, Scene } from "../../../contracts/scene.ts";
import type { Matrix } from "../../../contracts/sheet.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { slackOf } from "../checks/optimality.ts";
import { usableEdge, weightOf, type Assignment } from "../model/assignment.ts";

/** A larger matrix is nearly all blank. */
const MOST_CELLS = 4_000_000;

/** The role of each usable edge. */
export type EdgeRoles = (edge: number) => Role | undefined;
export type Duals = (node: number) => number;

export const MATCHED: LegendItem = { role: "answer", label: "Matched" };
export const TIGHT: LegendItem = { role: "frontier", label: "Tight (no slack)" };

export const isMatched = ({ graph }: Assignment, matched: ArrayLike<number>, edge: number): boolean =>
  matched[graph.sources[edge]] === edge;

export const edgeSlack = (assignment: Assignment, dual: Duals, edge: number): number =>
  slackOf(
    assignment,
    weightOf(assignment, edge),
    dual(assignment.graph.sources[edge]),
    dual(assignment.graph.targets[edge]),
  );

const unusedLegend = memoize((assignment: Assignment): LegendItem[] =>
  assignment.graph.sources.some((_, edge) => weightOf(assignment, edge) === Infinity)
    ? [{ role: "hidden", label: "Cannot be used" }]
    : [],
);

export function edgeScene(assignment: Assignment, roleOf: EdgeRoles, legend: readonly LegendItem[]): Scene {
  return {
    edge(edge) {
      const role = weightOf(assignment, edge) === Infinity ? "hidden" : roleOf(edge);
      return role && { role };
    },
    legend: [...legend, ...unusedLegend(assignment)],
  };
}

interface MatrixLook {
  /** With duals, the cells show slacks and the headings show the duals. */
  readonly dual?: Duals;
  /** The edge to keep in view, or -1. */
  readonly active?: number;
}

export function costMatrix(
  assignment: Assignment,
  roleOf: EdgeRoles,
  { dual, active = -1 }: MatrixLook = {},
): Matrix[] {
  const { graph, rowNodes, columnNodes, place, sides, rowSide } = assignment;
  if (rowNodes.length * columnNodes.length > MOST_CELLS) return [];
  const label = (node: number) => nodeName(graph, node) + (dual ? ` (${formatNumber(dual(node))})` : "");
  const [source, target] = [place[graph.sources[active]], place[graph.targets[active]]];
  const fromRow = sides.top[graph.sources[active]] === rowSide;
  return [
    {
      type: "matrix",
      title: dual ? "Slacks and (duals)" : "Cost matrix",
      rowCount: rowNodes.length,
      columnCount: columnNodes.length,
      rowLabel: (row) => label(rowNodes[row]),
      columnLabel: (column) => label(columnNodes[column]),
      cell(row, column) {
        const edge = usableEdge(assignment, rowNodes[row], columnNodes[column]);
        if (edge < 0) return { text: "" };
        const value = dual ? edgeSlack(assignment, dual, edge) : weightOf(assignment, edge);
        return { text: formatNumber(value), role: roleOf(edge), edge };
      },
      active: active < 0 ? undefined : fromRow ? [source, target] : [target, source],
    },
  ];
}
