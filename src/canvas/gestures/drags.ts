/** What each kind of drag on the canvas does. Points are on the screen. */
import { edgeAttribute } from "../../graph/graph.ts";
import { edgeName } from "../../graph/names.ts";
import { pointOf, type Point } from "../../graph/positions.ts";
import { drawEdge, moveNodes } from "../../store/commands/draw.ts";
import { editedAttributes, fromTo, setEdgeValue } from "../../store/commands/values.ts";
import { selected } from "../../store/selection.ts";
import type { AppStore } from "../../store/state.ts";
import { distance } from "../looks/curves.ts";
import type { GraphView } from "../view/graph-view.ts";
import { insideBox, nodeNear } from "../overview/nearest.ts";
import type { Press } from "./pointer.ts";
import { toPosition, toScreen } from "../looks/viewport.ts";

export interface Drag {
  /** Which of Cytoscape's gestures carries it out. With "app", Cytoscape only reports where the pointer is. */
  readonly by: "pan" | "grab" | "box" | "app";
  move?(point: Point): void;
  /** The pointer was lifted. */
  finish?(point: Point): void;
  /** Clears up, whether it finished or was broken off. */
  end?(): void;
}

export const PAN: Drag = { by: "pan" };

/** Cytoscape moves the nodes that it holds. The document follows, with snapping and the selected nodes out of view. */
export function moveDrag(store: AppStore, view: GraphView, node: number, start: Point): Drag {
  const state = store.getState();
  const { nodes } = selected(state);
  const moving = nodes.includes(node) ? [node, ...nodes.filter((other) => other !== node)] : [node];
  const origin = toPosition(view.viewport, start);
  const gesture = {};
  return {
    by: "grab",
    move(point) {
      const { x, y } = toPosition(view.viewport, point);
      view.setFeedback({ dragging: true });
      moveNodes(store, moving, state.doc.positions, { x: x - origin.x, y: y - origin.y }, gesture);
    },
    end: () => view.setFeedback({ dragging: false }),
  };
}

const SNAP_TO_NODE = 12;

export function edgeDrag(store: AppStore, view: GraphView, from: number): Drag {
  const centre = () => toScreen(view.viewport, pointOf(store.getState().doc.positions, from));
  const reach = () => (view.geometry?.sizes.radius ?? 0) + SNAP_TO_NODE;
  let hasLeft = false;
  // Coming back to the node makes a self-loop, but never leaving it makes nothing.
  const endAt = (point: Point) => {
    hasLeft ||= distance(point, centre()) > reach() + 2 * SNAP_TO_NODE;
    const node = view.geometry && nodeNear(view.geometry, point, reach());
    return node === from && !hasLeft ? undefined : node;
  };
  return {
    by: "app",
    move: (at) => view.setFeedback({ draftEdge: { from, at, to: endAt(at) } }),
    finish(point) {
      const to = endAt(point);
      if (to !== undefined || hasLeft) drawEdge(store, from, to ?? toPosition(view.viewport, point));
    },
    end: () => view.setFeedback({ draftEdge: undefined }),
  };
}

/** Gives the store what Cytoscape has selected. With `extend`, what is selected out of view stays so. */
export function adoptSelection(store: AppStore, { elements }: GraphView, extend: boolean): void {
  const state = store.getState();
  const [chosen, dropped] = [elements.indices(":selected"), elements.indices(":unselected")];
  // The old ones stay first, since a merge keeps the first node and the keyboard moves on from the last.
  const merged = (kind: "nodes" | "edges") => {
    const gone = new Set(dropped[kind]);
    const kept = extend ? selected(state)[kind].filter((index) => !gone.has(index)) : [];
    return [...new Set([...kept, ...chosen[kind]])];
  };
  state.select({ nodes: merged("nodes"), edges: merged("edges") });
}

export function boxDrag(store: AppStore, view: GraphView, start: Press): Drag {
  const selectInside = (corner: Point) =>
    view.geometry &&
    store.getState().select(insideBox(view.geometry, [start, corner]), start.extend ? "add" : "replace");
  if (!start.touch) {
    const finish = (corner: Point) =>
      view.showsEdges ? adoptSelection(store, view, start.extend) : selectInside(corner);
    return { by: "box", finish };
  }
  // Cytoscape's box takes three fingers.
  return {
    by: "app",
    move: (corner) => view.setFeedback({ box: [start, corner] }),
    finish: selectInside,
    end: () => view.setFeedback({ box: undefined }),
  };
}

const PIXELS_PER_NOTCH = 8;

/**
 * The number that dragging this edge's label changes: its weight or cost, else its capacity. The edge must be all that
 * is selected, so that a pan which happens to start on a label edits nothing.
 */
export function scrubbedValue(store: AppStore, edge: number): { name: string; value: number } | undefined {
  const { doc } = store.getState();
  const { nodes, edges } = selected(store.getState());
  if (nodes.length > 0 || edges.length !== 1 || edges[0] !== edge) return undefined;
  for (const name of editedAttributes(doc).reverse()) {
    const value = edgeAttribute(doc.graph, edge, name);
    if (typeof value === "number" && Number.isFinite(value)) return { name, value };
  }
  return undefined;
}

/** Right or up raises the value. It passes below zero only in a graph that has negative values already. */
export function scrubDrag(store: AppStore, edge: number, start: Point): Drag | undefined {
  const scrubbed = scrubbedValue(store, edge);
  if (!scrubbed) return undefined;
  const { name, value } = scrubbed;
  const magnitude = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 1);
  const notch = Number.isInteger(value) ? Math.max(1, magnitude) : magnitude;
  const column = store.getState().doc.graph.edgeColumns.get(name) ?? [];
  const least = column.some((each) => typeof each === "number" && each < 0) ? -Infinity : 0;
  const gesture = {};
  const whose = edgeName(store.getState().doc.graph, edge);
  let shown = value;
  return {
    by: "app",
    move({ x, y }) {
      const notches = Math.round((x - start.x + start.y - y) / PIXELS_PER_NOTCH);
      const next = Math.max(least, Number((value + notches * notch).toPrecision(12)));
      if (next !== shown) setEdgeValue(store, edge, name, (shown = next), gesture);
    },
    // The result says so too, but its panel may be folded away.
    end() {
      const text = `Changed ${name} of ${whose} ${fromTo(value, shown)}.`;
      if (shown !== value) store.getState().notify({ key: "scrub", tone: "info", text });
    },
  };
}
