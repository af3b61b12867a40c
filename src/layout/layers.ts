import { incidence } from "../graph/adjacency.ts";
import { nodeCount, type Graph } from "../graph/graph.ts";
import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { moveTo, scale } from "./geometry.ts";
import { spreadHops } from "./pieces.ts";

/** Long enough for a flow's label. */
export const LAYER_GAP = 1.6 * NODE_SPACING;
const SWEEPS = 8;
const ROW_GAP = 0.8 * NODE_SPACING;

/** Of a drawing and its mirror image, keeps the one in which earlier nodes tend to be higher, as in reading. */
export function putFirstOnTop(at: Positions): void {
  const middle = (at.length / 2 - 1) / 2;
  if (at.reduce((sum, y, i) => (i % 2 ? sum + y * ((i >> 1) - middle) : sum), 0) < 0) scale(at, 1, -1);
}

/**
 * Draws each layer as a column, at least `leastGap` from the next. To cut crossings, nodes start in breadth-first
 * order and are then sorted again and again by the mean height of their neighbours in other columns.
 */
export function drawLayers(graph: Graph, layerOf: Int32Array, leastGap: number): Positions {
  const { offsets, heads } = incidence(graph);
  const layers = Array.from(
    { length: layerOf.reduce((most, layer) => Math.max(most, layer + 1), 0) },
    (): number[] => [],
  );
  const [probed, reached] = [0, 1].map(() => new Int32Array(nodeCount(graph)).fill(-1));
  for (let root = 0; root < nodeCount(graph); root++) {
    if (reached[root] >= 0) continue;
    // Starting from a far end of the component unrolls it; starting from its middle would fold it in two.
    const found = spreadHops({ offsets, heads }, [root], probed);
    const otherEnd = spreadHops({ offsets, heads }, [found[found.length - 1]], reached);
    for (const node of otherEnd) layers[layerOf[node]].push(node);
  }

  const height = new Float64Array(nodeCount(graph));
  const wanted = new Float64Array(nodeCount(graph));
  const stack = (layer: readonly number[]) =>
    layer.forEach((node, row) => (height[node] = row - (layer.length - 1) / 2));
  layers.forEach(stack);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const direction = sweep % 2 ? -1 : 1;
    for (const layer of direction > 0 ? layers : layers.toReversed()) {
      for (const node of layer) {
        let [sum, count] = [0, 0];
        for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
          if ((layerOf[node] - layerOf[heads[arc]]) * direction <= 0) continue;
          sum += height[heads[arc]];
          count++;
        }
        wanted[node] = count > 0 ? sum / count : height[node];
      }
      stack(layer.sort((a, b) => wanted[a] - wanted[b]));
    }
  }

  const tallest = layers.reduce((most, layer) => Math.max(most, layer.length), 0);
  const at = new Float64Array(2 * nodeCount(graph));
  // Between several layers the edges are short, so their labels need more room above and below.
  const rowGap = layers.length > 2 ? 1.4 * ROW_GAP : ROW_GAP;
  const gap = Math.max(leastGap, (0.7 * tallest * rowGap) / Math.max(1, layers.length - 1));
  layerOf.forEach((layer, node) => moveTo(at, node, layer * gap, height[node] * rowGap));
  putFirstOnTop(at);
  return at;
}
