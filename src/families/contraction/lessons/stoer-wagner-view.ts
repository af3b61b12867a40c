/** The pictures of the Stoer-Wagner method: its phases, its answer and its proof. */
import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { EdgeMark, NodeMark, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { exactSum, roundingNote } from "../../../graph/exact/totals.ts";
import type { Graph } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import type { WeightSpec } from "../../../graph/weights.ts";
import { contractedGraph, contractedLabel, homeFinder } from "../../../teaching/contracted.ts";
import { describeBasis, describeWeight, spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { crosses, cutEdges, cutTotal, sidesOf, type CutProblem } from "../model/cut.ts";
import { events, takesShortcuts, type Cheapest } from "./stoer-wagner-steps.ts";

const { kind } = events;

const CURRENT = { role: "current", label: "This step" } as const;
const IN_SET = { role: "settled", label: "In the set" } as const;
const JOINED = { role: "frontier", label: "Joined to the set" } as const;
const CUT = { role: "fault", label: "Cut" } as const;
const HIDDEN = { role: "hidden" } as const;
const SIDES = [
  { group: 0, label: "One side" },
  { group: 1, label: "The other side" },
] as const;

const isMergeStep = ({ step }: Frame) => step.kind === kind.merge || step.kind === kind.shortcut;

function cutScene(problem: CutProblem, side: ArrayLike<number>): Scene {
  return {
    node: (node) => SIDES[side[node]],
    edge: (edge) => (crosses(problem, side, edge) ? CUT : problem.weights[edge] === Infinity ? HIDDEN : undefined),
    legend: [CUT, ...SIDES],
  };
}

function groupMark(frame: Frame, group: number): NodeMark | undefined {
  const { step, state } = frame;
  if (group === step.node) return CURRENT;
  if (isMergeStep(frame)) return undefined;
  return state.place[group] >= 0 ? IN_SET : state.connection[group] > 0 ? JOINED : undefined;
}

function betweenMark(frame: Frame, u: number, v: number): EdgeMark | undefined {
  const { step, state } = frame;
  if (u === v) return HIDDEN;
  const isAtCurrent = u === step.node || v === step.node;
  if (isMergeStep(frame)) return isAtCurrent ? CURRENT : undefined;
  if (isAtCurrent && step.kind !== kind.add) return CUT;
  const inSet = Number(state.place[u] >= 0) + Number(state.place[v] >= 0);
  return inSet === 1 ? JOINED : inSet === 2 && isAtCurrent ? CURRENT : undefined;
}

/** A group that waits shows its connection, as does the one that was just added. */
function connectionBadge(frame: Frame, group: number): string | undefined {
  const { step, state } = frame;
  const isShown = !isMergeStep(frame) && (state.place[group] < 0 || group === step.node) && state.connection[group] > 0;
  return isShown ? formatNumber(state.connection[group]) : undefined;
}

export function phaseScene(problem: CutProblem, frame: Frame): Scene {
  const { graph, weights } = problem;
  if (frame.step.kind === kind.part || frame.step.kind === kind.done) return cutScene(problem, frame.state.side);
  const homeOf = homeFinder(frame.state);
  return {
    node: (node) => groupMark(frame, homeOf(node)),
    edge: (edge) =>
      weights[edge] === Infinity
        ? HIDDEN
        : betweenMark(frame, homeOf(graph.sources[edge]), homeOf(graph.targets[edge])),
    badge: (node) => (homeOf(node) === node ? connectionBadge(frame, node) : undefined),
    legend: [CURRENT, IN_SET, JOINED, CUT],
    key: "beside a node: its connection to the set",
  };
}

export function mergedScene(problem: CutProblem, frame: Frame): Scene | undefined {
  const merged = contractedGraph(problem.graph, frame.state, (edge) => problem.weights[edge] < Infinity);
  if (!merged) return undefined;
  const { derived, bundles } = merged;
  const whole = phaseScene(problem, frame);
  return {
    derived,
    node: (node) => whole.node?.(derived.origins[node]),
    edge: (bundle) => whole.edge?.(bundles[bundle][0]),
    badge: (node) => whole.badge?.(derived.origins[node]),
    edgeLabel: (bundle) => formatNumber(exactSum(bundles[bundle].map((edge) => problem.weights[edge]))),
    legend: [],
  };
}

export function connectionTable({ graph }: CutProblem, frame: Frame): Table {
  const { state } = frame;
  const homeOf = homeFinder(state);
  return {
    type: "table",
    title: state.best[0] < Infinity ? `Connections (best cut so far: ${formatNumber(state.best[0])})` : "Connections",
    columns: ["Node", "Connection to the set", "Added"],
    rowCount: state.groupCount[0],
    row(index) {
      const node = state.groups[index];
      if (homeOf(node) !== node) return { node, cells: [nodeName(graph, node), "", "merged"], role: "hidden" };
      const place = state.place[node] < 0 ? "" : `no. ${state.place[node] + 1}`;
      const cells = [contractedLabel(graph, state, node), formatNumber(state.connection[node]), place];
      return { node, cells, role: groupMark(frame, node)?.role };
    },
  };
}

export function presentCut(problem: CutProblem, weight: WeightSpec, { side }: Cheapest): Presentation {
  const { graph, weights } = problem;
  const [edges, total, [smaller, larger]] = [cutEdges(problem, side), cutTotal(problem, side), sidesOf(side)];
  const few =
    smaller.length > 8 ? plural(smaller.length, "node") : listOf(smaller.map((node) => spokenName(graph, node)));
  const parts = `${few} from the other ${larger.length > 1 ? plural(larger.length, "node") : "node"}`;
  const rounding = roundingNote("The cut's weight", total);
  return {
    measures: [
      { name: "Cut weight", value: total.value },
      { name: "Edges cut", value: edges.length },
    ],
    sentence:
      edges.length === 0
        ? `The graph is already in pieces, so it costs nothing to part ${parts}.`
        : `The cheapest cut weighs ${formatNumber(total.value)}. It takes ${plural(edges.length, "edge")}, and parts ${parts}.`,
    basis: describeBasis(graph, describeWeight(graph, "Weight", weight, 1)),
    warnings: rounding === undefined ? [] : [rounding],
    edges,
    scene: cutScene(problem, side),
    sheets: [
      {
        type: "table",
        title: "Edges cut",
        columns: ["Edge", "Weight"],
        rowCount: edges.length,
        row: (at) => ({ edge: edges[at], cells: [edgeName(graph, edges[at]), formatNumber(weights[edges[at]])] }),
      },
    ],
  };
}

/** The last two of each phase by name. Shortcuts merge more than the phases tell, so then only one member is named. */
function lastTwoNames(graph: Graph, phases: Cheapest["phases"]): string[][] {
  if (takesShortcuts(graph))
    return phases.map(({ last, before }) => [last, before].map((node) => `group of ${nodeName(graph, node)}`));
  const [into, size] = [-1, 1].map((initial) => new Float64Array(graph.nodeIds.length).fill(initial));
  return phases.map(({ last, before }) => {
    const names = [last, before].map((node) => contractedLabel(graph, { into, size }, node));
    into[last] = before;
    size[before] += size[last];
    return names;
  });
}

export function proveCut(problem: CutProblem, { side, phases }: Cheapest): Proof {
  const { graph } = problem;
  const least = cutTotal(problem, side).value;
  const names = lastTwoNames(graph, phases);
  const cutAround = new Map(phases.map(({ last, weight }, at) => [last, `${names[at][0]}: ${formatNumber(weight)}`]));
  const shortcuts =
    "On a graph this large, a phase also tries the cut around its lightest node, and merges other pairs that a cheaper cut has no need to part.";
  return {
    paragraphs: [
      "In each phase, the cut around the last node is a cheapest one that parts it from the last but one. Any other cut either parts those two as well, and is no cheaper, or keeps them together, and survives their merging.",
      ...(takesShortcuts(graph) ? [shortcuts] : []),
      `In the end all nodes are merged, so every cut has been accounted for, and none weighs less than ${formatNumber(least)}. The check confirms this by other means: taking the nodes in turn, each can send a flow of ${formatNumber(least)} to those before it.`,
    ],
    scene: {
      ...cutScene(problem, side),
      badge: (node) => cutAround.get(node),
      key: "beside a node: a group that came last in a phase, and the cut around it",
    },
    sheets: [
      {
        type: "table",
        title: "The cut of each phase",
        columns: ["Phase", "Last", "Last but one", "Cut"],
        rowCount: phases.length,
        row(at) {
          const { last, weight } = phases[at];
          const cells = [String(at + 1), ...names[at], formatNumber(weight)];
          return { node: last, cells, role: weight === least ? "answer" : undefined };
        },
      },
    ],
  };
}
