import type { SolveTools } from "../../../contracts/solve-tools.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import { augmentFully } from "../kernels/augment.ts";
import { cancelCycles } from "../kernels/cancel-cycles.ts";
import { cheapestPaths, type CheapestPathTracer } from "../kernels/cheapest-paths.ts";
import { SUCCESSIVE_PATHS } from "../methods.ts";
import { arcTail, START } from "../model/arcs.ts";
import type { FlowProblem } from "../model/problem.ts";
import { flowLesson, type FlowScript } from "./method.ts";
import * as tell from "./narration.ts";
import { POTENTIAL_LOOK, potentialColumn, reducedCostColumn, reducedCostSum } from "./potentials.ts";
import { withProgress } from "./progress.ts";
import { liveEdges, liveNodes, viaColumn } from "./sheets.ts";
import type { FlowSteps } from "./steps.ts";
import { potentialOf, startsOffBalance, type View } from "./view.ts";

const events = defineEvents({
  start: {},
  cycle: { round: true },
  price: {},
  search: { round: true },
  settle: { counts: tell.NODES_SCANNED },
  improve: {},
  reprice: {},
  path: {},
  ...tell.SEND_EVENTS,
  done: {},
  stuck: {},
});
type Event = (typeof events.names)[number];

/** Up to this many nodes, the iteration table has a column for each potential. */
const MOST_POTENTIAL_COLUMNS = 10;
const tabulated = ({ graph }: FlowProblem) => (graph.nodeIds.length > MOST_POTENTIAL_COLUMNS ? [] : graph.nodeIds);

function run(steps: FlowSteps<Event>, tools: SolveTools): Float64Array {
  const { network, flow } = steps;
  const potential = cancelCycles(network, flow, steps.routes("cycle"));
  steps.unmark();
  steps.showPotentials(potential);
  steps.step("price", -1, -1, { negative: Number(network.cost.some((cost) => cost < 0)) });

  let rise = 0;
  const searches: CheapestPathTracer = {
    began(starts) {
      steps.markRoute([]);
      for (const node of starts) steps.markReached(node, START, 0);
      steps.step("search", starts.length === 1 ? starts[0] : -1, -1, { starts: starts.length });
    },
    settled(node) {
      steps.set("settled", node, 1);
      steps.step("settle", node);
    },
    improved(node, arc, reducedCost, distance) {
      steps.markReached(node, arc, steps.price(distance));
      steps.step("improve", node, arc >> 1, {
        arc,
        reducedCost: steps.price(reducedCost),
        distance: steps.price(distance),
      });
    },
    repriced(settled, potential, most) {
      for (const node of settled) steps.set("potential", node, steps.price(potential[node]));
      steps.set("rise", 0, steps.price((rise += most)));
      steps.step("reprice", settled.at(-1), -1, { most: steps.price(most) });
    },
  };
  const paths = withProgress(steps.routes("path"), network, tools);
  augmentFully(network, flow, cheapestPaths(network, flow, potential, searches), paths);
  return potential.map((value) => value + rise);
}

function saySearch(view: View): string {
  const { problem, state, step, name } = view;
  const how = "Dijkstra, on reduced costs, looks for the cheapest path with room from";
  if (problem.source >= 0 && state.distance[problem.source] === 0) {
    const ends = `${name(problem.source)} ${step.numbers.starts === 1 ? "to" : "or"} ${name(problem.target)}`;
    return `${how} ${ends}${step.numbers.starts === 1 ? "" : " to a node that is short of flow"}.`;
  }
  const from =
    step.numbers.starts === 1
      ? `${name(step.node)}, which has`
      : `the ${plural(step.numbers.starts, "node")} that have`;
  return `${how} ${from} flow to send, to a node that can take it.`;
}

function saySettle({ state, step, name }: View): string {
  if (state.via[step.node] === START) return `${name(step.node)} is a starting point, so it is settled at distance 0.`;
  return `${name(step.node)} is the nearest waiting node, so its distance of ${formatNumber(state.distance[step.node])} is final.`;
}

