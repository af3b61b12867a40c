/** The original graph with each edge's fate, the graph so far beside it, and the table of groups. */
import type { EdgeMark, LegendItem, NodeMark, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { removeEdges, removeNodes, setEdgeValues } from "../../../graph/edits.ts";
import { edgeCount, findEdgeById, nodeCount, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { listOf, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { homeOf, type Contraction } from "../model/contraction.ts";
import { CONTRACTION_EVENTS, FATE } from "./steps.ts";

const MOST_ASIDE_ITEMS = 600;
const MOST_NAMES = 6;
const LONGEST_BADGE_NAME = 4;

const CURRENT = { role: "current" } as const;
const MARK_OF_FATE: Readonly<Record<number, EdgeMark>> = {
  [FATE.moved]: { role: "answer" },
  [FATE.folded]: { role: "frontier" },
  [FATE.dropped]: { role: "fault" },
};
export const FATE_LEGEND: readonly LegendItem[] = [
  { role: "answer", label: "Moved" },
  { role: "frontier", label: "Combined" },
  { role: "fault", label: "Dropped" },
];

export const fateMark = (fate: number): EdgeMark | undefined => MARK_OF_FATE[fate];

export const groupMark = ({ groupOf }: Contraction, node: number): NodeMark | undefined =>
  groupOf[node] < 0 ? undefined : { group: groupOf[node] };

export function memberNames(graph: Graph, nodes: readonly number[]): string {
  const names = nodes.slice(0, MOST_NAMES).map((node) => nodeName(graph, node));
  return listOf(nodes.length > MOST_NAMES ? [...names, plural(nodes.length - MOST_NAMES, "other")] : names);
}

/** "+b" for one short name, else a count. */
export function heldBadge(graph: Graph, held: readonly number[]): string | undefined {
  if (held.length === 0) return undefined;
  const name = nodeName(graph, held[0]);
  if (held.length === 1 && name.length <= LONGEST_BADGE_NAME) return `with ${name}`;
  return `+${held.length}`;
}

export function stepScene(contraction: Contraction, { step, state }: Frame): Scene {
  const folding = step.kind === CONTRACTION_EVENTS.kind.fold;
  return {
    node: (node) =>
      node === step.node ? CURRENT : state.gone[node] ? { role: "hidden" } : groupMark(contraction, node),
    edge: (edge) =>
      edge === step.edge || (folding && edge === step.numbers.into) ? CURRENT : fateMark(state.fate[edge]),
    legend: FATE_LEGEND,
  };
}

export function graphSoFar(
  contraction: Contraction,
  { step, state: { fate, gone, weight } }: Frame,
): Scene | undefined {
  const { graph, groups, groupOf, rules } = contraction;
  if (nodeCount(graph) + edgeCount(graph) > MOST_ASIDE_ITEMS) return undefined;
  const [nodes, edges] = [[...gone.keys()], [...fate.keys()]];
  const moved = (ends: Int32Array) =>
    ends.map((node, edge) => (fate[edge] === FATE.moved ? homeOf(contraction, node) : node));
  const weights = edges.filter((edge) => weight[edge] > -Infinity).map((edge) => [edge, weight[edge]] as const);
  const rewired = { ...graph, multigraph: true, sources: moved(graph.sources), targets: moved(graph.targets) };
  const removed = edges.filter((edge) => fate[edge] === FATE.dropped || fate[edge] === FATE.folded);
  const shown = removeNodes(
    removeEdges(setEdgeValues(rewired, rules.weight, weights), removed),
    nodes.filter((node) => gone[node]),
  );
  const origins = nodes.filter((node) => !gone[node]);
  const current = step.kind === CONTRACTION_EVENTS.kind.fold ? step.numbers.into : step.edge;
  const heldBy = (node: number) => (homeOf(contraction, node) === node ? (groups[groupOf[node]] ?? []) : []);
  return {
    derived: {
      graph: shown,
      origins,
      homes: nodes.map((node) => origins.indexOf(gone[node] ? homeOf(contraction, node) : node)),
    },
    node: (node) => (origins[node] === step.node ? CURRENT : groupMark(contraction, origins[node])),
    badge: (node) =>
      heldBadge(
        graph,
        heldBy(origins[node]).filter((held) => gone[held]),
      ),
    edge(edge) {
      const original = findEdgeById(graph, shown.edgeIds[edge]);
      return original === current ? CURRENT : fateMark(fate[original]);
    },
    legend: FATE_LEGEND.slice(0, 1),
  };
}

export function groupTable({ graph, groups, names }: Contraction, active = -1): Table {
  return {
    type: "table",
    title: "Groups",
    columns: ["Becomes", "Nodes", "Size"],
    rowCount: groups.length,
    row(index) {
      const [group, node] = [groups[index], groups[index][0]];
      const cells = [names?.get(node) ?? nodeName(graph, node), memberNames(graph, group), String(group.length)];
      return { cells, node, role: index === active ? "current" : undefined };
    },
  };
}
