import { arcRoom, excessOf } from "../model/arcs.ts";
import { finiteTotal, type Network } from "../model/network.ts";
import { unbounded } from "../model/refusals.ts";
import { SpanningTree } from "./spanning-tree.ts";

/** What a lesson hears of a run. Numbers are in working units. */
export interface SimplexTracer {
  /** `cycle` starts with the entering arc; it is empty if that arc joins two trees. */
  entered(arc: number, reducedCost: number, cycle: readonly number[]): void;
  /** `leaving` is the edge that blocks the cycle, or -1 for a link to the root. */
  blocked(leaving: number, amount: number): void;
  /** The potentials of the subtree under `top` have changed by `shift`. */
  swapped(leaving: number, top: number, shift: number, simplex: Simplex): void;
}

export interface SimplexOptions {
  /** Keep only what the given flow delivers to each node, and build the routes from nothing. */
  readonly afresh?: boolean;
  readonly tracer?: SimplexTracer;
}

/** Small networks are searched whole, for the best edge of all. */
const LEAST_BLOCK = 32;
/** Building from nothing gains more from a wider choice than mending does. */
const AFRESH_BLOCK_FACTOR = 1.5;

const MOST_IN_ORDER = 2048;

/**
 * Every other item, then every other one of the rest, and so on. Admitting the edges of a long route in their own order
 * would climb all of it so far for each edge; this way its pieces join in pairs.
 */
function inRounds(items: number[]): number[] {
  if (items.length <= MOST_IN_ORDER) return items;
  const dealt: number[] = [];
  for (let step = 1; step <= items.length; step *= 2) {
    for (let at = step - 1; at < items.length; at += 2 * step) dealt.push(items[at]);
  }
  return dealt;
}

/**
 * Primal network simplex with block search, from a feasible flow. The tree stays strongly feasible, so it never cycles.
 * Each edge has a slot, turned the way in which it has room. Tree edges have reduced cost 0, so the search needs no state.
 */
export class Simplex {
  readonly potential: Float64Array;
  readonly tree: SpanningTree;
  private readonly network: Network;
  private readonly flow: Float64Array;
  private readonly tracer: SimplexTracer | undefined;
  private readonly arc: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly price: Float64Array;
  private slots = 0;
  private cursor = 0;

  /** Makes `flow` as cheap as it can be, in place; or throws `Unbounded`. */
  constructor(network: Network, flow: Float64Array, { afresh, tracer }: SimplexOptions) {
    [this.network, this.flow, this.tracer] = [network, flow, tracer];
    const nodes = network.demand.length;
    this.tree = new SpanningTree(nodes);
    this.potential = new Float64Array(nodes + 1);
    this.arc = new Int32Array(flow.length);
    this.from = new Int32Array(flow.length);
    this.to = new Int32Array(flow.length);
    this.price = new Float64Array(flow.length);

    if (afresh) this.divertThroughRoot();
    const side = Math.ceil(Math.sqrt(flow.length));
    // Files list a node's edges together. Dealing them out lets every block see some of the source's.
    for (const slot of inRounds(this.fillSlots(afresh ? side : 1))) this.admit(slot);
    this.improve(Math.max(LEAST_BLOCK, afresh ? Math.ceil(AFRESH_BLOCK_FACTOR * side) : side));
    this.readFlow();
  }

  /** A partly filled edge can move either way, so it enters at once, the way that does not cost more. */
  private admit(slot: number): void {
    if (this.reducedCost(slot) >= 0) this.turn(slot);
    const arc = this.arc[slot];
    this.pivot(slot, arcRoom(this.network, this.flow, arc), arcRoom(this.network, this.flow, arc ^ 1));
  }

  private improve(block: number): void {
    const { lower, upper } = this.network;
    for (let slot = this.search(block); slot >= 0; slot = this.search(block)) {
      const edge = this.arc[slot] >> 1;
      this.pivot(slot, upper[edge] - lower[edge], 0);
    }
  }

  /** Moves all flow onto the links to the root, at a cost above any path's, so that the pivots drive it off them again. */
  private divertThroughRoot(): void {
    const { flow, tree, potential } = this;
    const { graph, lower, cost } = this.network;
    const toll = finiteTotal([cost]) + 1;
    const atLeast = excessOf(graph, new Float64Array(tree.root), lower);
    excessOf(graph, atLeast, flow).forEach((received, node) => {
      if (received <= 0) tree.down[node] = 0 - received;
      else [tree.up[node], tree.down[node], potential[node]] = [received, Infinity, toll];
    });
    flow.set(lower);
  }

  /** Gives a slot to each edge whose flow can change, and returns the slots of the partly filled ones. */
  private fillSlots(stride: number): number[] {
    const { graph, lower, upper, cost } = this.network;
    const { flow, arc, from, to, price } = this;
    const partlyFilled: number[] = [];
    for (let first = 0; first < stride; first++) {
      for (let edge = first; edge < flow.length; edge += stride) {
        if (lower[edge] === upper[edge]) continue;
        const slot = this.slots++;
        arc[slot] = 2 * edge;
        from[slot] = graph.sources[edge];
        to[slot] = graph.targets[edge];
        price[slot] = cost[edge];
        if (flow[edge] === upper[edge]) this.turn(slot);
        else if (flow[edge] > lower[edge]) partlyFilled.push(slot);
      }
    }
    return partlyFilled;
  }

