import { nodeCount, type Graph } from "../graph/graph.ts";
import { NODE_SPACING, type Positions } from "../graph/positions.ts";
import { seededRandom } from "../graph/random.ts";
import { boxOf, distance, moveTo, norm, rotate, scale } from "./geometry.ts";
import { pack, piecesOf, type Piece } from "./pieces.ts";
import { polish } from "./polish.ts";
import { separate, typicalRoom } from "./separate.ts";
import { sparseStress } from "./sparse-stress.ts";
import { springs } from "./springs.ts";
import { allHops, fullStress } from "./stress.ts";

/** Told the share done, with a way to get the picture so far, which costs nothing unless it is called. */
export type Progress = (share: number, picture: () => Positions) => void;

const EDGE_LENGTH = 1.2 * NODE_SPACING;
const LEAST_GAP = 0.5 * NODE_SPACING;
/** The largest piece that gets a term for every pair, and the most such terms in a graph. */
const FULL_STRESS_NODES = 600;
const FULL_STRESS_TERMS = 4e6;
/** Polishing costs about edges² a round. This is the most for a whole graph. */
const POLISH_WORK = 50_000;
/** The most moves of a node that springs make in a whole graph. */
const SPRING_WORK = 700_000;

/** Turns a drawing so that a lattice stands square, and anything else lies along the stage. */
function orient({ sources, targets }: Piece, at: Positions): void {
  let [cos, sin] = [0, 0];
  sources.forEach((u, edge) => {
    const angle = 4 * Math.atan2(at[2 * u + 1] - at[2 * targets[edge] + 1], at[2 * u] - at[2 * targets[edge]]);
    cos += Math.cos(angle);
    sin += Math.sin(angle);
  });
  if (norm(cos, sin) > 0.6 * sources.length) {
    rotate(at, -Math.atan2(sin, cos) / 4);
    const { width, height } = boxOf(at);
    if (height > 1.05 * width) rotate(at, -Math.PI / 2);
    return;
  }
  const size = at.length / 2;
  let [x, y, xx, yy, xy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < at.length; i += 2) {
    x += at[i];
    y += at[i + 1];
    xx += at[i] ** 2;
    yy += at[i + 1] ** 2;
    xy += at[i] * at[i + 1];
  }
  rotate(at, -Math.atan2(2 * (xy - (x * y) / size), xx - yy - (x * x - y * y) / size) / 2);
}

/** What a hop should measure on the page: more than an edge's usual length where nodes are crowded. */
const hopLength = (at: Positions) =>
  Math.max(EDGE_LENGTH, Math.min(40 * EDGE_LENGTH, (at.length > 400 ? 45 : 80) / (typicalRoom(at, 0.5) ?? 1)));

/** The more edges a node has, the more space they need between the nodes. */
const roomForEdges = ({ sources, nodes }: Piece) =>
  Math.max(1, Math.min(2.5, Math.sqrt(sources.length / nodes.length / 1.5)));

function finish(steps: Iterator<number>): void {
  while (!steps.next().done);
}

/** The tidiest of several stress layouts, each polished to shed crossings and edges that graze a node. */
function bestOfSeveral(piece: Piece, attempts: number, random: () => number): Positions {
  const hops = allHops(piece);
  let best = new Float64Array(2 * hops.length);
  let least = Infinity;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const at = new Float64Array(2 * hops.length);
    finish(fullStress(hops, at, random));
    const hop = hopLength(at) * roomForEdges(piece);
    scale(at, hop);
    const strain = (node: number) => {
      let sum = 0;
      for (let other = 0; other < hops.length; other++) {
        if (other !== node) sum += (distance(at, node, other) / (hop * hops[node][other]) - 1) ** 2;
      }
      return 2 * sum;
    };
    const cost = polish(piece, at, random, { strain, rounds: 40 });
    if (cost < least) [best, least] = [at, cost];
  }
  return best;
}

/** Draws one piece into `at`, yielding the share done and the scale at which to show it meanwhile. */
function* drawPiece(piece: Piece, at: Positions, share: number): Generator<[done: number, zoom: number]> {
  const size = piece.nodes.length;
  if (size <= 2) return size === 2 ? moveTo(at, 1, EDGE_LENGTH, 0) : undefined;
  const random = seededRandom(size);
  const attempts = Math.min(12, Math.floor((share * POLISH_WORK) / (piece.sources.length ** 2 + 200)));
  if (attempts > 0) at.set(bestOfSeveral(piece, attempts, random));
  else {
    const full = size <= FULL_STRESS_NODES && size * size <= Math.max(share * FULL_STRESS_TERMS, 40 * size);
    const steps = full ? fullStress(allHops(piece), at, random) : sparseStress(piece, at, random);
    for (const done of steps) yield [0.3 * done, EDGE_LENGTH];
    const rounds = Math.min(300, Math.floor((share * SPRING_WORK) / (size + piece.sources.length / 8)));
    // Stress draws a mesh evenly, and springs would only warp it.
    const crowded = (typicalRoom(at, 0.5) ?? 0) < 0.6;
    if (crowded && rounds >= 20) for (const done of springs(piece, at, rounds)) yield [0.3 + 0.6 * done, EDGE_LENGTH];
    scale(at, hopLength(at) * roomForEdges(piece));
  }
  for (const done of separate(at, LEAST_GAP, size > 20_000 ? 24 : 120)) yield [0.9 + 0.1 * done, 1];
  orient(piece, at);
}

/** Draws each component so that distances on the page follow distances in the graph, then packs them. */
export function forceLayout(graph: Graph, progress?: Progress): Positions {
  const pieces = piecesOf(graph);
  const drawings = pieces.map(({ nodes }) => new Float64Array(2 * nodes.length));
  let before = 0;
  pieces.forEach((piece, index) => {
    const share = piece.nodes.length / nodeCount(graph);
    for (const [done, zoom] of drawPiece(piece, drawings[index], share)) {
      progress?.(before + share * done, () => {
        const shown = drawings[index].map((value) => value * zoom);
        orient(piece, shown);
        return pack(pieces, drawings.with(index, shown));
      });
    }
    before += share;
  });
  return pack(pieces, drawings);
}
