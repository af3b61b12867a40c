import { subtractExactly } from "../../../graph/decimals.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { defineEvents } from "../../../trace/events.ts";
import { dinic, type PhaseTracer } from "../kernels/dinic.ts";
import { DINIC } from "../methods.ts";
import { arcHead, arcTail } from "../model/arcs.ts";
import { nodeList } from "../model/routes.ts";
import { flowLesson } from "./method.ts";
import * as tell from "./narration.ts";
import { withProgress } from "./progress.ts";
import { liveEdges, liveNodes } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import { roomOf, type View } from "./view.ts";

const events = defineEvents({
  start: {},
  /** `paths` and `value` are the totals before the phase. */
  phase: { round: true },
  level: {},
  advance: { counts: tell.NODES_SCANNED },
  retreat: {},
  path: {},
  ...tell.SEND_EVENTS,
  blocked: {},
  done: {},
  stuck: {},
});

/** The register `distance` holds the levels, `queue` the nodes of the newest level, and `settled` the dead ends. */
function tracePhases(steps: FlowSteps<"phase" | "level" | "advance" | "retreat" | "blocked">): PhaseTracer {
  let phase = 0;
  let before = { paths: 0, value: 0 };
  return {
    began() {
      steps.markRoute([]);
      for (const node of steps.network.demand.keys()) {
        steps.set("distance", node, node === steps.network.source ? 0 : Infinity);
        steps.set("settled", node, 0);
      }
      before = steps.totals();
      steps.step("phase", steps.network.source, -1, { phase: ++phase, ...before });
    },
    leveled(nodes, level) {
      if (level === 0) return;
      nodes.forEach((node, at) => {
        steps.set("distance", node, level);
        steps.set("queue", at, node);
      });
      steps.step("level", -1, -1, { level, count: nodes.length });
    },
    advanced(node, arc) {
      steps.unmark();
      steps.markArc(arc);
      steps.step("advance", node, arc >> 1, { arc });
    },
    retreated(node, arc) {
      steps.set("onRoute", arc >> 1, 0);
      steps.set("settled", node, 1);
      steps.step("retreat", node, -1, { arc });
    },
    blocked() {
      steps.unmark();
      steps.step("blocked", -1, -1, before);
    },
  };
}

function inLevelGraph({ problem, state }: View, arc: number): boolean {
  const [tail, head] = [arcTail(problem.graph, arc), arcHead(problem.graph, arc)];
  const rises = state.distance[head] < Infinity && state.distance[head] === state.distance[tail] + 1;
  return rises && !state.settled[tail] && !state.settled[head] && roomOf(problem, state.flow, arc) > 0;
}

function sayLevel({ problem, state, step, spoken }: View): string {
  const { level, count } = step.numbers;
  const nodes = nodeList(problem.graph, Array.from(state.queue.subarray(0, count)));
  const opening = `Level ${level} holds ${plural(count, "new node")}, reached from level ${level - 1} by edges with room: ${nodes}.`;
  if (state.distance[problem.target] !== level) return opening;
  return `${opening} Now ${spoken(problem.target)} has a level, and the edges with room that go up one level form the level graph.`;
}

function sayBlocked({ problem, state, step, spoken }: View): string {
  const [paths, sent] = [state.paths[0] - step.numbers.paths, subtractExactly(state.value[0], step.numbers.value)];
  return `The level graph has no path left from ${spoken(problem.source)} to ${spoken(problem.target)}, so the ${formatNumber(sent)} sent along ${plural(paths, "path")} is a blocking flow. Any further path has more than ${plural(state.distance[problem.target], "edge")}.`;
}

export default flowLesson(DINIC, {
  roundName: "phase",
  events,
  pseudocode: () => [
    "flow ← 0 on every edge",
    "repeat: level[source] ← 0",
    "  give the other levels, breadth first",
    "  if the target has none: stop at the cut",
    "  until the source is a dead end:",
    "    advance one level, where there is room",
    "    at a dead end: drop the node and retreat",
    "    at the target: take that path",
    "      b ← the least room on the path",
    "      add b on each forward edge",
    "      take b back on each backward edge",
  ],
  narration: {
    start: [0, tell.sayStart],
    phase: [
      1,
      ({ step, spoken }) =>
        `Phase ${step.numbers.phase} begins with ${spoken(step.node)} at level 0. A node's level counts the edges of a shortest path with room to it.`,
    ],
    level: [2, sayLevel],
    advance: [5, tell.sayAdvance],
    retreat: [
      6,
      ({ problem, step, spoken }) =>
        `No edge of the level graph leads on from ${spoken(step.node)}. It is dropped for the rest of the phase, and the search goes back to ${spoken(arcTail(problem.graph, step.numbers.arc))}.`,
    ],
    path: [7, (view) => `The path ${tell.routeText(view)} goes up one level with each edge.${tell.sayUndoing(view)}`],
    bottleneck: [8, tell.sayBottleneck],
    send: [9, tell.saySend],
    takeBack: [10, tell.sayTakeBack],
    blocked: [4, sayBlocked],
    done: [3, tell.sayCut],
    stuck: [3, tell.sayStuck],
  },
  run(steps, tools) {
    dinic(steps.network, steps.flow, withProgress(steps.routes("path"), steps.network, tools), tracePhases(steps));
  },
  look: {
    badge: ({ state }, node) => (state.distance[node] < Infinity ? `level ${state.distance[node]}` : undefined),
    usable: inLevelGraph,
    legend: [
      { role: "frontier", label: "level graph" },
      { role: "settled", label: "dead end" },
    ],
  },
  sheets(view) {
    const { distance, settled } = view.state;
    const levels = liveNodes("Levels", view, [
      ["Level", (node) => (distance[node] < Infinity ? distance[node] : "–")],
      ["Dead end", (node) => (settled[node] ? "yes" : "")],
    ]);
    return [levels, liveEdges(view)];
  },
  questions: {
    bottleneck: tell.askBottleneck,
    level: (_, { numbers: { level, count } }) =>
      tell.askNumber(
        `How many nodes get level ${level}?`,
        count,
        `Edges with room, backward ones too, lead from level ${level - 1} to ${plural(count, "node")} without a level.`,
      ),
  },
  columns: () => ["Phase", "Level of the target", "Paths", "Blocking flow", "Flow"],
  row({ problem, state }, { kind, numbers }) {
    if (kind !== events.kind.phase) return undefined;
    const [paths, sent] = [state.paths[0] - numbers.paths, subtractExactly(state.value[0], numbers.value)];
    return [numbers.phase, state.distance[problem.target], paths, sent, state.value[0]].map(formatNumber);
  },
});
