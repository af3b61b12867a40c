import { INEXACT } from "../../../checking/totals.ts";
import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { incoming, outgoing } from "../../../graph/adjacency.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { operand, spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkLongest } from "../checks/longest-path.ts";
import { kahn } from "../kernels/kahn.ts";
import { backwardPass, forwardPass } from "../kernels/schedule.ts";
import { CRITICAL_PATH } from "../methods.ts";
import { idsOf, inSequence } from "../model/words.ts";
import { acyclicFixes, CURRENT, nodeTable, writer, type State } from "./common.ts";
import {
  gapBetween,
  present,
  projectOf,
  prove,
  slackLabel,
  slackOf,
  TIME_COLUMNS,
  timeCells,
  TIMES_KEY,
  whyNot,
  type ProjectContext,
  type Schedule,
  type Times,
} from "./critical-path-result.ts";

/** In both passes, a step's edge is the one that decides its node's `time`, or -1. */
const events = defineEvents({
  start: {},
  forward: { round: true, counts: "times worked out" },
  turn: { round: true },
  backward: { round: true, counts: "times worked out" },
  slack: { round: true },
  done: { round: true },
});
const { kind } = events;

/** Keeps the registers `order`, `earliest`, `latest` and `length`. */
function solve(context: ProjectContext, recorder: Recorder): Schedule {
  const project = projectOf(context);
  const order = kahn(project.graph, project.isUsed);
  const [setOrder, setEarliest, setLatest] = ["order", "earliest", "latest"].map((name) =>
    writer(recorder, name, order.length, -1),
  );
  const setLength = writer(recorder, "length", 1);
  const tracer = (event: number, set: typeof setLatest) => (node: number, time: number, edge: number) => {
    set(node, time);
    recorder.step(event, node, edge, { time });
  };
  order.forEach((node, place) => setOrder(place, node));
  recorder.step(kind.start);
  const forward = forwardPass(project, tracer(kind.forward, setEarliest), order);
  setLength(0, forward.length);
  recorder.step(kind.turn, forward.path.nodes.at(-1));
  const latest = backwardPass(project, forward, tracer(kind.backward, setLatest));
  recorder.step(kind.slack);
  recorder.step(kind.done);
  return { ...forward, latest };
}

const timesIn = ({ earliest, latest }: State): Times => ({ earliest, latest });
const isPass = (step: Step) => step.kind === kind.forward || step.kind === kind.backward;
const MOST_TERMS = 4;

/** The sums that a node's time is chosen from, such as "3 + 7"; one more than is shown if they are many. */
function termsOf(context: ProjectContext, state: State, { kind: event, node }: Step): string[] {
  const { graph, weights, isUsed } = projectOf(context);
  const [arcs, times, sign] =
    event === kind.forward ? [incoming(graph), state.earliest, "+"] : [outgoing(graph), state.latest, "−"];
  const edges = arcs.edges.subarray(arcs.offsets[node], arcs.offsets[node + 1]).filter(isUsed);
  return Array.from(
    edges.subarray(0, MOST_TERMS + 1),
    (edge) => `${formatNumber(times[otherEnd(graph, edge, node)])} ${sign} ${operand(weights[edge])}`,
  );
}

/** "max(3 + 7, 9 + 3)". The bound that all times keep to is named only where it decides. */
function formulaOf(context: ProjectContext, state: State, step: Step): string {
  const isForward = step.kind === kind.forward;
  const bound = step.edge < 0 ? [formatNumber(isForward ? 0 : state.length[0])] : [];
  const terms = [...bound, ...termsOf(context, state, step)]
    .map((term, at) => (at < MOST_TERMS ? term : "…"))
    .slice(0, MOST_TERMS + 1);
  return terms.length === 1 ? terms[0] : `${isForward ? "max" : "min"}(${terms.join(", ")})`;
}

function sayTime(context: ProjectContext, state: State, step: Step): string {
  const { graph } = context;
  const [name, time, count] = [
    spokenName(graph, step.node),
    formatNumber(step.numbers.time),
    termsOf(context, state, step).length,
  ];
  const isForward = step.kind === kind.forward;
  if (count === 0)
    return isForward
      ? `No activity leads to ${name}, so its earliest time is 0.`
      : `No activity follows ${name}, so its latest time is the end, ${time}.`;
  const sum = `The ${isForward ? "earliest" : "latest"} time of ${name} is ${formulaOf(context, state, step)} = ${time}`;
  if (step.edge < 0) return `${sum}, as no time lies ${isForward ? "before the start" : "after the end"}.`;
  const edge = edgeName(graph, step.edge);
  if (count === 1) return `${sum}, ${isForward ? `when ${edge} is done` : `which just leaves time for ${edge}`}.`;
  return `${sum}: ${isForward ? `all activities into it must be done, and none ends later than ${edge}` : `all activities out of it must fit, and none has to start sooner than ${edge}`}.`;
}

function saySlack({ state, step }: Frame): string {
  const slack = gapBetween(state.earliest[step.node], step.numbers.time);
  return slack === 0
    ? "That is also its earliest time, so it has no slack."
    : `Its earliest time is ${formatNumber(state.earliest[step.node])}, so it has a slack of ${formatNumber(slack)}.`;
}

