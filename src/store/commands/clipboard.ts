/** Copying, pasting and duplicating part of a graph. */
import { addEdges, addNodes, keepEdges, removeNodes } from "../../graph/edits.ts";
import { edgeAttributes, edgeCount, findNode, nodeAttributes, nodeCount, type Graph } from "../../graph/graph.ts";
import { toNodeLink } from "../../graph/node-link.ts";
import { carryPositions, unplaced, type Point, type Positions } from "../../graph/positions.ts";
import { isRecord } from "../../graph/values.ts";
import { selected } from "../selection.ts";
import type { AppStore } from "../state.ts";
import { describe, extended, freeNodeId, GRID_SPACING } from "./draw.ts";

interface Clip {
  readonly graph: Graph;
  readonly positions: Positions;
}

const CLIP_START = '{"clip":"edgewise",';
const copied = new WeakMap<AppStore, { clip: Clip; text: string; pastes: number }>();

/** The selected nodes with the edges between them, and the selected edges with their ends. */
function clipOfSelection(store: AppStore): Clip {
  const state = store.getState();
  const { graph, positions } = state.doc;
  const { nodes, edges } = selected(state);
  const [chosen, chosenEdges] = [new Set(nodes), new Set(edges)];
  const kept = Int32Array.from(graph.sources.keys()).filter(
    (edge) => chosenEdges.has(edge) || (chosen.has(graph.sources[edge]) && chosen.has(graph.targets[edge])),
  );
  for (const edge of edges) chosen.add(graph.sources[edge]).add(graph.targets[edge]);
  const others = [...graph.nodeIds.keys()].filter((node) => !chosen.has(node));
  const part = removeNodes(keepEdges(graph, kept), others);
  return { graph: part, positions: carryPositions(graph, positions, part) };
}

function insert(store: AppStore, verb: string, clip: Clip, shift: Point): void {
  const { doc, edit, select, announce } = store.getState();
  const taken = new Set(clip.graph.nodeIds);
  let latest = doc.graph.nodeIds.at(-1);
  const freeId = (id: string) => {
    if (findNode(doc.graph, id) < 0) return id;
    if (/^\d{1,15}$/.test(latest ?? "")) {
      do latest = String(Number(latest) + 1);
      while (findNode(doc.graph, latest) >= 0 || taken.has(latest));
      return latest;
    }
    let free = id.length === 1 ? freeNodeId(doc.graph, taken) : `${id} 2`;
    for (let count = 3; findNode(doc.graph, free) >= 0 || taken.has(free); count++) free = `${id} ${count}`;
    taken.add(free);
    return free;
  };
  const [firstNode, firstEdge] = [nodeCount(doc.graph), edgeCount(doc.graph)];
  const nodes = clip.graph.nodeIds.map((id, node) => ({
    id: freeId(id),
    attributes: nodeAttributes(clip.graph, node),
  }));
  const edges = Array.from(clip.graph.sources, (source, edge) => ({
    source: firstNode + source,
    target: firstNode + clip.graph.targets[edge],
    attributes: edgeAttributes(clip.graph, edge),
  }));
  const graph = addEdges(addNodes(doc.graph, nodes), edges);
  const added = { nodes: nodes.map((_, at) => firstNode + at), edges: edges.map((_, at) => firstEdge + at) };
  const moved = clip.positions.map((value, at) => value + (at % 2 === 0 ? shift.x : shift.y));
  edit(`${verb} ${describe(graph, added)}`, () => ({ graph, positions: extended(doc.positions, moved) }));
  select(added);
  announce(`Added ${describe(graph, added)}.`);
}

/** Remembers the selection, and returns it as text for the system's clipboard: node-link JSON that any tab can paste. */
export function copySelection(store: AppStore): string {
  const clip = clipOfSelection(store);
  const text = JSON.stringify({ clip: "edgewise", positions: [...clip.positions], ...toNodeLink(clip.graph) });
  copied.set(store, { clip, text, pastes: 0 });
  return text;
}

export const hasCopy = (store: AppStore): boolean => copied.has(store);

/** Pastes the last copy, with its first node at `at` if given. */
export function pasteCopy(store: AppStore, at?: Point): void {
  const copy = copied.get(store);
  if (!copy) return;
  const [x, y] = copy.clip.positions;
  const step = ++copy.pastes * GRID_SPACING;
  insert(store, "Paste", copy.clip, at ? { x: at.x - x, y: at.y - y } : { x: step, y: step });
}

/** Adds copied nodes to the graph. Any other text is opened as a file. */
export async function pasteText(store: AppStore, text: string): Promise<unknown> {
  const { openFile, runJob } = store.getState();
  if (!text.startsWith(CLIP_START)) return openFile(text, {});
  if (copied.get(store)?.text !== text) {
    const read = await runJob("Pasting", "read", { content: text, options: { format: "node-link" } });
    if (!read) return undefined;
    const parsed: unknown = JSON.parse(text);
    const given = isRecord(parsed) && Array.isArray(parsed.positions) ? parsed.positions : [];
    const positions = unplaced(nodeCount(read.graph)).map((_, at) => (Number.isFinite(given[at]) ? given[at] : NaN));
    copied.set(store, { clip: { graph: read.graph, positions }, text, pastes: 0 });
  }
  return pasteCopy(store);
}

export function duplicateSelection(store: AppStore): void {
  insert(store, "Duplicate", clipOfSelection(store), { x: GRID_SPACING, y: GRID_SPACING });
}
