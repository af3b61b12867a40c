import { edgeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { defineEvents } from "../../../trace/events.ts";
import { fullFlow } from "../kernels/feasible.ts";
import { Simplex, type SimplexTracer } from "../kernels/simplex.ts";
import { NETWORK_SIMPLEX } from "../methods.ts";
import { flowLesson, type FlowScript } from "./method.ts";
import * as tell from "./narration.ts";
import { POTENTIAL_LOOK, potentialColumn, reducedCostColumn, reducedCostSum } from "./potentials.ts";
import { liveEdges, liveNodes } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import type { View } from "./view.ts";

const events = defineEvents({
  start: {},
  feasible: {},
  enter: { round: true, counts: "pivots" },
  cycle: {},
  ...tell.SEND_EVENTS,
  /** The step's edge leaves the tree, and the potentials under the step's node shift. */
  swap: {},
  stay: {},
  done: {},
  stuck: {},
});
type Event = (typeof events.names)[number];

function tracePivots(steps: FlowSteps<Event>): SimplexTracer {
  let entering = -1;
  let cycle: readonly number[] = [];
  return {
    entered(arc, reducedCost, arcs) {
      [entering, cycle] = [arc >> 1, arcs];
      steps.markRoute([arc]);
      steps.set("routeLength", 0, 0);
      steps.step("enter", -1, entering, { arc, reducedCost: steps.price(reducedCost) });
      if (cycle.length === 0) return;
      steps.markRoute(cycle);
      steps.step("cycle");
    },
    blocked(leaving, amount) {
      if (amount === Infinity) return;
      if (cycle.length > 0) steps.tellSending(cycle, amount, -1, leaving);
      steps.set("leaving", 0, leaving);
      steps.unmark();
      if (leaving === entering) steps.step("stay", -1, entering);
    },
    swapped(leaving, top, shift, { tree, potential }) {
      if (leaving >= 0) steps.set("inTree", leaving, 0);
      steps.set("inTree", entering, 1);
      for (let node = top, left = tree.size[top]; left > 0; left--, node = tree.next[node]) {
        steps.set("potential", node, steps.price(potential[node]));
      }
      steps.step("swap", top, leaving < 0 ? entering : leaving, {
        shift: steps.price(shift),
        nodes: tree.size[top],
        entering,
      });
    },
  };
}

function run(steps: FlowSteps<Event>): Float64Array {
  steps.flow.set(fullFlow(steps.network));
  steps.showFlow();
  steps.step("feasible");
  return new Simplex(steps.network, steps.flow, { tracer: tracePivots(steps) }).potential;
}

function sayEnter(view: View): string {
  const { problem, state, step } = view;
  const [name, flow] = [edgeName(problem.graph, step.edge), state.flow[step.edge]];
  const sum = `${reducedCostSum(view, 2 * step.edge)} = ${formatNumber(step.numbers.arc & 1 ? 0 - step.numbers.reducedCost : step.numbers.reducedCost)}`;
  if (flow > problem.lower[step.edge] && flow < problem.upper[step.edge]) {
    return `${name} is only partly filled, and such edges belong in the tree. Its reduced cost is ${sum}.`;
  }
  return step.numbers.arc & 1
    ? `${name} is full, yet its reduced cost is ${sum}. Less flow on it might save, so it enters.`
    : `${name} has room, and its reduced cost is ${sum}. More flow on it might save, so it enters.`;
}

function saySwap({ problem: { graph }, state, step, name }: View): string {
  const entering = edgeName(graph, step.numbers.entering);
  const opening =
    step.edge === step.numbers.entering
      ? `${entering} closes no cycle, so it simply joins the tree.`
      : state.routeLength[0] > 0
        ? `${entering} takes the place of ${edgeName(graph, step.edge)} in the tree.`
        : `${entering} closes no cycle, and joins the tree. ${edgeName(graph, step.edge)}, which is at a bound, leaves it.`;
  if (step.numbers.shift === 0) return opening;
  const whose = step.numbers.nodes === 1 ? "" : ` and of the ${tell.several(step.numbers.nodes - 1, "node")} under it`;
  return `${opening} The potential of ${name(step.node)}${whose} ${step.numbers.shift > 0 ? "rises" : "falls"} by ${formatNumber(Math.abs(step.numbers.shift))}, so that every tree edge has reduced cost 0.`;
}

const script: FlowScript<Event> = {
  roundName: "pivot",
  events,
  pseudocode: (goal) => [
    "flow ← each edge’s lower bound, or 0",
    goal === "demands" ? "meet the demands, ignoring cost" : "find any maximum flow, ignoring cost",
    "while an edge is part full, or could save",
    "  find the cycle it closes in the tree",
    "  b ← the least room on the cycle",
    "  add b on each forward edge",
    "  take b back on each backward edge",
    "  swap it for the blocking edge; update p",
    "stop: no edge could save",
  ],
  narration: {
    start: [0, tell.sayStart],
    feasible: [
      1,
      (view) =>
        `Ignoring cost, push-relabel ${view.problem.source < 0 ? "meets every demand, at" : "finds a maximum:"} ${tell.standing(view)}. The tree starts with no edges, and every potential at 0.`,
    ],
    enter: [2, sayEnter],
    cycle: [
      3,
      (view) =>
        `With the tree it closes the cycle ${tell.routeText(view)}, which costs ${formatNumber(view.state.unitCost[0])} a unit.`,
    ],
    bottleneck: [4, tell.sayBottleneck],
    send: [5, tell.saySend],
    takeBack: [6, tell.sayTakeBack],
    swap: [7, saySwap],
    stay: [
      7,
      ({ problem, step }) =>
        `${edgeName(problem.graph, step.edge)} itself blocks the cycle, so the tree stays as it is.`,
    ],
    done: [
      8,
      (view) =>
        `No edge with room has a negative reduced cost, and none that could give flow back has a positive one. So ${tell.standing(view)} cannot be beaten.`,
    ],
    stuck: [8, tell.sayStuck],
  },
  run,
  look: { ...POTENTIAL_LOOK, legend: [{ role: "settled", label: "tree" }] },
  sheets: (view) => [
    liveEdges(view, [reducedCostColumn(view), ["In tree", (edge) => (view.state.inTree[edge] ? "yes" : "")]]),
    liveNodes("Nodes", view, [potentialColumn(view)]),
  ],
  questions: {
    bottleneck: tell.askBottleneck,
    enter(view, next) {
      const [name, reduced] = [
        edgeName(view.problem.graph, next.edge),
        next.numbers.arc & 1 ? 0 - next.numbers.reducedCost : next.numbers.reducedCost,
      ];
      const why = `It is cost + p(from) - p(to) = ${reducedCostSum(view, 2 * next.edge)} = ${formatNumber(reduced)}.`;
      return tell.askNumber(`What is the reduced cost of ${name}?`, reduced, why);
    },
  },
  columns: () => ["Enters", "Cycle", "Unit cost", "Bottleneck", "Leaves", "Cost"],
  row(view, opening) {
    const { problem, state } = view;
    const { amount, unitCost, leaving, cost } = state;
    const cycle =
      state.routeLength[0] > 0
        ? [tell.routeText(view), formatNumber(unitCost[0]), formatNumber(amount[0])]
        : ["none", "", ""];
    const left = leaving[0] < 0 ? "" : edgeName(problem.graph, leaving[0]);
    return [edgeName(problem.graph, opening.edge), ...cycle, left, formatNumber(cost[0])];
  },
};

export default NETWORK_SIMPLEX.map((method) => flowLesson(method, script));
