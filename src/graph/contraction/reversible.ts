/** Contraction as an edit of a document: it leaves a record from which a node can be expanded. */
import { setEdgeValues, setNodeValues } from "../edits.ts";
import { EdgewiseError } from "../errors.ts";
import { nodeAttribute, nodeAttributes, type Graph } from "../graph.ts";
import { labelAttribute } from "../names.ts";
import type { Point } from "../positions.ts";
import { formatValue, getOwn, type Attributes } from "../values.ts";
import { CONTRACTION, heldAttributes, heldKeys, noteAbsorbed, removeAbsorbed } from "./apply.ts";
import type { Combine } from "./combine.ts";
import { heldEdgeReader, mapSingles, turnedAround } from "./edge-history.ts";
import { planContraction, type Plan } from "./plan.ts";
import { asNodeRecord, nodeRecord, RECORD, type Held, type HeldEdge, type History, type NodeRecord } from "./record.ts";
import { contractionRules, type Rules } from "./rules.ts";

export { expandNode } from "./expand.ts";

export interface ReversibleOptions {
  readonly selfLoops: boolean;
  readonly combine: Combine;
  /** The attribute that "min", "max" and "sum" combine: "weight" by default. */
  readonly weight?: string;
  /** Each absorbed node's position relative to the kept one. */
  readonly offsets?: readonly Point[];
}

interface Extras {
  readonly offsets?: ReadonlyMap<number, Point | undefined>;
  /** New names for kept nodes, which expansion takes back. */
  readonly names?: ReadonlyMap<number, string>;
}

const nameAttribute = (graph: Graph) => labelAttribute(graph) ?? "label";

export const withNames = (graph: Graph, names: Extras["names"]): Graph =>
  names?.size ? setNodeValues(graph, nameAttribute(graph), [...names]) : graph;

/** Both lists in one, where the newcomers' places now count the earlier ones too. */
function joinHeld(earlier: readonly Held[], newcomers: readonly Held[]): Held[] {
  let passed = 0;
  const shifted = newcomers
    .toSorted((a, b) => a.index - b.index)
    .map((held) => {
      while (passed < earlier.length && earlier[passed].index <= held.index + passed) passed++;
      return { ...held, index: held.index + passed };
    });
  return [...earlier, ...shifted].sort((a, b) => a.index - b.index);
}

function recordEdges(graph: Graph, plan: Plan, { combine, weight }: Rules, keys: ReadonlyMap<number, string>) {
  const { home } = plan;
  const read = heldEdgeReader(graph);
  const extend = (trail: readonly string[], node: number) => trail.concat(keys.get(node) ?? []);
  const moved = (edge: number, carrier = edge): HeldEdge => {
    const heldEdge = read(edge);
    const history = mapSingles(heldEdge.history, (single) => ({
      ...single,
      from: extend(single.from, graph.sources[edge]),
      to: extend(single.to, graph.targets[edge]),
    }));
    const opposite = home[graph.sources[edge]] !== home[graph.sources[carrier]];
    return { ...heldEdge, history: opposite ? turnedAround(history) : history };
  };
  const histories = new Map<number, History>(plan.moved.map((edge) => [edge, moved(edge).history]));
  for (const [kept, absorbed] of plan.folded) {
    histories.set(kept, { parts: [kept, ...absorbed].map((edge) => moved(edge, kept)), combine, weight });
  }
  const dropped = new Map<number, HeldEdge[]>(plan.groups.map(([kept]) => [kept, []]));
  for (const edge of plan.dropped) dropped.get(home[graph.sources[edge]])?.push(moved(edge));
  return { histories, dropped };
}

/** Carries out a plan so that every merged node can be expanded again. */
export function applyReversibly(graph: Graph, plan: Plan, rules: Rules, { offsets, names }: Extras = {}): Graph {
  const keys = heldKeys(graph, plan);
  const { histories, dropped } = recordEdges(graph, plan, rules, keys);
  const attribute = nameAttribute(graph);
  const heldOf = (node: number): Held => {
    const { x = NaN, y = NaN } = offsets?.get(node) ?? {};
    const offset = Number.isFinite(x + y) && { offset: { x, y } };
    return { key: keys.get(node) as string, id: graph.nodeIds[node], index: node, ...offset };
  };
  const recordOf = ([kept, ...absorbed]: readonly number[]): NodeRecord => {
    const earlier = nodeRecord(graph, kept);
    const [current, after] = [nodeAttribute(graph, kept, attribute), names?.get(kept)];
    const before = earlier?.label && earlier.label.after === current ? earlier.label.before : current;
    return {
      ...earlier,
      held: joinHeld(earlier?.held ?? [], absorbed.map(heldOf)),
      dropped: [...(earlier?.dropped ?? []), ...(dropped.get(kept) ?? [])],
      ...(after !== undefined && { label: { attribute, after, ...(before !== undefined && { before }) } }),
    };
  };
  const records = plan.groups.filter((group) => group.length > 1).map((group) => [group[0], recordOf(group)] as const);

  let noted = withNames(setNodeValues(noteAbsorbed(graph, plan, rules.weight, RECORD), RECORD, records), names);
  if (histories.size > 0) noted = setEdgeValues(noted, RECORD, [...histories]);
  const contracted = removeAbsorbed(noted, plan);
  if (contracted.multigraph === graph.multigraph) return contracted;
  return { ...contracted, attributes: { ...contracted.attributes, [RECORD]: { simple: true } } };
}

/** Merges the absorbed nodes into `keep`. Edges that stay keep their ids. */
export function contractReversibly(
  graph: Graph,
  keep: number,
  absorbed: readonly number[],
  options: ReversibleOptions,
): Graph {
  const group = [keep, ...absorbed];
  const missing = group.find((node) => graph.nodeIds[node] === undefined);
  if (missing !== undefined) throw new EdgewiseError("NodeNotFound", `The graph has no node number ${missing}.`);
  if (new Set(group).size < group.length) {
    throw new EdgewiseError("InvalidArgument", "A node cannot be merged with itself.");
  }
  if (absorbed.length === 0) return graph;
  const rules = contractionRules(options);
  const offsets = new Map(absorbed.map((node, at) => [node, options.offsets?.[at]]));
  return applyReversibly(graph, planContraction(graph, [group], rules), rules, { offsets });
}

/** The names of all the nodes inside a merged node: first those that expanding it restores, then those inside them. */
export function heldNodes(graph: Graph, node: number): string[] {
  if (nodeAttribute(graph, node, RECORD) === undefined) return [];
  const names: string[] = [];
  const label = labelAttribute(graph);
  const holders: Attributes[] = [nodeAttributes(graph, node)];
  for (const holder of holders) {
    for (const { id, key } of asNodeRecord(holder[RECORD])?.held ?? []) {
      const attributes = heldAttributes(getOwn(heldAttributes(holder[CONTRACTION]), key));
      names.push((label !== undefined && formatValue(getOwn(attributes, label) ?? undefined)) || id);
      holders.push(attributes);
    }
  }
  return names;
}
