/**
 * Stress for large graphs: each node keeps its distance to its neighbours and to a few pivots, which stand in for
 * the nodes round them (Ortmann, Klimenta and Brandes, 2016). Lengths here are in hops.
 */
import type { Positions } from "../graph/positions.ts";
import { distance, moveTo, norm, scale } from "./geometry.ts";
import { hopsFrom, type Piece } from "./pieces.ts";
import { cooled, relax, shuffle } from "./stress.ts";

const ROUNDS = 24;

interface Pivots {
  readonly nodes: number[];
  /** From node u to pivot p at u · pivots + p. */
  readonly hops: Float32Array;
  /** For each pivot, how many of the nodes nearest to it lie within each number of hops. */
  readonly within: Int32Array[];
}

/** Half the pivots are as far as can be from those before, to catch the outline; the rest follow the crowd. */
function choosePivots(piece: Piece, count: number, random: () => number): Pivots {
  const size = piece.nodes.length;
  const hops = new Float32Array(size * count);
  const nearest = new Int32Array(size).fill(size);
  const region = new Int32Array(size);
  const nodes: number[] = [];
  for (let pivot = 0, farthest = size - 1; pivot < count; pivot++) {
    const drawn = Math.floor(random() * size);
    nodes.push(pivot % 2 && nearest[drawn] > 0 ? drawn : farthest);
    const row = hopsFrom(piece, nodes[pivot]);
    for (let node = 0; node < size; node++) {
      hops[node * count + pivot] = row[node];
      if (row[node] >= nearest[node]) continue;
      nearest[node] = row[node];
      region[node] = pivot;
    }
    for (let node = 0; node < size; node++) if (nearest[node] > nearest[farthest]) farthest = node;
  }
  const reach = nearest.reduce((most, value) => Math.max(most, value));
  const within = nodes.map(() => new Int32Array(reach + 1));
  for (let node = 0; node < size; node++) within[region[node]][nearest[node]]++;
  for (const counts of within) for (let radius = 1; radius <= reach; radius++) counts[radius] += counts[radius - 1];
  return { nodes, hops, within };
}

const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** The two leading eigenvectors of a symmetric matrix, by power iteration. */
function leadingAxes(matrix: readonly Float64Array[], random: () => number): Float64Array[] {
  const axes: Float64Array[] = [];
  while (axes.length < 2) {
    let axis = Float64Array.from(matrix, random);
    for (let round = 0; round < 60; round++) {
      const image = Float64Array.from(matrix, (row) => dot(row, axis));
      const overlap = axes.length > 0 ? dot(image, axes[0]) : 0;
      if (overlap) image.forEach((value, i) => (image[i] = value - overlap * axes[0][i]));
      const length = Math.sqrt(dot(image, image)) || 1;
      axis = image.map((value) => value / length);
    }
    axes.push(axis);
  }
  return axes;
}

/** A first drawing with no folds: classical scaling on the distances to the pivots (Brandes and Pich, 2006). */
function pivotScaling({ nodes, hops }: Pivots, at: Positions, random: () => number): void {
  const [size, count] = [at.length / 2, nodes.length];
  const means = new Float64Array(count);
  for (let i = 0; i < hops.length; i++) means[i % count] += hops[i] ** 2 / size;
  const row = new Float64Array(count);
  const centreRow = (node: number) => {
    let sum = 0;
    for (let p = 0; p < count; p++) sum += row[p] = hops[node * count + p] ** 2 - means[p];
    for (let p = 0; p < count; p++) row[p] -= sum / count;
  };
  const products = nodes.map(() => new Float64Array(count));
  for (let node = 0; node < size; node += Math.ceil(size / 2000)) {
    centreRow(node);
    for (let p = 0; p < count; p++) for (let q = 0; q < count; q++) products[p][q] += row[p] * row[q];
  }
  const [across, down] = leadingAxes(products, random);
  for (let node = 0; node < size; node++) {
    centreRow(node);
    moveTo(at, node, dot(row, across), dot(row, down));
  }
  let [drawn, wanted] = [0, 0];
  for (let node = 0; node < size; node++) {
    drawn += distance(at, node, nodes[0]);
    wanted += hops[node * count];
  }
  scale(at, wanted / (drawn || 1));
  for (let i = 0; i < at.length; i++) at[i] += (random() - 0.5) / 2;
}

function followPivots({ nodes, hops, within }: Pivots, at: Positions, node: number, step: number, from: number): void {
  let x = at[2 * node];
  let y = at[2 * node + 1];
  for (let i = 0, p = from; i < nodes.length; i++, p = p + 1 === nodes.length ? 0 : p + 1) {
    const wanted = hops[node * nodes.length + p];
    if (wanted < 2) continue;
    const standsFor = within[p][Math.min(wanted >> 1, within[p].length - 1)];
    const dx = x - at[2 * nodes[p]];
    const dy = y - at[2 * nodes[p] + 1];
    const pull = Math.min(1, (step * standsFor) / (wanted * wanted)) * (1 - wanted / (norm(dx, dy) || 1));
    x -= (pull * dx) / 2;
    y -= (pull * dy) / 2;
  }
  moveTo(at, node, x, y);
}

/** Lays out a piece in time linear in its size, yielding the share done after each round. */
export function* sparseStress(piece: Piece, at: Positions, random: () => number): Generator<number> {
  const { offsets, heads } = piece;
  const size = piece.nodes.length;
  const pivots = choosePivots(piece, Math.max(32, Math.min(150, Math.floor(1e6 / size))), random);
  pivotScaling(pivots, at, random);
  yield 0;
  const order = piece.nodes.map((_, node) => node);
  for (let round = 0; round < ROUNDS; round++) {
    const step = cooled(3, 0.03, round, ROUNDS);
    shuffle(order, random);
    for (const node of order) {
      followPivots(pivots, at, node, step, Math.floor(random() * pivots.nodes.length));
      const degree = offsets[node + 1] - offsets[node];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        relax(at, node, heads[arc], 1, step);
        // The pivots cannot tell apart two neighbours of one node, so a sample of such pairs fans them out.
        const sibling = heads[offsets[node] + Math.floor(random() * degree)];
        if (sibling !== heads[arc] && distance(at, sibling, heads[arc]) < 1) relax(at, sibling, heads[arc], 1, step);
      }
    }
    yield (round + 1) / ROUNDS;
  }
}
