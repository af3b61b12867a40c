/** Classic faults of programs that search from both ends, rank paths or measure betweenness. */
import { readingSlips, rightIf } from "../../checking/slips.ts";
import type { Attempt, Suspect } from "../../contracts/calls.ts";
import { directBothWays } from "../../graph/edits.ts";
import { findNode } from "../../graph/graph.ts";
import { Heap } from "../../graph/heap.ts";
import { formatNumber } from "../../graph/values.ts";
import { meet } from "./kernels/bidirectional.ts";
import { fullTree } from "./kernels/search.ts";
import { reversed } from "./model/network.ts";
import { queryOfArgs, type Query } from "./model/query.ts";
import { arcsAlong, pathLength } from "./model/routes.ts";
import { arcsTo } from "./model/tree.ts";

const isSame = (a: number, b: number) => formatNumber(a) === formatNumber(b);
const nodesOf = ({ network }: Query, ids: readonly unknown[]) => ids.map((id) => findNode(network.graph, String(id)));

/** The length of a claimed path, or the number that stands for it. It is NaN for anything else. */
function lengthIn(query: Query, value: unknown): number {
  if (!Array.isArray(value)) return typeof value === "number" ? value : NaN;
  const nodes = nodesOf(query, value);
  const isPath = !nodes.includes(-1) && !arcsAlong(query.network, nodes).includes(-1);
  return isPath ? pathLength(query.network, nodes).value : NaN;
}

/** The lengths through the first node that both searches reach, and through the first that both would settle. */
function firstMeetings(query: Query): number[] {
  const { network, sources, target } = query;
  const lengths: number[] = [];
  meet(query, { settle() {}, examine() {}, meet: (_, length) => lengths.length > 0 || lengths.push(length) });
  const trees = [fullTree(network, sources), fullTree(reversed(network), [target])];
  const seen = new Set<number>();
  for (let turn = 0; turn < 2 * network.size; turn++) {
    const node = trees[turn % 2].order.at(turn >> 1);
    if (node === undefined) break;
    if (seen.has(node)) return [...lengths, trees[0].distance[node] + trees[1].distance[node]];
    seen.add(node);
  }
  return lengths;
}

export const firstMeetingSlip = ({ graph, args, shape, answer }: Attempt): Suspect => ({
  name: "stopped-at-first-meeting",
  message:
    "This is the path through the node where the two searches first meet. Go on until the least distances in the two queues add up to the best path so far.",
  variant() {
    const query = queryOfArgs(graph, args);
    if (query.network.lowest < 0) return false;
    const claimed = lengthIn(query, shape.id === "distanceAndPath" && Array.isArray(answer) ? answer[0] : answer);
    const best = fullTree(query.network, query.sources).distance[query.target];
    return firstMeetings(query).some((length) => length > best && isSame(length / query.network.scale, claimed));
  },
});

/** The lengths of the k shortest routes, where a route may come back to a node. */
function walkLengths({ network, sources, target }: Query, k: number): number[] {
  const { offsets, heads, lengths, scale } = network;
  const [visits, queue] = [new Int32Array(network.size), new Heap()];
  const found: number[] = [];
  queue.push(sources[0], 0);
  while (queue.size > 0 && found.length < k) {
    const [far, u] = [queue.leastKey, queue.pop()];
    if (visits[u]++ >= k) continue;
    if (u === target) found.push(far / scale);
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
      if (lengths[arc] < Infinity) queue.push(heads[arc], far + lengths[arc]);
  }
  return found;
}

/** The lengths that come of deleting each path's edges before the next search. */
function disjointLengths({ network, sources, target }: Query, k: number): number[] {
  const found: number[] = [];
  for (let rest = network; found.length < k;) {
    const tree = fullTree(rest, sources);
    if (tree.distance[target] === Infinity) break;
    found.push(tree.distance[target] / network.scale);
    const used = new Set(arcsTo(rest, tree, target).map((arc) => network.edges[arc]));
    rest = { ...rest, lengths: rest.lengths.map((length, arc) => (used.has(network.edges[arc]) ? Infinity : length)) };
  }
  return found;
}

function rankingSlips({ graph, args, answer }: Attempt): Suspect[] {
  const gives = (lengthsOf: typeof walkLengths) => () => {
    const query = queryOfArgs(graph, args);
    if (!Array.isArray(answer) || answer.length < 2 || query.network.lowest < 0) return false;
    const lengths = lengthsOf(query, Math.min(Number(args.k ?? Infinity), answer.length + 1));
    return lengths.length === answer.length && lengths.every((each, at) => isSame(each, lengthIn(query, answer[at])));
  };
  return [
    rightIf("nodes-may-repeat", "a route may pass through a node twice", gives(walkLengths)),
    {
      name: "edges-removed-for-good",
      message: "This is what comes of deleting each path's edges before the next search. The paths may share edges.",
      variant: gives(disjointLengths),
    },
  ];
}

const betweennessSlips = ({ graph, args }: Attempt): Suspect[] => [
  rightIf("normalization", `the values are ${args.normalized ? "not " : ""}divided by the number of pairs`, () => ({
    args: { normalized: !args.normalized },
  })),
  rightIf("endpoints", `a path ${args.endpoints ? "does not count" : "counts"} for its two ends`, () => ({
    args: { endpoints: !args.endpoints },
  })),
  rightIf(
    "pairs-counted-twice",
    "each pair counts once each way, and nothing is divided",
    () => !graph.directed && { graph: directBothWays(graph), args: { normalized: false } },
  ),
];

/** For the calls whose answer is no shortest path or distance. */
export const routeSlips = (attempt: Attempt): Suspect[] => [
  ...("k" in attempt.params ? rankingSlips(attempt) : []),
  ...("normalized" in attempt.params ? betweennessSlips(attempt) : []),
  // Too many misreadings would turn a yes into a no.
  ...(typeof attempt.answer === "boolean" || attempt.answer === null
    ? []
    : readingSlips(attempt, { noun: "weight", missing: 1, hops: true })),
];
