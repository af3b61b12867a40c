/** Why no path leads to the target: one-way edges, closed edges, or separate pieces. */
import { incidence } from "../../../graph/adjacency.ts";
import { EdgewiseError, type Witness } from "../../../graph/errors.ts";
import { edgeRef, otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import type { Network } from "./network.ts";
import { sourcesName } from "./refusals.ts";

/** What keeps a path from crossing an edge, as bits. */
const ONE_WAY = 1;
const CLOSED = 2;
const MOST_NAMED = 3;

function obstacleAt({ graph, weights }: Network, edge: number, from: number): number {
  const along = graph.sources[edge] === from;
  const weight = along ? weights.forward[edge] : weights.backward[edge];
  return (graph.directed && !along ? ONE_WAY : 0) | (weight === Infinity ? CLOSED : 0);
}

/** The obstacles on a route with the fewest of them, if those of the `allowed` kinds may be crossed. */
function fewestObstacles(network: Network, sources: readonly number[], target: number, allowed: number) {
  const { graph, size } = network;
  const { offsets, heads, edges } = incidence(graph);
  const [via, seen] = [new Int32Array(size).fill(-1), new Uint8Array(size)];
  for (const source of sources) seen[source] = 1;
  const enter = (arc: number, layer: number[]) => {
    if (seen[heads[arc]]) return;
    seen[heads[arc]] = 1;
    via[heads[arc]] = edges[arc];
    layer.push(heads[arc]);
  };
  // Each layer holds the nodes that lie behind one more obstacle.
  for (let layer = [...sources]; layer.length > 0 && !seen[target];) {
    const blocked: number[] = [];
    for (const u of layer) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const obstacle = obstacleAt(network, edges[arc], u);
        if (obstacle === 0) enter(arc, layer);
        else if ((obstacle & ~allowed) === 0) blocked.push(arc);
      }
    }
    layer = [];
    for (const arc of blocked) enter(arc, layer);
  }
  if (!seen[target]) return undefined;
  const obstacles: { edge: number; kind: number }[] = [];
  for (let node = target; via[node] >= 0;) {
    const edge = via[node];
    const kind = obstacleAt(network, edge, (node = otherEnd(graph, edge, node)));
    if (kind !== 0) obstacles.push({ edge, kind });
  }
  return obstacles.reverse();
}

function explain(network: Network, sources: readonly number[], target: number): [why: string, Witness] {
  const { graph } = network;
  const route = (allowed: number) => fewestObstacles(network, sources, target, allowed);
  const mixed = route(ONE_WAY | CLOSED);
  if (!mixed) return ["They are in separate pieces of the graph, which no edge joins.", { cause: "separate-pieces" }];
  const [oneWay, closed] = [route(ONE_WAY), route(CLOSED)];
  const obstacles = (closed && closed.length <= (oneWay?.length ?? Infinity) ? closed : oneWay) ?? mixed;
  const clause = (kind: number, one: string, many: string) => {
    const edges = obstacles.filter((obstacle) => obstacle.kind & kind).map(({ edge }) => edge);
    const names = edges.map((edge, at) => (at < MOST_NAMED ? edgeName(graph, edge) : ""));
    if (edges.length === 0) return [];
    return [edges.length === 1 ? `the edge ${names[0]} ${one}` : `the edges ${listOf(names, MOST_NAMED)} ${many}`];
  };
  const clauses = [
    ...clause(ONE_WAY, "is one-way and points the other way", "are one-way and point the other way"),
    ...clause(CLOSED, "is closed (the weight hides it)", "are closed (the weight hides them)"),
  ];
  const edges = obstacles.map(({ edge }) => edgeRef(graph, edge));
  const cause = obstacles === oneWay ? "one-way" : "closed-edge";
  return [`There would be one, but ${clauses.join(", and ")}.`, { cause, edges }];
}

/** Whether the search left a usable arc untaken, which only a cutoff makes it do. */
function stoppedShort({ offsets, heads, lengths }: Network, reached: Int32Array, distance: Float64Array): boolean {
  return reached.some((u) => {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (lengths[arc] < Infinity && distance[heads[arc]] === Infinity) return true;
    }
    return false;
  });
}

export function noPath(
  network: Network,
  { sources, target }: { readonly sources: readonly number[]; readonly target: number },
  { order, distance }: { readonly order: Int32Array; readonly distance: Float64Array },
  cutoff?: number,
): EdgewiseError {
  const { graph } = network;
  const opening = `No path leads from ${sourcesName(graph, sources)} to ${nodeName(graph, target)}`;
  const reach = `The search reached ${plural(order.length, "node")}.`;
  const nodes = Array.from(order, (node) => graph.nodeIds[node]);
  if (stoppedShort(network, order, distance)) {
    const within = typeof cutoff === "number" ? ` within the cutoff of ${formatNumber(cutoff)}` : "";
    return new EdgewiseError("NoPath", `${opening}${within}. ${reach}`, { nodes, cause: "cutoff" });
  }
  const [why, witness] = explain(network, sources, target);
  return new EdgewiseError("NoPath", `${opening}. ${why} ${reach}`, { nodes, ...witness });
}