function workOut(view: View, { node, numbers: { arc, reducedCost, distance } }: Step): string {
  const before = view.state.distance[arcTail(view.problem.graph, arc)];
  const sum = `${formatNumber(before)} + ${formatNumber(reducedCost)} = ${formatNumber(distance)}`;
  const way = arc & 1 ? `Going back ${tell.arcName(view, arc)}` : tell.arcName(view, arc);
  return `${way} has reduced cost ${reducedCostSum(view, arc)} = ${formatNumber(reducedCost)}, which puts ${view.name(node)} at distance ${sum}.`;
}

function sayDone(view: View): string {
  const opening = view.problem.source < 0 ? "Every demand is met" : tell.sayNoPath(view);
  return `${opening}. Each path was the cheapest one left, so ${tell.standing(view)} cannot be beaten.`;
}

const script: FlowScript<Event> = {
  roundName: "augmentation",
  events,
  pseudocode: (goal) => [
    "flow ← each edge’s lower bound, or 0",
    "fill any cycle of negative cost",
    "p ← potentials, by Bellman-Ford",
    goal === "demands" ? "while supply is left: Dijkstra from it" : "repeat: Dijkstra from the source",
    "  settle the nearest node u",
    "  relax u → v at cost + p(u) - p(v)",
    "  p(v) += min(dist(v), dist(path’s end))",
    "  trace the cheapest path",
    goal === "demands" ? "  b ← least of room, supply and demand" : "  b ← the least room on the path",
    "  add b on each forward edge",
    "  take b back on each backward edge",
    goal === "demands" ? "stop when all is sent, or no path is left" : "stop when no path is left",
  ],
  narration: {
    start: [0, tell.sayStart],
    cycle: [1, tell.sayCycle],
    price: [
      2,
      ({ step }) =>
        step.numbers.negative
          ? "Dijkstra cannot take negative costs, so Bellman-Ford gives each node a potential p. Every edge with room now has a reduced cost, cost + p(from) - p(to), of 0 or more."
          : "No cost is negative, so every potential p starts at 0. An edge’s reduced cost is cost + p(from) - p(to).",
    ],
    search: [3, saySearch],
    settle: [4, saySettle],
    improve: [5, (view) => workOut(view, view.step)],
    reprice: [
      6,
      ({ step, name }) =>
        step.numbers.most === 0
          ? `The path ends at ${name(step.node)}, at distance 0, so the potentials stay as they are.`
          : `The path ends at ${name(step.node)}. Each potential rises by its node’s distance, at most ${formatNumber(step.numbers.most)}, which brings the path’s reduced costs to 0 and leaves none negative.`,
    ],
    path: [
      7,
      (view) =>
        `The cheapest path is ${tell.routeText(view)}, at a true cost of ${formatNumber(view.state.unitCost[0])} a unit.${tell.sayUndoing(view)}`,
    ],
    bottleneck: [8, tell.sayBottleneck],
    send: [9, tell.saySend],
    takeBack: [10, tell.sayTakeBack],
    done: [11, sayDone],
    stuck: [11, tell.sayStuck],
  },
  run,
  look: {
    ...POTENTIAL_LOOK,
    legend: [
      { role: "settled", label: "settled" },
      { role: "frontier", label: "waiting" },
    ],
  },
  sheets: (view) => [
    liveNodes("Nodes", view, [
      potentialColumn(view),
      ["Distance", (node) => view.state.distance[node]],
      viaColumn(view),
      ...(startsOffBalance(view.problem) ? [["To send", (node: number) => tell.excessText(view, node)] as const] : []),
    ]),
    liveEdges(view, [reducedCostColumn(view)]),
  ],
  questions: {
    bottleneck: tell.askBottleneck,
    settle: (view, next) =>
      view.state.via[next.node] === START
        ? undefined
        : tell.askNextNode(view, next, "Which node is settled next?", (far) => `at distance ${formatNumber(far)}`),
    improve: (view, next) =>
      tell.askNumber(
        `What is the reduced cost of going ${tell.arcName(view, next.numbers.arc)}?`,
        next.numbers.reducedCost,
        workOut(view, next),
      ),
  },
  columns: (problem) => [
    ...tell.routeColumns(problem, "Path"),
    ...tabulated(problem).map((_, node) => `p(${nodeName(problem.graph, node)})`),
  ],
  row: (view) =>
    tell.routeRow(view)?.concat(tabulated(view.problem).map((_, node) => formatNumber(potentialOf(view, node)))),
};

export default SUCCESSIVE_PATHS.map((method) => flowLesson(method, script));
