import { otherEnd } from "../../../graph/graph.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { hopcroftKarp } from "../kernels/hopcroft-karp.ts";
import { emptyMatching, type TwoSided } from "../model/pairing.ts";
import { recordMatching, scratchRegister, type Largest } from "./largest.ts";

export const events = defineEvents({
  start: {},
  phase: { round: true, counts: "phases" },
  /** A layer of the other side, with its `size` and how many of it are `free`. */
  across: { counts: "layers" },
  /** A layer of the top side. */
  back: { counts: "layers" },
  /** The step's edge leads from the node `from` to the partner of the step's node. */
  advance: {},
  retreat: {},
  found: {},
  flip: { counts: "augmenting paths" },
  done: { round: true },
});
const { kind } = events;

/**
 * Besides the matching, it keeps each node's `layer` and whether it is `spent`, the edges `between` layers, and the
 * nodes in their `order`, in which layer k ends before `layerEnds[k]`. `gained` counts the pairs of this `phase`.
 */
export function recordHopcroftKarp(pairing: TwoSided, recorder: Recorder): Largest {
  const { graph } = pairing;
  const count = graph.nodeIds.length;
  const matching = emptyMatching(pairing);
  const { mate, matched } = matching;
  const record = recordMatching(pairing, recorder);
  const layerOf = scratchRegister(recorder, "layer", count, -1);
  const spent = scratchRegister(recorder, "spent", count, 0);
  const between = scratchRegister(recorder, "between", graph.sources.length, 0);
  const [order, layerEnds] = ["order", "layerEnds"].map((name) => recorder.register(name, count + 1, 0));
  const [layerCount, phaseCount, gainCount] = ["layers", "phase", "gained"].map((name) =>
    recorder.register(name, 1, 0),
  );
  const cover = recorder.register("cover", count, 0);
  const isPlaced = new Uint8Array(count);
  const reached = new Set<number>();
  const trail: number[] = [];
  let [phase, layers, placed, gained] = [0, 0, 0, 0];

  function addLayer(nodes: Iterable<number>): void {
    for (const node of nodes) {
      isPlaced[node] = 1;
      layerOf.set(node, layers);
      recorder.set(order, placed++, node);
    }
    recorder.set(layerEnds, layers, placed);
    recorder.set(layerCount, 0, ++layers);
  }

  recorder.step(kind.start);
  const proof = hopcroftKarp(pairing, matching, {
    tracer: {
      phase(free) {
        for (const register of [layerOf, spent, between]) register.wipe();
        isPlaced.fill(0);
        layers = placed = 0;
        recorder.set(phaseCount, 0, ++phase);
        recorder.set(gainCount, 0, (gained = 0));
        addLayer(free);
        recorder.step(kind.phase, -1, -1, { size: free.length });
      },
      reach(node, edge) {
        if (isPlaced[node]) return;
        reached.add(node);
        between.set(edge, 1);
      },
      layer(isLast) {
        const nodes = [...reached];
        reached.clear();
        if (nodes.length === 0) return;
        addLayer(nodes);
        recorder.step(kind.across, -1, -1, { size: nodes.length, free: nodes.filter((node) => mate[node] < 0).length });
        if (isLast) return;
        addLayer(nodes.map((node) => mate[node]));
        recorder.step(kind.back, -1, -1, { size: nodes.length });
      },
      advance(edge, to) {
        trail.push(edge, matched[to]);
        for (const each of trail.slice(-2)) record.onPath.set(each, 1);
        recorder.step(kind.advance, to, edge, { from: otherEnd(graph, edge, mate[to]) });
      },
      retreat(from) {
        for (const edge of trail.splice(-2)) record.onPath.set(edge, 0);
        spent.set(from, 1);
        if (mate[from] >= 0) spent.set(mate[from], 1);
        recorder.step(kind.retreat, from);
      },
      augment(root, edge) {
        const nodes = record.showPath(root, matched);
        // A single edge needs no step of its own to be seen before it is flipped.
        if (nodes.length > 2) recorder.step(kind.found, nodes[nodes.length - 1], edge);
        trail.length = 0;
        record.onPath.wipe();
        record.gainPair(nodes, matched);
        for (const node of nodes) spent.set(node, 1);
        recorder.set(gainCount, 0, ++gained);
        recorder.step(kind.flip, root);
      },
    },
  });
  proof.forEach((isIn, node) => recorder.set(cover, node, isIn));
  recorder.step(kind.done);
  return { matched, proof };
}
