/** Small flow problems, and their answers by trying every whole-number flow. */
import fc from "fast-check";
import { createGraph } from "../../../src/graph/builder.ts";
import { EdgewiseError } from "../../../src/graph/errors.ts";
import { edgeKeys } from "../../../src/graph/graph.ts";
import { seededRandom } from "../../../src/graph/random.ts";

export const IDS = ["s", "t", "__proto__", "constructor"];
export const ENDS = { source: "s", target: "t" };
export const GOALS = ["maximum", "cheapest-maximum", "demands"];
export const argsOf = (goal) => (goal === "demands" ? {} : ENDS);

const edgeOf = (nodes) =>
  fc.record({
    u: fc.nat(nodes - 1),
    v: fc.nat(nodes - 1),
    capacity: fc.constantFrom(1, 2, 2, 3, 0, Infinity),
    weight: fc.integer({ min: -3, max: 5 }),
    lower: fc.constantFrom(0, 0, 0, 0, 0, 1),
    used: fc.nat(2),
  });

/** Multigraphs with self-loops. Demands come from a flow that may or may not fit, so both outcomes are common. */
export const smallProblems = (goal) =>
  fc
    .integer({ min: 2, max: 4 })
    .chain((nodes) =>
      fc.record({
        nodes: fc.constant(nodes),
        directed: goal === "maximum" ? fc.boolean() : fc.constant(true),
        edges: fc.array(edgeOf(nodes), { minLength: 3, maxLength: goal === "maximum" ? 5 : 6 }),
      }),
    )
    .filter(({ edges }) => edges.filter(({ capacity }) => capacity === Infinity).length <= 2)
    .map(({ nodes, directed, edges }) => ({
      goal,
      directed,
      demands: balances(
        nodes,
        edges,
        edges.map(({ used }) => (goal === "demands" ? used : 0)),
      ),
      edges: edges.map((edge) => ({ ...edge, lower: goal === "maximum" ? 0 : Math.min(edge.lower, edge.capacity) })),
    }));

/** Too large for brute force, and large enough for deep trees and many rounds. */
export function mediumProblem(goal, seed, nodes = 25) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const edges = Array.from({ length: 5 * nodes }, () => {
    const [u, capacity] = [below(nodes), 1 + below(20)];
    const unlimited = u !== 0 && below(10) === 0;
    const lower = goal !== "maximum" && below(25) === 0 ? 1 : 0;
    const weight = below(20) - (unlimited ? 0 : 4);
    return { u, v: below(nodes), capacity: unlimited ? Infinity : capacity, weight, lower, used: 1 + below(capacity) };
  });
  const demands = balances(
    nodes,
    edges,
    edges.map(({ used }) => (goal === "demands" ? used : 0)),
  );
  return { goal, directed: true, edges, demands };
}

function balances(nodes, edges, flow) {
  const net = new Array(nodes).fill(0);
  for (let edge = 0; edge < edges.length; edge++) {
    net[edges[edge].u] -= flow[edge];
    net[edges[edge].v] += flow[edge];
  }
  return net;
}

const same = (value) => value;
const idOf = (node) => IDS[node] ?? `n${node}`;

/** `amount` and `price` turn the whole numbers into other kinds of number. */
export function graphOf({ directed, demands, edges }, amount = same, price = same) {
  return createGraph({
    directed,
    nodes: demands.map((demand, node) => [idOf(node), { demand: amount(demand) }]),
    edges: edges.map(({ u, v, capacity, weight, lower }) => [
      idOf(u),
      idOf(v),
      { weight: price(weight), lower: amount(lower), ...(capacity < Infinity && { capacity: amount(capacity) }) },
    ]),
  });
}

/** The value and cost of a flow by edge, or undefined if it breaks a rule. */
export function score({ goal, directed, demands, edges }, flow) {
  const fits = ({ capacity, lower }, edge) => flow[edge] <= capacity && flow[edge] >= (directed ? lower : -capacity);
  const net = balances(demands.length, edges, flow);
  const met = (demand, node) => net[node] === demand || (goal !== "demands" && node < 2);
  if (!demands.every(met) || !edges.every(fits)) return undefined;
  const cost = goal === "maximum" ? 0 : edges.reduce((total, { weight }, edge) => total + weight * flow[edge], 0);
  return { value: goal === "demands" ? 0 : net[1], cost, flow: [...flow] };
}

/** Every flow that keeps the rules, with at most `most` on an unlimited edge. */
export function feasibleFlows(problem, most) {
  const found = [];
  const flow = problem.edges.map(() => 0);
  const fill = (edge) => {
    if (edge === flow.length) return found.push(...[score(problem, flow) ?? []].flat());
    const top = Math.min(problem.edges[edge].capacity, most);
    for (flow[edge] = problem.directed ? 0 : 0 - top; flow[edge] <= top; flow[edge]++) fill(edge + 1);
  };
  fill(0);
  return found;
}

const better = (a, b) => b.value - a.value || a.cost - b.cost;

/** The best value and cost with all feasible flows, or the code of the refusal. */
export function bruteForce(problem) {
  const sizes = problem.edges.map(({ capacity, lower }) => (capacity < Infinity ? capacity : lower));
  const enough = [...sizes, ...problem.demands.filter((demand) => demand > 0)].reduce((sum, size) => sum + size, 3);
  const flows = feasibleFlows(problem, enough + 1).sort(better);
  if (flows.length === 0) return { code: "Infeasible" };
  const modest = flows.find(({ flow }) => flow.every((amount) => Math.abs(amount) <= enough));
  return better(flows[0], modest) < 0 ? { code: "Unbounded" } : { value: modest.value, cost: modest.cost, flows };
}

/** A flow by edge in NetworkX's shape. */
export function asAnswer(graph, flow) {
  const answer = Object.fromEntries(graph.nodeIds.map((id) => [id, Object.create(null)]));
  flow.forEach((amount, edge) => {
    const ends = [graph.nodeIds[graph.sources[edge]], graph.nodeIds[graph.targets[edge]]];
    const backwards = amount < 0 && !graph.directed;
    const [u, v] = backwards ? ends.reverse() : ends;
    const given = backwards ? -amount : amount;
    answer[u][v] = graph.multigraph ? { ...answer[u][v], [edgeKeys(graph)[edge]]: given } : given;
  });
  return answer;
}

/** The flow by edge that the library's maps hold. */
export function byEdge(graph, flow) {
  return Array.from(graph.sources, (source, edge) => {
    const [u, v] = [graph.nodeIds[source], graph.nodeIds[graph.targets[edge]]];
    const read = (from, to) =>
      graph.multigraph ? flow.get(from).get(to).get(edgeKeys(graph)[edge]) : flow.get(from).get(to);
    return graph.directed || u === v ? read(u, v) : read(u, v) - read(v, u);
  });
}

/** A directed graph from "s a 3 1, …": the ends, then capacity ("-" for none), cost and lower bound. */
export function network(list, demands = {}, directed = true) {
  const edges = list.split(", ").map((item) => {
    const [u, v, ...numbers] = item.split(" ");
    const given = numbers.map((text, at) => [["capacity", "weight", "lower"][at], Number(text)]);
    return [u, v, Object.fromEntries(given.filter(([, number]) => !Number.isNaN(number)))];
  });
  return createGraph({ directed, edges, nodes: Object.entries(demands).map(([id, demand]) => [id, { demand }]) });
}

export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof EdgewiseError) return error;
    throw error;
  }
  return undefined;
}
