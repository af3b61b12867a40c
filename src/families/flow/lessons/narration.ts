/** The steps, sentences and questions that the flow methods share. */
import type { Question } from "../../../contracts/lesson.ts";
import { multiplyExactly } from "../../../graph/decimals.ts";
import { edgeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import type { Step } from "../../../trace/events.ts";
import { arcHead, arcTail } from "../model/arcs.ts";
import { routeName } from "../model/routes.ts";
import { capacityOf, hasLowerBounds, isOffBalance, roomOf, routeOf, type View } from "./view.ts";

export const FLOW_CHANGES = "edge flows changed";
export const NODES_SCANNED = "nodes scanned";
export const AUGMENTATIONS = "augmentations";

export const SEND_EVENTS = {
  bottleneck: { counts: AUGMENTATIONS },
  send: { counts: FLOW_CHANGES },
  takeBack: { counts: FLOW_CHANGES },
};

/** "edge", or "3 edges", to follow "the". */
export const several = (count: number, noun: string): string => (count === 1 ? noun : plural(count, noun));

export const arcName = ({ problem }: View, arc: number): string => routeName(problem.graph, [arc]);
export const routeText = (view: View): string => routeName(view.problem.graph, routeOf(view));

/** "a flow of 4 at cost 20", or as much of that as the goal has. */
export function standing({ problem, state }: View): string {
  const [value, cost] = [formatNumber(state.value[0]), formatNumber(state.cost[0])];
  if (problem.goal === "demands") return `a cost of ${cost}`;
  return `a flow of ${value}${problem.goal === "maximum" ? "" : ` at cost ${cost}`}`;
}

export function sayStart({ problem, spoken }: View): string {
  const { source, target, goal } = problem;
  if (goal === "maximum")
    return `Every edge starts empty. How much can flow from ${spoken(source)} to ${spoken(target)}?`;
  const opening = hasLowerBounds(problem) ? "Every edge starts at its lower bound." : "Every edge starts empty.";
  if (goal === "demands") return `${opening} Nodes marked + have flow to send, and those marked - must receive it.`;
  if (hasLowerBounds(problem))
    return `${opening} Any node that this leaves with too much (+) or too little (-) is put right first.`;
  return `${opening} The aim is the most flow from ${spoken(source)} to ${spoken(target)}, at the least cost.`;
}

/** A sentence on where the route runs against the flow, or nothing. */
export function sayUndoing(view: View): string {
  const undone = routeOf(view).filter((arc) => Math.abs(view.state.onRoute[arc >> 1]) === 2);
  const names = undone.map((arc, at) => (at < 3 ? arcName(view, arc ^ 1) : ""));
  return undone.length === 0 ? "" : ` It runs against ${listOf(names, 3)}, to take flow back.`;
}

export function sayCycle(view: View): string {
  return `Bellman-Ford finds the cycle ${routeText(view)}, which has room and costs ${formatNumber(view.state.unitCost[0])} a unit.${sayUndoing(view)}`;
}

function whyBottleneck(view: View, { node, edge, numbers }: Step): string {
  const { problem, state, name } = view;
  const amount = formatNumber(numbers.amount);
  if (node >= 0)
    return `${name(node)} ${state.excess[node] > 0 ? `has only ${amount} to send` : `needs only ${amount}`}`;
  return problem.graph.directed && numbers.arc & 1
    ? `${edgeName(problem.graph, edge)} ${numbers.amount === 0 ? "has nothing to give back" : `can give back only ${amount}`}`
    : `${arcName(view, numbers.arc)} ${numbers.amount === 0 ? "is already full" : `has room for only ${amount}`}`;
}

export function sayBottleneck(view: View): string {
  const { problem, state, step } = view;
  const [amount, unit] = [step.numbers.amount, state.unitCost[0]];
  const opening = `The bottleneck is ${formatNumber(amount)}: ${whyBottleneck(view, step)}.`;
  if (problem.goal === "maximum") return opening;
  if (amount === 0) return `${opening} No flow moves this time.`;
  const product = `${formatNumber(amount)} × ${operand(Math.abs(unit))} = ${formatNumber(multiplyExactly(amount, Math.abs(unit)))}`;
  return `${opening} Sending that ${unit < 0 ? "saves" : "costs"} ${product}.`;
}

/** What follows the last edge of a route. */
function sayOutcome(view: View): string {
  const { state, step } = view;
  return state.route[state.routeLength[0] - 1] === step.numbers.arc ? ` That makes ${standing(view)}.` : "";
}

export function saySend(view: View): string {
  const { problem, state, step } = view;
  const [now, capacity] = [Math.abs(state.flow[step.edge]), capacityOf(problem, state.flow, step.edge)];
  const sum = `${formatNumber(Math.abs(step.numbers.before))} + ${formatNumber(step.numbers.amount)} = ${formatNumber(now)}`;
  const limit = now === capacity ? " and is full" : capacity < Infinity ? ` of its ${formatNumber(capacity)}` : "";
  return `${arcName(view, step.numbers.arc)} now carries ${sum}${limit}.${sayOutcome(view)}`;
}

export function sayTakeBack(view: View): string {
  const { state, step } = view;
  const [before, now] = [step.numbers.before, state.flow[step.edge]].map((amount) => formatNumber(Math.abs(amount)));
  const change =
    step.numbers.before * state.flow[step.edge] < 0
      ? `its ${before} is undone, and ${now} goes the other way`
      : `it now carries ${before} - ${formatNumber(step.numbers.amount)} = ${now}`;
  return `Flow is taken back from ${arcName(view, step.numbers.arc ^ 1)}: ${change}.${sayOutcome(view)}`;
}

export const sayNoPath = ({ problem, spoken }: View): string =>
  `No path with room leads from ${spoken(problem.source)} to ${spoken(problem.target)}`;

export const sayCut = (view: View): string =>
  `${sayNoPath(view)}. Every edge from the reached nodes to the rest is full, so ${formatNumber(view.state.value[0])} is the maximum flow and the minimum cut.`;

/** A depth-first search goes along the step's arc. */
export function sayAdvance(view: View): string {
  const { problem, state, step, spoken } = view;
  const { arc } = step.numbers;
  const [room, against] = [roomOf(problem, state.flow, arc), state.flow[step.edge] * (arc & 1 ? 1 : -1)];
  const opening = `The search goes from ${spoken(arcTail(problem.graph, arc))} to ${spoken(step.node)}`;
  if (against > 0) return `${opening}, against the flow of ${formatNumber(against)}, which it can take back.`;
  return `${opening}, with ${room < Infinity ? `room for ${formatNumber(room)}` : "unlimited room"}.`;
}

export const sayStuck = ({ step }: View): string =>
  step.numbers.unbounded
    ? "Flow could be added without end along edges that have no capacity, so there is no best flow."
    : "Some flow that has to move has no path with room left, so no flow keeps all the rules.";

export function askNumber(prompt: string, right: number, why: string): Question {
  return { prompt, expects: "number", right: [right], explain: (given) => `Not ${formatNumber(given)}. ${why}` };
}

export function askBottleneck(view: View, next: Step): Question {
  const { problem, state } = view;
  const route = routeOf(view);
  const rooms = route.map((arc) => formatNumber(roomOf(problem, state.flow, arc)));
  const closed = arcTail(problem.graph, route[0]) === arcHead(problem.graph, route[route.length - 1]);
  return askNumber(
    `How much can be sent ${closed ? "round" : "along"} ${routeText(view)}?`,
    next.numbers.amount,
    `The room on its edges is ${listOf(rooms)}. The bottleneck is ${formatNumber(next.numbers.amount)}: ${whyBottleneck(view, next)}.`,
  );
}

/** Any of the waiting nodes that are as near as the one that comes next. */
export function askNextNode(view: View, next: Step, prompt: string, measure: (distance: number) => string): Question {
  const { distance, settled } = view.state;
  const least = distance[next.node];
  const right = view.problem.graph.nodeIds.flatMap((_, node) =>
    !settled[node] && distance[node] === least ? node : [],
  );
  const flaw = (node: number) =>
    settled[node]
      ? "has had its turn"
      : distance[node] < Infinity
        ? `is ${measure(distance[node])}`
        : "is not reached yet";
  const explain = (given: number) =>
    `${view.name(given)} ${flaw(given)}. The nearest waiting node is ${view.name(next.node)}, ${measure(least)}.`;
  return { prompt, expects: "node", right, explain };
}

/** The columns of an iteration table with one route a row. */
export const routeColumns = ({ goal }: View["problem"], route: string): string[] => [
  route,
  "Bottleneck",
  ...(goal === "maximum" ? [] : ["Unit cost"]),
  ...(goal === "demands" ? [] : ["Flow"]),
  ...(goal === "maximum" ? [] : ["Cost"]),
];

export function routeRow(view: View): string[] | undefined {
  const { amount, unitCost, value, cost, routeLength } = view.state;
  if (routeLength[0] === 0) return undefined;
  const cells: Record<string, number> = {
    Bottleneck: amount[0],
    "Unit cost": unitCost[0],
    Flow: value[0],
    Cost: cost[0],
  };
  return routeColumns(view.problem, "").map((name) => (name ? formatNumber(cells[name]) : routeText(view)));
}

export const excessText = (view: View, node: number): string =>
  isOffBalance(view, node) ? (view.state.excess[node] > 0 ? "+" : "") + formatNumber(view.state.excess[node]) : "";

/** A badge, followed by the node's excess if it has one. */
export const withExcess = (view: View, node: number, badge: string): string =>
  isOffBalance(view, node) ? `${badge} | ${excessText(view, node)}` : badge;
