/** Small graphs with magnitudes mixed up to 10^18, and their true answers by brute force in BigInt tenths. */
import { readArgs } from "../../../src/contracts/params.ts";
import { requireEntry } from "../../../src/families/catalog.ts";
import { createGraph } from "../../../src/index.ts";

export const RUNS = Number(process.env.RUNS ?? 80);

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  const below = (count) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (items) => items[below(items.length)];
  const sizes = [0, 0, 0, ...[0, 1].map(() => pick([0, 1e9, 1e13, 2e15, 4e15, 9e15, 1e18, 1e18]))];
  const hasDecimals = below(3) === 0;
  const number = () => {
    const size = pick(sizes);
    if (size === 1e18) return size * pick([1, 1, 2, 3]) + 1024 * below(2);
    return size === 0 && hasDecimals ? below(40) / 10 : size + below(5);
  };
  return { below, number };
}

export const tenths = (value) => (Number.isInteger(value) ? BigInt(value) * 10n : BigInt(Math.round(value * 10)));
export const nearest = (whole) => Number(`${whole}e-1`);
export const isSafe = (value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER;
/** Whether a double holds this many tenths: as a whole number up to 2^53, or as a decimal of 15 digits. */
export const fits = (whole) => (whole % 10n === 0n ? isSafe(nearest(whole)) : Math.abs(Number(whole)) < 1e15);
export const sum = (values) => values.reduce((total, value) => total + value, 0n);
export const least = (values) => values.reduce((a, b) => (a === undefined || b < a ? b : a), undefined);

export const graphOf = (size, edges, { directed = true, demands = [] } = {}) =>
  createGraph({
    directed,
    multigraph: false,
    nodes: Array.from({ length: size }, (_, node) => [String(node), { demand: demands[node] ?? 0 }]),
    edges: edges.map(({ u, v, ...attributes }) => [String(u), String(v), attributes]),
  });

/** Random pairs of different nodes, each once. */
export function pairsOf({ below }, size, directed, percent = 45) {
  const nodes = [...Array(size).keys()];
  return nodes.flatMap((u) =>
    nodes.filter((v) => (directed ? u !== v : u < v) && below(100) < percent).map((v) => ({ u, v })),
  );
}

/** Every simple path from a node, and whether it can get to a negative cycle. */
export function routesFrom(edges, source) {
  const routes = [];
  let hasNegativeCycle = false;
  const walk = (nodes, weights) => {
    routes.push({ nodes, length: sum(weights.map(tenths)), isSafe: weights.every(isSafe) });
    for (const { v, weight } of edges.filter(({ u }) => u === nodes.at(-1))) {
      if (!nodes.includes(v)) walk([...nodes, v], [...weights, weight]);
      else hasNegativeCycle ||= sum([...weights.slice(nodes.indexOf(v)), weight].map(tenths)) < 0n;
    }
  };
  walk([source], []);
  return { routes, hasNegativeCycle };
}

/** It asks the entry, since `verify` would go on to try every slip on each wrong answer. */
export function verdictOf(graph, name, args, answer) {
  const entry = requireEntry(name);
  try {
    const [problem] = entry.verify(graph, readArgs(name, entry.params, args), answer);
    return !problem ? "right" : problem.rule === "inexact" ? "unclear" : "wrong";
  } catch (error) {
    if (!error.code) throw error;
    return answer === null ? "right" : "wrong";
  }
}

export function codeOf(action) {
  try {
    action();
  } catch (error) {
    return error.code ?? error;
  }
}
