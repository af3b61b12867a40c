import { formatNumber } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import { defineEvents } from "../../../trace/events.ts";
import { cancelCycles } from "../kernels/cancel-cycles.ts";
import { edmondsKarp } from "../kernels/edmonds-karp.ts";
import { CYCLE_CANCELLING } from "../methods.ts";
import { arcCost } from "../model/arcs.ts";
import { flowLesson, type FlowScript } from "./method.ts";
import * as tell from "./narration.ts";
import { liveEdges } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import { routeOf, type View } from "./view.ts";

const events = defineEvents({
  start: {},
  fill: { round: true, counts: tell.AUGMENTATIONS },
  feasible: {},
  cycle: { round: true },
  total: {},
  ...tell.SEND_EVENTS,
  done: {},
  stuck: {},
});
type Event = (typeof events.names)[number];

const MOST_TERMS = 8;

function run(steps: FlowSteps<Event>): Float64Array {
  const { network, flow } = steps;
  edmondsKarp(network, flow, {
    found: (arcs) => steps.markRoute(arcs),
    send(arcs, amount) {
      for (const arc of arcs) steps.move(arc, amount);
      steps.set("amount", 0, steps.amount(amount));
      steps.step("fill");
    },
  });
  steps.unmark();
  steps.step("feasible");
  const cycles = steps.routes("cycle");
  return cancelCycles(network, flow, {
    ...cycles,
    found(arcs) {
      cycles.found(arcs);
      steps.step("total");
    },
  });
}

function sayTotal(view: View): string {
  const costs = routeOf(view).map((arc) => arcCost(view.problem.cost, arc));
  const terms = costs.slice(0, MOST_TERMS).map((cost, at) => (at === 0 ? formatNumber(cost) : operand(cost)));
  const sum = costs.length > 1 && costs.length <= MOST_TERMS ? `${terms.join(" + ")} = ` : "";
  const refund = routeOf(view).some((arc) => arc & 1) ? " Taking flow back refunds its cost." : "";
  return `One unit sent round it costs ${sum}${formatNumber(view.state.unitCost[0])}.${refund}`;
}

const script: FlowScript<Event> = {
  roundName: "path or cycle",
  events,
  pseudocode: (goal) => [
    "flow ← each edge’s lower bound, or 0",
    goal === "demands" ? "meet the demands, ignoring cost" : "find any maximum flow, ignoring cost",
    "while the residual graph has a negative cycle",
    "  add up its costs",
    "  b ← the least room on the cycle",
    "  add b on each forward edge",
    "  take b back on each backward edge",
    "stop: no cycle saves anything",
  ],
  narration: {
    start: [0, tell.sayStart],
    fill: [
      1,
      (view) =>
        `Ignoring cost for now, send ${formatNumber(view.state.amount[0])} along ${tell.routeText(view)}.${tell.sayUndoing(view)}`,
    ],
    feasible: [
      1,
      (view) =>
        `${view.problem.source < 0 ? "Every demand is met" : "No more can get through"}, with ${tell.standing(view)}. From here on, flow is only rerouted.`,
    ],
    cycle: [
      2,
      (view) => `Bellman-Ford finds a negative cycle with room: ${tell.routeText(view)}.${tell.sayUndoing(view)}`,
    ],
    total: [3, sayTotal],
    bottleneck: [4, tell.sayBottleneck],
    send: [5, tell.saySend],
    takeBack: [6, tell.sayTakeBack],
    done: [7, (view) => `No cycle with room costs less than 0, so ${tell.standing(view)} cannot be beaten.`],
    stuck: [7, tell.sayStuck],
  },
  run,
  look: {
    badge: (view, node) => tell.excessText(view, node) || undefined,
    arcPrice: { name: "cost", of: ({ problem }, arc) => arcCost(problem.cost, arc) },
    legend: [],
  },
  sheets: (view) => [liveEdges(view)],
  questions: {
    bottleneck: tell.askBottleneck,
    total: (view) =>
      tell.askNumber(`What does one unit cost round ${tell.routeText(view)}?`, view.state.unitCost[0], sayTotal(view)),
  },
  columns: (problem) => tell.routeColumns(problem, "Path or cycle"),
  row: tell.routeRow,
};

export default CYCLE_CANCELLING.map((method) => flowLesson(method, script));
