/** A finished flow: the answer, why it is optimal, and why an edge is left out. */
import { INEXACT } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import type { Presentation, Proof } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import { multiplyExactly } from "../../../graph/decimals.ts";
import { exactSearch } from "../../../graph/exact/search.ts";
import { exactSum } from "../../../graph/exact/totals.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { FlowCheck } from "../checks/flow-check.ts";
import { checkTotals } from "../checks/totals.ts";
import { cheapestPaths } from "../kernels/cheapest-paths.ts";
import { arcCost, arcHead, arcRoom, arcsOf, arcsTo, arcTail, reach, UNREACHED } from "../model/arcs.ts";
import { exactArcCost, exactCostsOf, residualArcs } from "../model/exact-flow.ts";
import { networkOf } from "../model/network.ts";
import type { FlowProblem } from "../model/problem.ts";
import { nodeList, nodesWhere, routeName } from "../model/routes.ts";
import { cutAround } from "../model/totals.ts";
import { several } from "./narration.ts";
import { flowScene, withBadgeKey } from "./scenes.ts";
import { edgeTable, type Column } from "./sheets.ts";
import type { FlowAnswer } from "./steps.ts";
import { reducedCostOf, workedCostOf } from "./view.ts";

export function checkAnswer(problem: FlowProblem, answer: FlowAnswer): Problem[] {
  const { flow, value, cost, side, potential, rounded } = answer;
  const check = new FlowCheck(problem, flow, rounded !== undefined);
  return [
    ...check.feasibility(),
    ...(problem.source < 0 ? [] : check.cutIsTight(side)),
    ...(problem.goal === "maximum" ? [] : check.pricesHold(potential)),
    ...checkTotals(problem, flow, { value, cost }).filter(({ rule }) => rule !== INEXACT),
  ];
}

const usageOf = memoize(({ flow }: FlowAnswer) => ({
  edges: new Int32Array(flow.length).map((_, edge) => edge).filter((edge) => flow[edge] !== 0),
  widest: flow.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0),
}));

function answerScene(problem: FlowProblem, answer: FlowAnswer): Scene {
  const { demand, source } = problem;
  const scene = flowScene(problem, answer.flow, usageOf(answer).widest, source < 0 ? undefined : answer.side);
  if (source >= 0) return scene;
  return {
    ...scene,
    node: (node) => (demand[node] === 0 ? undefined : { group: demand[node] < 0 ? 2 : 1 }),
    badge: (node) => (demand[node] === 0 ? undefined : (demand[node] < 0 ? "+" : "") + formatNumber(-demand[node])),
    legend: [...scene.legend, { group: 2, label: "supplies (+)" }, { group: 1, label: "receives (-)" }],
  };
}

function answerSentence({ graph, goal, source, target, demand }: FlowProblem, answer: FlowAnswer, cut: number[]) {
  const [value, cost] = [formatNumber(answer.value), formatNumber(answer.cost)];
  if (goal === "demands") {
    if (answer.value === 0) return `No node has a demand. The cheapest way to circulate flow costs ${cost}.`;
    const receivers = nodesWhere(graph, (node) => demand[node] > 0);
    const whom =
      receivers.length > 4
        ? plural(receivers.length, "node")
        : `${receivers.length === 1 ? "node" : "nodes"} ${nodeList(graph, receivers)}`;
    return `The cheapest way to meet the demand of ${value} at ${whom} costs ${cost}.`;
  }
  const ends = `from ${nodeName(graph, source)} to ${nodeName(graph, target)}`;
  if (goal !== "maximum") return `The maximum flow ${ends} is ${value}, and the cheapest way to send it costs ${cost}.`;
  if (cut.length === 0) return `Nothing can flow ${ends}: no path leads there.`;
  const names = cut.map((edge, at) => (at < 4 ? edgeName(graph, edge) : ""));
  return `The maximum flow ${ends} is ${value}. It fills a minimum cut: ${listOf(names, 4)}.`;
}

