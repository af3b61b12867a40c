/** Seeded test cases, the smallest first. */
import { upTo, type Dice, type Pattern, type PlannedEdge, type Setting } from "../../contracts/adverse.ts";
import { anyEdge, CHAIN, clamp, palette, PATTERNS } from "./patterns.ts";
import { rangeOf, type Rules } from "./rules.ts";
import { hasNegativeCycle, pairOf, reachedFrom, type Edge, type Sample } from "./sample.ts";

/** Graphs may have 10 nodes after 200 turns, and 100 after 600. */
const GROWTH = 1.006;

export interface Generated {
  readonly sample: Sample;
  /** The name of the family's pattern that it follows, if any. */
  readonly aim?: string;
}

function settingAt(rules: Rules, dice: Dice, turn: number): Setting {
  const most = Math.min(rules.nodes, Math.floor(3 * GROWTH ** turn));
  const { weights, shape, twoSided } = rules;
  if (!twoSided) return { dice, weights, left: 0, size: dice.between(Math.max(2, most >> 1), most) };
  const left = dice.between(1, Math.max(2, most - 1));
  const right = shape.sides && dice.chance(0.5) ? dice.between(rules.isTable ? left : 1, most) : left;
  return { dice, weights, left, size: left + right };
}

/** Adds stray, parallel and opposite edges and loops. */
function roughened(planned: readonly PlannedEdge[], setting: Setting): PlannedEdge[] {
  const { dice, left } = setting;
  const edges = [...planned];
  while (edges.length === 0 || dice.chance(0.25)) edges.push(anyEdge(setting));
  while (dice.chance(0.3)) {
    const [u, v] = dice.pick(edges);
    edges.push(
      left > 0
        ? [u, v]
        : dice.pick<PlannedEdge>([
            [u, v],
            [v, u],
            [u, v],
            [v, u],
            [v, v],
          ]),
    );
  }
  return edges;
}

/** Adds and removes edges to suit the limits. `allows` has the last word. */
function fitted(planned: readonly PlannedEdge[], rules: Rules, { dice, size, left }: Setting): PlannedEdge[] {
  let edges = [...planned];
  if (rules.isTable)
    edges.push(...upTo(left).flatMap((u) => upTo(size - left).map((at): PlannedEdge => [u, left + at])));
  if (rules.acyclic && rules.directed) edges = edges.filter(([u, v]) => u < v);
  if (rules.acyclic && !rules.directed) {
    const onwards = edges.filter(([u, v]) => u < v);
    edges = [...new Map(onwards.map((edge) => [edge[1], edge])).values()];
  }
  for (const v of rules.connected && left === 0 ? upTo(size) : []) {
    const bare = edges.map(([from, to]) => ({ u: from, v: to, values: {} }));
    if (!reachedFrom({ size, edges: bare }, 0, rules.directed).has(v)) edges.push([dice.between(0, v - 1), v]);
  }
  if (!rules.simple) return edges;
  const taken = new Set<string>();
  return edges.filter(([u, v]) => u !== v && taken.size < taken.add(pairOf({ u, v }, rules.directed)).size);
}

function numbered(planned: readonly PlannedEdge[], rules: Rules, dice: Dice): Edge[] {
  const fields = rules.attributes.filter((name) => name !== "lower");
  const palettes = fields.map((name) => palette(dice, rangeOf(rules, name)));
  const isAdjacency = rules.shape.isMatrix && !rules.isTable;
  return planned.flatMap(([u, v, wanted]) => {
    const own: Partial<Record<string, number>> = { ...wanted };
    const values = Object.fromEntries(
      fields.map((name, at) => [name, clamp(own[name] ?? palettes[at](), rangeOf(rules, name))]),
    );
    if (rules.attributes.includes("lower"))
      values.lower = dice.chance(0.2) ? dice.between(0, Math.min(values.capacity ?? 3, 3)) : 0;
    return isAdjacency && values[fields[0]] === 0 ? [] : [{ u, v, values }];
  });
}

