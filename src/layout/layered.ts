import { incidence, outgoing } from "../graph/adjacency.ts";
import { edgeCount, nodeCount, type Graph } from "../graph/graph.ts";
import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { seededRandom } from "../graph/random.ts";
import { runsThroughNode } from "./clutter.ts";
import { distance, moveTo } from "./geometry.ts";
import { drawLayers, LAYER_GAP, putFirstOnTop } from "./layers.ts";
import { spreadHops } from "./pieces.ts";
import { polish } from "./polish.ts";

export const isSmall = (graph: Graph): boolean => nodeCount(graph) <= 80 && edgeCount(graph) <= 160;

/** The most edges on any path to each node; undefined unless the graph is directed and has no cycle but self-loops. */
export function depthsInDag(graph: Graph): Int32Array | undefined {
  if (!graph.directed) return undefined;
  const { offsets, heads } = outgoing(graph);
  const waiting = new Int32Array(nodeCount(graph));
  graph.targets.forEach((v, edge) => (waiting[v] += Number(v !== graph.sources[edge])));
  const depths = new Int32Array(nodeCount(graph));
  const ready = [...waiting.keys()].filter((node) => waiting[node] === 0);
  for (const u of ready) {
    for (const v of heads.subarray(offsets[u], offsets[u + 1])) {
      if (v === u) continue;
      depths[v] = Math.max(depths[v], depths[u] + 1);
      if (--waiting[v] === 0) ready.push(v);
    }
  }
  return ready.length === nodeCount(graph) ? depths : undefined;
}

/** Hops from the source, or from each component's first node, with the target in a last layer of its own. */
function depthsFrom(graph: Graph, source: number, target: number): Int32Array {
  const depths = new Int32Array(nodeCount(graph)).fill(-1);
  const forwards = source >= 0 ? spreadHops(outgoing(graph), [source], depths) : [];
  if (forwards.length < nodeCount(graph)) {
    depths.fill(-1);
    for (const root of [source, ...depths.keys()]) if (depths[root] < 0) spreadHops(incidence(graph), [root], depths);
  }
  if (target >= 0 && target !== source) {
    depths[target] = 1 + depths.reduce((most, depth, node) => (node === target ? most : Math.max(most, depth)), 0);
  }
  return depths;
}

/** Dagre's drawing, with each edge pointed from the shallower end to the deeper. Edges within a layer are left out. */
async function dagreLayout(graph: Graph, depths: Int32Array): Promise<Positions> {
  const { Graph: Sketch, layout } = await import("@dagrejs/dagre");
  const sketch = new Sketch();
  sketch.setGraph({ rankdir: "LR", ranksep: LAYER_GAP - 1, nodesep: 1.2 * NODE_SPACING, edgesep: NODE_SPACING / 3 });
  depths.forEach((_, node) => sketch.setNode(String(node), { width: 1, height: 1 }));
  graph.sources.forEach((u, edge) => {
    const v = graph.targets[edge];
    const [from, to] = depths[u] < depths[v] ? [u, v] : [v, u];
    if (depths[u] !== depths[v]) sketch.setEdge(String(from), String(to), { minlen: depths[to] - depths[from] });
  });
  layout(sketch);
  const at = new Float64Array(2 * nodeCount(graph));
  depths.forEach((_, node) => moveTo(at, node, sketch.node(String(node)).x, sketch.node(String(node)).y));
  return at;
}

/** Layers from left to right. `source` and `target` are node indices, or -1. */
export async function layeredLayout(graph: Graph, source: number, target: number): Promise<Positions> {
  const depths = depthsInDag(graph) ?? depthsFrom(graph, source, target);
  if (!isSmall(graph)) return drawLayers(graph, depths, LAYER_GAP);
  const at = await dagreLayout(graph, depths);
  putFirstOnTop(at);
  // Dagre bends long edges round nodes, while the canvas draws them straight, so the nodes must step aside.
  const { offsets, heads } = incidence(graph);
  const start = at.slice();
  const strain = (node: number) => {
    let sum = (0.3 * Math.abs(at[2 * node + 1] - start[2 * node + 1])) / NODE_SPACING;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++)
      sum += 0.05 * (distance(at, node, heads[arc]) / LAYER_GAP) ** 2;
    return sum;
  };
  const random = seededRandom(1);
  polish(graph, at, random, { strain, rounds: 30, keepX: true });
  // Edges within a layer would run through the nodes between their ends, unless nodes may leave the line.
  if (graph.sources.some((u, edge) => runsThroughNode(at, u, graph.targets[edge]))) {
    const drift = (node: number) => 4 * ((at[2 * node] - start[2 * node]) / LAYER_GAP) ** 2;
    polish(graph, at, random, { strain: (node) => strain(node) + drift(node), rounds: 40 });
  }
  return at;
}
