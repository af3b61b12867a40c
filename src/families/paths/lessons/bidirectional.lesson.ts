import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { EdgeMark, NodeMark, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { addExactly } from "../../../graph/decimals.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { BIDIRECTIONAL } from "../methods.ts";
import { routeName } from "../model/refusals.ts";
import { idsOf } from "../model/routes.ts";
import {
  BADGE_KEY,
  presentMeeting,
  proveMeeting,
  SETTLED_BY,
  sideLegend,
  twoDistances,
} from "./bidirectional-result.ts";
import { checkMeeting, MEETING_EVENTS, SIDES, solveFromBothEnds } from "./bidirectional-run.ts";
import { bellmanFordFix, noPathFixes } from "./fixes.ts";
import { hiddenLegend, hiddenMark, nodesVia, pathMarks, towards, treeEnd } from "./marks.ts";
import { endsOf, queryOf, type PathContext } from "./query.ts";
import { withRounded } from "./questions.ts";
import { arcWords } from "./search-view.ts";
import { whyNever, whyNotOnPath } from "./why-not.ts";

const { kind } = MEETING_EVENTS;

const distancesAt = ({ state }: Frame, node: number) => SIDES.map(({ distance }) => state[distance][node]);

/** "from A", or "to B": what a side's distances mean. */
function sense(context: PathContext, side: number): string {
  const { sources, target } = endsOf(context);
  return side ? `to ${spokenName(context.graph, target)}` : `from ${spokenName(context.graph, sources[0])}`;
}

/** The path that the two trees make through a node. */
function pathThrough({ graph }: PathContext, { state }: Frame, node: number) {
  const [ahead, behind] = SIDES.map(({ via }) => nodesVia(graph, state[via], node).slice(1));
  const start = nodesVia(graph, state.forwardVia, node);
  const end = nodesVia(graph, state.backwardVia, node).reverse().slice(1);
  const edges = [...ahead.map((at) => state.forwardVia[at]), ...behind.reverse().map((at) => state.backwardVia[at])];
  return { nodes: [...start, ...end], edges };
}

function nodeMark(frame: Frame, node: number): NodeMark | undefined {
  const side = SIDES.findIndex(({ settled }) => frame.state[settled][node]);
  return SETTLED_BY[side] ?? (distancesAt(frame, node).some(Number.isFinite) ? { role: "frontier" } : undefined);
}

function scene(context: PathContext, frame: Frame): Scene {
  const { graph } = context;
  const { network } = queryOf(context);
  const { step, state } = frame;
  const best = state.joint[0] < 0 ? { nodes: [], edges: [] } : pathThrough(context, frame, state.joint[0]);
  const path = pathMarks(graph, best.nodes, best.edges);
  const isDone = step.kind === kind.done;
  const current = step.edge < 0 ? step.node : otherEnd(graph, step.edge, step.node);
  const travelled = (side: number, edge: number, node: number) =>
    towards(graph, edge, side ? otherEnd(graph, edge, node) : node);
  const treeMark = (edge: number, side: number): EdgeMark | undefined => {
    const end = treeEnd(graph, state[SIDES[side].via], edge);
    if (end < 0) return undefined;
    const look = state[SIDES[side].settled][end] ? SETTLED_BY[side] : ({ role: "frontier" } as const);
    return { ...look, direction: travelled(side, edge, end) };
  };
  return {
    node(node) {
      if (isDone && path.nodes.has(node)) return { role: "answer" };
      return node === current ? { role: "current" } : nodeMark(frame, node);
    },
    edge(edge) {
      if (edge === step.edge) return { role: "current", direction: travelled(state.side[0], edge, step.node) };
      return path.edges.get(edge) ?? treeMark(edge, 0) ?? treeMark(edge, 1) ?? hiddenMark(network, edge);
    },
    badge: (node) => twoDistances(distancesAt(frame, node)),
    legend: [
      { role: "current", label: "Current" },
      { role: "frontier", label: "In a queue" },
      ...sideLegend(context),
      { role: "answer", label: isDone ? "Path" : "Best so far" },
      ...hiddenLegend(network),
    ],
    key: BADGE_KEY,
  };
}

function distanceTable(context: PathContext, frame: Frame): Table {
  const { state, step } = frame;
  return {
    type: "table",
    title: `Distances (best path: ${formatNumber(state.best[0])})`,
    columns: ["Node", "Forward", "Backward", "Together"],
    rowCount: context.graph.nodeIds.length,
    row(node) {
      const [forward, backward] = distancesAt(frame, node);
      const cells = SIDES.map(
        ({ distance, settled }) => formatNumber(state[distance][node]) + (state[settled][node] ? " (settled)" : ""),
      );
      const together = forward + backward < Infinity ? formatNumber(addExactly(forward, backward)) : "";
      const role = node === step.node ? "current" : nodeMark(frame, node)?.role;
      return { node, role, cells: [nodeName(context.graph, node), ...cells, together] };
    },
  };
}

function sayExamined(context: PathContext, { step, state }: Frame): string {
  const { graph } = context;
  const { sum, before, through } = arcWords(context, step);
  const [u, v] = [otherEnd(graph, step.edge, step.node), step.node].map((node) => spokenName(graph, node));
  const opening = `${state.side[0] ? "Backward" : "Forward"} via ${u}, ${v} costs ${sum}`;
  if (step.kind === kind.keep)
    return `${opening}, ${through === step.numbers.atHead ? "which only ties with" : "no better than"} ${before}.`;
  return `${opening}, ${step.numbers.atHead === Infinity ? "this search's first route to it" : `better than ${before}`}.`;
}

function sayMeeting(context: PathContext, frame: Frame): string {
  const { length, best } = frame.step.numbers;
  const [name, parts] = [spokenName(context.graph, frame.step.node), distancesAt(frame, frame.step.node)];
  const path = `a path of length ${parts.map(formatNumber).join(" + ")} = ${formatNumber(length)}`;
  if (best === Infinity)
    return `The searches meet for the first time, at ${name}, which gives ${path}. It is only the best so far: they stop when their queues show that none can be shorter.`;
  return `The searches also meet at ${name}, which gives ${path}. That ${length < best ? "beats" : "does not beat"} the best so far, ${formatNumber(best)}.`;
}

function sayStop(_: PathContext, { step, state }: Frame): string {
  const { forward, backward } = step.numbers;
  const best = formatNumber(state.best[0]);
  if (forward + backward === Infinity) {
    const outcome =
      state.best[0] < Infinity ? `so no path beats ${best}` : "and the searches never met, so there is no path";
    return `The ${forward === Infinity ? "forward" : "backward"} queue is empty, ${outcome}.`;
  }
  return `The least distances in the two queues add up to ${formatNumber(forward)} + ${formatNumber(backward)} = ${formatNumber(addExactly(forward, backward))}. No path that is still unseen can cost less, so ${best} is the distance.`;
}

function question(context: PathContext, frame: Frame, next: Step): Question | undefined {
  const { graph } = context;
  if (next.kind === kind.meet) {
    const { length, best } = next.numbers;
    const sum = `${distancesAt(frame, next.node).map(formatNumber).join(" + ")} = ${formatNumber(length)}`;
    return {
      prompt: `Both searches have reached ${spokenName(graph, next.node)}. How long is the best path so far?`,
      expects: "number",
      right: withRounded(Math.min(length, best)),
      explain: () => `The path through there costs ${sum}, and the best before it was ${formatNumber(best)}.`,
    };
  }
  if (next.kind !== kind.settle || next.numbers.distance === 0) return undefined;
  const side = 1 - frame.state.side[0];
  const [far, settled] = [frame.state[SIDES[side].distance].slice(), frame.state[SIDES[side].settled].slice()];
  const flaw = (node: number) =>
    settled[node]
      ? "is settled already"
      : far[node] < Infinity
        ? `is at ${formatNumber(far[node])}`
        : "is not reached yet";
  return {
    prompt: `Which node does the ${SIDES[side].distance} search settle next?`,
    expects: "node",
    right: [...far.keys()].filter((node) => !settled[node] && far[node] === far[next.node]),
    explain: (given) =>
      `In that search, ${spokenName(graph, given)} ${flaw(given)}. The nearest node in its queue is ${spokenName(graph, next.node)}, at ${formatNumber(far[next.node])}.`,
  };
}

export default defineLesson({
  ...BIDIRECTIONAL,
  solve: solveFromBothEnds,
  check: checkMeeting,
  toResult: (context, { length, nodes }) => [length, idsOf(queryOf(context).network, nodes)],
  present: presentMeeting,
  prove: proveMeeting,
  whyNot: (context, _, edge) => whyNever(queryOf(context).network, edge) ?? whyNotOnPath(context, edge),
  fixes: (context, failure) =>
    failure.code === "NegativeWeight"
      ? [bellmanFordFix(context.args.source)]
      : noPathFixes(context, failure, "dijkstra"),

  events: MEETING_EVENTS,
  roundName: "settled node",
  pseudocode: [
    "start a search at each end; best ← ∞",
    "while least forward + least backward < best:",
    "  in turn, one search settles its nearest u",
    "  for each edge that it can take from u to v:",
    "    if dist[u] + weight < dist[v]:",
    "      dist[v] ← dist[u] + weight; queue v",
    "      if the other search has reached v:",
    "        best ← min(best, its two distances)",
    "join the two halves of the best path",
  ],
  narration: {
    start: {
      line: 0,
      say: (context) =>
        `One search finds distances ${sense(context, 0)}. The other works backward and finds distances ${sense(context, 1)}. They take turns.`,
    },
    settle: {
      line: 2,
      say({ graph }, { step, state }) {
        const opening = `The ${SIDES[state.side[0]].distance} search settles ${spokenName(graph, step.node)}, the nearest node in its queue, at ${formatNumber(step.numbers.distance)}.`;
        if (state.best[0] === Infinity) return opening;
        return `${opening} The least distances in the two queues added up to less than ${formatNumber(state.best[0])}, so a shorter path may remain.`;
      },
    },
    improve: { line: 5, say: sayExamined },
    keep: { line: 4, say: sayExamined },
    meet: { line: 7, say: sayMeeting },
    stop: { line: 1, say: sayStop },
    done: {
      line: 8,
      say: (context, frame) =>
        `Joining the two halves at ${spokenName(context.graph, frame.step.node)} gives ${routeName(context.graph, pathThrough(context, frame, frame.step.node).nodes)}, of length ${formatNumber(frame.state.best[0])}.`,
    },
  },

  scene,
  sheets: (context, frame) => [distanceTable(context, frame)],
  variables: (_, { step, state }) => ({
    forward: state.forward[step.node] ?? NaN,
    backward: state.backward[step.node] ?? NaN,
    best: state.best[0],
  }),
  question,
  iterations: {
    columns: () => ["Search", "Settled", "Distance", "Best path", "Through"],
    row: ({ graph }, { state }, opening) =>
      opening.kind === kind.settle
        ? [
            SIDES[state.side[0]].distance,
            nodeName(graph, opening.node),
            formatNumber(opening.numbers.distance),
            formatNumber(state.best[0]),
            state.joint[0] < 0 ? "–" : nodeName(graph, state.joint[0]),
          ]
        : undefined,
  },
});
