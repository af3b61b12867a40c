/** Judges one claimed path or distance against distances whose proof has been tested. */
import { inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { edgesBetween } from "../../../graph/adjacency.ts";
import { exactSum, totalOf, type Total } from "../../../graph/exact/totals.ts";
import { isHuge } from "../../../graph/exact/units.ts";
import { edgeRef, findNode, type Graph } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { distanceTo, isTight } from "../model/exact.ts";
import { slackOf } from "../model/network.ts";
import type { Found, Query } from "../model/query.ts";
import { routeName, show, sourcesName } from "../model/refusals.ts";
import { arcsAlong, firstRepeated, idsOf } from "../model/routes.ts";
import { arcsTo, nodesTo } from "../model/tree.ts";
import { pathTo } from "../model/views.ts";
import { compareDistance, toWorking } from "./distances.ts";

export const malformed = (what: string, wanted: string): Problem[] => [
  { rule: "malformed", message: `${what} must be ${wanted}.` },
];

export const unknownNode = (id: string): Problem[] => [
  { rule: "unknown-node", message: `The answer names ${JSON.stringify(id)}, which is not a node of the graph.` },
];

/** A claimed distance. JSON has no infinity, so null also says that there is no path. */
export const asDistance = (value: unknown): number | undefined =>
  value === null ? Infinity : typeof value === "number" && value > -Infinity ? value : undefined;

export const isPathLike = (value: unknown): value is (string | number)[] =>
  Array.isArray(value) && [...value].every((id) => typeof id === "string" || typeof id === "number");

export const inReach = ({ tree, limit }: Found, node: number): boolean =>
  tree.distance[node] < Infinity && tree.distance[node] <= Math.max(0, limit);

/** "A → B → C costs 7", with that path as a witness. */
export function bestRoute({ network, tree }: Found, node: number) {
  return {
    says: `${routeName(network.graph, nodesTo(network, tree, node))} costs ${show(network, tree.distance[node])}`,
    witness: { path: pathTo(network, tree, node), nodes: [network.graph.nodeIds[node]] },
  };
}

export function outOfReach(found: Found, node: number): Problem {
  const { graph } = found.network;
  if (found.tree.distance[node] < Infinity) {
    const { says, witness } = bestRoute(found, node);
    return { rule: "past-cutoff", message: `${nodeName(graph, node)} is past the cutoff: even ${says}.`, witness };
  }
  const message = `No path leads from ${sourcesName(graph, found.sources)} to ${nodeName(graph, node)}.`;
  return { rule: "unreachable", message, witness: { nodes: [graph.nodeIds[node]] } };
}

export function leftOut(found: Found, node: number): Problem {
  const { says, witness } = bestRoute(found, node);
  const message = `The answer has no path to ${nodeName(found.network.graph, node)}, but ${says}.`;
  return { rule: "path-left-out", message, witness };
}

/** Says that a node's distance cannot be judged to the last digit, if it cannot. */
export function inexactAt({ network, tree }: Found, node: number): Problem[] {
  const { graph } = network;
  const witness = { nodes: [graph.nodeIds[node]] };
  return inexact(`The distance to ${nodeName(graph, node)}`, distanceTo(network, tree, node), witness);
}

export function checkLength(found: Found, node: number, answer: unknown): Problem[] {
  const { network, tree } = found;
  const claimed = asDistance(answer);
  if (claimed === undefined) return malformed("The distance", "a number");
  if (claimed === Infinity && inReach(found, node)) return [leftOut(found, node)];
  if (!inReach(found, node)) return claimed === Infinity ? [] : [outOfReach(found, node)];
  if (compareDistance(network, tree, node, toWorking(network, claimed)) !== "other") return inexactAt(found, node);
  const gap = toWorking(network, claimed) - tree.distance[node];
  const { says, witness } = bestRoute(found, node);
  const verdict = gap > 0 ? `too high: ${says}` : `too low: no path is that short. At best, ${says}`;
  const message = `The distance ${formatNumber(claimed)} to ${nodeName(network.graph, node)} is ${verdict}.`;
  return [{ rule: gap > 0 ? "distance-too-high" : "distance-too-low", message, witness }];
}

export function missingEdge(graph: Graph, u: number, v: number): Problem {
  const step = `The path goes from ${nodeName(graph, u)} to ${nodeName(graph, v)}`;
  const [hidden] = edgesBetween(graph, u, v);
  if (hidden !== undefined) {
    return {
      rule: "hidden-edge",
      message: `${step}, but the weight hides that edge.`,
      witness: { edge: edgeRef(graph, hidden) },
    };
  }
  const why = edgesBetween(graph, v, u).length > 0 ? "the edge between them goes the other way" : "no edge joins them";
  const edge = { source: graph.nodeIds[u], target: graph.nodeIds[v], index: -1 };
  return { rule: "missing-edge", message: `${step}, but ${why}.`, witness: { edge } };
}

/** By how much a path is longer than the tree's. Shared edges cancel, along with any doubt about their weights. */
function detourOf({ network, tree }: Found, arcs: readonly number[], target: number): Total {
  const [theirs, ours] = [new Set(arcs), new Set(arcsTo(network, tree, target))];
  const only = (some: Set<number>, others: Set<number>, sign: number) =>
    [...some].filter((arc) => !others.has(arc)).map((arc) => sign * network.lengths[arc]);
  return totalOf([...only(theirs, ours, 1), ...only(ours, theirs, -1)]);
}

function faultOfRoute({ network, sources }: Query, target: number, nodes: readonly number[]): Problem[] {
  const { graph } = network;
  const fault = (rule: string, node: number, says: string): Problem[] => [
    { rule, message: `The path ${routeName(graph, nodes)} ${says}.`, witness: { nodes: [graph.nodeIds[node]] } },
  ];
  const last = nodes[nodes.length - 1];
  if (!sources.includes(nodes[0]))
    return fault("wrong-start", nodes[0], `does not start at ${sourcesName(graph, sources)}`);
  if (last !== target) return fault("wrong-end", last, `does not end at ${nodeName(graph, target)}`);
  const gap = arcsAlong(network, nodes).indexOf(-1);
  if (gap >= 0) return [missingEdge(graph, nodes[gap], nodes[gap + 1])];
  const repeated = firstRepeated(nodes);
  return repeated === undefined ? [] : fault("repeated-node", repeated, `visits ${nodeName(graph, repeated)} twice`);
}

/** The nodes of a claimed path, and what keeps it from being a simple one to `target`. */
export function readSimplePath(query: Query, target: number, ids: readonly (string | number)[]) {
  const nodes = ids.map((id) => findNode(query.network.graph, String(id)));
  const stranger = nodes.indexOf(-1);
  return { nodes, problems: stranger < 0 ? faultOfRoute(query, target, nodes) : unknownNode(String(ids[stranger])) };
}

/** The first fault of a path that should be a shortest one to `target`. An empty path says that there is none. */
export function checkPath(found: Found, target: number, answer: unknown): Problem[] {
  const { network, tree } = found;
  const { graph } = network;
  if (answer === null) return checkPath(found, target, []);
  if (!isPathLike(answer)) return malformed("A path", "a list of node ids");
  if (answer.length === 0) return inReach(found, target) ? [leftOut(found, target)] : [];
  const { nodes, problems } = readSimplePath(found, target, answer);
  if (problems.length > 0) return problems;

  const [ids, arcs] = [idsOf(network, nodes), arcsAlong(network, nodes)];
  const lengths = arcs.map((arc) => network.lengths[arc]);
  const astray = lengths.findIndex((length, at) => {
    if (network.wide) return !isTight(network, tree, nodes[at], nodes[at + 1], length);
    const from = tree.distance[nodes[at]];
    return from + length > tree.distance[nodes[at + 1]] + 2 * slackOf(network, from, length);
  });
  if (astray < 0 && !inReach(found, target)) return [outOfReach(found, target)];
  const doubtful = () => inexact(`The length of ${routeName(graph, nodes)}`, totalOf(lengths), { path: ids });
  if (astray < 0) return lengths.some(isHuge) ? doubtful() : [];
  if (network.wide) {
    const { value, doubt } = detourOf(found, arcs, target);
    if (value <= doubt) return [...doubtful(), ...inexactAt(found, target)].slice(0, 1);
  }
  const node = nodes[astray + 1];
  const { says, witness } = bestRoute(found, node);
  const detour =
    node === target
      ? ""
      : ` It reaches ${nodeName(graph, node)} at ${show(network, exactSum(lengths.slice(0, astray + 1)))}.`;
  const message = `The path ${routeName(graph, nodes)} costs ${show(network, exactSum(lengths))}.${detour} But ${says}.`;
  return [
    { rule: "path-not-shortest", message, witness: { ...witness, edge: edgeRef(graph, network.edges[arcs[astray]]) } },
  ];
}
