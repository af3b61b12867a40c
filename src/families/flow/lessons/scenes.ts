/** The network with its flow, and the residual graph beside it. */
import type { DerivedGraph, EdgeMark, LegendItem, NodeMark, Scene } from "../../../contracts/scene.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { formatNumber } from "../../../graph/values.ts";
import { arcHead, arcTail } from "../model/arcs.ts";
import type { FlowProblem } from "../model/problem.ts";
import { capacityOf, hasLowerBounds, roomOf, startsOffBalance, type View } from "./view.ts";

/** What one method adds to the pictures. */
export interface Look {
  badge?(view: View, node: number): string | undefined;
  /** How to read the badges. */
  readonly badgeKey?: string;
  /** The price that a residual arc is labelled with, and its name. */
  readonly arcPrice?: { readonly name: string; of(view: View, arc: number): number };
  node?(view: View, node: number): NodeMark | undefined;
  /** Whether the method may use a residual arc just now, where it keeps to some of them. */
  usable?(view: View, arc: number): boolean;
  /** What the marks for nodes, searches and trees mean. */
  readonly legend: readonly LegendItem[];
}

const MOST_RESIDUAL_NODES = 60;
const MOST_RESIDUAL_EDGES = 150;

const UNDO = { role: "frontier", group: 3 } as const;
const UNUSED: LegendItem = { role: "hidden", label: "not used now" };
const FLOW: LegendItem = { role: "answer", label: "flow" };
const MOVING: readonly LegendItem[] = [
  { role: "current", label: "in play" },
  { role: "fault", label: "flow taken back" },
];
const CUT: readonly LegendItem[] = [
  { role: "fault", label: "minimum cut" },
  { role: "settled", label: "source’s side" },
];

function crossesCut({ graph, hidden }: FlowProblem, side: ArrayLike<number>, edge: number): boolean {
  const leaves = side[graph.sources[edge]];
  return leaves !== side[graph.targets[edge]] && (leaves === 1 || !graph.directed) && !hidden[edge];
}

function flowLabel(problem: FlowProblem, flow: Float64Array, edge: number): string {
  if (problem.hidden[edge]) return "";
  const least = problem.lower[edge] > 0 ? `${formatNumber(problem.lower[edge])}…` : "";
  const load = `${formatNumber(Math.abs(flow[edge]))}/${least}${formatNumber(capacityOf(problem, flow, edge))}`;
  return problem.goal === "maximum" ? load : `${load} · ${formatNumber(problem.cost[edge])}`;
}

/** A flow, wide where it is large, and the cut around `side` if there is one. */
export function flowScene(problem: FlowProblem, flow: Float64Array, widest: number, side?: ArrayLike<number>): Scene {
  return {
    node: (node) => (side?.[node] ? { role: "settled" } : undefined),
    edge(edge) {
      if (problem.hidden[edge]) return { role: "hidden" };
      const inCut = side && crossesCut(problem, side, edge);
      if (flow[edge] === 0) return inCut ? { role: "fault", width: 0 } : undefined;
      const width = Math.abs(flow[edge]) / widest;
      return { role: inCut ? "fault" : "answer", width, direction: flow[edge] < 0 ? -1 : 1 };
    },
    edgeLabel: (edge) => flowLabel(problem, flow, edge),
    legend: side ? [FLOW, ...CUT] : [FLOW],
    key: `flow/${hasLowerBounds(problem) ? "least…" : ""}capacity${problem.goal === "maximum" ? "" : " · cost"}`,
  };
}

export const withBadgeKey = (key: string | undefined, badges: string | undefined): string | undefined =>
  badges ? `${key}; beside a node: ${badges}` : key;

function badgeKeyOf(problem: FlowProblem, { badgeKey }: Look): string | undefined {
  return [badgeKey, startsOffBalance(problem) && "to send (+) or receive (-)"].filter(Boolean).join(" | ");
}

function nodeMark(view: View, look: Look, node: number): NodeMark | undefined {
  const { state, step } = view;
  if (state.finished[0]) return state.side[node] ? { role: "settled" } : undefined;
  if (node === step.node) return { role: "current" };
  if (state.distance[node] < Infinity) return { role: state.settled[node] ? "settled" : "frontier" };
  return look.node?.(view, node);
}

const cameBy = ({ problem, state }: View, arc: number) => state.via[arcHead(problem.graph, arc)] === arc;

