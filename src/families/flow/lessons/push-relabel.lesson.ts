import { formatNumber } from "../../../graph/values.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import { saturate } from "../kernels/feasible.ts";
import type { PushRelabelTracer } from "../kernels/push-relabel.ts";
import { PUSH_RELABEL } from "../methods.ts";
import { arcHead, arcTail } from "../model/arcs.ts";
import { flowLesson } from "./method.ts";
import * as tell from "./narration.ts";
import { liveEdges, liveNodes } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import { isOffBalance, roomOf, type View } from "./view.ts";

const events = defineEvents({
  start: {},
  /** `edges` is -1 if some have no capacity to fill. */
  flood: {},
  /** Heights count edges to the step's node. */
  measure: {},
  pick: { round: true, counts: tell.NODES_SCANNED },
  push: { counts: tell.FLOW_CHANGES },
  pushBack: { counts: tell.FLOW_CHANGES },
  lift: { counts: "lifts" },
  turn: {},
  done: {},
  stuck: {},
});

function tracePushes(steps: FlowSteps<(typeof events.names)[number]>): PushRelabelTracer {
  const { graph, source, target, lower, upper, plenty } = steps.network;
  let sink = target;
  let heights: Int32Array;
  const tellPlain: typeof steps.step = (...step) => {
    steps.unmark();
    steps.step(...step);
  };
  return {
    flooded(amount, arcs) {
      for (const arc of arcs) steps.move(arc, arc & 1 ? -lower[arc >> 1] : upper[arc >> 1]);
      steps.step("flood", source, -1, { amount: steps.amount(amount), edges: amount === plenty ? -1 : arcs.length });
    },
    measured(height) {
      heights = height.slice();
      height.forEach((level, node) => steps.set("height", node, level));
      tellPlain("measure", sink);
    },
    picked: (node) => tellPlain("pick", node),
    pushed(arc, amount) {
      const event = steps.takesBack(arc) ? "pushBack" : "push";
      steps.markRoute([arc]);
      steps.move(arc, amount);
      steps.step(event, arcTail(graph, arc), arc >> 1, { amount: steps.amount(amount), arc });
    },
    lifted(node, height) {
      steps.set("height", node, height);
      tellPlain("lift", node, -1, { height, before: heights[node] });
      heights[node] = height;
    },
    turnedBack() {
      sink = source;
      tellPlain("turn");
    },
  };
}

const isCutOff = ({ state }: View, height: number) => height >= state.height.length;
const heightText = (view: View, node: number) =>
  isCutOff(view, view.state.height[node]) ? "∞" : String(view.state.height[node]);
/** A source that is not flooded pushes like any other node, from a supply without limit. */
const heldBy = ({ problem, state }: View, node: number) =>
  node === problem.source ? "as much as it likes" : formatNumber(state.excess[node]);

function sayPush(view: View, undoing: boolean): string {
  const { problem, state, step, name } = view;
  const [from, to, amount] = [
    name(step.node),
    name(arcHead(problem.graph, step.numbers.arc)),
    formatNumber(step.numbers.amount),
  ];
  const emptied = state.excess[step.node] === 0 && step.node !== problem.source;
  const why = emptied ? "all that it holds" : `all that the edge ${undoing ? "allows" : "has room for"}`;
  return `${from} pushes ${amount} ${undoing ? "back " : ""}down to ${to}: ${why}.${undoing ? ` That takes flow off ${tell.arcName(view, step.numbers.arc ^ 1)}.` : ""}`;
}

function sayLift(view: View, { node, numbers: { height, before } }: Step): string {
  const opening = `${view.name(node)} has no downhill edge with room`;
  return isCutOff(view, height)
    ? `${opening}, and none that still leads to the target. It keeps what it holds for now.`
    : `${opening}. It rises from ${before} to ${height}, one above the lowest neighbour it can push to.`;
}

