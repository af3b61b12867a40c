/** Classic faults of programs for a largest matching. Each is run, to see whether it gives just this answer. */
import { numberingSlips } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import { largestSize, matesOf } from "./checks/largest.ts";
import { examinePairs } from "./checks/pairs.ts";
import { emptyMatching, pairCount, pairingEdge, pairingOfArgs, type Pairing } from "./model/pairing.ts";

/** A search that starts afresh from each free node takes time that grows as nodes times edges. */
const MOST_SEARCH_WORK = 2e7;

/** Each edge in turn is taken if both its ends are free. */
function greedy({ graph: { sources, targets } }: Pairing, edges: Iterable<number>, mate: Int32Array): Int32Array {
  for (const edge of edges) {
    const [u, v] = [sources[edge], targets[edge]];
    if (u !== v && mate[u] < 0 && mate[v] < 0) [mate[u], mate[v]] = [v, u];
  }
  return mate;
}

/** Augments by a breadth-first search that visits each node once, and so knows nothing of blossoms. */
function searchPlainly({ arcs: { offsets, heads }, top }: Pairing, mate: Int32Array, forgets: boolean): Int32Array {
  const seen = new Set<number>();
  const augmentFrom = (root: number) => {
    const parent = new Map<number, number>();
    const queue = [root];
    seen.add(root);
    for (const u of queue) {
      for (let v of heads.subarray(offsets[u], offsets[u + 1])) {
        if (seen.has(v)) continue;
        seen.add(v);
        parent.set(v, u);
        if (mate[v] < 0) {
          while (v >= 0) {
            const from = parent.get(v) as number;
            [mate[v], mate[from], v] = [from, v, mate[from]];
          }
          return;
        }
        seen.add(mate[v]);
        queue.push(mate[v]);
      }
    }
  };
  for (let root = 0; root < mate.length; root++) {
    if (forgets) seen.clear();
    if (mate[root] < 0 && (!top || top[root])) augmentFrom(root);
  }
  return mate;
}

export function largestSlips(attempt: Attempt): Suspect[] {
  const { graph, args, answer } = attempt;
  const pairing = pairingOfArgs(graph, args);
  const { edges } = pairing.arcs;
  const { matched } = examinePairs(pairing, (u, v) => pairingEdge(pairing, u, v), answer);
  const most = largestSize(pairing);
  /** A number must be what the fault gives. A matching must be one that it cannot improve. */
  const fits = (run: (mate: Int32Array) => Int32Array) => {
    const mate = matched ? matesOf(pairing, matched) : emptyMatching(pairing).mate;
    const size = matched ? pairCount(mate) : answer;
    return typeof size === "number" && size < most && pairCount(run(mate)) === size;
  };
  const canSearch = graph.nodeIds.length * edges.length <= MOST_SEARCH_WORK;
  return [
    {
      name: "both-ends-counted",
      message: "This is the number of matched nodes, which is twice the number of pairs.",
      variant: () => answer === 2 * most,
    },
    {
      name: "no-blossoms",
      message:
        "A search that does not contract odd cycles stops here. It misses the paths that go the other way round one.",
      variant: () => !pairing.top && canSearch && fits((mate) => searchPlainly(pairing, mate, true)),
    },
    {
      name: "greedy",
      message: "A greedy method stops here: no edge has two free ends. To get further, earlier pairs must be undone.",
      variant: () => [edges.toSorted(), edges].some((order) => fits((mate) => greedy(pairing, order, mate))),
    },
    {
      name: "visited-not-cleared",
      message: "The search gives this number if its marks for visited nodes are not cleared before each new start.",
      variant: () => !matched && fits((mate) => searchPlainly(pairing, mate, false)),
    },
    ...numberingSlips(attempt),
  ];
}
