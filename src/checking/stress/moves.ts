/** The ways to make a test case smaller. Each gives its boldest steps first. */
import { upTo } from "../../contracts/adverse.ts";
import { clamp } from "./patterns.ts";
import { rangeOf, type Rules } from "./rules.ts";
import { pairOf, type Edge, type Sample } from "./sample.ts";

const MOST_LEVELS = 4;

export type Move = (sample: Sample, rules: Rules) => Iterable<Sample>;

/** Takes nodes out. Their edges and demands go to `heir`. Without one, the edges go too, and a node that stays gets the demands. */
function without(sample: Sample, isGone: (node: number) => boolean, heir?: number): Sample {
  const kept = upTo(sample.size).filter((node) => !isGone(node));
  const places = upTo(sample.size).fill(heir === undefined ? -1 : kept.indexOf(heir));
  kept.forEach((node, place) => (places[node] = place));
  const demands = kept.map(() => 0);
  sample.demands.forEach((demand, node) => (demands[Math.max(places[node], 0)] += demand));
  return {
    size: kept.length,
    left: kept.filter((node) => node < sample.left).length,
    edges: sample.edges
      .map(({ u, v, values }) => ({ u: places[u], v: places[v], values }))
      .filter(({ u, v }) => u >= 0 && v >= 0),
    demands,
    source: Math.max(places[sample.source], 0),
    target: places[sample.target] < 0 ? kept.length - 1 : places[sample.target],
  };
}

/** Cuts `count` items, numbered from `first`, into runs, and gives a test of membership for each. */
function runsOf(count: number, parts: number, first = 0): ((item: number) => boolean)[] {
  const length = Math.ceil(count / parts);
  return upTo(count && Math.ceil(count / length)).map(
    (run) => (item) => item < first + count && Math.floor((item - first) / length) === run,
  );
}

function* dropParts(sample: Sample, rules: Rules): Iterable<Sample> {
  const { size, left, edges, source, target } = sample;
  const used = new Set([source, target, ...edges.flatMap(({ u, v }) => [u, v])]);
  if (used.size < size) yield without(sample, (node) => !used.has(node));
  for (let parts = 2; parts < 2 * Math.max(size, edges.length); parts *= 2) {
    if (!rules.isTable && parts < 2 * edges.length)
      for (const isIn of runsOf(edges.length, parts)) yield { ...sample, edges: edges.filter((_, at) => !isIn(at)) };
    if (parts >= 2 * size) continue;
    for (const isIn of runsOf(size, parts))
      yield without(sample, (node) => isIn(node) && (parts >= size || (node !== source && node !== target)));
    // A square table loses as many rows as columns.
    for (const isRow of runsOf(left, parts))
      for (const isColumn of runsOf(size - left, parts, left))
        yield without(sample, (node) => isRow(node) || isColumn(node));
  }
}

/** Merges the ends of an edge, or bridges a node that has two edges with one that has the sum of their weights. */
function* contract(sample: Sample, rules: Rules): Iterable<Sample> {
  if (sample.left > 0) return;
  for (const edge of sample.edges) {
    if (edge.u === edge.v) continue;
    for (const [gone, heir] of [
      [edge.v, edge.u],
      [edge.u, edge.v],
    ]) {
      const others = sample.edges.filter((other) => other !== edge);
      const merged = (edges: readonly Edge[]) => {
        const result = without({ ...sample, edges }, (node) => node === gone, heir);
        const pairs = new Set<string>();
        const isNew = (each: Edge) => each.u !== each.v && pairs.size < pairs.add(pairOf(each, rules.directed)).size;
        return rules.simple ? { ...result, edges: result.edges.filter(isNew) } : result;
      };
      yield merged(others);
      if (!edge.values.weight) continue;
      const lengthened = (other: Edge) => ({
        ...other,
        values: { ...other.values, weight: other.values.weight + edge.values.weight },
      });
      yield merged(others.map((other) => (other.u === gone || other.v === gone ? lengthened(other) : other)));
    }
  }
}

/** Whole numbers from `goal` towards `value`, each half as far from it as the last. */
function* towards(value: number, goal: number): Iterable<number> {
  const whole = Math.trunc(value);
  for (let gap = whole - goal; gap !== 0; gap = Math.trunc(gap / 2)) yield whole - gap;
  if (whole !== value) yield whole;
}

const withValues = (sample: Sample, name: string, change: (value: number, edge: number) => number): Sample => ({
  ...sample,
  edges: sample.edges.map((edge, at) => ({
    ...edge,
    values: { ...edge.values, [name]: change(edge.values[name], at) },
  })),
});

/** Numbers that must stay tied, or in order, can only come down together. */
function* lowerTogether(sample: Sample, rules: Rules): Iterable<Sample> {
  for (const name of rules.attributes) {
    const goal = clamp(0, rangeOf(rules, name));
    const values = [...new Set(sample.edges.map((edge) => edge.values[name]))];
    const gaps = [...new Set([0, ...values.map((value) => Math.abs(value - goal))])].sort((a, b) => a - b);
    const ranks = new Map(gaps.map((gap, rank) => [gap, Math.min(gap, rank)]));
    yield withValues(
      sample,
      name,
      (value) => goal + Math.sign(value - goal) * (ranks.get(Math.abs(value - goal)) ?? 0),
    );
    yield withValues(sample, name, (value) => goal + Math.trunc((value - goal) / 2));
    // The numbers from each size upwards come down by one amount, which keeps their differences.
    for (const least of gaps.slice(1, 1 + MOST_LEVELS))
      for (let amount = Math.floor(least); amount >= 1; amount = Math.floor(amount / 2))
        yield withValues(sample, name, (value) =>
          Math.abs(value - goal) < least ? value : value - Math.sign(value - goal) * amount,
        );
  }
}

function* lowerDemands(sample: Sample): Iterable<Sample> {
  const { demands } = sample;
  const nodes = upTo(sample.size);
  for (const u of nodes.filter((node) => demands[node] < 0))
    for (const v of nodes.filter((node) => demands[node] > 0))
      for (let amount = Math.min(-demands[u], demands[v]); amount >= 1; amount = Math.floor(amount / 2))
        yield { ...sample, demands: demands.with(u, demands[u] + amount).with(v, demands[v] - amount) };
}

export const WHOLE_MOVES: readonly Move[] = [dropParts, contract, lowerTogether, lowerDemands];

/** A move for each number on an edge. */
export const numberMoves = ({ edges }: Sample, { attributes }: Rules): Move[] =>
  edges.flatMap((_, edge) =>
    attributes.map(
      (name) =>
        function* (sample, rules) {
          for (const lower of towards(sample.edges[edge].values[name], clamp(0, rangeOf(rules, name))))
            yield withValues(sample, name, (value, at) => (at === edge ? lower : value));
        },
    ),
  );
