/** Decides which nodes are on the top side of a bipartite graph. */
import { incidence } from "../../../graph/adjacency.ts";
import { EdgewiseError } from "../../../graph/errors.ts";
import {
  edgeRef,
  nodeAttribute,
  nodeCount,
  otherEnd,
  requireNode,
  type Graph,
  type NodeId,
} from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { listOf, plural } from "../../../graph/values.ts";
import type { EdgeWeights } from "../../../graph/weights.ts";

export const SIDE_ATTRIBUTE = "bipartite";

export interface Sides {
  /** 1 for each node on the top side. */
  readonly top: Uint8Array;
  readonly from: "given" | "attribute" | "edges";
}

export const nameList = (graph: Graph, nodes: readonly number[], most = 6): string =>
  listOf(
    nodes.map((node, at) => (at < most ? nodeName(graph, node) : "")),
    most,
  );

const isHidden = ({ forward, backward }: EdgeWeights, edge: number) =>
  forward[edge] === Infinity && backward[edge] === Infinity;

/** The first visible edge with both ends on one side, or -1. */
export function edgeInsideSide({ sources, targets }: Graph, weights: EdgeWeights, top: Uint8Array): number {
  for (let edge = 0; edge < sources.length; edge++) {
    if (top[sources[edge]] === top[targets[edge]] && !isHidden(weights, edge)) return edge;
  }
  return -1;
}

export function refuseInside(graph: Graph, edge: number, { top, from }: Sides): never {
  const where =
    from === "attribute"
      ? `have the same “${SIDE_ATTRIBUTE}” value`
      : `are ${top[graph.sources[edge]] ? "among" : "outside"} the chosen top nodes`;
  const message = `Both ends of edge ${edgeName(graph, edge)} ${where}. Every edge must join the two sides.`;
  throw new EdgewiseError("NotBipartite", message, { edge: edgeRef(graph, edge) });
}

export function givenSides(graph: Graph, topNodes: Iterable<NodeId>): Sides {
  if (typeof topNodes !== "object" || !(Symbol.iterator in topNodes)) {
    throw new EdgewiseError("InvalidArgument", "The top nodes are given as a list of node ids.");
  }
  const top = new Uint8Array(nodeCount(graph));
  for (const id of topNodes) top[requireNode(graph, id)] = 1;
  return { top, from: "given" };
}

function topByAttribute(graph: Graph): Uint8Array | undefined {
  const top = new Uint8Array(nodeCount(graph));
  for (let node = 0; node < top.length; node++) {
    const value = nodeAttribute(graph, node, SIDE_ATTRIBUTE);
    if (value === 0 || value === "0" || value === false) top[node] = 1;
    else if (value !== 1 && value !== "1" && value !== true) return undefined;
  }
  return top;
}

/** Colours each piece breadth first, its first node on top. It stops at `clash`, an edge that closes an odd cycle. */
function colour(graph: Graph, ignoreHidden?: EdgeWeights) {
  const { offsets, heads, edges } = incidence(graph);
  const top = new Uint8Array(nodeCount(graph));
  const seen = new Uint8Array(top.length);
  const parent = new Int32Array(top.length);
  const queue = new Int32Array(top.length);
  const piece = new Int32Array(top.length);
  const roots: number[] = [];
  for (let root = 0, head = 0, tail = 0; root < top.length; root++) {
    if (seen[root]) continue;
    roots.push(root);
    seen[root] = top[root] = 1;
    for (queue[tail++] = root; head < tail; head++) {
      const u = queue[head];
      piece[u] = root;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = heads[arc];
        if ((seen[v] && top[v] !== top[u]) || (ignoreHidden && isHidden(ignoreHidden, edges[arc]))) continue;
        if (seen[v]) return { top, parent, piece, roots, clash: edges[arc] };
        seen[v] = 1;
        top[v] = 1 - top[u];
        parent[v] = edges[arc];
        queue[tail++] = v;
      }
    }
  }
  return { top, parent, piece, roots, clash: -1 };
}

const colourAll = memoize((graph: Graph) => colour(graph));

/** Hidden edges still tell the sides apart, unless they are what spoils them. */
function colouring(graph: Graph, weights: EdgeWeights): ReturnType<typeof colour> {
  return colourAll(graph).clash < 0 ? colourAll(graph) : colour(graph, weights);
}

function refuseOddCycle(graph: Graph, parent: Int32Array, clash: number): never {
  // The clashing ends are equally deep, so their ways back to the root meet after equally many edges.
  const [left, right] = [[graph.sources[clash]], [graph.targets[clash]]];
  for (let at = 0; left[at] !== right[at]; at++) {
    for (const way of [left, right]) way.push(otherEnd(graph, parent[way[at]], way[at]));
  }
  const [down, up] = [left.slice(0, -1).reverse(), right.slice(0, -1)];
  const cycle = [left[down.length], ...down, ...up];
  const edges = [...down.map((node) => parent[node]), clash, ...up.map((node) => parent[node])];
  const message =
    cycle.length === 1
      ? `${nodeName(graph, cycle[0])} has a self-loop, so the nodes cannot be split into two sides.`
      : `${nameList(graph, cycle)} form a cycle of ${plural(cycle.length, "edge")}. An odd cycle cannot alternate between two sides.`;
  throw new EdgewiseError("NotBipartite", message, {
    cycle: cycle.map((node) => graph.nodeIds[node]),
    edges: edges.map((edge) => edgeRef(graph, edge)),
  });
}

/** Arcs count only from top to bottom, so the sides change places if no arc leaves the top. */
function withArcsFromTop(graph: Graph, top: Uint8Array): Uint8Array {
  const backwards = graph.directed && graph.sources.length > 0 && !graph.sources.some((node) => top[node]);
  return backwards ? top.map((side) => 1 - side) : top;
}

export function inferSides(graph: Graph, weights: EdgeWeights): Sides {
  const marked = topByAttribute(graph);
  const inside = marked ? edgeInsideSide(graph, weights, marked) : -1;
  if (marked && inside < 0) return { top: withArcsFromTop(graph, marked), from: "attribute" };
  const { top, parent, roots, clash } = colouring(graph, weights);
  if (clash >= 0) refuseOddCycle(graph, parent, clash);
  if (roots.length === 1) return { top: withArcsFromTop(graph, top), from: "edges" };
  if (marked) refuseInside(graph, inside, { top: marked, from: "attribute" });
  const message =
    `The graph is in ${plural(roots.length, "piece")}, so its edges do not tell whether ${nameList(graph, roots.slice(0, 2))} ` +
    `are on the same side. Choose the top nodes, or give every node a “${SIDE_ATTRIBUTE}” of 0 or 1.`;
  throw new EdgewiseError("AmbiguousSides", message, { nodes: roots.map((node) => graph.nodeIds[node]) });
}

/** A top side that holds the chosen nodes, if there is one. A piece with none of them puts its first edge's tail on top. */
export function completeTop(graph: Graph, weights: EdgeWeights, chosen: readonly number[]): number[] | undefined {
  const { top, piece, clash } = colouring(graph, weights);
  const wanted = new Int8Array(top.length).fill(-1);
  for (const anchors of [chosen, graph.sources]) {
    for (const node of anchors) if (wanted[piece[node]] < 0) wanted[piece[node]] = top[node];
  }
  const isTop = (node: number) => top[node] === wanted[piece[node]];
  return clash < 0 && chosen.every(isTop) ? [...top.keys()].filter(isTop) : undefined;
}
