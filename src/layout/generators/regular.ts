import { NODE_SPACING, type Positions } from "../../graph/positions.ts";
import { moveTo } from "../geometry.ts";
import { ring } from "../shapes.ts";
import { treeLayout } from "../tree.ts";
import { field, MOST_EDGES, requireRoom, type Generator } from "./generator.ts";

const GAP = 1.2 * NODE_SPACING;

/** Rows from left to right; when `winding`, every other row runs back, as a path would. */
function inRows(count: number, columns: number, winding: boolean): Positions {
  const at = new Float64Array(2 * count);
  for (let node = 0; node < count; node++) {
    const [row, column] = [Math.floor(node / columns), node % columns];
    moveTo(at, node, GAP * (winding && row % 2 ? columns - 1 - column : column), GAP * row);
  }
  return at;
}

export const path: Generator = {
  id: "path",
  title: "Path",
  fields: [field("nodes", "Nodes", 6, 1)],
  build(sketch, { nodes }) {
    sketch.addNodes(nodes);
    for (let node = 1; node < nodes; node++) sketch.link(node - 1, node);
    return { draw: () => inRows(nodes, Math.max(7, Math.ceil(Math.sqrt(1.5 * nodes))), true) };
  },
};

export const cycle: Generator = {
  id: "cycle",
  title: "Cycle",
  fields: [field("nodes", "Nodes", 8, 3)],
  build(sketch, { nodes }) {
    sketch.addNodes(nodes);
    for (let node = 0; node < nodes; node++) sketch.link(node, (node + 1) % nodes);
    return { draw: () => ring(nodes) };
  },
};

export const complete: Generator = {
  id: "complete",
  title: "Complete",
  fields: [field("nodes", "Nodes", 5, 1, 1000)],
  build(sketch, { nodes }) {
    requireRoom((nodes * (nodes - 1)) / (sketch.directed ? 1 : 2), MOST_EDGES, "edge");
    sketch.addNodes(nodes);
    for (let u = 0; u < nodes; u++) for (let v = u + 1; v < nodes; v++) sketch.linkBothWays(u, v);
    return { draw: () => ring(nodes, 0.4 * NODE_SPACING * nodes) };
  },
};

export const grid: Generator = {
  id: "grid",
  title: "Grid",
  fields: [field("rows", "Rows", 4, 1), field("columns", "Columns", 5, 1)],
  build(sketch, { rows, columns }) {
    sketch.addNodes(rows * columns);
    for (let node = 0; node < rows * columns; node++) {
      if ((node + 1) % columns) sketch.linkBothWays(node, node + 1);
      if (node + columns < rows * columns) sketch.linkBothWays(node, node + columns);
    }
    return { draw: () => inRows(rows * columns, columns, false) };
  },
};

export const tree: Generator = {
  id: "tree",
  title: "Tree",
  fields: [field("nodes", "Nodes", 12, 1), field("children", "Most children of a node", 3, 1, 100)],
  build(sketch, { nodes, children }) {
    sketch.addNodes(nodes);
    const parents = new Int32Array(nodes).fill(-1);
    for (let parent = 0, child = 1; child < nodes; parent++) {
      // The last node that could still have children must, or the tree would stop short.
      const least = parent === child - 1 ? Math.min(2, children) : 0;
      const count = Math.max(least, sketch.below(children + 1));
      for (const last = Math.min(nodes, child + count); child < last; child++) {
        sketch.link(parent, child);
        parents[child] = parent;
      }
    }
    return { draw: () => treeLayout(parents) };
  },
};
