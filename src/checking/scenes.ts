/** Someone's answer on the canvas, with its fault on top. */
import type { RawArgs } from "../contracts/params.ts";
import type { Marks } from "../contracts/result-shape.ts";
import type { Scene } from "../contracts/scene.ts";
import type { Witness } from "../graph/errors.ts";
import { edgeAttribute, type Graph } from "../graph/graph.ts";
import { formatNumber, formatValue } from "../graph/values.ts";
import { witnessScene } from "../teaching/witness.ts";

const FLOAT_NOISE = 1e-9;

export type EdgeText = (edge: number) => string | undefined;

/** Each edge's capacity, where the task takes it from an attribute. */
export const capacityText =
  (graph: Graph, { capacity = "capacity" }: RawArgs): EdgeText =>
  (edge) =>
    typeof capacity === "string" ? formatValue(edgeAttribute(graph, edge, capacity)) : undefined;

export const flowLabel = (flow: Float64Array, capacity: EdgeText): Pick<Scene, "edgeLabel" | "key"> => ({
  edgeLabel: (edge) => [formatNumber(Math.abs(flow[edge])), capacity(edge)].filter(Boolean).join("/"),
  key: "flow/capacity",
});

export function marksScene(marks: Marks, capacity: EdgeText): Scene {
  const { nodes, edges, legend, nodeRole = "answer", arrows, amounts, values } = marks;
  return {
    node: (node) => (nodes[node] ? { role: nodeRole } : undefined),
    edge: (edge) =>
      edges[edge] === 0 ? undefined : { role: "answer", direction: arrows ? (edges[edge] > 0 ? 1 : -1) : undefined },
    badge: values && ((node) => formatNumber(values[node])),
    ...(amounts && flowLabel(edges, capacity)),
    legend: legend ? [{ role: "answer", label: legend }] : [],
  };
}

/** Marks the nodes whose values differ. Paths, flows and pairs can differ and both be right, so they are left. */
export function withDifferences(scene: Scene, { values: ours }: Marks, { values: theirs }: Marks): Scene {
  if (!ours || !theirs) return scene;
  const differs = (node: number) =>
    Math.abs(ours[node] - theirs[node]) > FLOAT_NOISE * Math.min(Math.abs(ours[node]), Math.abs(theirs[node]));
  return {
    ...scene,
    node: (node) => (differs(node) ? { role: "current" } : scene.node?.(node)),
    legend: [...scene.legend, { role: "current", label: "Differs from yours" }],
  };
}

/** A swap's witness holds both the edges to drop and those to take. Only the first are at fault. */
export function withBetterEdges(scene: Scene, { edges }: Marks): Scene {
  return {
    ...scene,
    edge: (edge) => (edges[edge] === 0 && scene.edge?.(edge) ? { role: "frontier" } : scene.edge?.(edge)),
    legend: [...scene.legend, { role: "frontier", label: "Take instead" }],
  };
}

export function withFault(graph: Graph, scene: Scene | undefined, witness: Witness | undefined): Scene {
  // Where a problem names both the wrong edge and the better path, only the edge is at fault.
  const shown = witness?.edge ? { ...witness, path: undefined } : witness;
  const fault = witnessScene(graph, shown ?? {}, "The fault");
  return {
    ...scene,
    node: (node) => fault.node?.(node) ?? scene?.node?.(node),
    edge: (edge) => fault.edge?.(edge) ?? scene?.edge?.(edge),
    legend: [...(scene?.legend ?? []), ...fault.legend],
  };
}
