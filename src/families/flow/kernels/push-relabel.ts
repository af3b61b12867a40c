import type { ArcIndex } from "../model/arcs.ts";

/** What a lesson hears of a run. Amounts are in working units. */
export interface PushRelabelTracer {
  flooded(amount: number, arcs: readonly number[]): void;
  measured(height: Int32Array): void;
  picked(node: number): void;
  pushed(arc: number, amount: number): void;
  lifted(node: number, height: number): void;
  turnedBack(): void;
}

/** Heights are measured afresh once lifts have scanned this share of the arcs. */
const MEASURE_SHARE = 0.35;
const LIFT_OVERHEAD = 8;

function byPlace(arcs: Int32Array, rooms: Float64Array, plenty: number): Float64Array {
  const room = new Float64Array(arcs.length);
  for (let at = 0; at < room.length; at++) {
    const given = rooms[arcs[at]];
    room[at] = given < plenty ? given : plenty;
  }
  return room;
}

/** First-in first-out push-relabel with global relabelling. A node at height n cannot reach the sink. */
export class PushRelabel {
  readonly excess: Float64Array;
  readonly height: Int32Array;
  private readonly index: ArcIndex;
  private readonly source: number;
  private readonly target: number;
  private readonly tracer: PushRelabelTracer | undefined;
  /** By place in the index, as is `firstRoom`. */
  private readonly room: Float64Array;
  private readonly firstRoom: Float64Array;
  /** Each node's next arc to try; those before it lead nowhere downhill. */
  private readonly current: Int32Array;
  private readonly queue: Int32Array;

  /** Moves all that it can to the target. `rooms` is by arc, and `plenty` stands in for an unlimited one. */
  constructor(
    index: ArcIndex,
    rooms: Float64Array,
    { source, target, plenty }: { source: number; target: number; plenty: number },
    tracer?: PushRelabelTracer,
  ) {
    const { offsets, arcs, mates } = index;
    const nodes = offsets.length - 1;
    [this.index, this.source, this.target, this.tracer] = [index, source, target, tracer];
    this.excess = new Float64Array(nodes);
    this.height = new Int32Array(nodes);
    this.current = new Int32Array(nodes);
    this.queue = new Int32Array(nodes + 1);
    const room = (this.room = byPlace(arcs, rooms, plenty));
    // Flow into the source could only go round in a circle.
    for (let at = offsets[source]; at < offsets[source + 1]; at++) room[mates[at]] = 0;
    this.firstRoom = room.slice();
    this.flood(plenty);
    this.drain(target);
  }

  /** Fills the source's edges. If they hold too much to count, the source starts with `plenty`, as an ordinary node. */
  private flood(plenty: number): void {
    const { room, excess, source } = this;
    const { offsets, heads, mates, arcs } = this.index;
    const total = room.subarray(offsets[source], offsets[source + 1]).reduce((sum, each) => sum + each, 0);
    const filled: number[] = [];
    if (total >= plenty) excess[source] = plenty;
    else {
      for (let at = offsets[source]; at < offsets[source + 1]; at++) {
        if (room[at] === 0) continue;
        excess[heads[at]] += room[at];
        room[mates[at]] += room[at];
        room[at] = 0;
        filled.push(arcs[at]);
      }
    }
    this.tracer?.flooded(Math.min(total, plenty), filled);
  }

  /** Sets each height to the fewest arcs with room that lead to the sink. */
  measure(sink: number): void {
    const { room, height, queue } = this;
    const { offsets, heads, mates } = this.index;
    const top = height.length;
    height.fill(top);
    height[sink] = 0;
    queue[0] = sink;
    for (let read = 0, write = 1; read < write && write < top; read++) {
      const node = queue[read];
      const above = height[node] + 1;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const other = heads[at];
        if (height[other] !== top || room[mates[at]] === 0) continue;
        height[other] = above;
        queue[write++] = other;
      }
    }
    this.tracer?.measured(height);
  }

  private drain(sink: number): void {
    do this.measure(sink);
    while (!this.discharge(sink));
  }

  /** Pushes and lifts until no excess can move (true), or until the heights are due to be measured again. */
  private discharge(sink: number): boolean {
    const { room, excess, height, current, queue, target, tracer } = this;
    const { offsets, heads, mates, arcs } = this.index;
    const top = height.length;
    let budget = MEASURE_SHARE * room.length + LIFT_OVERHEAD * Math.max(64, top * MEASURE_SHARE);
    let read = 0;
    let write = 0;
    current.set(offsets.subarray(0, top));
    for (let node = 0; node < top; node++) {
      if (excess[node] > 0 && height[node] < top && node !== sink && node !== target) queue[write++] = node;
    }
    while (read !== write) {
      if (budget < 0) return false;
      const node = queue[read];
      read = read === top ? 0 : read + 1;
      tracer?.picked(node);
      const first = offsets[node];
      const end = offsets[node + 1];
      let left = excess[node];
      let level = height[node];
      let at = current[node];
      while (level < top) {
        for (; at < end; at++) {
          const free = room[at];
          if (free === 0) continue;
          const other = heads[at];
          if (height[other] >= level) continue;
          const amount = free < left ? free : left;
          room[at] = free - amount;
          room[mates[at]] += amount;
          if (excess[other] === 0 && other !== sink) {
            queue[write] = other;
            write = write === top ? 0 : write + 1;
          }
          excess[other] += amount;
          left -= amount;
          tracer?.pushed(arcs[at], amount);
          if (left === 0) break;
        }
        if (left === 0) break;
        level = top;
        for (let each = first; each < end; each++) {
          if (room[each] === 0 || height[heads[each]] + 1 >= level || heads[each] === node) continue;
          level = height[heads[each]] + 1;
          at = each;
        }
        height[node] = level;
        budget -= end - first + LIFT_OVERHEAD;
        tracer?.lifted(node, level);
      }
      excess[node] = left;
      current[node] = at;
    }
    return true;
  }

  private keepOnlyUndoing(): void {
    const { room, firstRoom } = this;
    for (let at = 0; at < room.length; at++) {
      const gained = room[at] - firstRoom[at];
      room[at] = gained > 0 ? gained : 0;
      firstRoom[at] = room[at] - gained;
    }
  }

  /** Returns stranded excess to the source by taking flow back, and adds the finished flow to `flow`, by edge. */
  addFlowTo(flow: Float64Array): void {
    const { room, firstRoom, excess, source, target } = this;
    const { arcs } = this.index;
    if (excess.some((held, node) => held > 0 && node !== source && node !== target)) {
      this.keepOnlyUndoing();
      this.tracer?.turnedBack();
      this.drain(source);
    }
    for (let at = 0; at < room.length; at++) {
      const sent = firstRoom[at] - room[at];
      if (sent > 0 && arcs[at] >> 1 < flow.length) flow[arcs[at] >> 1] += arcs[at] & 1 ? -sent : sent;
    }
  }
}
