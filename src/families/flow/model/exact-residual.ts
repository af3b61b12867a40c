/** A residual graph in BigInt, with Dinic's method to move flow through it. */
import { exactUnits, sizeOf, toWhole, type ExactUnits } from "../../../graph/exact/units.ts";
import { memoize } from "../../../graph/memoize.ts";
import { indexArcs, type ArcIndex } from "./arcs.ts";
import type { FlowProblem } from "./problem.ts";

export interface ExactAmounts {
  readonly units: ExactUnits;
  /** By edge, with `plenty` for no limit. */
  readonly lower: readonly bigint[];
  readonly upper: readonly bigint[];
  readonly demand: readonly bigint[];
  /** More than any flow needs on one edge. */
  readonly plenty: bigint;
  /** It has one more edge, from the source to the target, by which those two can trade any amount. */
  readonly index: ArcIndex;
}

export const exactAmountsOf = memoize((problem: FlowProblem): ExactAmounts => {
  const { graph, source, target } = problem;
  const lists = [problem.lower, problem.upper, problem.demand];
  const units = exactUnits(lists);
  const finite = lists.map((values) => Array.from(values, (each) => (isFinite(each) ? toWhole(units, each) : 0n)));
  const plenty = 4n * finite.flat().reduce((total, each) => total + sizeOf(each), 0n) + 1n;
  const [lower, upper, demand] = lists.map((values, list) =>
    finite[list].map((whole, at) => (isFinite(values[at]) ? whole : values[at] > 0 ? plenty : -plenty)),
  );
  const withTrade = (ends: Int32Array, end: number) => (source < 0 ? ends : [...ends, end]);
  const index = indexArcs(demand.length, withTrade(graph.sources, source), withTrade(graph.targets, target));
  return { units, lower, upper, demand, plenty, index };
});

export class ExactResidual {
  readonly amounts: ExactAmounts;
  /** By arc. */
  readonly room: bigint[];
  /** What each node must still send, or if negative receive. */
  readonly excess: bigint[];
  private readonly problem: FlowProblem;

  /** Starts with no flow but what the lower bounds ask for. */
  constructor(problem: FlowProblem) {
    this.problem = problem;
    const { lower, upper, demand, index } = (this.amounts = exactAmountsOf(problem));
    this.room = new Array<bigint>(index.arcs.length).fill(0n);
    this.excess = demand.map((amount) => -amount);
    lower.forEach((least, edge) => {
      [this.room[2 * edge], this.room[2 * edge + 1]] = [upper[edge], -least];
      if (least > 0n) this.send(2 * edge, least);
    });
  }

  flowOn(edge: number): bigint {
    return this.amounts.lower[edge] + this.room[2 * edge + 1];
  }

  /** Moves flow along an arc of the graph, and the excess with it. */
  send(arc: number, amount: bigint): void {
    const { sources, targets } = this.problem.graph;
    const along = arc & 1 ? -amount : amount;
    this.room[arc] -= amount;
    this.room[arc ^ 1] += amount;
    this.excess[sources[arc >> 1]] -= along;
    this.excess[targets[arc >> 1]] += along;
  }

  nodesWith(sign: 1 | -1): number[] {
    return [...this.excess.keys()].filter((node) => (sign > 0 ? this.excess[node] > 0n : this.excess[node] < 0n));
  }

  /** The fewest arcs with room from the starts to each node, or (inwards) from each node to the starts; else -1. */
  levels(starts: readonly number[], { inwards = false, usable }: { inwards?: boolean; usable?: Uint8Array } = {}) {
    const { offsets, arcs, heads } = this.amounts.index;
    const level = new Int32Array(this.excess.length).fill(-1);
    const queue = [...starts];
    for (const node of starts) level[node] = 0;
    for (const node of queue) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (level[heads[at]] >= 0 || usable?.[arcs[at] >> 1] === 0) continue;
        if (this.room[inwards ? arcs[at] ^ 1 : arcs[at]] === 0n) continue;
        level[heads[at]] = level[node] + 1;
        queue.push(heads[at]);
      }
    }
    return level;
  }

  /** Moves all the excess that it can to the nodes that lack some. `usable` marks the edges that it may use. */
  route(usable?: Uint8Array): void {
    for (;;) {
      const starts = this.nodesWith(1);
      const level = this.levels(starts, { usable });
      if (!this.excess.some((held, node) => held < 0n && level[node] >= 0)) return;
      const next = this.amounts.index.offsets.slice();
      for (const start of starts) this.sendUphill(start, level, next, usable);
    }
  }

  /** Depth first, one level up at a time. Each node is offered an amount, and hands back what it could not place. */
  private sendUphill(start: number, level: Int32Array, next: Int32Array, usable?: Uint8Array): void {
    const { room, excess } = this;
    const { offsets, arcs, heads } = this.amounts.index;
    const stack = [{ node: start, offered: excess[start], left: excess[start] }];
    for (;;) {
      const top = stack[stack.length - 1];
      if (top.left > 0n && next[top.node] < offsets[top.node + 1]) {
        const [arc, node] = [arcs[next[top.node]], heads[next[top.node]]];
        if (level[node] !== level[top.node] + 1 || usable?.[arc >> 1] === 0 || room[arc] === 0n) {
          next[top.node]++;
          continue;
        }
        const offered = room[arc] < top.left ? room[arc] : top.left;
        const kept = excess[node] >= 0n ? 0n : -excess[node] < offered ? -excess[node] : offered;
        if (kept > 0n) excess[node] += kept;
        stack.push({ node, offered, left: offered - kept });
        continue;
      }
      stack.pop();
      const below = stack.at(-1);
      if (!below) return void (excess[start] = top.left);
      const [arc, placed] = [arcs[next[below.node]], top.offered - top.left];
      room[arc] -= placed;
      room[arc ^ 1] += placed;
      below.left -= placed;
      if (top.left > 0n) next[below.node]++;
    }
  }
}
