/** An answer in NetworkX's shape as arrays that can be drawn. It draws what it can of a malformed one. */
import { readArgs } from "../contracts/params.ts";
import { readFlow } from "../families/flow/model/flow-map.ts";
import { readPairs } from "../families/matching/checks/verify.ts";
import { usableEdge } from "../families/matching/model/assignment.ts";
import { lightestArc } from "../families/paths/model/network.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { findNode, type Graph } from "../graph/graph.ts";
import { assignmentOf, queryOf, type Form } from "./forms.ts";
import type { Marks } from "./scenes.ts";

type ByNode<T> = Readonly<Record<string, T>>;

function draw(graph: Graph, { shape, args }: Form, answer: unknown): Marks | undefined {
  const nodes = new Uint8Array(graph.nodeIds.length);
  const edges = new Float64Array(graph.sources.length);
  const second = Array.isArray(answer) ? answer[1] : undefined;
  const distancesOf = (table: unknown) => {
    const distances = new Float64Array(nodes.length).fill(Infinity);
    for (const [id, distance] of Object.entries(table as ByNode<number>)) distances[findNode(graph, id)] = distance;
    return distances;
  };
  const drawPaths = (paths: unknown[], lastEdgeOnly = false) => {
    const { network } = queryOf(graph, args);
    for (const ids of paths as string[][]) {
      const path = ids.slice(lastEdgeOnly ? -2 : 0).map((id) => findNode(graph, id));
      path.forEach((node, at) => {
        nodes[node] = 1;
        const arc = at > 0 && node >= 0 && path[at - 1] >= 0 ? lightestArc(network, path[at - 1], node) : -1;
        if (arc >= 0) edges[network.edges[arc]] = graph.targets[network.edges[arc]] === node ? 1 : -1;
      });
    }
    return { kind: "paths", nodes, edges } as const;
  };
  switch (shape) {
    case "path":
    case "distanceAndPath":
      return drawPaths([shape === "path" ? answer : second]);
    case "paths":
      return drawPaths(answer as unknown[]);
    case "pathsByTarget":
      return drawPaths(Object.values(answer as ByNode<unknown>), true);
    case "distances":
      return { kind: "distances", nodes, edges, distances: distancesOf(answer) };
    case "distancesAndPaths":
      return { ...drawPaths(Object.values(second), true), distances: distancesOf((answer as unknown[])[0]) };
    case "flow":
    case "valueAndFlow": {
      const arcs = readFlow(graph, shape === "flow" ? answer : second);
      const net = (along: number, against: number) => (along === -against ? along : along - against);
      return { kind: "flow", nodes, edges: edges.map((_, edge) => net(arcs[2 * edge], arcs[2 * edge + 1])) };
    }
    case "cut": {
      for (const id of second[0] as string[]) nodes[findNode(graph, id)] = 1;
      const step = (edge: number) => nodes[graph.sources[edge]] - nodes[graph.targets[edge]];
      return {
        kind: "cut",
        nodes,
        edges: edges.map((_, edge) => (graph.directed ? Math.max(0, step(edge)) : step(edge))),
      };
    }
    case "matching": {
      const assignment = assignmentOf(graph, args);
      for (const [u, v] of (readPairs(answer) ?? []).map((pair) => pair.map((id) => findNode(graph, id)))) {
        nodes[u] = nodes[v] = 1;
        if (u >= 0 && v >= 0) edges[usableEdge(assignment, u, v)] = 1;
      }
      return { kind: "matching", nodes, edges };
    }
    default:
      return undefined;
  }
}

function unlessRefused(make: () => Marks | undefined): Marks | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof EdgewiseError) return undefined;
    throw error;
  }
}

/** Their answer and a right one. Neither for a number or a table, which have no picture. */
export function marksOf(graph: Graph, form: Form, answer: unknown): { theirs?: Marks; ours?: Marks } {
  const { entry, args, shape } = form;
  // There can be more shortest paths than could ever be listed.
  const right = () => (shape === "paths" ? undefined : entry.run(graph, readArgs(entry.name, entry.params, args)));
  const drawn = (value: unknown) => (value === null || value === undefined ? undefined : draw(graph, form, value));
  if (shape === "number" || shape.endsWith("Matrix")) return {};
  return { theirs: unlessRefused(() => drawn(answer)), ours: unlessRefused(() => drawn(right())) };
}
