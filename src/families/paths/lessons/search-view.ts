/** What the searches show at each step. They all keep the registers of `TreeSteps`. */
import type { LegendItem, Role, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { addExactly } from "../../../graph/decimals.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { Heap } from "../../../graph/heap.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { finiteBadge, hiddenLegend, hiddenMark, sourceLegend, towards, treeEnd } from "./marks.ts";
import { queryOf, type PathContext } from "./query.ts";

/** A table with a column for each node is of no use past this many. */
const MAX_NODE_COLUMNS = 40;

/** The parts of a sentence about an arc. */
export function arcWords({ graph }: PathContext, { node, edge, numbers: { atTail, weight, atHead } }: Step) {
  const [u, v] = [nodeName(graph, otherEnd(graph, edge, node)), nodeName(graph, node)];
  const through = addExactly(atTail, weight);
  const sum = `${formatNumber(atTail)} + ${operand(weight)} = ${formatNumber(through)}`;
  return { u, v, through, sum, before: formatNumber(atHead), costs: `Via ${u}, ${v} costs ${sum}` };
}

export function sayImproved(context: PathContext, { step }: Frame): string {
  const { costs, before } = arcWords(context, step);
  return step.numbers.atHead === Infinity ? `${costs}, the first route to it.` : `${costs}, better than ${before}.`;
}

export function sayKept(context: PathContext, { step, state }: Frame): string {
  const { costs, before, through } = arcWords(context, step);
  if (through === step.numbers.atHead && state.via[step.node] === step.edge)
    return `${costs}, the route it already has.`;
  return `${costs}, ${through === step.numbers.atHead ? "which only ties with" : "no better than"} ${before}.`;
}

export interface Look {
  /** The role of a node that has a distance. */
  roleOf(node: number): Role;
  /** The role of the step's own node and edge, and of the marked path. */
  readonly focus: Role;
  readonly path: Role;
  readonly legend: readonly LegendItem[];
}

export function treeFrameScene(context: PathContext, { step, state }: Frame, look: Look): Scene {
  const { graph } = context;
  const { network, sources } = queryOf(context);
  const { distance, via, origin, onPath } = state;
  const tail = step.edge < 0 ? -1 : otherEnd(graph, step.edge, step.node);
  const markOf = (node: number) =>
    onPath[node]
      ? { role: look.path }
      : { role: look.roleOf(node), group: sources.length > 1 ? origin[node] : undefined };
  return {
    node(node) {
      if (!onPath[node] && node === (tail < 0 ? step.node : tail)) return { role: "current" };
      if (node === step.node && look.focus === "fault") return { role: "fault" };
      return distance[node] < Infinity ? markOf(node) : undefined;
    },
    edge(edge) {
      if (edge === step.edge) return { role: look.focus, direction: towards(graph, edge, step.node) };
      const end = treeEnd(graph, via, edge);
      return end < 0 ? hiddenMark(network, edge) : { ...markOf(end), direction: towards(graph, edge, end) };
    },
    badge: (node) => finiteBadge(distance[node]),
    legend: [
      { role: "current", label: "Current" },
      ...look.legend,
      ...sourceLegend(graph, sources),
      ...hiddenLegend(network),
    ],
    key: "best distance so far",
  };
}

const predecessorName = ({ graph }: PathContext, { state }: Frame, node: number) =>
  state.via[node] < 0 ? "–" : nodeName(graph, otherEnd(graph, state.via[node], node));

export function distanceTable(context: PathContext, frame: Frame, roleOf: Look["roleOf"]): Table {
  const { distance } = frame.state;
  return {
    type: "table",
    title: "Distances",
    columns: ["Node", "Distance", "Via"],
    rowCount: distance.length,
    row: (node) => ({
      cells: [nodeName(context.graph, node), formatNumber(distance[node]), predecessorName(context, frame, node)],
      role: node === frame.step.node ? "current" : distance[node] < Infinity ? roleOf(node) : undefined,
      node,
    }),
  };
}

/** Finds the queued nodes in the order they will leave, going only as far as it is asked. */
function queueOrder({ state: { key } }: Frame): (place: number) => number {
  const heap = new Heap();
  const taken: number[] = [];
  return (place) => {
    if (taken.length === 0)
      for (let node = 0; node < key.length; node++) if (key[node] < Infinity) heap.push(node, key[node]);
    while (taken.length <= place) taken.push(heap.pop());
    return taken[place];
  };
}

export function queueTable(
  { graph }: PathContext,
  frame: Frame,
  columns: Record<string, (node: number) => number>,
): Table {
  const nodeAt = queueOrder(frame);
  return {
    type: "table",
    title: "Queue",
    columns: ["Node", ...Object.keys(columns)],
    rowCount: frame.state.queued[0],
    row(place) {
      const node = nodeAt(place);
      const cells = [nodeName(graph, node), ...Object.values(columns).map((read) => formatNumber(read(node)))];
      return { cells, role: node === frame.step.node ? "current" : "frontier", node };
    },
  };
}

/** `dist` is the distance of the step's node. The other two have a value only on a step about an edge. */
export function stepVariables({ step, state }: Frame): Record<string, number> {
  const onEdge = step.edge >= 0;
  return {
    dist: step.node < 0 ? NaN : state.distance[step.node],
    weight: onEdge ? step.numbers.weight : NaN,
    candidate: onEdge ? addExactly(step.numbers.atTail, step.numbers.weight) : NaN,
  };
}

/** The columns of the table that students fill in by hand, and its cells: "7 (B)". */
export const nodeColumns = ({ graph }: PathContext): string[] =>
  graph.nodeIds.length > MAX_NODE_COLUMNS ? [] : graph.nodeIds.map((_, node) => nodeName(graph, node));

export const nodeCells = (context: PathContext, frame: Frame): string[] =>
  nodeColumns(context).map((_, node) => {
    const distance = formatNumber(frame.state.distance[node]);
    return frame.state.via[node] < 0 ? distance : `${distance} (${predecessorName(context, frame, node)})`;
  });
