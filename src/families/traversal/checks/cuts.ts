/** Judges bridges and articulation points by the cycles of the graph, with no depth-first search and no low links. */
import type { Problem } from "../../../contracts/entry.ts";
import { edgesBetween, incidence } from "../../../graph/adjacency.ts";
import { requireProof } from "../../../graph/exact/search.ts";
import { edgeRef, findNode, otherEnd, type Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { plural } from "../../../graph/values.ts";
import { spokenName } from "../../../teaching/wording.ts";
import { flagged, requireTwoWay, type Cuts } from "../model/cuts.ts";
import { membersOf } from "../model/partition.ts";
import { pathTo, pathWitness, reach, withoutEdge, withoutNode } from "../model/reach.ts";
import { calledAll, idsOf, route } from "../model/words.ts";
import { distinctNodes, idListsIn, malformed, unknownNodes } from "./nodes.ts";

/**
 * Each edge outside a spanning forest closes one cycle with it, and cycles that share an edge are one block. A bridge
 * is on none of the cycles, and an articulation point is where two blocks meet.
 */
export function cutsByCycles(graph: Graph): Cuts {
  requireTwoWay(graph);
  const { sources, targets, nodeIds } = graph;
  const { order, via } = reach(incidence(graph), nodeIds.keys());
  const parentOf = (node: number) => otherEnd(graph, via[node], node);
  const [depth, isBridge] = [new Int32Array(nodeIds.length), new Uint8Array(sources.length)];
  for (const node of order) {
    if (via[node] < 0) continue;
    depth[node] = depth[parentOf(node)] + 1;
    isBridge[via[node]] = 1;
  }
  // A node stands for the tree edge above it, and a block is known by one of its highest edges.
  const leaders = depth.map((_, node) => node);
  const blockOf = (node: number) => {
    while (leaders[node] !== node) node = leaders[node] = leaders[leaders[node]];
    return node;
  };
  sources.forEach((u, edge) => {
    let v = targets[edge];
    if (via[u] === edge || via[v] === edge) return;
    const blocks: number[] = [];
    while (u !== v) {
      if (depth[u] < depth[v]) [u, v] = [v, u];
      blocks.push(blockOf(u));
      u = parentOf(blockOf(u));
    }
    const highest = blocks.reduce((best, block) => (depth[block] < depth[best] ? block : best), blocks[0]);
    for (const block of blocks) [leaders[block], isBridge[via[block]]] = [highest, 0];
  });
  const [seen, isPoint] = [new Int32Array(nodeIds.length).fill(-1), new Uint8Array(nodeIds.length)];
  for (const node of order) {
    for (const end of via[node] < 0 ? [] : [node, parentOf(node)]) {
      if (seen[end] >= 0 && seen[end] !== blockOf(node)) isPoint[end] = 1;
      seen[end] = blockOf(node);
    }
  }
  return { bridges: flagged(isBridge), points: flagged(isPoint) };
}

/** One item that is claimed wrongly and one that is missed, where there are such. */
function disputed(claimed: Iterable<number>, actual: Iterable<number>): [item: number, isClaimed: boolean][] {
  const [theirs, ours] = [new Set(claimed), new Set(actual)];
  const firstOnlyIn = (some: Set<number>, others: Set<number>) =>
    [...some].filter((item) => !others.has(item)).slice(0, 1);
  return [...firstOnlyIn(theirs, ours), ...firstOnlyIn(ours, theirs)].map((item) => [item, theirs.has(item)]);
}

/** Each fault is shown by removing the edge. */
export const checkBridges = (graph: Graph, claimed: Iterable<number>): Problem[] =>
  disputed(claimed, cutsByCycles(graph).bridges).map(([edge, isClaimed]) => {
    const left = withoutEdge(graph, edge);
    requireProof(isClaimed === (left.count === 1), "which edges are bridges");
    const name = edgeName(graph, edge);
    if (!isClaimed) {
      const [smaller] = membersOf(left).sort((a, b) => a.length - b.length);
      const message = `The answer leaves out the bridge ${name}. Removing it cuts off ${calledAll(graph, smaller)}.`;
      return { rule: "bridge-missed", message, witness: { edge: edgeRef(graph, edge) } };
    }
    const detour = pathTo(graph, left.via, graph.targets[edge]);
    const why =
      ["it is a loop", "a parallel edge joins its ends too"][detour.edges.length] ??
      `${route(graph, detour.nodes)} goes round it`;
    return {
      rule: "not-a-bridge",
      message: `Edge ${name} is no bridge: ${why}.`,
      witness: { ...pathWitness(graph, detour), edge: edgeRef(graph, edge) },
    };
  });

/** Each fault is shown by removing the node. */
export const checkPoints = (graph: Graph, claimed: Iterable<number>): Problem[] =>
  disputed(claimed, cutsByCycles(graph).points).map(([node, isClaimed]) => {
    const left = withoutNode(graph, node);
    requireProof(isClaimed === left.count < 2, "which nodes are articulation points");
    const [name, witness] = [spokenName(graph, node), { nodes: idsOf(graph, [node]) }];
    if (isClaimed)
      return {
        rule: "not-an-articulation-point",
        message: `Removing ${name} separates no two other nodes, so it is no articulation point.`,
        witness,
      };
    const [[u], [v]] = membersOf(left);
    const message = `The answer leaves out ${name}. Removing it leaves ${plural(left.count, "part")}, with no path between ${spokenName(graph, u)} and ${spokenName(graph, v)}.`;
    return { rule: "articulation-point-missed", message, witness };
  });

/** An edge between two nodes, or -1. It looks from the end with fewer edges, which keeps a star quick. */
export function edgeJoining(graph: Graph, ends: readonly string[]): number {
  const { offsets } = incidence(graph);
  const degree = (node: number) => offsets[node + 1] - offsets[node];
  const [u, v] = ends.map((id) => findNode(graph, id)).sort((a, b) => degree(a) - degree(b));
  return u >= 0 && v >= 0 ? (edgesBetween(graph, u, v)[0] ?? -1) : -1;
}

/** Here and for the points, `null` says that there are none. */
export function verifyBridges(graph: Graph, answer: unknown): Problem[] {
  requireTwoWay(graph);
  const pairs = idListsIn(answer === null ? [] : answer);
  if (!pairs?.every((pair) => pair.length === 2)) return malformed('a list of edges, such as [["a", "b"], ["b", "c"]]');
  const strangers = unknownNodes(graph, pairs.flat());
  if (strangers.length > 0) return strangers;
  const edges = new Set<number>();
  for (const pair of pairs) {
    const edge = edgeJoining(graph, pair);
    if (edge < 0) {
      const [u, v] = pair.map((id) => spokenName(graph, findNode(graph, id)));
      return [
        {
          rule: "missing-edge",
          message: `No edge joins ${u} and ${v}.`,
          witness: { edge: { source: pair[0], target: pair[1], index: -1 } },
        },
      ];
    }
    if (edges.has(edge))
      return [
        {
          rule: "edge-listed-twice",
          message: `Edge ${edgeName(graph, edge)} is listed twice.`,
          witness: { edge: edgeRef(graph, edge) },
        },
      ];
    edges.add(edge);
  }
  return checkBridges(graph, edges);
}

export function verifyPoints(graph: Graph, answer: unknown): Problem[] {
  requireTwoWay(graph);
  const { nodes, problems } = distinctNodes(graph, answer === null ? [] : answer);
  return problems.length > 0 ? problems : checkPoints(graph, nodes);
}