function askPush(view: View, next: Step) {
  if (next.node === view.problem.source) return undefined;
  const room = formatNumber(roomOf(view.problem, view.state.flow, next.numbers.arc));
  const why = `${view.name(next.node)} holds ${heldBy(view, next.node)} and the edge has room for ${room}, so it pushes ${formatNumber(next.numbers.amount)}.`;
  return tell.askNumber(`How much is pushed along ${tell.arcName(view, next.numbers.arc)}?`, next.numbers.amount, why);
}

export default flowLesson(PUSH_RELABEL, {
  roundName: "discharge",
  events,
  pseudocode: () => [
    "flow ← 0 on every edge",
    "fill every edge out of the source",
    "height ← edges to the target, now and then",
    "while a node u has excess and a way on",
    "  push what fits to a lower neighbour",
    "  if none is lower: lift u above the lowest",
    "drain what is left back to the source",
    "stop: the full edges give the cut",
  ],
  narration: {
    start: [0, tell.sayStart],
    flood: [
      1,
      ({ step, name }) =>
        step.numbers.edges < 0
          ? `An edge out of ${name(step.node)} has no capacity to fill, so ${name(step.node)} will push like any other node, with more than enough to send.`
          : step.numbers.edges === 0
            ? `No edge out of ${name(step.node)} has room.`
            : `${name(step.node)} fills its ${tell.several(step.numbers.edges, "edge")}, sending ${formatNumber(step.numbers.amount)} in all. A node may hold what it cannot pass on yet: its excess.`,
    ],
    measure: [
      2,
      ({ problem, step, name }) =>
        `Each node’s height becomes its distance to ${name(step.node)}, in edges ${step.node === problem.target ? "with room" : "whose flow can be taken back"}. Flow only ever moves downhill.`,
    ],
    pick: [
      3,
      (view) =>
        `${view.name(view.step.node)} is next in line. It holds ${heldBy(view, view.step.node)}, at height ${heightText(view, view.step.node)}.`,
    ],
    push: [4, (view) => sayPush(view, false)],
    pushBack: [4, (view) => sayPush(view, true)],
    lift: [5, (view) => sayLift(view, view.step)],
    turn: [
      6,
      ({ problem, state, name }) =>
        `${name(problem.target)} has ${formatNumber(state.value[0])}, and no more can reach it. What other nodes still hold must go back to ${name(problem.source)}.`,
    ],
    done: [
      7,
      (view) =>
        `No node is left with excess. ${tell.sayNoPath(view)}, so ${formatNumber(view.state.value[0])} is the maximum flow and the minimum cut.`,
    ],
    stuck: [7, tell.sayStuck],
  },
  run: (steps) => saturate(steps.network, steps.flow, tracePushes(steps)).addFlowTo(steps.flow),
  look: {
    badge: (view, node) =>
      view.state.finished[0] ? undefined : tell.withExcess(view, node, `h ${heightText(view, node)}`),
    badgeKey: "height | excess",
    node: (view, node) => (isOffBalance(view, node) ? { role: "frontier" } : undefined),
    legend: [{ role: "frontier", label: "has excess" }],
  },
  sheets: (view) => [
    liveNodes("Nodes", view, [
      ["Height", (node) => heightText(view, node)],
      ["Excess", (node) => (isOffBalance(view, node) ? view.state.excess[node] : "")],
    ]),
    liveEdges(view),
  ],
  questions: {
    push: askPush,
    pushBack: askPush,
    lift: (view, next) =>
      isCutOff(view, next.numbers.height)
        ? undefined
        : tell.askNumber(`To what height does ${view.name(next.node)} rise?`, next.numbers.height, sayLift(view, next)),
  },
  columns: () => ["Node", "Height", "Excess left", "At the target"],
  row: (view, { node }) => [
    view.name(node),
    heightText(view, node),
    node === view.problem.source ? "" : formatNumber(view.state.excess[node]),
    formatNumber(view.state.value[0]),
  ],
});
