/** Adding, moving and removing nodes and edges. */
import { addEdges, addNodes, removeEdges, removeNodes, reverseEdges } from "../../graph/edits.ts";
import { edgeCount, findNode, nodeCount, type Graph } from "../../graph/graph.ts";
import { edgeName, nodeName } from "../../graph/names.ts";
import type { Point, Positions } from "../../graph/positions.ts";
import { listOf, plural } from "../../graph/values.ts";
import { selected, type Indices } from "../selection.ts";
import type { AppStore } from "../state.ts";
import { editedAttributes } from "./values.ts";

export const GRID_SPACING = 40;

const onGrid = (value: number) => Math.round(value / GRID_SPACING) * GRID_SPACING;
export const snapped = (point: Point, snap: boolean): Point =>
  snap ? { x: onGrid(point.x), y: onGrid(point.y) } : point;

/** A, B, … Z, A1, B1, …; or the next number where the nodes are numbered. `taken` holds ids that are spoken for. */
export function freeNodeId(graph: Graph, taken: ReadonlySet<string> = new Set()): string {
  const last = graph.nodeIds.at(-1) ?? "";
  const letters = /^[a-z]$/.test(last) ? "abcdefghijklmnopqrstuvwxyz" : "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  const numbered = /^\d{1,15}$/.test(last);
  for (let count = 0; ; count++) {
    const id = numbered ? String(Number(last) + 1 + count) : letters[count % 26] + (Math.floor(count / 26) || "");
    if (findNode(graph, id) < 0 && !taken.has(id)) return id;
  }
}

export function extended(positions: Positions, more: ArrayLike<number>): Positions {
  const longer = new Float64Array(positions.length + more.length);
  longer.set(positions);
  longer.set(more, positions.length);
  return longer;
}

/** Adds a node and returns its index. Without a place, it gets a free one. */
export function addNode(store: AppStore, at: Point | undefined, gesture?: unknown): number {
  const { doc, snap, edit, announce } = store.getState();
  const { x, y } = at ? snapped(at, snap) : { x: NaN, y: NaN };
  const id = freeNodeId(doc.graph);
  edit(
    `Add node ${id}`,
    () => ({ graph: addNodes(doc.graph, [{ id }]), positions: extended(doc.positions, [x, y]) }),
    gesture,
  );
  announce(`Added node ${id}.`);
  return nodeCount(doc.graph);
}

/** Adds an edge to a node, or to a new node at a place, and opens the editor on its weight. */
export function drawEdge(store: AppStore, source: number, to: number | Point): void {
  const gesture = {};
  const target = typeof to === "number" ? to : addNode(store, to, gesture);
  const { doc, edit, setPending, announce, notify } = store.getState();
  const attributes = Object.fromEntries(editedAttributes(doc).map((name) => [name, 1]));
  const graph = addEdges(doc.graph, [{ source, target, attributes }]);
  const edge = edgeCount(doc.graph);
  const what = `${typeof to === "number" ? "" : `node ${nodeName(graph, target)} and `}edge ${edgeName(graph, edge)}`;
  edit(`Add ${what}`, () => ({ graph }), gesture);
  setPending({ editor: { target: { edge }, gesture } });
  announce(`Added ${what}.`);
  if (graph.multigraph !== doc.graph.multigraph) {
    notify({ tone: "info", text: "Those nodes were joined already, so the graph now allows parallel edges." });
  }
}

/** Moves nodes from where they were in `start`. With snapping, the first of them lands on the grid. */
export function moveNodes(store: AppStore, nodes: readonly number[], start: Positions, by: Point, gesture: unknown) {
  const { snap, edit, doc, announce } = store.getState();
  if (start.length !== doc.positions.length) return;
  const [x, y] = [start[2 * nodes[0]], start[2 * nodes[0] + 1]];
  const goal = snapped({ x: x + by.x, y: y + by.y }, snap);
  const positions = start.slice();
  for (const node of nodes) {
    positions[2 * node] += goal.x - x;
    positions[2 * node + 1] += goal.y - y;
  }
  const what = describe(doc.graph, { nodes, edges: [] });
  edit(`Move ${what}`, () => ({ positions }), gesture);
  announce(`Moved ${what}.`);
}

/** "A, B and A → B", or where there are more than `mostNamed`, "3 nodes and 2 edges". */
export function describe(graph: Graph, { nodes, edges }: Indices, mostNamed = 3): string {
  if (nodes.length + edges.length <= mostNamed)
    return listOf([...nodes.map((node) => nodeName(graph, node)), ...edges.map((edge) => edgeName(graph, edge))]);
  return [nodes.length > 0 && plural(nodes.length, "node"), edges.length > 0 && plural(edges.length, "edge")]
    .filter(Boolean)
    .join(" and ");
}

export function deleteSelection(store: AppStore): void {
  const state = store.getState();
  const chosen = selected(state);
  const what = describe(state.doc.graph, chosen);
  state.edit(`Delete ${what}`, ({ graph }) => ({ graph: removeNodes(removeEdges(graph, chosen.edges), chosen.nodes) }));
  state.announce(`Deleted ${what}.`);
}

export function reverseSelection(store: AppStore): void {
  const state = store.getState();
  const { edges } = selected(state);
  const what = describe(state.doc.graph, { nodes: [], edges });
  state.edit(`Reverse ${what}`, ({ graph }) => ({ graph: reverseEdges(graph, edges) }));
  state.announce(`Reversed ${what}.`);
}
