/** Groups are the components if each holds together by itself, and no two of them belong together. */
import type { Problem } from "../../../contracts/entry.ts";
import { incidence, incoming, outgoing } from "../../../graph/adjacency.ts";
import { edgeRef, findNode, type Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { orderOrCycle } from "../model/acyclic.ts";
import { membersOf, quotientOf, requireKind, type ComponentKind, type Partition } from "../model/partition.ts";
import { findPath, pathWitness, reach, type Walk } from "../model/reach.ts";
import { idsOf, route } from "../model/words.ts";
import { distinctNodes, idListsIn, malformed, missingNodes } from "./nodes.ts";

function notConnected(graph: Graph, from: number, to: number): Problem {
  const message = `The answer puts ${spokenName(graph, from)} and ${spokenName(graph, to)} together, but no path leads from the first to the second.`;
  return { rule: "not-connected", message, witness: { nodes: idsOf(graph, [from, to]) } };
}

/** The fault in a pair of nodes, which is either kept together without a path each way, or joined by way of another group. */
function faultOfPair(graph: Graph, { partOf }: Partition, u: number, v: number): Problem {
  const path = (from: number, to: number) => findPath(graph, outgoing(graph), from, to);
  const [there, back] = [path(u, v), path(v, u)];
  if (!there || !back) return there ? notConnected(graph, v, u) : notConnected(graph, u, v);
  const outsider = [...there.nodes, ...back.nodes].find((node) => partOf[node] !== partOf[u]) as number;
  const [out, home] = [path(u, outsider), path(outsider, u)] as Walk[];
  return {
    rule: "component-split",
    message: `The answer keeps ${spokenName(graph, u)} and ${spokenName(graph, outsider)} apart, but each can reach the other: ${route(graph, out.nodes)}, and ${route(graph, home.nodes)}.`,
    witness: pathWitness(graph, {
      nodes: [...out.nodes, ...home.nodes.slice(1)],
      edges: [...out.edges, ...home.edges],
    }),
  };
}

export function checkStrong(graph: Graph, partition: Partition): Problem[] {
  const { partOf } = partition;
  const leaders = membersOf(partition).map(([first]) => first);
  for (const arcs of [outgoing(graph), incoming(graph)]) {
    const stray = reach(arcs, leaders, (_, from, to) => partOf[from] === partOf[to]).partOf.indexOf(-1);
    if (stray >= 0) return [faultOfPair(graph, partition, leaders[partOf[stray]], stray)];
  }
  const contracted = quotientOf(graph, partition);
  const { cycle } = orderOrCycle(contracted, (edge) => contracted.sources[edge] !== contracted.targets[edge]);
  return cycle ? [faultOfPair(graph, partition, graph.sources[cycle.edges[0]], graph.targets[cycle.edges[0]])] : [];
}

export function checkPieces(graph: Graph, partition: Partition): Problem[] {
  const { partOf } = partition;
  const edge = graph.sources.findIndex((source, each) => partOf[source] !== partOf[graph.targets[each]]);
  if (edge >= 0) {
    const message = `The answer keeps the two ends of the edge ${edgeName(graph, edge)} apart.`;
    return [{ rule: "component-split", message, witness: { edge: edgeRef(graph, edge) } }];
  }
  const leaders = membersOf(partition).map(([first]) => first);
  const stray = reach(incidence(graph), leaders).partOf.indexOf(-1);
  return stray < 0 ? [] : [notConnected(graph, leaders[partOf[stray]], stray)];
}

export function verifyComponents(graph: Graph, kind: ComponentKind, answer: unknown): Problem[] {
  requireKind(graph, kind);
  const groups = idListsIn(answer);
  if (!groups || groups.some((ids) => ids.length === 0))
    return malformed('a list of groups of nodes, such as [["a", "b"], ["c"]]');
  const { nodes, problems } = distinctNodes(graph, groups.flat());
  if (problems.length > 0) return problems;
  if (nodes.length < graph.nodeIds.length) return missingNodes(graph, nodes);
  const partOf = new Int32Array(nodes.length);
  groups.forEach((ids, part) => ids.forEach((id) => (partOf[findNode(graph, id)] = part)));
  return (kind === "strong" ? checkStrong : checkPieces)(graph, { count: groups.length, partOf });
}
