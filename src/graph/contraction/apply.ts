/** Carries out a plan, column by column. */
import { pickRows } from "../columns.ts";
import { keepEdges, setEdgeValues, setNodeValues, type Cells } from "../edits.ts";
import {
  edgeAttribute,
  edgeAttributes,
  edgeCount,
  nodeAttribute,
  nodeAttributes,
  nodeCount,
  type Graph,
} from "../graph.ts";
import { isRecord, setOwn, type Attributes, type Value } from "../values.ts";
import type { Plan } from "./plan.ts";

/** NetworkX's attribute for what a node or edge has absorbed. */
export const CONTRACTION = "contraction";

/** The id itself, or the first of "id (2)", "id (3)"… that is not taken. */
export function freeName(id: string, isTaken: (name: string) => boolean): string {
  let name = id;
  for (let copy = 2; isTaken(name); copy++) name = `${id} (${copy})`;
  return name;
}

/** A node's `contraction`: the attributes of each node that it has absorbed. */
export const heldAttributes = (contraction: Value | undefined): Attributes =>
  isRecord(contraction) ? (contraction as Attributes) : {};

/** An edge's `contraction` after it absorbs more edges. */
export const withAbsorbed = (contraction: Value | undefined, absorbed: readonly Attributes[]): Value => [
  ...(Array.isArray(contraction) ? contraction : contraction === undefined ? [] : [contraction]),
  ...absorbed,
];

/** The key under which each absorbed node is held: its id, unless its holder has held another node of that id. */
export function heldKeys(graph: Graph, { groups }: Plan): Map<number, string> {
  const keys = new Map<number, string>();
  for (const [kept, ...absorbed] of groups) {
    const taken = new Set(Object.keys(heldAttributes(nodeAttribute(graph, kept, CONTRACTION))));
    for (const node of absorbed) {
      const key = freeName(graph.nodeIds[node], (name) => taken.has(name));
      keys.set(node, key);
      taken.add(key);
    }
  }
  return keys;
}

/** The graph, still with all its nodes and edges, where those that stay note what they absorb. */
export function noteAbsorbed(graph: Graph, plan: Plan, weight: string, hidden?: string): Graph {
  const { nodeIds, sources, targets } = graph;
  const keys = heldKeys(graph, plan);
  const nodeCells: Cells = plan.groups
    .filter((group) => group.length > 1)
    .map(([kept, ...absorbed]) => {
      const held = { ...heldAttributes(nodeAttribute(graph, kept, CONTRACTION)) };
      for (const node of absorbed) setOwn(held, keys.get(node) as string, nodeAttributes(graph, node));
      return [kept, held];
    });
  const describe = (edge: number) => {
    const described: Record<string, Value> = {
      ...edgeAttributes(graph, edge),
      source: nodeIds[sources[edge]],
      target: nodeIds[targets[edge]],
    };
    if (hidden !== undefined) delete described[hidden];
    return described;
  };
  const edgeCells: Cells = [...plan.folded].map(([kept, absorbed]) => [
    kept,
    withAbsorbed(edgeAttribute(graph, kept, CONTRACTION), absorbed.map(describe)),
  ]);
  let noted = nodeCells.length > 0 ? setNodeValues(graph, CONTRACTION, nodeCells) : graph;
  if (edgeCells.length > 0) noted = setEdgeValues(noted, CONTRACTION, edgeCells);
  return plan.weights.size > 0 ? setEdgeValues(noted, weight, [...plan.weights]) : noted;
}

/** The nodes that a plan leaves, in order. */
export function survivingNodes({ home }: Plan): Int32Array {
  const kept = new Int32Array(home.length);
  let count = 0;
  for (let node = 0; node < home.length; node++) if (home[node] === node) kept[count++] = node;
  return kept.slice(0, count);
}

/** Removes what the plan absorbs or drops, and moves the edges that stay. They keep their ids. */
export function removeAbsorbed(graph: Graph, plan: Plan): Graph {
  const removed = new Uint8Array(edgeCount(graph));
  for (const edge of plan.dropped) removed[edge] = 1;
  for (const absorbed of plan.folded.values()) for (const edge of absorbed) removed[edge] = 1;
  const edges = new Int32Array(edgeCount(graph));
  let count = 0;
  for (let edge = 0; edge < edges.length; edge++) if (!removed[edge]) edges[count++] = edge;
  const rest = count < edges.length ? keepEdges(graph, edges.subarray(0, count)) : graph;

  const nodes = survivingNodes(plan);
  const place = new Int32Array(nodeCount(graph));
  for (let index = 0; index < nodes.length; index++) place[nodes[index]] = index;
  for (const group of plan.groups) for (const node of group) place[node] = place[group[0]];
  return {
    ...rest,
    multigraph: graph.multigraph || plan.makesParallels,
    nodeIds: graph.nodeIds.filter((_, node) => plan.home[node] === node),
    nodeColumns: pickRows(graph.nodeColumns, nodes),
    sources: renumber(rest.sources, place),
    targets: renumber(rest.targets, place),
  };
}

export function renumber(ends: Int32Array, place: Int32Array): Int32Array {
  const renumbered = new Int32Array(ends.length);
  for (let edge = 0; edge < ends.length; edge++) renumbered[edge] = place[ends[edge]];
  return renumbered;
}
