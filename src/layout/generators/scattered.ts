import { EdgewiseError } from "../../graph/errors.ts";
import { NODE_SPACING, type Positions } from "../../graph/positions.ts";
import { plural } from "../../graph/values.ts";
import { forceLayout } from "../force.ts";
import { distance, moveTo } from "../geometry.ts";
import { PointGrid } from "../point-grid.ts";
import { field, MOST_EDGES, requireRoom, type Generator, type Sketch } from "./generator.ts";

/** A larger random graph has no shape for a layout to find. */
const MOST_TO_LAY_OUT = 5000;
const LEAST_GAP = 0.9 * NODE_SPACING;

/** Random points on a stage of 3:2, none close to another. Each is the roomiest of a few tries. */
function scatter(sketch: Sketch, count: number): Positions {
  const height = 1.3 * LEAST_GAP * Math.sqrt(count);
  const at = new Float64Array(2 * count);
  const grid = new PointGrid(at, LEAST_GAP);
  for (let node = 0; node < count; node++) {
    for (let attempt = 0, most = -1; attempt < 30 && most < LEAST_GAP; attempt++) {
      const [x, y] = [1.5 * height * sketch.random(), height * sketch.random()];
      const room = grid.room(x, y);
      if (room > most) moveTo(at, node, x, y);
      most = Math.max(most, room);
    }
    grid.add(node);
  }
  return at;
}

export const random: Generator = {
  id: "random",
  title: "Random",
  fields: [field("nodes", "Nodes", 10, 1), field("edges", "Edges", 16, 0, MOST_EDGES)],
  build(sketch, { nodes, edges }) {
    const most = (nodes * (nodes - 1)) / (sketch.directed ? 1 : 2);
    if (edges > most) {
      const message = `There is room for ${plural(most, "edge")} among ${plural(nodes, "node")}. Ask for fewer edges or more nodes.`;
      throw new EdgewiseError("InvalidArgument", message);
    }
    sketch.addNodes(nodes);
    const taken = new Set<number>();
    const link = (u: number, v: number) => {
      const key = sketch.directed || u < v ? u * nodes + v : v * nodes + u;
      if (u !== v && taken.size < taken.add(key).size) sketch.link(u, v);
    };
    // A tree comes first where there are edges enough, so that the first node reaches every other.
    if (edges >= nodes - 1) for (let node = 1; node < nodes; node++) link(sketch.below(node), node);
    while (taken.size < edges) link(sketch.below(nodes), sketch.below(nodes));
    return { draw: (graph) => (nodes <= MOST_TO_LAY_OUT ? forceLayout(graph) : scatter(sketch, nodes)) };
  },
};

export const geometric: Generator = {
  id: "geometric",
  title: "Geometric",
  fields: [field("nodes", "Nodes", 20, 1), field("neighbours", "Nearest nodes that each joins", 3, 1, 20)],
  build(sketch, { nodes, neighbours }) {
    sketch.addNodes(nodes);
    const at = scatter(sketch, nodes);
    const grid = new PointGrid(at, LEAST_GAP * (1.5 + 1.8 * Math.sqrt(neighbours)), 512);
    for (let node = 0; node < nodes; node++) grid.add(node);
    const nearest = Array.from({ length: nodes }, (_, node) =>
      Array.from(grid.found.subarray(0, grid.near(at[2 * node], at[2 * node + 1])))
        .filter((other) => other !== node)
        .sort((a, b) => distance(at, node, a) - distance(at, node, b))
        .slice(0, neighbours),
    );
    const pairs = nearest.flatMap((others, u) =>
      others.filter((v) => u < v || !nearest[v].includes(u)).map((v) => ({ u, v, length: distance(at, u, v) })),
    );
    requireRoom(pairs.length * (sketch.directed ? 2 : 1), MOST_EDGES, "edge");
    const shortest = pairs.reduce((least, { length }) => Math.min(least, length), Infinity);
    const longest = pairs.reduce((most, { length }) => Math.max(most, length), 0);
    // A longer edge weighs more, as a road would.
    for (const { u, v, length } of pairs) {
      sketch.linkBothWays(u, v, sketch.weightAt((length - shortest) / (longest - shortest || 1)));
    }
    return { draw: () => at };
  },
};
