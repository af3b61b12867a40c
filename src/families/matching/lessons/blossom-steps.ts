import { otherEnd } from "../../../graph/graph.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { blossom } from "../kernels/blossom.ts";
import { emptyMatching, type Matching, type Pairing } from "../model/pairing.ts";
import { recordMatching, scratchRegister, type Largest } from "./largest.ts";

export const events = defineEvents({
  start: {},
  greedy: { counts: "greedy pairs" },
  root: { round: true, counts: "trees" },
  /** The step's node becomes inner. */
  grow: { counts: "pairs added to a tree" },
  /** The step's node is the base. `length` counts a blossom on the cycle as one node. */
  cycle: {},
  contract: { counts: "blossoms contracted" },
  found: {},
  /** The step's node is the base, of `size` nodes. The path's nodes number `first` to `last` lie in the blossom. */
  expand: {},
  /** `opened` blossoms were not on the path. */
  flip: { counts: "augmenting paths" },
  stuck: {},
  done: { round: true },
});
const { kind } = events;

/** The values of the register `label`. */
export const LABEL = { none: 0, outer: 1, inner: 2 } as const;

interface Blossom {
  readonly base: number;
  /** The other nodes of the cycle. Each may be the base of an earlier blossom. */
  readonly members: readonly number[];
}

/** Keeps the registers `into` and `size`. Merging or parting gives the number of nodes that the base held before. */
function recordMerges(count: number, recorder: Recorder) {
  const [into, size] = [recorder.register("into", count, -1), recorder.register("size", count, 1)];
  const sizes = new Int32Array(count).fill(1);
  return ({ base, members }: Blossom, isMerged: boolean) => {
    const before = sizes[base];
    for (const member of members) {
      recorder.set(into, member, isMerged ? base : -1);
      sizes[base] += isMerged ? sizes[member] : -sizes[member];
    }
    recorder.set(size, base, sizes[base]);
    return before;
  };
}

/** For each blossom, the stretch of the path that lies in it. A path that enters a blossom always passes its base. */
function stretchesOf(blossoms: readonly Blossom[], path: readonly number[]) {
  const held = new Map(path.map((node, at) => [node, { first: at, last: at }]));
  return blossoms.map(({ base, members }) => {
    let stretch = held.get(base);
    if (!stretch) return undefined;
    for (const member of members) {
      const part = held.get(member);
      if (part) stretch = { first: Math.min(stretch.first, part.first), last: Math.max(stretch.last, part.last) };
    }
    held.set(base, stretch);
    return stretch;
  });
}

function* greedyEdges({ graph: { sources, targets } }: Pairing, { mate, matched }: Matching): Iterable<number> {
  for (const [edge, u] of sources.entries()) {
    const v = targets[edge];
    if (u === v || mate[u] >= 0 || mate[v] >= 0) continue;
    [mate[u], mate[v], matched[u], matched[v]] = [v, u, edge, edge];
    yield edge;
  }
}

/**
 * Besides the matching and the merges, it keeps the `tree`'s nodes (`treeSize` of them) with their `label`, the edges
 * `inTree` and `onCycle`, the tree's count of `blossoms`, the nodes set `aside`, and those in the `barrier`.
 */
export function recordBlossom(pairing: Pairing, recorder: Recorder): Largest {
  const { graph } = pairing;
  const count = graph.nodeIds.length;
  const matching = emptyMatching(pairing);
  const { mate, matched } = matching;
  const record = recordMatching(pairing, recorder);
  const setMerged = recordMerges(count, recorder);
  const label = scratchRegister(recorder, "label", count, LABEL.none);
  const [inTree, onCycle] = ["inTree", "onCycle"].map((name) =>
    scratchRegister(recorder, name, graph.sources.length, 0),
  );
  const [treeNodes, aside, barrier] = ["tree", "aside", "barrier"].map((name) => recorder.register(name, count, 0));
  const [treeSize, blossomCount] = ["treeSize", "blossoms"].map((name) => recorder.register(name, 1, 0));
  const tree: number[] = [];
  const blossoms: Blossom[] = [];
  const cycle: number[] = [];
  /** The edge that led to each node that is still inner. */
  const inner = new Map<number, number>();

  function plant(node: number, as: number): void {
    label.set(node, as);
    recorder.set(treeNodes, tree.length, node);
    recorder.set(treeSize, 0, tree.push(node));
  }

  function fell(): void {
    tree.length = blossoms.length = 0;
    inner.clear();
    label.wipe();
    inTree.wipe();
    recorder.set(treeSize, 0, 0);
  }

  recorder.step(kind.start);
  for (const edge of greedyEdges(pairing, matching)) {
    record.gainPair([graph.sources[edge], graph.targets[edge]], matched);
    recorder.step(kind.greedy, -1, edge);
  }
  const proof = blossom(pairing, matching, {
    root(node) {
      recorder.set(blossomCount, 0, 0);
      plant(node, LABEL.outer);
      recorder.step(kind.root, node);
    },
    grow(edge, node) {
      inner.set(node, edge);
      inTree.set(edge, 1);
      plant(node, LABEL.inner);
      plant(mate[node], LABEL.outer);
      recorder.step(kind.grow, node, edge);
    },
    absorb: (node) => cycle.push(node),
    contract(edge, base) {
      const nodes = cycle.splice(0);
      inTree.set(edge, 1);
      for (const each of [edge, ...nodes.map((node) => inner.get(node) as number)]) onCycle.set(each, 1);
      recorder.step(kind.cycle, base, edge, { length: 2 * nodes.length + 1 });
      onCycle.wipe();
      for (const node of nodes) {
        inner.delete(node);
        label.set(node, LABEL.outer);
      }
      const made = { base, members: nodes.flatMap((node) => [node, mate[node]]) };
      setMerged(made, true);
      recorder.set(blossomCount, 0, blossoms.push(made));
      recorder.step(kind.contract, base);
    },
    augment(root) {
      const path = record.showPath(root, matched);
      const [end, stretches] = [path[path.length - 1], stretchesOf(blossoms, path)];
      const from = otherEnd(graph, matched[end], end);
      recorder.step(kind.found, end, matched[end], { from, passed: stretches.filter(Boolean).length });
      // The outermost blossom is the latest, so it opens first.
      for (let at = blossoms.length - 1; at >= 0; at--) {
        if (!stretches[at]) continue;
        const size = setMerged(blossoms[at], false);
        recorder.step(kind.expand, blossoms[at].base, -1, { ...stretches[at], size });
      }
      const others = blossoms.filter((_, at) => !stretches[at]).reverse();
      for (const other of others) setMerged(other, false);
      fell();
      record.gainPair(path, matched);
      recorder.step(kind.flip, -1, -1, { opened: others.length });
      record.onPath.wipe();
    },
    stuck(root) {
      const numbers = { inner: inner.size };
      for (const node of tree) recorder.set(aside, node, 1);
      for (const node of inner.keys()) recorder.set(barrier, node, 1);
      fell();
      recorder.step(kind.stuck, root, -1, numbers);
    },
  });
  recorder.step(kind.done);
  return { matched, proof };
}
