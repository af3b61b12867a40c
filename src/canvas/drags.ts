/** What each kind of drag on the canvas does. Points are on the screen. */
import { edgeAttribute } from "../graph/graph.ts";
import { pointOf, type Point } from "../graph/positions.ts";
import { drawEdge, moveNodes } from "../store/commands/draw.ts";
import { editedAttributes, setEdgeValue } from "../store/commands/values.ts";
import { selected } from "../store/selection.ts";
import type { AppStore } from "../store/state.ts";
import { distance } from "./curves.ts";
import type { GraphView } from "./graph-view.ts";
import { insideBox, nodeNear } from "./hit-test.ts";
import { panned, toPosition, toScreen } from "./viewport.ts";

export interface Drag {
  move(point: Point): void;
  /** The pointer was lifted. */
  finish?(point: Point): void;
  /** Clears up, whether it finished or was broken off. */
  end?(): void;
}

export function panDrag(view: GraphView, start: Point): Drag {
  let last = start;
  return {
    move(point) {
      view.moveTo(panned(view.viewport, point.x - last.x, point.y - last.y));
      last = point;
    },
  };
}

export function moveDrag(store: AppStore, view: GraphView, node: number, start: Point): Drag {
  const state = store.getState();
  const { nodes } = selected(state);
  const moving = nodes.includes(node) ? [node, ...nodes.filter((other) => other !== node)] : [node];
  const origin = toPosition(view.viewport, start);
  const gesture = {};
  return {
    move(point) {
      const { x, y } = toPosition(view.viewport, point);
      moveNodes(store, moving, state.doc.positions, { x: x - origin.x, y: y - origin.y }, gesture);
    },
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
    move: (at) => view.handle({ tether: { from, at, to: endAt(at) } }),
    finish(point) {
      const to = endAt(point);
      if (to !== undefined || hasLeft) drawEdge(store, from, to ?? toPosition(view.viewport, point));
    },
    end: () => view.handle({ tether: undefined }),
  };
}

export function boxDrag(store: AppStore, view: GraphView, start: Point, how: "replace" | "add"): Drag {
  return {
    move: (point) => view.handle({ box: [start, point] }),
    finish: (point) => view.geometry && store.getState().select(insideBox(view.geometry, [start, point]), how),
    end: () => view.handle({ box: undefined }),
  };
}

const PIXELS_PER_NOTCH = 8;

/** The number that dragging this edge's label changes: its weight or cost, else its capacity. */
export function scrubbedValue(store: AppStore, edge: number): { name: string; value: number } | undefined {
  const { doc } = store.getState();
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
  let shown = value;
  return {
    move({ x, y }) {
      const notches = Math.round((x - start.x + start.y - y) / PIXELS_PER_NOTCH);
      const next = Math.max(least, Number((value + notches * notch).toPrecision(12)));
      if (next !== shown) setEdgeValue(store, edge, name, (shown = next), gesture);
    },
  };
}
