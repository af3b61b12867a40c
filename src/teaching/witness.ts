import type { Role, Scene } from "../contracts/scene.ts";
import type { Witness } from "../graph/errors.ts";
import { findNode, type Graph } from "../graph/graph.ts";

const OBSTACLE = { role: "fault" } as const;

/** Draws the part of the graph that a refusal or a wrong answer points at. */
export function witnessScene(graph: Graph, witness: Witness, label: string, role: Role = "fault"): Scene {
  const route = witness.cycle ? [...witness.cycle, witness.cycle[0]] : (witness.path ?? []);
  const next = new Map(route.slice(1).map((id, at) => [findNode(graph, route[at]), findNode(graph, id)]));
  const refs = [...(witness.edges ?? []), ...(witness.edge ? [witness.edge] : [])];
  const edges = new Set(refs.map(({ index }) => index));
  // An edge that does not exist can be shown only by its ends.
  const looseEnds = refs.flatMap(({ source, target, index }) => (index < 0 ? [source, target] : []));
  const nodes = new Set([...(witness.nodes ?? []), ...route, ...looseEnds].map((id) => findNode(graph, id)));
  const mark = { role };
  // Where there is no path, the nodes are those in reach and the edges are what keeps the rest out of it.
  const areObstacles = witness.cause !== undefined && refs.length > 0;
  return {
    node: (node) => (nodes.has(node) ? mark : undefined),
    edge(edge) {
      const [u, v] = [graph.sources[edge], graph.targets[edge]];
      const direction = next.get(u) === v ? 1 : next.get(v) === u ? -1 : undefined;
      const onRoute = direction === 1 || (direction === -1 && !graph.directed);
      if (!(refs.length > 0 ? edges.has(edge) : onRoute)) return undefined;
      if (areObstacles) return OBSTACLE;
      return direction && route.length > 3 ? { role, direction } : mark;
    },
    legend: [
      ...(nodes.size + edges.size > 0 ? [{ role, label }] : []),
      ...(areObstacles
        ? [{ ...OBSTACLE, label: witness.cause === "one-way" ? "Points the other way" : "In the way" }]
        : []),
    ],
  };
}
