/** Yen's method for the simple paths between two nodes, shortest first. */
import type { Query } from "../model/query.ts";
import { refuseNegativeWeights } from "../model/refusals.ts";
import { wholeLengthOf } from "../model/routes.ts";
import { plainPath } from "./bidirectional.ts";
import { spurSearch } from "./spur-search.ts";

/** The shortest of the paths that follow `parent` for `shared` arcs and then step to none of the `barred` nodes. */
export interface Candidate {
  /** The arcs of the path that it branches off. They are shared, so that many candidates take little room. */
  readonly parent: readonly number[];
  readonly shared: number;
  readonly barred: readonly number[];
  readonly spurArcs: readonly number[];
  /** Its length in working units, or in exact ones where those could round. */
  readonly rank: number | bigint;
}

export interface YenTracer {
  accept(path: Candidate): void;
  /** The search from the node at this place in the newest path is about to run. */
  spur(place: number, barred: readonly number[]): void;
  /** What that search found, if anything. */
  offer(candidate: Candidate | undefined): void;
}

export const arcsOf = ({ parent, shared, spurArcs }: Candidate): number[] => parent.slice(0, shared).concat(spurArcs);

export const nodesOf = ({ network, sources }: Query, arcs: readonly number[]): number[] => [
  sources[0],
  ...arcs.map((arc) => network.heads[arc]),
];

/** Keeps the shortest last. Of equal ones, the older leaves first. */
function insert(waiting: Candidate[], candidate: Candidate): void {
  let [low, high] = [0, waiting.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (waiting[middle].rank > candidate.rank) low = middle + 1;
    else high = middle;
  }
  waiting.splice(low, 0, candidate);
}

/**
 * The paths, each found only when it is asked for; or at once `NoPath`. As Lawler showed, the spur nodes before the
 * place where a path branched off need no new search, and then no candidate comes twice.
 */
export function yen(query: Query, tracer?: YenTracer): Generator<number[], void> {
  const { network, sources, target } = query;
  refuseNegativeWeights(network, "Yen's method");
  const search = spurSearch(network, target);
  const closed = new Uint8Array(network.size);
  const first = search(sources[0], closed, []);
  if (!first) plainPath(query);

  function* paths(waiting: Candidate[]): Generator<number[], void> {
    for (let path = waiting.pop(); path; path = waiting.pop()) {
      const parent = arcsOf(path);
      const nodes = nodesOf(query, parent);
      tracer?.accept(path);
      yield nodes;
      let root = 0;
      for (let shared = 0; shared < parent.length; root += network.lengths[parent[shared++]]) {
        if (shared >= path.shared) {
          const barred = [...(shared === path.shared ? path.barred : []), nodes[shared + 1]];
          tracer?.spur(shared, barred);
          const spurArcs = search(nodes[shared], closed, barred);
          const candidate = spurArcs && {
            parent,
            shared,
            barred,
            spurArcs,
            rank: rankOf(parent, shared, root, spurArcs),
          };
          if (candidate) insert(waiting, candidate);
          tracer?.offer(candidate);
        }
        closed[nodes[shared]] = 1;
      }
      for (const node of nodes) closed[node] = 0;
    }
  }

  const rankOf = (parent: readonly number[], shared: number, root: number, spurArcs: readonly number[]) =>
    network.wide
      ? wholeLengthOf(network, parent.slice(0, shared).concat(spurArcs))
      : spurArcs.reduce((sum, arc) => sum + network.lengths[arc], root);

  return paths([{ parent: [], shared: 0, barred: [], spurArcs: first ?? [], rank: 0 }]);
}

/** The first k, without the search for one more. */
export function* firstOf<T>(items: Iterable<T>, k: number): Generator<T, void> {
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count === k) return;
  }
}