const DECIDES = { role: "current", label: "Decides the time" } as const;
const WEIGHED = { role: "frontier", label: "Also considered" } as const;
const TIMED = { role: "settled", label: "Earliest time known" } as const;
const NO_SLACK = { role: "answer", label: "No slack" } as const;

function scene(context: ProjectContext, { step, state }: Frame): Scene {
  const { graph, isUsed } = projectOf(context);
  const times = timesIn(state);
  const hasSlack = (edge: number) => state.latest[graph.sources[edge]] >= 0;
  return {
    node(node) {
      if (node === step.node) return CURRENT;
      if (state.latest[node] < 0) return state.earliest[node] < 0 ? undefined : TIMED;
      return gapBetween(state.earliest[node], state.latest[node]) === 0 ? NO_SLACK : TIMED;
    },
    edge(edge) {
      if (!isUsed(edge)) return { role: "hidden" };
      if (isPass(step) && (step.kind === kind.forward ? graph.targets : graph.sources)[edge] === step.node)
        return edge === step.edge ? DECIDES : WEIGHED;
      return hasSlack(edge) && slackOf(context, times, edge) === 0 ? NO_SLACK : undefined;
    },
    badge: (node) => (state.earliest[node] < 0 ? undefined : timeCells(times, node).slice(0, 2).join("/")),
    edgeLabel: (edge) => (step.kind === kind.slack ? slackLabel(context, times, edge) : undefined),
    legend: [...(isPass(step) ? [DECIDES, WEIGHED] : []), TIMED, NO_SLACK],
    key: `${TIMES_KEY} · duration${step.kind === kind.slack ? " (+slack)" : ""}`,
  };
}

function question(context: ProjectContext, { state }: Frame, next: Step): Question | undefined {
  if (!isPass(next)) return undefined;
  return {
    prompt: `What is the ${next.kind === kind.forward ? "earliest" : "latest"} time of ${spokenName(context.graph, next.node)}?`,
    expects: "number",
    right: [next.numbers.time],
    explain: (given) => `Not ${formatNumber(given)}. ${sayTime(context, state, next)}`,
  };
}

export default defineLesson({
  ...CRITICAL_PATH,
  solve,
  // The answer's own warning says where it is not exact.
  check: (context, { path }) => checkLongest(projectOf(context), path).filter(({ rule }) => rule !== INEXACT),
  toResult: ({ graph }, { path }) => idsOf(graph, path.nodes),
  present,
  prove,
  whyNot,
  fixes: acyclicFixes,

  events,
  roundName: "node",
  pseudocode: [
    "sort the nodes topologically",
    "for each node v, first to last:",
    "  E[v] = max(0, E[u] + w of each u → v)",
    "end = the greatest E",
    "for each node u, last to first:",
    "  L[u] = min(end, L[v] − w of each u → v)",
    "slack of u → v = L[v] − E[u] − w",
    "return a path from 0 to end without slack",
  ],
  narration: {
    start: {
      line: 0,
      say: ({ graph }, { state }) =>
        `Each edge is an activity, and a node is the moment when all activities into it are done. The nodes are taken in a topological order: ${inSequence(graph, state.order, ", ")}.`,
    },
    forward: { line: 2, say: (context, { state, step }) => sayTime(context, state, step) },
    turn: {
      line: 3,
      say: (_, { state }) =>
        `The greatest earliest time is ${formatNumber(state.length[0])}, so the project ends then. Now work backwards: how late may each node be without delaying that end?`,
    },
    backward: { line: 5, say: (context, frame) => `${sayTime(context, frame.state, frame.step)} ${saySlack(frame)}` },
    slack: {
      line: 6,
      say: () =>
        "An activity's slack is the latest time at its end, less the earliest time at its start and its duration. Those without slack are critical: any delay to one delays the project.",
    },
    done: {
      line: 7,
      say: (_, { state }) =>
        `Activities without slack lead from time 0 to the end. Such a chain is a critical path: a longest path, of length ${formatNumber(state.length[0])}.`,
    },
  },

  scene,
  sheets: ({ graph }, { step, state }) => [
    nodeTable(graph, {
      title: "Times, in topological order",
      columns: TIME_COLUMNS,
      nodes: state.order,
      cells: (node) => timeCells(timesIn(state), node),
      role: (node) => (node === step.node ? "current" : undefined),
    }),
  ],
  variables(_, { step, state }) {
    const known = (times: Float64Array) => (times[step.node] >= 0 ? times[step.node] : NaN);
    return {
      earliest: known(state.earliest),
      latest: known(state.latest),
      slack: gapBetween(known(state.earliest), known(state.latest)),
    };
  },
  question,
  iterations: {
    columns: () => ["Node", "Pass", "Worked out as", ...TIME_COLUMNS],
    row: (context, { state }, opening) =>
      isPass(opening)
        ? [
            nodeName(context.graph, opening.node),
            opening.kind === kind.forward ? "forward" : "backward",
            formulaOf(context, state, opening),
            ...timeCells(timesIn(state), opening.node),
          ]
        : undefined,
  },
});
