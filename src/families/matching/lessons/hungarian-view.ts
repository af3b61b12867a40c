/** One step of the Hungarian method, as drawn on the graph and in the matrices. */
import type { LegendItem, Role, Scene } from "../../../contracts/scene.ts";
import type { Sheet, Table } from "../../../contracts/sheet.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { exactSum } from "../checks/optimality.ts";
import { isRow, type Assignment } from "../model/assignment.ts";
import { HUNGARIAN_EVENTS } from "./hungarian-steps.ts";
import { costMatrix, edgeScene, edgeSlack, isMatched, MATCHED, TIGHT, type Duals, type EdgeRoles } from "./views.ts";

const { kind } = HUNGARIAN_EVENTS;
const LEGEND: LegendItem[] = [MATCHED, TIGHT, { role: "settled", label: "In the tree" }];
const LEAVING: LegendItem = { role: "fault", label: "About to be unmatched" };

export const dualsAt =
  (assignment: Assignment, { state: { dual, joined, shift } }: Frame): Duals =>
  (node) => {
    if (joined[node] < 0) return dual[node];
    const sign = isRow(assignment, node) ? 1 : -1;
    return exactSum(assignment, [dual[node], sign * shift[0], -sign * joined[node]]);
  };

const hasDual = (assignment: Assignment, { state }: Frame, node: number) =>
  !isRow(assignment, node) || assignment.place[node] < state.priced[0];

function edgeRoles(assignment: Assignment, frame: Frame): EdgeRoles {
  const { sources, targets } = assignment.graph;
  const { state, step } = frame;
  const dual = dualsAt(assignment, frame);
  return (edge) => {
    const ends = [sources[edge], targets[edge]];
    const matched = isMatched(assignment, state.matched, edge);
    const inTree = ends.some((end) => state.via[end] === edge);
    if (step.kind === kind.path && inTree && ends.every((end) => state.onPath[end]))
      return matched ? "fault" : "current";
    if (edge === step.edge) return "current";
    if (matched || inTree) return matched ? "answer" : "settled";
    const tight = ends.every((end) => hasDual(assignment, frame, end)) && edgeSlack(assignment, dual, edge) === 0;
    return tight ? "frontier" : undefined;
  };
}

export function hungarianScene(assignment: Assignment, frame: Frame): Scene {
  const { state, step } = frame;
  const dual = dualsAt(assignment, frame);
  const roleOf = (node: number): Role | undefined => {
    if (step.kind === kind.stuck && state.joined[node] >= 0 && isRow(assignment, node)) return "fault";
    if (node === step.node && step.kind !== kind.adjust) return "current";
    return state.joined[node] >= 0 ? "settled" : state.matched[node] >= 0 ? "answer" : undefined;
  };
  const unmatches = step.kind === kind.path && state.pathSize[0] > 2;
  return {
    ...edgeScene(assignment, edgeRoles(assignment, frame), unmatches ? [...LEGEND, LEAVING] : LEGEND),
    node(node) {
      const role = roleOf(node);
      return role && { role };
    },
    badge: (node) => (hasDual(assignment, frame, node) ? formatNumber(dual(node)) : undefined),
    key: "Beside a node: its dual. Slack = weight − both duals",
  };
}

function treeTable(assignment: Assignment, frame: Frame): Table {
  const { graph } = assignment;
  const { tree, treeSize, via, onPath } = frame.state;
  return {
    type: "table",
    title: "Alternating tree",
    columns: ["Node", "Reached from", "By", "Dual"],
    rowCount: treeSize[0],
    row(index) {
      const node = tree[index];
      const from =
        index === 0
          ? ["", ""]
          : [nodeName(graph, otherEnd(graph, via[node], node)), index % 2 ? "tight edge" : "matched edge"];
      const dual = formatNumber(dualsAt(assignment, frame)(node));
      return { cells: [nodeName(graph, node), ...from, dual], node, role: onPath[node] ? "current" : undefined };
    },
  };
}

export function hungarianSheets(assignment: Assignment, frame: Frame): Sheet[] {
  const [roleOf, active] = [edgeRoles(assignment, frame), frame.step.edge];
  return [
    ...costMatrix(assignment, roleOf, { active, dual: dualsAt(assignment, frame) }),
    ...costMatrix(assignment, roleOf, { active }),
    treeTable(assignment, frame),
  ];
}
