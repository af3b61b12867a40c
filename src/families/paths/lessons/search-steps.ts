import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import type { SearchTracer } from "../kernels/dijkstra.ts";
import { tailOf, type Network } from "../model/network.ts";
import { nodesTo, type Tree } from "../model/tree.ts";

/** A step about an arc has the arc's head as its node, and the distances of its ends before the step. */
const STEPS = {
  start: {},
  settle: { round: true, counts: "nodes settled" },
  improve: { counts: "edges examined" },
  keep: { counts: "edges examined" },
  beyond: { counts: "edges examined" },
  /** The node is the target, if that was reached. */
  done: { round: true },
};

export const BFS_EVENTS = defineEvents(STEPS);
/** `late` is a better route to a node that is already settled. */
export const SEARCH_EVENTS = defineEvents({ ...STEPS, late: { counts: "edges examined" } });
const { kind } = SEARCH_EVENTS;

/** The registers that show a growing tree: `distance`, `via` (an edge), `origin` (which source) and `onPath`. */
export class TreeSteps {
  protected readonly recorder: Recorder;
  protected readonly network: Network;
  private readonly origins: Int32Array;
  private readonly handles: Record<"distance" | "via" | "origin" | "onPath", number>;

  constructor(recorder: Recorder, network: Network) {
    this.recorder = recorder;
    this.network = network;
    this.origins = new Int32Array(network.size);
    this.handles = {
      distance: recorder.register("distance", network.size, Infinity),
      via: recorder.register("via", network.size, -1),
      origin: recorder.register("origin", network.size, -1),
      onPath: recorder.register("onPath", network.size, 0),
    };
  }

  /** Records a node's new distance, and the arc that gave it. */
  label(node: number, distance: number, arc: number, origin = this.origins[tailOf(this.network, arc)]): void {
    const { recorder, handles, network } = this;
    recorder.set(handles.distance, node, distance / network.scale);
    recorder.set(handles.via, node, arc < 0 ? -1 : network.edges[arc]);
    recorder.set(handles.origin, node, (this.origins[node] = origin));
  }

  markPath(nodes: readonly number[]): void {
    for (const node of nodes) this.recorder.set(this.handles.onPath, node, 1);
  }

  arcStep(step: number, arc: number, from: number, before: number): void {
    const { heads, edges, lengths, scale } = this.network;
    if (lengths[arc] === Infinity) return;
    this.recorder.step(step, heads[arc], edges[arc], {
      atTail: from / scale,
      weight: lengths[arc] / scale,
      atHead: before / scale,
    });
  }
}

/** Tells the steps of a search with a queue. The register `key` is finite for queued nodes, and `queued` counts them. */
export class SearchSteps extends TreeSteps implements SearchTracer {
  private readonly key = this.recorder.register("key", this.network.size, Infinity);
  private readonly queued = this.recorder.register("queued", 1, 0);
  private readonly inQueue = new Uint8Array(this.network.size);
  private count = 0;

  private setKey(node: number, key: number): void {
    const inQueue = key < Infinity ? 1 : 0;
    this.count += inQueue - this.inQueue[node];
    this.inQueue[node] = inQueue;
    this.recorder.set(this.key, node, key / this.network.scale);
    this.recorder.set(this.queued, 0, this.count);
  }

  start(sources: readonly number[], keyOf: (source: number, place: number) => number): void {
    sources.forEach((source, place) => {
      this.label(source, 0, -1, place);
      this.setKey(source, keyOf(source, place));
    });
    this.recorder.step(kind.start, sources[0]);
  }

  settle(node: number, distance: number, key: number): void {
    this.setKey(node, Infinity);
    this.recorder.step(kind.settle, node, -1, {
      distance: distance / this.network.scale,
      key: key / this.network.scale,
    });
  }

  improve(arc: number, from: number, before: number, key: number, reopens = false): void {
    const { heads, lengths } = this.network;
    this.label(heads[arc], from + lengths[arc], arc);
    this.setKey(heads[arc], key);
    this.arcStep(reopens ? kind.late : kind.improve, arc, from, before);
  }

  pass(arc: number, from: number, before: number, limit: number): void {
    const through = from + this.network.lengths[arc];
    this.arcStep(through >= before ? kind.keep : through > limit ? kind.beyond : kind.late, arc, from, before);
  }

  done(tree: Tree, target: number): void {
    const found = target >= 0 && tree.distance[target] < Infinity;
    if (found) this.markPath(nodesTo(this.network, tree, target));
    this.recorder.step(kind.done, found ? target : -1, -1, { reached: tree.order.length });
  }
}
