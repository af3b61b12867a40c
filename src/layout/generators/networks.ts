import { columnsLayout } from "../columns.ts";
import { drawLayers, LAYER_GAP } from "../layers.ts";
import { field, MOST_EDGES, MOST_NODES, requireRoom, type Generator, type Sketch } from "./generator.ts";

/** `count` different numbers below `size`, ascending, one of them `first`. */
function sample(sketch: Sketch, size: number, count: number, first: number): number[] {
  const chosen = new Set([first]);
  while (chosen.size < Math.min(size, count)) chosen.add(sketch.below(size));
  return [...chosen].sort((a, b) => a - b);
}

export const bipartite: Generator = {
  id: "bipartite",
  title: "Bipartite",
  directed: false,
  fields: [
    field("left", "Nodes on the left", 4, 1),
    field("right", "Nodes on the right", 4, 1),
    field("degree", "Edges from each node of the smaller side", 3, 1, 1000),
  ],
  build(sketch, { left, right, degree }) {
    const [fewer, more] = [Math.min(left, right), Math.max(left, right)];
    requireRoom(fewer * Math.min(degree, more), MOST_EDGES, "edge");
    sketch.addNodes(left, "L", { bipartite: 0 });
    sketch.addNodes(right, "R", { bipartite: 1 });
    // Each node of the smaller side gets a partner of its own, so a full matching exists.
    const spare = Array.from({ length: more }, (_, node) => node);
    for (let node = 0; node < fewer; node++) {
      const drawn = node + sketch.below(more - node);
      const partner = spare[drawn];
      spare[drawn] = spare[node];
      for (const other of sample(sketch, more, degree, partner)) {
        if (left <= right) sketch.link(node, left + other);
        else sketch.link(other, left + node);
      }
    }
    return { draw: columnsLayout, suggestion: { name: "minimum_weight_full_matching", args: {} } };
  },
};

export const flow: Generator = {
  id: "flow",
  title: "Flow network",
  directed: true,
  fields: [
    field("layers", "Layers between source and sink", 2, 1),
    field("width", "Nodes in a layer", 3, 1),
    field("capacity", "Largest capacity", 10, 1, 1e6),
  ],
  build(sketch, { layers, width, capacity }) {
    const sink = layers * width + 1;
    requireRoom(sink + 1, MOST_NODES, "node");
    sketch.builder.addNode("s");
    sketch.addNodes(sink - 1, sink > 19 ? "v" : "");
    sketch.builder.addNode("t");
    const pipe = (u: number, v: number) =>
      sketch.builder.edgeValues.set(sketch.link(u, v), "capacity", 1 + sketch.below(capacity));
    for (let node = 1; node <= width; node++) pipe(0, node);
    for (let node = 1; node < sink; node++) {
      const row = (node - 1) % width;
      const ahead = Math.min(sink, node + width);
      pipe(node, ahead);
      const aside = row === 0 ? 1 : row === width - 1 ? -1 : 2 * sketch.below(2) - 1;
      if (ahead < sink && width > 1) pipe(node, ahead + aside);
    }
    const layerOf = Int32Array.from({ length: sink + 1 }, (_, node) => Math.ceil(node / width));
    return {
      draw: (graph) => drawLayers(graph, layerOf, LAYER_GAP),
      suggestion: { name: "max_flow_min_cost", args: { source: "s", target: "t" } },
    };
  },
};