/** Raises weights until they agree with some heights of the nodes, which leaves negative edges but no negative cycle. */
function withoutNegativeCycles(
  edges: readonly Edge[],
  { directed, weights: [low, high] }: Rules,
  { dice, size }: Setting,
): Edge[] {
  const heights = upTo(size).map(() => (directed ? dice.between(0, clamp(-low, [0, Math.max(high, 0)])) : 0));
  return edges.map(({ u, v, values }) => ({
    u,
    v,
    values: { ...values, weight: Math.max(values.weight, heights[v] - heights[u]) },
  }));
}

/** The demands that some flow meets, and now and then ones that may be too great. */
function demandsFor(edges: readonly Edge[], { dice, size }: Setting): number[] {
  const demands = upTo(size).fill(0);
  const send = (u: number, v: number, amount: number) => {
    demands[u] -= amount;
    demands[v] += amount;
  };
  for (const {
    u,
    v,
    values: { lower = 0, capacity = 5 },
  } of edges)
    send(u, v, dice.chance(0.5) ? lower : dice.between(lower, capacity));
  if (dice.chance(0.1)) send(0, size - 1, dice.between(1, 3));
  return demands;
}

/** Numbers the nodes anew. A source or target that the input does not name stays first or last. */
function renumbered(sample: Sample, { names, directed }: Rules, dice: Dice): Sample {
  const { size, left } = sample;
  const [from, to] = [Number(!names.source), size - Number(!names.target)];
  const nodes = upTo(size);
  const places =
    left > 0
      ? [...dice.shuffled(nodes.slice(0, left)), ...dice.shuffled(nodes.slice(left))]
      : [...nodes.slice(0, from), ...dice.shuffled(nodes.slice(from, to)), ...nodes.slice(to)];
  const edges = sample.edges.map(({ u, v, values }) =>
    directed || left > 0 || dice.chance(0.5)
      ? { u: places[u], v: places[v], values }
      : { u: places[v], v: places[u], values },
  );
  const demands = nodes.map((place) => sample.demands[places.indexOf(place)]);
  return { ...sample, edges, demands, ...(left === 0 && { source: places[0], target: places[size - 1] }) };
}

function sampleWith(edges: readonly Edge[], rules: Rules, setting: Setting): Sample {
  const { size, left } = setting;
  const demands = rules.hasDemands ? demandsFor(edges, setting) : upTo(size).fill(0);
  return { size, left, edges, demands, source: 0, target: size - 1 };
}

/** An input with nothing odd about it, on which to see whether the program's output can be judged at all. */
export function plainSample(rules: Rules, dice: Dice): Sample {
  const left = rules.twoSided ? 2 : 0;
  const setting = { dice, left, size: left > 0 ? 4 : Math.min(3, rules.nodes), weights: rules.weights };
  const pairs = CHAIN.edges(setting) ?? [
    [0, 2],
    [1, 3],
    [0, 3],
  ];
  const planned = pairs.map(([u, v], at): PlannedEdge => [u, v, { weight: 5 + 2 * at, capacity: 6 + at }]);
  return sampleWith(numbered(fitted(planned, rules, setting), rules, dice), rules, setting);
}

/** The sample may still break the rules. */
export function generate(rules: Rules, aims: readonly Pattern[], dice: Dice, turn: number): Generated {
  const setting = settingAt(rules, dice, turn);
  const aim = aims.length > 0 && dice.chance(0.4) ? dice.pick(aims) : undefined;
  const aimed = aim?.edges(setting);
  const planned = aimed ?? dice.pick(PATTERNS).edges(setting) ?? PATTERNS[1].edges(setting) ?? [];
  let edges = numbered(fitted(roughened(planned, setting), rules, setting), rules, dice);
  // Left to chance, most graphs with negative edges would have a negative cycle.
  const avoidsCycle = rules.noNegativeCycle || (rules.directed && dice.chance(0.6));
  if (avoidsCycle && hasNegativeCycle({ size: setting.size, edges }, rules.directed))
    edges = withoutNegativeCycles(edges, rules, setting);
  const sample = sampleWith(dice.pick([edges, edges.toReversed(), dice.shuffled(edges)]), rules, setting);
  return { sample: dice.chance(0.7) ? renumbered(sample, rules, dice) : sample, aim: aimed && aim?.name };
}
