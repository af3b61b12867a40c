/** Runs and checks the search for every shortest path. */
import type { Problem } from "../../../contracts/entry.ts";
import { edgeRef } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { defineEvents } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { checkDistances } from "../checks/distances.ts";
import { takeCensus } from "../kernels/count.ts";
import { eachTightPath, findTightArcs, measure, type TightArcs } from "../kernels/tight.ts";
import { isTight, provenTree, roundedDistance } from "../model/exact.ts";
import { tailOf } from "../model/network.ts";
import { queryOf, type PathContext } from "./query.ts";

/** `tight` and `slack` carry the numbers of a step about an arc. `back` and `retreat` have the arc's head as node. */
export const ALL_PATHS_EVENTS = defineEvents({
  measure: { round: true },
  tight: { counts: "edges examined" },
  slack: { counts: "edges examined" },
  prune: { round: true },
  search: { round: true },
  back: { counts: "steps back" },
  retreat: {},
  found: {},
  done: { round: true },
});
const { kind } = ALL_PATHS_EVENTS;

/** The steps show the walk to this many paths. The rest are made when their page is turned to. */
const PATHS_WALKED = 20;

export interface AllPathsAnswer {
  readonly distance: Float64Array;
  readonly tight: TightArcs;
  readonly count: bigint | undefined;
  /** For each edge on a shortest path, the way it is crossed: 1, -1, or 2 for both. */
  readonly crossed: Int8Array;
  /** Says that the distance has lost its exactness, if it has. */
  readonly rounded?: string;
}

/** The registers are `distance`, `tight` (by edge, like `crossed`) and `onward`, the edge by which a walked node goes on. */
export function findAllPaths(context: PathContext, recorder: Recorder): AllPathsAnswer {
  const { graph } = context;
  const query = queryOf(context);
  const { size, scale } = query.network;
  const tree = measure(query);
  const { distance } = tree;
  const shown = {
    distance: recorder.register("distance", size, Infinity),
    tight: recorder.register("tight", graph.sources.length, 0),
    onward: recorder.register("onward", size, -1),
  };
  for (const node of tree.order) recorder.set(shown.distance, node, distance[node] / scale);
  recorder.step(kind.measure, query.sources[0]);

  const crossed = new Int8Array(graph.sources.length);
  const cross = (edge: number, head: number) =>
    (crossed[edge] = crossed[edge] !== 0 ? 2 : graph.targets[edge] === head ? 1 : -1);
  const tight = findTightArcs(query, tree, (u, v, edge, length, isTight) => {
    if (isTight) recorder.set(shown.tight, edge, cross(edge, v));
    // Going against the distances on an undirected edge is never tight, and would only double the steps.
    else if (!graph.directed && distance[u] > distance[v]) return;
    recorder.step(isTight ? kind.tight : kind.slack, v, edge, {
      atTail: distance[u] / scale,
      weight: length / scale,
      atHead: distance[v] / scale,
    });
  });

  const countCrossed = () => crossed.reduce((total, way) => total + (way === 0 ? 0 : 1), 0);
  const before = countCrossed();
  const { count, used } = takeCensus(tight);
  crossed.fill(0);
  for (let v = 0; v < size; v++) {
    for (let arc = tight.offsets[v]; arc < tight.offsets[v + 1]; arc++) if (used[arc]) cross(tight.edges[arc], v);
  }
  for (const edge of tight.edges) recorder.set(shown.tight, edge, crossed[edge]);
  recorder.step(kind.prune, query.target, -1, { tight: before, kept: countCrossed() });

  const move = (step: number) => (node: number, arc: number) => {
    recorder.set(shown.onward, tight.tails[arc], step === kind.back ? tight.edges[arc] : -1);
    recorder.step(step, node, tight.edges[arc]);
  };
  const routes = eachTightPath(tight, { back: move(kind.back), retreat: move(kind.retreat) });
  let walked = 0;
  for (; walked < PATHS_WALKED && walked < (count ?? Infinity);) {
    recorder.step(kind.search, query.target, -1, { path: walked + 1 });
    if (routes.next().done) break;
    recorder.step(kind.found, tight.source, -1, { path: ++walked });
  }
  for (const node of tree.order) recorder.set(shown.onward, node, -1);
  recorder.step(kind.done, -1, -1, {
    paths: walked,
    more: walked < (count ?? PATHS_WALKED + 1) && walked === PATHS_WALKED ? 1 : 0,
  });
  return { distance, tight, count, crossed, rounded: roundedDistance(query.network, tree, query.target) };
}

/** The distances are right, and the arcs that the paths are made from are exactly the tight ones. */
export function checkAllPaths(context: PathContext, { distance, tight }: AllPathsAnswer): Problem[] {
  const { network, sources, target } = queryOf(context);
  const { graph, heads, edges, lengths, size } = network;
  const problems = checkDistances(network, { sources, labels: distance, limit: Infinity });
  if (problems.length > 0) return problems;
  const blame = (rule: string, edge: number, says: string): Problem[] => [
    { rule, message: `Edge ${edgeName(graph, edge)} ${says}.`, witness: { edge: edgeRef(graph, edge) } },
  ];
  const listed = new Map<number, number>();
  for (let v = 0; v < size; v++) {
    for (let arc = tight.offsets[v]; arc < tight.offsets[v + 1]; arc++)
      listed.set(tight.tails[arc] * size + v, tight.edges[arc]);
  }
  const tree = provenTree(network, sources);
  const unconfirmed = new Map(listed);
  for (let arc = 0; arc < heads.length; arc++) {
    const [u, v] = [tailOf(network, arc), heads[arc]];
    if (distance[u] + lengths[arc] === Infinity || !isTight(network, tree, u, v, lengths[arc])) continue;
    if (listed.get(u * size + v) === edges[arc]) unconfirmed.delete(u * size + v);
    const useful =
      u !== v && u !== target && v !== sources[0] && Math.max(distance[u], distance[v]) <= distance[target];
    if (useful && !listed.has(u * size + v))
      return blame("tight-edge-left-out", edges[arc], "is tight, but was left out");
  }
  const [loose] = unconfirmed.values();
  return loose === undefined ? [] : blame("edge-not-tight", loose, "is used, but is not tight");
}
