/** What must hold at each step of a search for shortest paths. */
import { formsOf } from "../../checking/forms.ts";
import { judge } from "../../checking/judge.ts";
import { isAbout, isBelow } from "../../checking/log/referee.ts";
import { INEXACT } from "../../checking/totals.ts";
import type { Board } from "../../contracts/board.ts";
import type { CatalogEntry } from "../../contracts/calls.ts";
import type { Problem } from "../../contracts/entry.ts";
import type { RawArgs } from "../../contracts/params.ts";
import type { Referee } from "../../contracts/referee.ts";
import { edgeRef } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { formatNumber } from "../../graph/values.ts";
import { isSearch, searchArgs } from "./answers.ts";
import { bestRoute, checkPath } from "./checks/verify-path.ts";
import { A_STAR, ALL_SHORTEST_PATHS, BELLMAN_FORD } from "./methods.ts";
import { provenTree } from "./model/exact.ts";
import { lightestArc, reversed } from "./model/network.ts";
import { queryOfArgs } from "./model/query.ts";
import { standsForInfinity } from "./stand-ins.ts";

/** Following every way into a larger hub at each of its steps would take quadratic time. */
const MOST_WAYS_IN = 1000;

export default function searchReferee(
  { graph, state }: Board,
  entry: CatalogEntry,
  given: RawArgs,
): Referee | undefined {
  if (!isSearch(entry.name)) return undefined;
  const args = searchArgs(given, entry.params.weight?.fallback);
  const query = queryOfArgs(graph, args);
  const { network, sources, target } = query;
  const found = { ...query, limit: Infinity, tree: provenTree(network, sources) };
  const truth = found.tree.distance.map((distance) => distance / network.scale);
  const name = (node: number) => nodeName(graph, node);
  // A log ends with distances, even where the task is to find every path.
  const [form] = formsOf(
    ALL_SHORTEST_PATHS.calls.includes(entry.name) ? { ...entry, name: "dijkstra_path" } : entry,
    args,
  );

  const guided = A_STAR.calls.includes(entry.name);
  const settles = !BELLMAN_FORD.calls.includes(entry.name);
  const inOrder = settles && !guided && network.lowest === 0;
  const isSource = new Set(sources);
  const byDistance = found.tree.order.filter((node) => !isSource.has(node)).sort((u, v) => truth[u] - truth[v]);
  let nearest = 0;
  /** Every distance that each node has had. Bellman-Ford may build on an older one. */
  const history = new Map<number, number[]>();

  /** Slips that would fit the last distances, but not the steps that led to them. */
  const ruledOut = new Set<string>();

  /** The best route to the node, with its last edge as the place of the fault. */
  function about(rule: string, node: number, says: string, link = "but"): Problem {
    if (truth[node] === Infinity) {
      return { rule, message: `${says}, but no path leads to it.`, witness: { nodes: [graph.nodeIds[node]] } };
    }
    const route = bestRoute(found, node);
    const arc = found.tree.arcs[node];
    const edge = arc < 0 ? undefined : edgeRef(graph, network.edges[arc]);
    return { rule, message: `${says}, ${link} ${route.says}.`, witness: { ...route.witness, edge } };
  }

  function continuesAPath(node: number, distance: number): boolean {
    const { offsets, heads, lengths, scale } = reversed(network);
    if (offsets[node + 1] - offsets[node] > MOST_WAYS_IN) return true;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const adds = (from: number) => isAbout(from + lengths[arc] / scale, distance);
      if (adds(truth[heads[arc]]) || history.get(heads[arc])?.some(adds)) return true;
    }
    return false;
  }

  return {
    rules: [
      "Each step uses the graph's own nodes and edges. Each distance adds up along an edge, and never rises.",
      settles &&
        `${guided ? "The target" : "A node"} is visited only at its true distance${inOrder ? ", nearest first" : ""}.`,
      "Each path is a shortest one, and the last distances are right.",
    ]
      .filter(Boolean)
      .join(" "),
    edgeOf: (u, v) => network.edges[lightestArc(network, u, v)] ?? -1,
    distanceOf: (logged) => (standsForInfinity(logged, network) ? Infinity : logged),

    dist(node, distance) {
      if (distance === Infinity) return undefined;
      const given = `${name(node)} is given the distance ${formatNumber(distance)}`;
      const witness = { nodes: [graph.nodeIds[node]] };
      if (isBelow(distance, truth[node]))
        return about("distance-not-achieved", node, given, "which no path achieves: even");
      if (isBelow(state.dist[node], distance)) {
        return {
          rule: "distance-rose",
          message: `${given}, although it already had ${formatNumber(state.dist[node])}.`,
          witness,
        };
      }
      if (isBelow(distance, state.dist[node]) && state.dist[node] < Infinity) ruledOut.add("done-when-pushed");
      if (!history.get(node)?.push(distance)) history.set(node, [distance]);
      if (isAbout(distance, truth[node]) || (isSource.has(node) && distance === 0) || continuesAPath(node, distance))
        return undefined;
      const message = `${given}, but no edge into it adds up to that from any distance so far.`;
      return { rule: "distance-not-achieved", message, witness };
    },

    visit(node) {
      const distance = state.dist[node];
      if (target >= 0 && state.dist[target] < Infinity) ruledOut.add("stopped-when-seen");
      // A queue with stale entries gives a node again, and one that holds every node ends with those out of reach.
      if (!settles || state.visited[node] || (guided && node !== target)) return undefined;
      if (distance < Infinity && !isAbout(distance, truth[node]))
        return about("settled-at-wrong-distance", node, `${name(node)} is settled at ${formatNumber(distance)}`);
      while (nearest < byDistance.length && state.visited[byDistance[nearest]]) nearest++;
      const waiting = byDistance[nearest];
      if (!inOrder || waiting === undefined || !isBelow(truth[waiting], truth[node])) return undefined;
      const [far, near] = [node, waiting].map((each) => `${name(each)}, at ${formatNumber(truth[each])},`);
      const held = state.dist[waiting];
      const aside =
        held < Infinity && !isAbout(held, truth[waiting]) ? ` The log still has it at ${formatNumber(held)}.` : "";
      const message = `${far} is settled out of order: ${near} is nearer and still waiting.${aside}`;
      return {
        rule: "settled-out-of-order",
        message,
        witness: { nodes: [graph.nodeIds[node], graph.nodeIds[waiting]] },
      };
    },

    path: (nodes) =>
      checkPath(
        found,
        nodes[nodes.length - 1],
        nodes.map((node) => graph.nodeIds[node]),
      ).find(({ rule }) => rule !== INEXACT),

    ending() {
      if (state.dist.every((distance) => distance === Infinity)) return undefined;
      const last = (node: number) => {
        const unsaid = isSource.has(node) && state.dist[node] === Infinity;
        return unsaid || isAbout(state.dist[node], truth[node]) ? truth[node] : state.dist[node];
      };
      const answer = target >= 0 ? last(target) : new Map(graph.nodeIds.map((id, node) => [id, last(node)]));
      const verdict = judge(form.entry, graph, form.args, answer);
      return { ...verdict, slips: verdict.slips?.filter((slip) => !ruledOut.has(slip.name)) };
    },
  };
}
