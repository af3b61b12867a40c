import { plural } from "../../../graph/values.ts";
import { defineEvents } from "../../../trace/events.ts";
import { edmondsKarp, type BreadthFirstTracer } from "../kernels/edmonds-karp.ts";
import { EDMONDS_KARP } from "../methods.ts";
import { START } from "../model/arcs.ts";
import { nodeList } from "../model/routes.ts";
import { flowLesson } from "./method.ts";
import * as tell from "./narration.ts";
import { withProgress } from "./progress.ts";
import { liveEdges, liveNodes, viaColumn } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import type { View } from "./view.ts";

const events = defineEvents({
  start: {},
  search: { round: true },
  scan: { counts: tell.NODES_SCANNED },
  path: {},
  ...tell.SEND_EVENTS,
  done: {},
  stuck: {},
});

function traceSearches(steps: FlowSteps<"search" | "scan">): BreadthFirstTracer {
  const depths: number[] = [];
  let [scanned, told] = [0, 0];
  const enqueue = (node: number, arc: number, depth: number) => {
    steps.markReached(node, arc, depth);
    steps.set("queue", depths.length, node);
    steps.set("queueEnd", 0, depths.push(depth));
  };
  return {
    began([source]) {
      steps.markRoute([]);
      [depths.length, scanned, told] = [0, 0, 1];
      steps.set("queueStart", 0, 0);
      enqueue(source, START, 0);
      steps.step("search", source);
    },
    reached: (node, arc) => enqueue(node, arc, depths[scanned] + 1),
    scanned(node) {
      steps.set("settled", node, 1);
      steps.set("queueStart", 0, ++scanned);
      steps.step("scan", node, -1, { queued: depths.length - told });
      told = depths.length;
    },
  };
}

function sayScan({ problem, state, step, name }: View): string {
  if (step.numbers.queued === 0) return `From ${name(step.node)}, no edge with room leads to a new node.`;
  const joined = Array.from(state.queue.subarray(state.queueEnd[0] - step.numbers.queued, state.queueEnd[0]));
  const opening = `From ${name(step.node)} there is room to ${nodeList(problem.graph, joined)}`;
  if (joined.includes(problem.target)) return `${opening}. The search has reached ${name(problem.target)}.`;
  const undoing = joined.find((node) => state.flow[state.via[node] >> 1] * (state.via[node] & 1 ? 1 : -1) > 0);
  const aside = undoing === undefined ? "" : ` Going to ${name(undoing)} would take flow back.`;
  return `${opening}, which ${step.numbers.queued === 1 ? "joins" : "join"} the queue.${aside}`;
}

export default flowLesson(EDMONDS_KARP, {
  roundName: "search",
  events,
  pseudocode: () => [
    "flow ← 0 on every edge",
    "repeat: queue ← [source]",
    "  take u; queue new nodes it has room to",
    "  if the target is reached: trace the path",
    "    b ← the least room on the path",
    "    add b on each forward edge",
    "    take b back on each backward edge",
    "  else stop: the reached nodes give the cut",
  ],
  narration: {
    start: [0, tell.sayStart],
    search: [1, ({ step, name }) => `Search breadth first from ${name(step.node)}, along edges that still have room.`],
    scan: [2, sayScan],
    path: [3, (view) => `A path of fewest edges with room is ${tell.routeText(view)}.${tell.sayUndoing(view)}`],
    bottleneck: [4, tell.sayBottleneck],
    send: [5, tell.saySend],
    takeBack: [6, tell.sayTakeBack],
    done: [7, tell.sayCut],
    stuck: [7, tell.sayStuck],
  },
  run: (steps, tools) =>
    edmondsKarp(
      steps.network,
      steps.flow,
      withProgress(steps.routes("path"), steps.network, tools),
      traceSearches(steps),
    ),
  look: {
    legend: [
      { role: "settled", label: "searched" },
      { role: "frontier", label: "in the queue" },
    ],
  },
  sheets(view) {
    const { queue, queueStart, queueEnd, distance } = view.state;
    const searching = distance[view.problem.source] === 0;
    const waiting = queue.subarray(queueStart[0], searching ? queueEnd[0] : 0);
    const queued = liveNodes("Queue", view, [["Edges away", (node) => distance[node]], viaColumn(view)], waiting);
    return [queued, liveEdges(view)];
  },
  questions: {
    bottleneck: tell.askBottleneck,
    scan: (view, next) =>
      next.node === view.problem.source
        ? undefined
        : tell.askNextNode(view, next, "Which node is searched from next?", (edges) => `${plural(edges, "edge")} away`),
  },
  columns: (problem) => tell.routeColumns(problem, "Path"),
  row: tell.routeRow,
});
