import type { Graph } from "../../graph/graph.ts";
import type { Positions } from "../../graph/positions.ts";
import type { Feedback } from "../picture.ts";
import type { Viewport } from "./viewport.ts";

/** Past these counts in view, single nodes and edges cannot be read, and the overview draws them instead. */
export const MOST_DETAILED_NODES = 400;
export const MOST_DETAILED_EDGES = 800;
/** In an overview, up to this many selected nodes or edges are drawn in full. */
export const MOST_SINGLED_OUT = 30;
const MARGIN = 60;

/** What is in view; undefined where there is too much to list. */
export interface Visible {
  readonly nodes: readonly number[] | undefined;
  readonly edges: readonly number[] | undefined;
}

export function findVisible({ sources, targets }: Graph, positions: Positions, viewport: Viewport): Visible {
  const { zoom } = viewport;
  const [left, top] = [(-MARGIN - viewport.x) / zoom, (-MARGIN - viewport.y) / zoom];
  const [right, bottom] = [
    (viewport.width + MARGIN - viewport.x) / zoom,
    (viewport.height + MARGIN - viewport.y) / zoom,
  ];
  const nodes: number[] = [];
  // One bit for each side of the view that a node is beyond. An edge whose ends share a bit cannot cross the view.
  const beyond = new Uint8Array(positions.length / 2);
  for (let node = 0; node < beyond.length; node++) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    beyond[node] = (x < left ? 1 : x > right ? 2 : 0) | (y < top ? 4 : y > bottom ? 8 : 0);
    if (beyond[node] === 0 && nodes.push(node) > MOST_DETAILED_NODES) return { nodes: undefined, edges: undefined };
  }
  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if (beyond[sources[edge]] & beyond[targets[edge]]) continue;
    if (edges.push(edge) > MOST_DETAILED_EDGES) return { nodes, edges: undefined };
  }
  return { nodes, edges };
}

/** What to draw in full: all that is in view, or where that is too much, what is pinned, selected or pointed at. */
export function singledOut(visible: Visible, pinned: Iterable<number>, { selected, pointed }: Feedback) {
  const few = (chosen: readonly number[] = [], one?: number) => [
    ...(chosen.length <= MOST_SINGLED_OUT ? chosen : []),
    ...(one === undefined ? [] : [one]),
  ];
  return {
    nodes: visible.nodes ?? new Set([...pinned, ...few(selected?.nodes, pointed?.node)]),
    edges: visible.edges ?? new Set(few(selected?.edges, pointed?.edge)),
  };
}