export function presentAnswer(problem: FlowProblem, answer: FlowAnswer): Omit<Presentation, "basis"> {
  const { goal, cost } = problem;
  const { flow } = answer;
  const { edges } = usageOf(answer);
  const cut = goal === "demands" ? [] : cutAround(problem, answer.side).edges;
  const more: Column[] = goal === "maximum" ? [] : [["Total", (edge) => multiplyExactly(flow[edge], cost[edge]) + 0]];
  const sheets = [edgeTable("Flow", problem, flow, { edges, more })];
  if (cut.length > 0) sheets.push(edgeTable("Minimum cut", problem, flow, { edges: cut, role: () => "fault" }));
  const measures = [
    { name: "cost", value: answer.cost },
    { name: "flow", value: answer.value },
  ].slice(goal === "maximum" ? 1 : 0);
  return {
    measures,
    sentence: answerSentence(problem, answer, cut),
    edges,
    scene: answerScene(problem, answer),
    sheets,
  };
}

function cutArgument(problem: FlowProblem, { side, value }: FlowAnswer): string {
  const { graph, source, target, lower, upper } = problem;
  const { edges, capacity, forcedBack } = cutAround(problem, side);
  const reached = nodesWhere(graph, (node) => side[node]);
  const opening = `From ${nodeName(graph, source)}, edges with room reach only ${nodeList(graph, reached)}. Whatever gets to ${nodeName(graph, target)} must leave this side`;
  if (edges.length === 0 && forcedBack === 0) return `${opening}, and no edge does. So no flow is larger than 0.`;
  const terms = edges.map((edge) => formatNumber(side[graph.sources[edge]] ? upper[edge] : -lower[edge]));
  const sum = terms.length > 1 && terms.length <= 8 ? `${terms.join(" + ")} = ` : "";
  const back = forcedBack > 0 ? `, and lower bounds force ${formatNumber(forcedBack)} back in` : "";
  return `${opening}. The ${several(edges.length, "edge")} out of it can carry ${sum}${formatNumber(capacity)}${back}. So no flow is larger than ${formatNumber(value)}, which this one reaches.`;
}

function standInNote(problem: FlowProblem): string[] {
  if (networkOf(problem).wide) return [];
  const edge = problem.cost.findIndex(
    (cost, edge) => Math.abs(cost) > 2 * Math.abs(workedCostOf(problem, 2 * edge)) + 1,
  );
  if (edge < 0) return [];
  const [given, worked] = [problem.cost[edge], workedCostOf(problem, 2 * edge)].map(formatNumber);
  return [
    `The huge cost ${given} is worked as ${worked}. That still outweighs all smaller costs together, so the same flows are cheapest.`,
  ];
}

export function proveAnswer(problem: FlowProblem, answer: FlowAnswer): Proof {
  const { flow, potential, side } = answer;
  const scene = answerScene(problem, answer);
  if (problem.goal === "maximum") {
    const sheets = [edgeTable("Minimum cut", problem, flow, { edges: cutAround(problem, side).edges })];
    const feasible = "No edge is over its capacity, and every node on the way passes on just what it receives.";
    return { paragraphs: [feasible, cutArgument(problem, answer)], scene, sheets };
  }
  const { sources, targets } = problem.graph;
  const reduced = (edge: number) =>
    networkOf(problem).wide
      ? exactSum([problem.cost[edge], potential[sources[edge]], -potential[targets[edge]]])
      : reducedCostOf(problem, potential, 2 * edge);
  const verdict = (edge: number) =>
    reduced(edge) === 0
      ? "any amount"
      : reduced(edge) < 0
        ? "full"
        : problem.lower[edge] > 0
          ? "at its least"
          : "empty";
  const more: Column[] = [
    ["Reduced cost", reduced],
    ["So it must be", verdict],
  ];
  return {
    paragraphs: [
      problem.source < 0
        ? "Every edge is within its bounds, and every node sends or receives just what it must."
        : cutArgument(problem, answer),
      "Each node has a potential p, like a local price. An edge u → v has the reduced cost: cost + p(u) - p(v). Round any cycle the potentials cancel, so its reduced costs add up to its true cost.",
      `Every edge with room has a reduced cost of 0 or more, and every edge that could give flow back has 0 or less. So no cycle of changes saves anything. Any other flow that does the same job differs from this one by such cycles, so none costs less than ${formatNumber(answer.cost)}.`,
      ...standInNote(problem),
    ],
    scene: {
      ...scene,
      badge: (node) => `p ${formatNumber(potential[node])}`,
      edgeLabel: (edge) => scene.edgeLabel?.(edge)?.replace(/· .*/, `· ${formatNumber(reduced(edge))}`),
      key: withBadgeKey(scene.key?.replace("cost", "reduced cost"), "potential"),
    },
    sheets: [edgeTable("Reduced costs", problem, flow, { more })],
  };
}

