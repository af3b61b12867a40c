import { defineLesson } from "../../../contracts/lesson.ts";
import type { Role } from "../../../contracts/scene.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { BELLMAN_FORD } from "../methods.ts";
import { routeName } from "../model/refusals.ts";
import { negativeCycleFixes, noPathFixes } from "./fixes.ts";
import { PASS_EVENTS, recordPasses } from "./pass-steps.ts";
import { queryOf, type PathContext } from "./query.ts";
import { askDistance } from "./questions.ts";
import { QUEUE_SEARCH, sayPath } from "./queue-search.ts";
import {
  arcWords,
  distanceTable,
  nodeCells,
  nodeColumns,
  sayImproved,
  sayKept,
  stepVariables,
  treeFrameScene,
} from "./search-view.ts";
import { toExactAnswer } from "./tree-answer.ts";

const { kind } = PASS_EVENTS;

const passRole =
  ({ state }: Frame) =>
  (node: number): Role =>
    state.changed[node] === state.pass[0] ? "frontier" : "settled";

function sayPass(
  { graph }: PathContext,
  {
    step: {
      numbers: { pass, changes },
    },
  }: Frame,
): string {
  const size = graph.nodeIds.length;
  if (pass === 1) return "Pass 1 tries every edge, in the order of the edge list.";
  const again = `Pass ${pass - 1} made ${plural(changes, "improvement")}, so pass ${pass} tries every edge again.`;
  return pass < size
    ? again
    : `${again} No path has more than ${plural(size - 1, "edge")}, so any gain now means a negative cycle.`;
}

function sayCycle({ graph }: PathContext, { step, state }: Frame): string {
  const cycle = [step.node];
  do cycle.push(otherEnd(graph, state.via[cycle[cycle.length - 1]], cycle[cycle.length - 1]));
  while (cycle.at(-1) !== step.node);
  const sign =
    step.numbers.pass >= graph.nodeIds.length
      ? `A distance still falls in pass ${step.numbers.pass}, and`
      : `After pass ${step.numbers.pass},`;
  return `${sign} the predecessors run in a circle: ${routeName(graph, cycle.reverse())}. Each lap costs ${formatNumber(step.numbers.cost)}, so there is no shortest path.`;
}

function sayEnd(context: PathContext, frame: Frame): string {
  if (frame.step.node >= 0) return sayPath(context, frame);
  const { target } = queryOf(context);
  if (target >= 0) return `${nodeName(context.graph, target)} is still at ∞, so no path reaches it.`;
  return `The predecessors now give a shortest path to ${plural(frame.step.numbers.reached, "node")}.`;
}

const { check, toResult, present, prove, whyNot } = QUEUE_SEARCH;

export default defineLesson({
  ...BELLMAN_FORD,

  solve(context, recorder, { progress }) {
    return toExactAnswer(context, recordPasses(queryOf(context), recorder, progress), false);
  },
  check,
  toResult,
  present,
  prove,
  whyNot,
  fixes: (context, failure) => [...noPathFixes(context, failure), ...negativeCycleFixes(context, failure)],

  events: PASS_EVENTS,
  roundName: "pass",
  pseudocode: [
    "dist ← 0 at the source, ∞ elsewhere",
    "repeat:",
    "  for each edge u → v:",
    "    if dist[u] = ∞: skip",
    "    d ← dist[u] + weight(u, v)",
    "    if d < dist[v]:",
    "      dist[v] ← d; via[v] ← u",
    "      if this is pass n: negative cycle",
    "until a pass changes nothing",
    "follow via back to read each path",
  ],
  narration: {
    start: {
      line: 0,
      say: ({ graph }, { step }) => `${nodeName(graph, step.node)} starts at 0, and every other node at ∞.`,
    },
    pass: { line: 1, say: sayPass },
    unreached: {
      line: 3,
      say(context, { step }) {
        const { u, v } = arcWords(context, step);
        return `${u} is still at ∞, so its edge has nothing to offer ${v} yet.`;
      },
    },
    keep: { line: 5, say: sayKept },
    improve: { line: 6, say: sayImproved },
    cycle: { line: 7, say: sayCycle },
    quiet: {
      line: 8,
      say: (_, { step }) =>
        `Pass ${step.numbers.pass} changed nothing, so no later pass would. Every distance is final.`,
    },
    done: { line: 9, say: sayEnd },
  },

  scene(context, frame) {
    const cycle = frame.step.kind === kind.cycle;
    const marked = cycle || (frame.step.kind === kind.done && frame.step.node >= 0);
    const path = cycle ? "fault" : "answer";
    return treeFrameScene(context, frame, {
      roleOf: passRole(frame),
      focus: "current",
      path,
      legend: [
        { role: "frontier", label: "Lowered in this pass" },
        { role: "settled", label: "Reached" },
        ...(marked ? [{ role: path, label: cycle ? "Negative cycle" : "Path" } as const] : []),
      ],
    });
  },
  sheets: (context, frame) => [
    {
      ...distanceTable(context, frame, passRole(frame)),
      title: frame.state.pass[0] > 0 ? `Pass ${frame.state.pass[0]}` : "Distances",
    },
  ],
  variables: (_, frame) => ({ ...stepVariables(frame), pass: frame.state.pass[0] }),
  question: (context, _, next) =>
    next.kind === kind.improve || next.kind === kind.keep ? askDistance(context, next) : undefined,
  iterations: {
    columns: (context) => ["Pass", ...nodeColumns(context)],
    row: (context, frame, opening) =>
      opening.kind === kind.pass ? [String(opening.numbers.pass), ...nodeCells(context, frame)] : undefined,
  },
});