export function stepScene(view: View, look: Look): Scene {
  const { problem, state, step } = view;
  const side = state.finished[0] && problem.source >= 0 ? state.side : undefined;
  const base = flowScene(problem, state.flow, state.widest[0], side);
  const edge = (edge: number): EdgeMark | undefined => {
    const plain = base.edge?.(edge);
    const way = state.onRoute[edge];
    if (state.finished[0]) return plain;
    if (way !== 0) {
      const width = step.edge < 0 ? undefined : edge === step.edge ? 1 : 0.3;
      return { role: Math.abs(way) === 2 ? "fault" : "current", direction: way < 0 ? -1 : 1, width };
    }
    if (state.inTree[edge]) return { ...plain, role: edge === step.edge ? "current" : "settled" };
    const usable = [2 * edge, 2 * edge + 1].find((arc) => look.usable?.(view, arc));
    if (usable !== undefined) return { role: "frontier", width: plain?.width, direction: usable & 1 ? -1 : 1 };
    const backwards = cameBy(view, 2 * edge + 1);
    if (!backwards && !cameBy(view, 2 * edge)) return plain;
    return { role: edge === step.edge ? "current" : "settled", width: plain?.width, direction: backwards ? -1 : 1 };
  };
  return {
    ...base,
    edge,
    node: (node) => nodeMark(view, look, node),
    badge: (node) => look.badge?.(view, node),
    legend: state.finished[0] ? base.legend : [FLOW, ...MOVING, ...look.legend],
    key: withBadgeKey(base.key, badgeKeyOf(problem, look)),
  };
}

const latestResidual = memoize((_problem: FlowProblem): { key?: string; derived?: DerivedGraph } => ({}));

/** Its edge ids are the arcs. It stays the same object until an arc comes or goes, so the canvas has nothing to redo. */
function residualGraph(problem: FlowProblem, flow: Float64Array): DerivedGraph {
  const arcs = Int32Array.from({ length: 2 * flow.length }, (_, arc) => arc).filter(
    (arc) => roomOf(problem, flow, arc) > 0,
  );
  const latest = latestResidual(problem);
  if (latest.derived && latest.key === arcs.join()) return latest.derived;
  const graph: Graph = {
    ...problem.graph,
    directed: true,
    multigraph: true,
    sources: arcs.map((arc) => arcTail(problem.graph, arc)),
    targets: arcs.map((arc) => arcHead(problem.graph, arc)),
    edgeIds: arcs,
    nextEdgeId: 2 * flow.length,
    edgeColumns: new Map(),
  };
  latest.key = arcs.join();
  return (latest.derived = { graph, origins: graph.nodeIds.map((_, node) => node) });
}

export function residualScene(view: View, look: Look): Scene | undefined {
  const { problem, state, step } = view;
  if (state.flow.length > MOST_RESIDUAL_EDGES || state.side.length > MOST_RESIDUAL_NODES) return undefined;
  const derived = residualGraph(problem, state.flow);
  const arcs = derived.graph.edgeIds;
  const { arcPrice } = look;
  const undoing = { ...UNDO, label: "can take flow back" };
  return {
    derived,
    node: (node) => nodeMark(view, look, node),
    badge: (node) => look.badge?.(view, node),
    edge(index) {
      const arc = arcs[index];
      const sign = arc & 1 ? -1 : 1;
      const way = sign * state.onRoute[arc >> 1];
      if (way > 0) return { role: way === 2 ? "fault" : "current" };
      if (look.usable && !state.finished[0]) return { role: look.usable(view, arc) ? "frontier" : "hidden" };
      if (cameBy(view, arc)) return { role: arc >> 1 === step.edge ? "current" : "settled" };
      return sign * state.flow[arc >> 1] < 0 ? UNDO : state.inTree[arc >> 1] ? { role: "settled" } : undefined;
    },
    edgeLabel(index) {
      const room = formatNumber(roomOf(problem, state.flow, arcs[index]));
      return arcPrice ? `${room} · ${formatNumber(arcPrice.of(view, arcs[index]))}` : room;
    },
    legend: state.finished[0] ? [undoing] : [...MOVING, ...look.legend, look.usable ? UNUSED : undoing],
    key: arcPrice ? `room · ${arcPrice.name}` : "room",
  };
}
