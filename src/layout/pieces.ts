import { incidence } from "../graph/adjacency.ts";
import { nodeCount, type Graph } from "../graph/graph.ts";
import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { boxOf, moveTo } from "./geometry.ts";

export interface Neighbours {
  readonly offsets: Int32Array;
  readonly heads: Int32Array;
}

/** A connected component as a simple undirected graph, its nodes numbered from 0 in breadth-first order. */
export interface Piece extends Neighbours {
  /** Each node's index in the whole graph. */
  readonly nodes: Int32Array;
  /** Each edge once. */
  readonly sources: readonly number[];
  readonly targets: readonly number[];
}

/** The graph's components, largest first. */
export function piecesOf(graph: Graph): Piece[] {
  const whole = incidence(graph);
  const local = new Int32Array(nodeCount(graph)).fill(-1);
  const lastSeenFrom = new Int32Array(nodeCount(graph)).fill(-1);
  const pieces: Piece[] = [];
  for (let root = 0; root < local.length; root++) {
    if (local[root] >= 0) continue;
    local[root] = 0;
    const [nodes, offsets] = [[root], [0]];
    const [heads, sources, targets]: number[][] = [[], [], []];
    for (const u of nodes) {
      lastSeenFrom[u] = u;
      for (let arc = whole.offsets[u]; arc < whole.offsets[u + 1]; arc++) {
        const v = whole.heads[arc];
        if (lastSeenFrom[v] === u) continue;
        lastSeenFrom[v] = u;
        if (local[v] < 0) local[v] = nodes.push(v) - 1;
        heads.push(local[v]);
        if (local[u] > local[v]) continue;
        sources.push(local[u]);
        targets.push(local[v]);
      }
      offsets.push(heads.length);
    }
    const packed = { nodes: new Int32Array(nodes), offsets: new Int32Array(offsets), heads: new Int32Array(heads) };
    pieces.push({ ...packed, sources, targets });
  }
  return pieces.sort((a, b) => b.nodes.length - a.nodes.length);
}

/** Walks breadth-first from the roots over nodes whose `hops` is negative, fills it in, and returns them in order. */
export function spreadHops({ offsets, heads }: Neighbours, roots: readonly number[], hops: Int32Array): number[] {
  const queue = roots.slice();
  for (const root of roots) hops[root] = 0;
  for (let done = 0; done < queue.length; done++) {
    const u = queue[done];
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (hops[heads[arc]] >= 0) continue;
      hops[heads[arc]] = hops[u] + 1;
      queue.push(heads[arc]);
    }
  }
  return queue;
}

export function hopsFrom(neighbours: Neighbours, root: number): Int32Array {
  const hops = new Int32Array(neighbours.offsets.length - 1).fill(-1);
  spreadHops(neighbours, [root], hops);
  return hops;
}

/** Sets the pieces' drawings on shelves, tallest first, to fill a stage of about 4:3. */
export function pack(pieces: readonly Piece[], drawings: readonly Positions[]): Positions {
  const at = new Float64Array(drawings.reduce((sum, drawing) => sum + drawing.length, 0));
  const boxes = drawings.map(boxOf);
  const area = boxes.reduce((sum, box) => sum + (box.width + NODE_SPACING) * (box.height + NODE_SPACING), 0);
  const shelfWidth = boxes.reduce((widest, box) => Math.max(widest, box.width), Math.sqrt((area * 4) / 3));
  let [x, y, shelfTop, shelfBottom, stackWidth] = [0, 0, 0, 0, 0];
  for (const index of boxes.map((_, index) => index).sort((a, b) => boxes[b].height - boxes[a].height)) {
    const { left, top, width, height } = boxes[index];
    // Short pieces stack up within a shelf before the next stack is begun.
    if (y > shelfTop && (y + height > shelfBottom || x + width > shelfWidth)) {
      [x, y, stackWidth] = [x + stackWidth + NODE_SPACING, shelfTop, 0];
    }
    if (x + width > shelfWidth) [x, y, shelfTop] = [0, shelfBottom + NODE_SPACING, shelfBottom + NODE_SPACING];
    const drawing = drawings[index];
    pieces[index].nodes.forEach((node, i) => moveTo(at, node, drawing[2 * i] - left + x, drawing[2 * i + 1] - top + y));
    stackWidth = Math.max(stackWidth, width);
    shelfBottom = Math.max(shelfBottom, y + height);
    y += height + NODE_SPACING;
  }
  return at;
}
