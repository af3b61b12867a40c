import { incoming, outgoing, type Adjacency } from "../../../graph/adjacency.ts";
import { applyScaling, findScaling, RELATIVE_TOLERANCE, type Scaling } from "../../../graph/decimals.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import { findDecimalUnits, fractionalTotal, isHuge, type ExactUnits } from "../../../graph/exact/units.ts";
import type { Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { quoteGiven } from "../../../graph/values.ts";
import { edgeWeights, type EdgeWeights, type Weight } from "../../../graph/weights.ts";

/** Adjacency with a length on each arc: all that Dijkstra needs, and all that a pool's worker is sent. */
export interface Arcs extends Pick<Adjacency, "offsets" | "heads"> {
  /** In working units. A hidden arc is infinitely long, so no kernel needs to test for one. */
  readonly lengths: Float64Array;
  /** The greatest finite length, or 0. */
  readonly longest: number;
  /** Whether the lengths are whole numbers. */
  readonly exact: boolean;
  /**
   * Present if the weights are whole numbers or decimals whose sums may outgrow a double. The lengths are then the
   * weights as given, and these are the units to add them up in.
   */
  readonly wide?: ExactUnits;
}

/** All that it takes to show and compare distances. */
export interface Units extends Scaling {
  /** The least length, or 0 if none is negative. */
  readonly lowest: number;
  /** Floats only: the largest negative length that may cancel a sum and leave its rounding error behind. */
  readonly cancelling: number;
  /** Two sums within 2^53 that differ by more than this are never a tie. */
  readonly mostSlack: number;
}

export const WHOLE_UNITS: Units = { scale: 1, exact: true, lowest: 0, cancelling: 0, mostSlack: 0 };

export const unitsOf = ({ scale, exact, lowest, cancelling, mostSlack }: Units): Units => ({
  scale,
  exact,
  lowest,
  cancelling,
  mostSlack,
});

/** Reweighting, and going there and back on an undirected edge, add up two whole sums. */
const HEADROOM = 2;
/** A negative length this many times all fractions together stands for "very low", and is no part of their sums. */
const HUGE_FACTOR = 2 ** 20;

/** A graph and one weight, compiled for the kernels. */
export interface Network extends Arcs, Adjacency, Units {
  readonly graph: Graph;
  readonly size: number;
  readonly weights: EdgeWeights;
}

function largestCancelling(lengths: Float64Array): number {
  const most = HUGE_FACTOR * fractionalTotal([lengths]);
  return lengths.reduce((largest, length) => (-length > largest && -length <= most ? -length : largest), 0);
}

type Numbers = Pick<Network, "scale" | "exact" | "wide">;

function compile(graph: Graph, weights: EdgeWeights, adjacency: Adjacency, { scale, exact, wide }: Numbers): Network {
  const { offsets, heads, edges } = adjacency;
  const forward = applyScaling(weights.forward, { scale, exact });
  const backward = weights.backward === weights.forward ? forward : applyScaling(weights.backward, { scale, exact });
  const lengths = new Float64Array(heads.length);
  let longest = 0;
  let lowest = 0;
  for (let arc = 0; arc < heads.length; arc++) {
    const edge = edges[arc];
    const length = forward === backward || graph.targets[edge] === heads[arc] ? forward[edge] : backward[edge];
    lengths[arc] = length;
    if (length > longest && length < Infinity) longest = length;
    if (length < lowest) lowest = length;
  }
  const cancelling = exact || lowest === 0 ? 0 : largestCancelling(lengths);
  const mostSlack = exact || wide?.places === 0 ? 0 : 0.25 / Number(wide?.scale ?? 1);
  const units = { scale, exact, wide, lowest, cancelling, mostSlack };
  return { graph, size: graph.nodeIds.length, weights, offsets, heads, edges, lengths, longest, ...units };
}

const compiled = new WeakMap<EdgeWeights, Network>();

/** Compiled once for each graph and written weight. */
export function networkOf(graph: Graph, weight: Weight | undefined): Network {
  const weights = edgeWeights(graph, weight);
  let network = compiled.get(weights);
  if (!network) {
    const lists = [...new Set([weights.forward, weights.backward])];
    const scaling = findScaling(lists, HEADROOM);
    const wide = scaling.exact ? undefined : findDecimalUnits(lists);
    compiled.set(weights, (network = compile(graph, weights, outgoing(graph), { ...scaling, wide })));
  }
  return network;
}

/** The greatest distance, in working units, that an inclusive cutoff allows. */
export function limitOf(units: Units, cutoff: number | undefined | null): number {
  const { scale, exact } = units;
  if (cutoff === undefined || cutoff === null) return Infinity;
  if (typeof cutoff !== "number" || Number.isNaN(cutoff)) {
    throw new EdgewiseError("InvalidArgument", `The cutoff must be a number, not ${quoteGiven(cutoff)}.`);
  }
  if (!exact) return cutoff > 0 && !isHuge(cutoff) ? cutoff + slackOf(units, 0, cutoff) : cutoff;
  const nearest = Math.round(cutoff * scale);
  return nearest / scale <= cutoff ? nearest : nearest - 1;
}

/** How far `distance + length` may be from another number and still count as equal to it. */
export function slackOf({ exact, cancelling, mostSlack }: Units, distance: number, length: number): number {
  if (exact || length === Infinity) return 0;
  const slack = RELATIVE_TOLERANCE * (Math.abs(distance) + Math.abs(length) + cancelling);
  if (slack <= mostSlack) return slack;
  const largest = Math.max(Math.abs(distance), Math.abs(length), Math.abs(distance + length));
  return largest > Number.MAX_SAFE_INTEGER ? slack : mostSlack;
}

/** The node that an arc leaves. */
export function tailOf({ graph, heads, edges }: Network, arc: number): number {
  const edge = edges[arc];
  return graph.targets[edge] === heads[arc] ? graph.sources[edge] : graph.targets[edge];
}

/** The lightest visible arc from u to v, or -1. */
export function lightestArc({ offsets, heads, lengths }: Arcs, u: number, v: number): number {
  let best = -1;
  for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
    if (heads[arc] === v && lengths[arc] < (best < 0 ? Infinity : lengths[best])) best = arc;
  }
  return best;
}

/** The network with every arc turned round, for searching back from a target. */
export const reversed = memoize((network: Network): Network => {
  const { graph, weights } = network;
  if (!graph.directed) {
    return compile(graph, { forward: weights.backward, backward: weights.forward }, outgoing(graph), network);
  }
  return compile({ ...graph, sources: graph.targets, targets: graph.sources }, weights, incoming(graph), network);
});