function whyNotInMaximum(problem: FlowProblem, { flow, side }: FlowAnswer, edge: number): string {
  const { graph } = problem;
  const name = edgeName(graph, edge);
  if (side[graph.targets[edge]] > side[graph.sources[edge]]) {
    return `${name} crosses the minimum cut backwards. Flow on it would have to cross the full cut again, so every maximum flow leaves it empty.`;
  }
  for (const arc of [2 * edge, 2 * edge + 1].filter((arc) => arcRoom(problem, flow, arc) > 0)) {
    const via = reach(
      graph,
      [arcHead(graph, arc)],
      (other) => other >> 1 !== edge && arcRoom(problem, flow, other) > 0,
    );
    if (via[arcTail(graph, arc)] === UNREACHED) continue;
    const cycle = routeName(graph, [arc, ...arcsTo(graph, via, arcTail(graph, arc))]);
    return `${name} is not needed, but another maximum flow uses it: moving flow round ${cycle} keeps the total the same.`;
  }
  return `No maximum flow uses ${name}: nothing sent along it could be passed on, or made up for elsewhere.`;
}

/** The arcs of the cheapest residual path from an edge's target to its source. */
function cheapestWayBack(problem: FlowProblem, { flow, potential }: FlowAnswer, edge: number): number[] | undefined {
  const { graph } = problem;
  const [start, end] = [graph.targets[edge], graph.sources[edge]];
  const { cost, costUnits, wide } = networkOf(problem);
  if (!wide) {
    const whole = potential.map((value) => Math.round(value * costUnits.scale));
    return cheapestPaths({ ...problem, cost }, flow, whole).find([start], (node) => node === end);
  }
  const exact = exactCostsOf(problem).cost;
  const open = residualArcs(problem, (arc) => (arcRoom(problem, flow, arc) > 0 ? exactArcCost(exact, arc) : undefined));
  const { distance, via, cycle } = exactSearch(open, [start]);
  if (cycle || distance[end] === undefined) return undefined;
  return arcsTo(
    graph,
    via.map((at) => (at < 0 ? at : arcsOf(graph).arcs[at])),
    end,
  );
}

/** The cheapest residual cycle through the edge says by how much it is too dear. */
export function whyNotUsed(problem: FlowProblem, answer: FlowAnswer, edge: number): string {
  const { graph, upper, hidden } = problem;
  const { flow } = answer;
  const name = edgeName(graph, edge);
  if (hidden[edge]) return `The cost hides ${name}, so no flow can use it.`;
  if (flow[edge] !== 0) return `${name} is in use: it carries ${formatNumber(Math.abs(flow[edge]))}.`;
  if (upper[edge] === problem.lower[edge]) return `${name} has a capacity of 0.`;
  if (problem.goal === "maximum") return whyNotInMaximum(problem, answer, edge);
  const back = cheapestWayBack(problem, answer, edge);
  if (!back) {
    const kind = problem.source < 0 ? "flow that meets the demands" : "maximum flow";
    return `No price would help: no ${kind} can use ${name}.`;
  }
  const cycle = [2 * edge, ...back];
  const extra = exactSum(cycle.map((arc) => arcCost(problem.cost, arc)));
  const how = `moving flow round ${routeName(graph, cycle)}`;
  if (extra <= 0) return `${name} ties: ${how} would use it at no extra cost.`;
  const price = formatNumber(exactSum([problem.cost[edge], -extra]));
  return `${name} must be ${formatNumber(extra)} cheaper, at ${price}, to tie. The best way to use it, ${how}, costs ${formatNumber(extra)} more a unit.`;
}
