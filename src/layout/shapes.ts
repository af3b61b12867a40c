import { incidence } from "../graph/adjacency.ts";
import { nodeCount, type Graph } from "../graph/graph.ts";
import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { boxOf, moveTo } from "./geometry.ts";

/** Spots evenly spaced round a circle, clockwise from the top. */
export function ring(count: number, leastRadius = NODE_SPACING): Positions {
  const radius = Math.max(leastRadius, NODE_SPACING / 2 / Math.sin(Math.PI / Math.max(2, count)));
  const at = new Float64Array(2 * count);
  for (let spot = 0; spot < count; spot++) {
    const angle = (2 * Math.PI * spot) / count;
    moveTo(at, spot, radius * Math.sin(angle), -radius * Math.cos(angle));
  }
  return at;
}

/** Each node's place in depth-first order, in which a tree or a cycle goes round a circle without a crossing. */
function depthFirstPlaces(graph: Graph): Int32Array {
  const { offsets, heads } = incidence(graph);
  const places = new Int32Array(nodeCount(graph)).fill(-1);
  const stack = [...places.keys()].reverse();
  for (let next = 0, node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (places[node] >= 0) continue;
    places[node] = next++;
    for (let arc = offsets[node + 1] - 1; arc >= offsets[node]; arc--) stack.push(heads[arc]);
  }
  return places;
}

/** A circle in the nodes' own order, unless depth-first order gives shorter chords. */
export function circleLayout(graph: Graph): Positions {
  const count = nodeCount(graph);
  const chords = (places: Int32Array) =>
    graph.sources.reduce((sum, u, edge) => {
      const apart = Math.abs(places[u] - places[graph.targets[edge]]);
      return sum + Math.min(apart, count - apart);
    }, 0);
  const walked = depthFirstPlaces(graph);
  const given = walked.map((_, node) => node);
  const places = chords(walked) < chords(given) ? walked : given;
  const spots = ring(count);
  return spots.map((_, i) => spots[2 * places[i >> 1] + (i & 1)]);
}

/** Moves a drawing's nodes onto the points of a grid of about the same shape, so that neighbours stay near. */
export function snapToGrid(drawing: Positions): Positions {
  const count = drawing.length / 2;
  const { width, height } = boxOf(drawing);
  const aspect = Math.max(1, Math.min(3, (width + NODE_SPACING) / (height + NODE_SPACING)));
  const rows = Math.max(1, Math.round(Math.sqrt(count / aspect)));
  const fromLeft = Array.from({ length: count }, (_, node) => node).sort((a, b) => drawing[2 * a] - drawing[2 * b]);
  const at = new Float64Array(drawing.length);
  for (let column = 0; column * rows < count; column++) {
    fromLeft
      .slice(column * rows, (column + 1) * rows)
      .sort((a, b) => drawing[2 * a + 1] - drawing[2 * b + 1])
      .forEach((node, row) => moveTo(at, node, column * NODE_SPACING, row * NODE_SPACING));
  }
  return at;
}
