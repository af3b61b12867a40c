import { EdgewiseError } from "../../../graph/errors.ts";
import { exactSum } from "../../../graph/exact/totals.ts";
import { edgeRef, requireNode, type Graph, type NodeId } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { tailOf, type Network, type Units } from "./network.ts";

/** A number in working units, as people read it. */
export const show = ({ scale }: Units, value: number): string => formatNumber(value / scale);

/** "A → B → C", with the middle of a long route left out. */
export function routeName(graph: Graph, nodes: readonly number[], most = 14): string {
  const names = (part: readonly number[]) => part.map((node) => nodeName(graph, node));
  const parts =
    nodes.length > most ? [...names(nodes.slice(0, most - 4)), "…", ...names(nodes.slice(-3))] : names(nodes);
  return parts.join(" → ");
}

/** "A", or "any of A, B and C". */
export function sourcesName(graph: Graph, sources: readonly number[], several = "any of "): string {
  const names = sources.map((node) => nodeName(graph, node));
  return `${names.length > 1 ? several : ""}${listOf(names, 5)}`;
}

/** The indices of the sources, each once. */
export function requireSources(graph: Graph, ids: Iterable<NodeId>): number[] {
  if (typeof ids === "string" || !ids?.[Symbol.iterator]) {
    throw new EdgewiseError("InvalidArgument", "The sources must be a list of node ids.");
  }
  const sources = [...new Set(Array.from(ids, (id) => requireNode(graph, id)))];
  if (sources.length === 0) throw new EdgewiseError("InvalidArgument", "A search needs at least one source.");
  return sources;
}

export function refuseNegativeWeights(network: Network, method: string): void {
  if (network.lowest === 0) return;
  const { graph, lengths, edges } = network;
  const arc = lengths.findIndex((length) => length < 0);
  const message = `Edge ${edgeName(graph, edges[arc])} weighs ${show(network, lengths[arc])}, and ${method} cannot take a negative weight.`;
  throw new EdgewiseError("NegativeWeight", message, { edge: edgeRef(graph, edges[arc]) });
}

/** The refusal for a cycle, given as its arcs in order. */
export function negativeCycle(network: Network, arcs: readonly number[]): EdgewiseError {
  const { graph, lengths, edges } = network;
  const nodes = arcs.map((arc) => tailOf(network, arc));
  const total = exactSum(arcs.map((arc) => lengths[arc]));
  const bothWays = arcs.length === 2 && edges[arcs[0]] === edges[arcs[1]];
  const message =
    `The cycle ${routeName(graph, [...nodes, nodes[0]])} costs ${show(network, total)}, so each lap makes a path shorter and none is the shortest.` +
    (bothWays ? " An undirected edge can be crossed back and forth." : "");
  return new EdgewiseError("NegativeCycle", message, {
    cycle: nodes.map((node) => graph.nodeIds[node]),
    edges: arcs.map((arc) => edgeRef(graph, edges[arc])),
  });
}

export function refuseLargeMatrix(size: number, most: number, what: string): void {
  if (size <= most) return;
  const message = `${what} takes at most ${plural(most, "node")}, and this graph has ${size.toLocaleString("en-US")}.`;
  throw new EdgewiseError("TooLarge", message, { limit: most });
}

export function requirePathCount(k: number, most = Infinity): number {
  if (Number.isInteger(k) && k >= 1 && k <= most) return k;
  const range = most === Infinity ? "1 or more" : `from 1 to ${most.toLocaleString("en-US")}`;
  throw new EdgewiseError("InvalidArgument", `The number of paths, k, must be a whole number, ${range}, not ${k}.`);
}

/** Paths through edges of no length cannot be counted in reasonable time. */
export function refuseWeightless(network: Network, method: string): void {
  refuseNegativeWeights(network, method);
  const { graph, lengths, edges } = network;
  const arc = lengths.findIndex((length, at) => length === 0 && graph.sources[edges[at]] !== graph.targets[edges[at]]);
  if (arc < 0) return;
  const message = `Edge ${edgeName(graph, edges[arc])} weighs 0, and ${method} needs weights above 0. Give it a small weight, merge its ends, or count hops.`;
  throw new EdgewiseError("InvalidWeight", message, { edge: edgeRef(graph, edges[arc]) });
}
