import { incidence } from "../graph/adjacency.ts";
import { edgeCount, nodeCount, type Graph } from "../graph/graph.ts";
import { NODE_SPACING, pointOf, type Point, type Positions } from "../graph/positions.ts";
import { clutterAt } from "./clutter.ts";
import { boxOf, distance, GOLDEN_ANGLE, isPlaced, moveTo, norm } from "./geometry.ts";
import { PointGrid } from "./point-grid.ts";

const LEAST_ROOM = 0.6 * NODE_SPACING;
const STEP = 1.2 * NODE_SPACING;
/** Spots to try round an anchor: on it, then on rings of twelve. */
const SPOTS = [0, 1, Math.sqrt(3) / 2, 0.5, 1.5, 2].flatMap((radius) =>
  Array.from({ length: radius && 12 }, (_, hour): Point => {
    const angle = (hour * Math.PI) / 6;
    return { x: Math.round(radius * STEP * Math.cos(angle)), y: Math.round(radius * STEP * Math.sin(angle)) };
  }).concat(radius ? [] : [{ x: 0, y: 0 }]),
);
/** Past this many (missing nodes × edges), crossings are not weighed, so that a keystroke stays quick. */
const CAREFUL_WORK = 4000;
/** Past this many missing nodes, each takes the first free spot. */
const CHOOSY_NODES = 300;

function centreOf(at: Positions, nodes: readonly number[]): Point {
  const mean = (axis: number) => nodes.reduce((sum, node) => sum + at[2 * node + axis], 0) / nodes.length;
  return { x: mean(0), y: mean(1) };
}

/** The missing nodes, each after a neighbour of its own wherever it has one. */
function outwardOrder(graph: Graph, at: Positions, missing: readonly number[]): number[] {
  const { offsets, heads } = incidence(graph);
  const neighbours = (node: number) => heads.subarray(offsets[node], offsets[node + 1]);
  const order = missing.filter((node) => neighbours(node).some((other) => isPlaced(at, other)));
  const waiting = new Uint8Array(nodeCount(graph));
  for (const node of missing) waiting[node] = 1;
  for (const node of order) waiting[node] = 0;
  const enqueue = (node: number) => {
    if (waiting[node]) order.push(node);
    waiting[node] = 0;
  };
  for (let done = 0, fresh = 0; order.length < missing.length;) {
    if (done < order.length) neighbours(order[done++]).forEach(enqueue);
    else enqueue(missing[fresh++]);
  }
  return order;
}

/** Finds free spots along a spiral from an anchor, carrying on where it last stopped for anchors in the same area. */
function spiralSearch(grid: PointGrid): (anchor: Point) => Point {
  const turns = new Map<string, number>();
  return ({ x, y }) => {
    const area = `${Math.round(x / (4 * STEP))} ${Math.round(y / (4 * STEP))}`;
    // The stride grows, so that the way out of a large crowd takes few tries.
    for (let turn = turns.get(area) ?? 0, tries = 0; ; turn += 1 + Math.floor((tries++) ** 2 / 64)) {
      const radius = LEAST_ROOM * Math.sqrt(turn);
      const spot = { x: x + radius * Math.cos(turn * GOLDEN_ANGLE), y: y + radius * Math.sin(turn * GOLDEN_ANGLE) };
      if (grid.room(spot.x, spot.y) < LEAST_ROOM) continue;
      turns.set(area, turn + 1);
      return spot;
    }
  };
}

/**
 * Puts each node that has no position in a free spot near its neighbours, or near `near` if none of them is placed.
 * No other node moves, and the same array comes back when none is missing.
 */
export function placeMissing(graph: Graph, positions: Positions, near?: Point): Positions {
  const missing: number[] = [];
  for (let node = 0; node < nodeCount(graph); node++) if (!isPlaced(positions, node)) missing.push(node);
  if (missing.length === 0) return positions;

  const at = new Float64Array(2 * nodeCount(graph));
  at.set(positions.subarray(0, at.length));
  for (const node of missing) moveTo(at, node, NaN, NaN);
  const grid = new PointGrid(at, NODE_SPACING);
  for (let node = 0; node < nodeCount(graph); node++) if (isPlaced(at, node)) grid.add(node);
  const box = boxOf(at);
  const middle = near ?? { x: box.left + box.width / 2, y: box.top + box.height / 2 };
  const careful = missing.length * (edgeCount(graph) + nodeCount(graph)) <= CAREFUL_WORK;
  const { offsets, heads } = incidence(graph);
  const freeSpotNear = spiralSearch(grid);

  const bestSpot = (node: number, anchor: Point, neighbours: readonly number[]) => {
    let best: Point | undefined;
    let least = Infinity;
    for (const offset of SPOTS) {
      const [x, y] = [anchor.x + offset.x, anchor.y + offset.y];
      const room = grid.room(x, y);
      if (room < LEAST_ROOM) continue;
      moveTo(at, node, x, y);
      // A slight pull to the middle, stronger from above and below, keeps the drawing compact and wide.
      let cost = (0.05 * norm(x - middle.x, 1.4 * (y - middle.y))) / STEP + 3 * (1 - room / NODE_SPACING);
      for (const other of neighbours) cost += (distance(at, node, other) / STEP - 1) ** 2;
      if (careful) cost += clutterAt(graph, at, node);
      if (cost < least - 1e-9) [best, least] = [pointOf(at, node), cost];
    }
    return best;
  };

  for (const node of outwardOrder(graph, at, missing)) {
    const around = new Set(heads.subarray(offsets[node], offsets[node + 1]));
    const neighbours = [...around].filter((other) => isPlaced(at, other));
    const anchor = neighbours.length > 0 ? centreOf(at, neighbours) : middle;
    const spot = (missing.length <= CHOOSY_NODES && bestSpot(node, anchor, neighbours)) || freeSpotNear(anchor);
    moveTo(at, node, spot.x, spot.y);
    grid.add(node);
  }
  return at;
}