  private reducedCost(slot: number): number {
    return this.price[slot] + this.potential[this.from[slot]] - this.potential[this.to[slot]];
  }

  private turn(slot: number): void {
    const { from, to } = this;
    const tail = from[slot];
    from[slot] = to[slot];
    to[slot] = tail;
    this.price[slot] = 0 - this.price[slot];
    this.arc[slot] ^= 1;
  }

  /** The slot with the most negative reduced cost in the next block that has one, or -1. */
  private search(block: number): number {
    const { from, to, price, potential, slots } = this;
    let best = -1;
    let lowest = 0;
    let at = this.cursor;
    for (let left = slots; left > 0 && best < 0;) {
      const end = Math.min(at + block, slots);
      left -= end - at;
      for (; at < end; at++) {
        const reduced = price[at] + potential[from[at]] - potential[to[at]];
        if (reduced < lowest) {
          lowest = reduced;
          best = at;
        }
      }
      if (at === slots) at = 0;
    }
    this.cursor = at;
    return best;
  }

  /** Sends flow round the cycle that a slot closes, then swaps it into the tree. `roomBack` is its room the other way. */
  private pivot(entering: number, room: number, roomBack: number): void {
    const { tree, tracer } = this;
    const { parent, size, up, down } = tree;
    const tail = this.from[entering];
    const head = this.to[entering];

    // The cycle runs down from the apex to the tail, and up from the head. Of tied blockers, the last one leaves.
    let tailRoom = Infinity;
    let headRoom = Infinity;
    let tailBlocker = -1;
    let headBlocker = -1;
    let apex = tail;
    for (let other = head; apex !== other;) {
      if (size[apex] < size[other]) {
        if (down[apex] < tailRoom) tailRoom = down[(tailBlocker = apex)];
        apex = parent[apex];
      } else {
        if (up[other] <= headRoom) headRoom = up[(headBlocker = other)];
        other = parent[other];
      }
    }
    const amount = Math.min(tailRoom, room, headRoom);
    const reduced = this.reducedCost(entering);
    tracer?.entered(this.arc[entering], reduced, apex === tree.root ? [] : this.cycleOf(entering, apex));
    if (amount === Infinity) {
      tracer?.blocked(-1, amount);
      throw unbounded(this.network.problem, this.cycleOf(entering, apex));
    }
    if (amount > 0) {
      for (let node = tail; node !== apex; node = parent[node]) {
        down[node] -= amount;
        up[node] += amount;
      }
      for (let node = head; node !== apex; node = parent[node]) {
        up[node] -= amount;
        down[node] += amount;
      }
    }
    const onHeadSide = headRoom === amount;
    if (!onHeadSide && room === amount) {
      tracer?.blocked(this.arc[entering] >> 1, amount);
      this.turn(entering);
      return;
    }

    const top = onHeadSide ? headBlocker : tailBlocker;
    const inner = onHeadSide ? head : tail;
    const leaving = tree.slot[top];
    if (leaving >= 0 && (this.from[leaving] === top) === onHeadSide) this.turn(leaving);
    const leavingEdge = leaving < 0 ? -1 : this.arc[leaving] >> 1;
    tracer?.blocked(leavingEdge, amount);
    tree.rehang(top, inner, onHeadSide ? tail : head, apex);
    tree.slot[inner] = entering;
    up[inner] = onHeadSide ? roomBack + amount : room - amount;
    down[inner] = onHeadSide ? room - amount : roomBack + amount;
    const shift = onHeadSide ? reduced : -reduced;
    this.shiftPotentials(inner, shift);
    tracer?.swapped(leavingEdge, inner, shift, this);
  }

  private shiftPotentials(top: number, shift: number): void {
    const { potential } = this;
    const { next, size } = this.tree;
    for (let node = top, left = size[top]; left > 0; left--, node = next[node]) potential[node] += shift;
  }

  /** The arc from a node to its parent. */
  private arcUp(node: number): number {
    const slot = this.tree.slot[node];
    return this.arc[slot] ^ (this.from[slot] === node ? 0 : 1);
  }

  private cycleOf(entering: number, apex: number): number[] {
    const climb = (start: number) => {
      const arcs: number[] = [];
      for (let node = start; node !== apex; node = this.tree.parent[node]) arcs.push(this.arcUp(node));
      return arcs;
    };
    const descent = climb(this.from[entering]).map((arc) => arc ^ 1);
    return [this.arc[entering], ...climb(this.to[entering]), ...descent.reverse()];
  }

  private readFlow(): void {
    const { flow, arc, tree } = this;
    const { lower, upper } = this.network;
    for (let slot = 0; slot < this.slots; slot++) {
      const edge = arc[slot] >> 1;
      flow[edge] = arc[slot] & 1 ? upper[edge] : lower[edge];
    }
    for (let node = 0; node < tree.root; node++) {
      if (tree.slot[node] < 0) continue;
      const upwards = this.arcUp(node);
      flow[upwards >> 1] = lower[upwards >> 1] + (upwards & 1 ? tree.up[node] : tree.down[node]);
    }
  }
}
