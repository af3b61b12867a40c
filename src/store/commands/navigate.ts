/** Moving around the graph by keyboard. */
import { edgeAttribute, otherEnd, type Graph } from "../../graph/graph.ts";
import { edgeName, nodeName } from "../../graph/names.ts";
import { pointOf, type Point, type Positions } from "../../graph/positions.ts";
import { formatValue, plural } from "../../graph/values.ts";
import { indicesOf, selected, type Target } from "../selection.ts";
import type { AppState, AppStore } from "../state.ts";
import { editedAttributes } from "./values.ts";

/** A scan, since compiling the adjacency of a graph that has just been edited would cost far more. */
function edgesAt({ sources, targets }: Graph, node: number): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++)
    if (sources[edge] === node || targets[edge] === node) edges.push(edge);
  return edges;
}

/** The node that the keyboard is on: the last one selected, else an end of the selected edge. */
export function currentNode(state: AppState): number | undefined {
  const { nodes, edges } = selected(state);
  return nodes.at(-1) ?? (edges.length > 0 ? state.doc.graph.sources[edges[0]] : undefined);
}

function spoken({ doc }: AppState, { node, edge }: Target): string {
  const { graph } = doc;
  if (node !== undefined) return `Node ${nodeName(graph, node)}, ${plural(edgesAt(graph, node).length, "edge")}.`;
  const values = editedAttributes(doc).map(
    (name) => `${name} ${formatValue(edgeAttribute(graph, edge, name)) || "not set"}`,
  );
  return `Edge ${edgeName(graph, edge)}, ${values.join(", ")}.`;
}

/** Selects a node or edge, brings it into view and says what it is. */
export function goTo(store: AppStore, target: Target, how: "replace" | "add" = "replace"): void {
  const state = store.getState();
  state.select(indicesOf(target), how);
  state.moveCamera(indicesOf(target));
  state.announce(spoken(state, target));
}

function bestTowards(positions: Positions, from: number, direction: Point, candidates: Iterable<number>) {
  const origin = pointOf(positions, from);
  let [best, least] = [-1, Infinity];
  for (const node of candidates) {
    const [dx, dy] = [positions[2 * node] - origin.x, positions[2 * node + 1] - origin.y];
    const length = Math.hypot(dx, dy);
    const alignment = (dx * direction.x + dy * direction.y) / length;
    if (alignment > 0.3 && length / alignment ** 3 < least) [best, least] = [node, length / alignment ** 3];
  }
  return best < 0 ? undefined : best;
}

/** Follows the edge that points most nearly this way. Where none does, or an edge is being drawn, any node will do. */
export function walk(store: AppStore, direction: Point, how: "replace" | "add"): void {
  const state = store.getState();
  const { graph, positions } = state.doc;
  const from = currentNode(state);
  if (from === undefined) return;
  const neighbours = state.linking === undefined ? edgesAt(graph, from).map((edge) => otherEnd(graph, edge, from)) : [];
  const node =
    bestTowards(positions, from, direction, neighbours) ??
    bestTowards(positions, from, direction, graph.nodeIds.keys());
  if (node === undefined) state.announce("There is no node that way.");
  else goTo(store, { node }, how);
}

const hubs = new WeakMap<AppStore, string>();

/** Selects the next or previous edge of the current node, and keeps circling that node. */
export function turn(store: AppStore, by: 1 | -1): void {
  const state = store.getState();
  const { graph } = state.doc;
  const [edge] = selected(state).edges;
  const ends = edge === undefined ? [] : [graph.sources[edge], graph.targets[edge]];
  const hub = ends.find((end) => graph.nodeIds[end] === hubs.get(store)) ?? currentNode(state);
  if (hub === undefined) return;
  hubs.set(store, graph.nodeIds[hub]);
  const edges = edgesAt(graph, hub);
  const next = edges.at((Math.max(edges.indexOf(edge), by < 0 ? 0 : -1) + by) % edges.length);
  if (next === undefined) state.announce(`${nodeName(graph, hub)} has no edges.`);
  else goTo(store, { edge: next });
}
