/** Judges answers about whether a path or a negative cycle exists, each by finding one or proving that there is none. */
import { inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { provenSearch } from "../../../graph/exact/search.ts";
import { findNode } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { exactArcsOf, provenTree } from "../model/exact.ts";
import { tailOf, type Network } from "../model/network.ts";
import type { Found } from "../model/query.ts";
import { routeName } from "../model/refusals.ts";
import { arcsAlong, firstRepeated, idsOf, lengthOf, wholeLengthOf } from "../model/routes.ts";
import { nodesTo } from "../model/tree.ts";
import { inReach, isPathLike, malformed, missingEdge, outOfReach, unknownNode } from "./verify-path.ts";

const NOT_BOOLEAN = malformed("The answer", "true or false");

export function verifyHasPath(found: Found, answer: unknown): Problem[] {
  const { network, tree, target } = found;
  if (typeof answer !== "boolean") return NOT_BOOLEAN;
  if (answer === inReach(found, target)) return [];
  if (answer) return [outOfReach(found, target)];
  const nodes = nodesTo(network, tree, target);
  const message = `The answer says that there is no path, but ${routeName(network.graph, nodes)} is one.`;
  return [{ rule: "path-left-out", message, witness: { path: idsOf(network, nodes) } }];
}

/** The problem of denying a negative cycle in reach of these nodes, if there is one. */
function cycleLeftOut(network: Network, starts: readonly number[]): Problem[] {
  const { cycle } = provenSearch(exactArcsOf(network), starts);
  if (!cycle) return [];
  const nodes = cycle.map((arc) => tailOf(network, arc));
  const message = `The answer says that there is no negative cycle, but ${routeName(network.graph, [...nodes, nodes[0]])} costs ${formatNumber(lengthOf(network, cycle).value)}.`;
  return [{ rule: "cycle-left-out", message, witness: { cycle: idsOf(network, nodes) } }];
}

export function verifyHasNegativeCycle(network: Network, answer: unknown): Problem[] {
  if (typeof answer !== "boolean") return NOT_BOOLEAN;
  const denied = cycleLeftOut(network, [...network.graph.nodeIds.keys()]);
  if (!answer) return denied;
  const why = network.lowest < 0 ? "Some edges are negative, but every cycle costs 0 or more." : "No edge is negative.";
  return denied.length > 0 ? [] : [{ rule: "no-negative-cycle", message: `There is no negative cycle. ${why}` }];
}

/** Any negative cycle in reach passes, with or without its first node again at the end. Null says that there is none. */
export function verifyNegativeCycle(network: Network, source: number, answer: unknown): Problem[] {
  const { graph } = network;
  const given = answer === null ? [] : answer;
  if (!isPathLike(given)) return malformed("A cycle", "a list of node ids");
  if (given.length === 0) return cycleLeftOut(network, [source]);
  const nodes = given.map((id) => findNode(graph, String(id)));
  if (nodes.includes(-1)) return unknownNode(String(given[nodes.indexOf(-1)]));
  const ring = nodes.length > 1 && nodes[0] === nodes.at(-1) ? nodes : [...nodes, nodes[0]];
  const arcs = arcsAlong(network, ring);
  const gap = arcs.indexOf(-1);
  if (gap >= 0) return [missingEdge(graph, ring[gap], ring[gap + 1])];

  const [name, witness] = [routeName(graph, ring), { cycle: idsOf(network, ring.slice(0, -1)) }];
  const fault = (rule: string, says: string) => [{ rule, message: `The cycle ${name} ${says}.`, witness }];
  const repeated = firstRepeated(ring.slice(1));
  if (repeated !== undefined) return fault("repeated-node", `visits ${nodeName(graph, repeated)} twice`);
  const free = {
    ...network,
    wide: undefined,
    exact: true,
    lengths: network.lengths.map((each) => (each < Infinity ? 0 : each)),
  };
  if (provenTree(free, [source]).distance[ring[0]] === Infinity)
    return fault("unreachable", `cannot be reached from ${nodeName(graph, source)}`);
  const total = lengthOf(network, arcs);
  if (total.doubt > 0 && Math.abs(total.value) <= total.doubt) return inexact(`The cost of ${name}`, total, witness);
  if (wholeLengthOf(network, arcs) < 0n) return [];
  return fault("not-a-negative-cycle", `costs ${formatNumber(total.value)}, which is not negative`);
}
