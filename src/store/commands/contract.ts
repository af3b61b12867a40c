/** Merging nodes in the document, and expanding them again. */
import { contractReversibly, expandNode } from "../../graph/contraction/reversible.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { carryPositions, pointOf, type Positions } from "../../graph/positions.ts";
import { listOf, plural } from "../../graph/values.ts";
import { DEFAULT_LESSON, type Doc } from "../document.ts";
import type { PendingEdit } from "../pending-edit-slice.ts";
import { selected } from "../selection.ts";
import { withNodesRenamed } from "../setup.ts";
import type { AppState, AppStore } from "../state.ts";
import { editedAttributes } from "./values.ts";

/** What a merge would take: the selected nodes, else the ends of the one selected edge. */
export function contractible(state: AppState): readonly number[] | undefined {
  const { nodes, edges } = selected(state);
  if (nodes.length > 1) return nodes;
  const { sources, targets } = state.doc.graph;
  return edges.length === 1 && sources[edges[0]] !== targets[edges[0]]
    ? [sources[edges[0]], targets[edges[0]]]
    : undefined;
}

export function contractedGraph(
  doc: Doc,
  [keep, ...absorbed]: readonly number[],
  rules: PendingEdit["contractionChoices"],
): Graph {
  const centre = pointOf(doc.positions, keep);
  const offsets = absorbed
    .map((node) => pointOf(doc.positions, node))
    .map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  return contractReversibly(doc.graph, keep, absorbed, { ...rules, weight: editedAttributes(doc).at(-1), offsets });
}

function gathered(positions: Positions, nodes: readonly number[], at: number): Positions {
  const moved = positions.slice();
  for (const node of nodes) moved.set(positions.subarray(2 * at, 2 * at + 2), 2 * node);
  return moved;
}

/** Carries out the merge that is being previewed. */
export function confirmContraction(store: AppStore): void {
  const { doc, contracting, contractionChoices, edit, select, glide, announce } = store.getState();
  if (!contracting) return;
  const keptId = doc.graph.nodeIds[contracting[0]];
  const names = listOf(
    contracting.map((node) => nodeName(doc.graph, node)),
    3,
  );
  const renamed = new Map(contracting.map((node) => [doc.graph.nodeIds[node], keptId]));
  const change = () => ({
    graph: contractedGraph(doc, contracting, contractionChoices),
    setup: withNodesRenamed(doc.setup, renamed),
  });
  if (!edit(`Merge ${names}`, change)) return;
  select({ nodes: [findNode(store.getState().doc.graph, keptId)] });
  glide(doc.graph, doc.positions, gathered(doc.positions, contracting, contracting[0]));
  announce(`Merged ${names}.`);
}

export function expandContracted(store: AppStore, node: number): void {
  const { doc, edit, select, glide, announce } = store.getState();
  const { graph, restored } = expandNode(doc.graph, node);
  const centre = pointOf(doc.positions, node);
  const positions = carryPositions(doc.graph, doc.positions, graph).slice();
  const nodes = restored.map(({ id }) => findNode(graph, id));
  restored.forEach(
    ({ offset }, at) => offset && positions.set([centre.x + offset.x, centre.y + offset.y], 2 * nodes[at]),
  );
  const name = nodeName(doc.graph, node);
  edit(`Expand ${name}`, () => ({ graph, positions }));
  const holder = findNode(graph, doc.graph.nodeIds[node]);
  const placed = store.getState().doc.positions;
  select({ nodes: [holder, ...nodes] });
  glide(graph, gathered(placed, nodes, holder), placed);
  announce(`Expanded ${name}.`);
}

/** Makes a contraction's result the document. Its arguments name nodes that are gone, so the task starts afresh. */
export function adoptContraction(store: AppStore, graph: Graph, positions: Positions): void {
  const setup = { lesson: DEFAULT_LESSON, args: {} };
  const { doc, edit } = store.getState();
  const label = `Contract ${plural(doc.graph.nodeIds.length, "node")} into ${graph.nodeIds.length}`;
  edit(label, () => ({ graph, positions, setup }));
}
