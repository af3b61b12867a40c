/** The parts that Dijkstra, A* and breadth-first search have in common. */
import type { Role, Scene } from "../../../contracts/scene.ts";
import type { Sheet } from "../../../contracts/sheet.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { routeName, sourcesName } from "../model/refusals.ts";
import { noPathFixes } from "./fixes.ts";
import { nodesVia } from "./marks.ts";
import { endsOf, type PathContext } from "./query.ts";
import { askDistance, askNextNode } from "./questions.ts";
import { SEARCH_EVENTS } from "./search-steps.ts";
import {
  arcWords,
  distanceTable,
  nodeCells,
  nodeColumns,
  queueTable,
  sayKept,
  stepVariables,
  treeFrameScene,
} from "./search-view.ts";
import { checkTree, treeToResult, type TreeAnswer } from "./tree-answer.ts";
import { proveTree } from "./tree-proof.ts";
import { presentTree } from "./tree-result.ts";
import { whyNot } from "./why-not.ts";

const { kind } = SEARCH_EVENTS;

export const queueRole =
  ({ state }: Frame) =>
  (node: number): Role =>
    state.key[node] < Infinity ? "frontier" : "settled";

export function sayStart(context: PathContext): string {
  const { sources } = endsOf(context);
  const verbs = sources.length > 1 ? "start at 0 and join" : "starts at 0 and joins";
  return `${sourcesName(context.graph, sources, "")} ${verbs} the queue. Every other node starts at ∞.`;
}

export function sayKeptOrSettled(context: PathContext, frame: Frame): string {
  const { v, before } = arcWords(context, frame.step);
  if (frame.state.key[frame.step.node] < Infinity) return sayKept(context, frame);
  return `${v} is already settled at ${before}, and this edge offers nothing better.`;
}

export const sayBeyond = (context: PathContext, { step }: Frame): string =>
  `${arcWords(context, step).costs}, past the cutoff of ${formatNumber(context.args.cutoff ?? Infinity)}.`;

/** "Following the predecessors back gives A → B → C, of length 7." */
export function sayPath({ graph }: PathContext, { step, state }: Frame): string {
  const length = formatNumber(state.distance[step.node]);
  return `Following the predecessors back from ${nodeName(graph, step.node)} gives ${routeName(graph, nodesVia(graph, state.via, step.node))}, of length ${length}.`;
}

export function sayDone(context: PathContext, frame: Frame): string {
  if (frame.step.node >= 0) return sayPath(context, frame);
  const { target } = endsOf(context);
  if (target >= 0) return `The queue is empty and ${nodeName(context.graph, target)} was never reached.`;
  const left = context.graph.nodeIds.length - frame.step.numbers.reached;
  return `The queue is empty, with ${plural(frame.step.numbers.reached, "node")} settled${left > 0 ? ` and ${left.toLocaleString("en-US")} out of reach` : ""}.`;
}

export const QUEUE_SEARCH = {
  roundName: "settled node",
  check: checkTree,
  toResult: treeToResult,
  present: presentTree,
  prove: proveTree,
  whyNot: (context: PathContext, answer: TreeAnswer, edge: number) => whyNot(context, answer, edge),
  fixes: noPathFixes,

  scene: (context: PathContext, frame: Frame): Scene =>
    treeFrameScene(context, frame, {
      roleOf: queueRole(frame),
      focus: frame.step.kind === kind.late ? "fault" : "current",
      path: "answer",
      legend: [
        { role: "frontier", label: "In the queue" },
        { role: "settled", label: "Settled" },
        ...(frame.step.kind === kind.late ? [{ role: "fault" as const, label: "Settled too soon" }] : []),
        ...(frame.step.kind === kind.done && frame.step.node >= 0 ? [{ role: "answer" as const, label: "Path" }] : []),
      ],
    }),
  sheets: (context: PathContext, frame: Frame): Sheet[] => [
    queueTable(context, frame, { Distance: (node) => frame.state.distance[node] }),
    distanceTable(context, frame, queueRole(frame)),
  ],
  variables: (_: PathContext, frame: Frame) => ({ ...stepVariables(frame), queued: frame.state.queued[0] }),
  question(context: PathContext, frame: Frame, next: Step) {
    if (next.kind === kind.settle && frame.state.queued[0] > 1) {
      return askNextNode(context, frame, next, frame.state.distance, "distance");
    }
    const open = next.kind === kind.improve || (next.kind === kind.keep && frame.state.key[next.node] < Infinity);
    return open ? askDistance(context, next) : undefined;
  },
  iterations: {
    columns: (context: PathContext) => ["Settled", "Distance", ...nodeColumns(context)],
    row: (context: PathContext, frame: Frame, opening: Step) =>
      opening.kind === kind.settle
        ? [nodeName(context.graph, opening.node), formatNumber(opening.numbers.distance), ...nodeCells(context, frame)]
        : undefined,
  },
};
