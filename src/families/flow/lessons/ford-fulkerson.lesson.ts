import { formatNumber, plural } from "../../../graph/values.ts";
import { defineEvents } from "../../../trace/events.ts";
import { dinic } from "../kernels/dinic.ts";
import { fordFulkerson, type DepthFirstTracer } from "../kernels/ford-fulkerson.ts";
import { FORD_FULKERSON } from "../methods.ts";
import { START } from "../model/arcs.ts";
import { flowLesson } from "./method.ts";
import * as tell from "./narration.ts";
import { withProgress } from "./progress.ts";
import { liveEdges, liveNodes, viaColumn } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import type { View } from "./view.ts";

const events = defineEvents({
  start: {},
  search: { round: true },
  advance: { counts: tell.NODES_SCANNED },
  retreat: {},
  path: {},
  ...tell.SEND_EVENTS,
  limit: { round: true },
  shortestPath: { round: true },
  done: {},
  stuck: {},
});

/** Enough for the textbooks' bad case with capacities of 1,000. */
const MOST_PATHS = 2500;
/** A search may look at every edge, so a large graph gets fewer. */
const MOST_EDGES_SEARCHED = 2_500_000;

/** The register `queue` holds the search's stack. */
function traceSearches(steps: FlowSteps<"search" | "advance" | "retreat">): DepthFirstTracer {
  let depth = 0;
  const push = (node: number, arc: number) => {
    steps.markReached(node, arc, depth);
    steps.set("queue", depth, node);
    steps.set("queueEnd", 0, ++depth);
  };
  return {
    began(source) {
      steps.markRoute([]);
      depth = 0;
      push(source, START);
      steps.step("search", source);
    },
    advanced(node, arc) {
      push(node, arc);
      steps.step("advance", node, arc >> 1, { arc });
    },
    retreated(node) {
      steps.set("settled", node, 1);
      steps.set("queueEnd", 0, --depth);
      steps.step("retreat", node);
    },
  };
}

function saySearch({ state, step, spoken }: View): string {
  const opening = `Search depth first from ${spoken(step.node)}, along edges that still have room.`;
  if (state.paths[0] === 0) return `${opening} Any path will do.`;
  return `${opening} So far, ${plural(state.paths[0], "path has", "paths have")} brought ${formatNumber(state.value[0])}.`;
}

export default flowLesson(FORD_FULKERSON, {
  roundName: "search",
  events,
  pseudocode: () => [
    "flow ← 0 on every edge",
    "repeat: search depth first from the source",
    "  go to a new node, where there is room",
    "  at a dead end, go back",
    "  if the target is reached: take that path",
    "    b ← the least room on the path",
    "    add b on each forward edge",
    "    take b back on each backward edge",
    "  else stop: the reached nodes give the cut",
  ],
  narration: {
    start: [0, tell.sayStart],
    search: [1, saySearch],
    advance: [2, tell.sayAdvance],
    retreat: [
      3,
      ({ state, step, spoken }) =>
        `From ${spoken(step.node)}, no edge with room leads to a new node. The search goes back to ${spoken(state.queue[state.queueEnd[0] - 1])}.`,
    ],
    path: [4, (view) => `The augmenting path is ${tell.routeText(view)}.${tell.sayUndoing(view)}`],
    bottleneck: [5, tell.sayBottleneck],
    send: [6, tell.saySend],
    takeBack: [7, tell.sayTakeBack],
    limit: [
      1,
      ({ state }) =>
        `After ${plural(state.paths[0], "path")} the flow is ${formatNumber(state.value[0])}, and the depth-first searches stop here. Any further paths are ones of fewest edges, whose number does not grow with the capacities.`,
    ],
    shortestPath: [4, (view) => `A path of fewest edges with room is ${tell.routeText(view)}.${tell.sayUndoing(view)}`],
    done: [8, (view) => `${tell.sayCut(view)} It took ${plural(view.state.paths[0], "path")}.`],
    stuck: [8, tell.sayStuck],
  },
  run(steps, tools, args) {
    const { network, flow } = steps;
    const mostPaths = Math.min(MOST_PATHS, Math.ceil(MOST_EDGES_SEARCHED / flow.length));
    const rules = { inTurn: args.edge_order === "in-turn", mostPaths };
    if (fordFulkerson(network, flow, rules, withProgress(steps.routes("path"), network, tools), traceSearches(steps)))
      return;
    steps.markRoute([]);
    steps.step("limit");
    steps.warnings.push(
      `The depth-first searches were stopped after ${plural(mostPaths, "path")}, and paths of fewest edges finished the flow. It is still a maximum flow, but the counts of steps are not those of the depth-first method alone.`,
    );
    dinic(network, flow, steps.routes("shortestPath"));
  },
  look: {
    legend: [
      { role: "settled", label: "searched" },
      { role: "frontier", label: "on the stack" },
    ],
  },
  sheets(view) {
    const { queue, queueEnd, distance } = view.state;
    const stack = queue.subarray(0, distance[view.problem.source] === 0 ? queueEnd[0] : 0);
    return [liveNodes("Stack", view, [viaColumn(view)], stack), liveEdges(view)];
  },
  questions: { bottleneck: tell.askBottleneck },
  columns: (problem) => tell.routeColumns(problem, "Path"),
  row: tell.routeRow,
});
