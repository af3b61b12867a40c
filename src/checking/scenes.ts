/** Someone's answer on the canvas, with its fault on top. */
import type { RawArgs } from "../contracts/params.ts";
import type { Scene } from "../contracts/scene.ts";
import type { Witness } from "../graph/errors.ts";
import { edgeAttribute, type Graph } from "../graph/graph.ts";
import { formatNumber, formatValue } from "../graph/values.ts";
import { witnessScene } from "../teaching/witness.ts";

export interface Marks {
  readonly kind: "paths" | "distances" | "flow" | "cut" | "matching";
  /** 1 for a node that is part of the answer. */
  readonly nodes: Uint8Array;
  /** What each edge carries, negative from its target to its source; 1 or -1 for one that is merely used. */
  readonly edges: Float64Array;
  readonly distances?: Float64Array;
}

const FLOAT_NOISE = 1e-9;
const LEGENDS = { paths: "Path", flow: "Carries flow", cut: "Cut", matching: "Pair" };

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

export function marksScene(graph: Graph, { kind, nodes, edges, distances }: Marks, capacity: EdgeText): Scene {
  const arrows = kind === "paths" || (kind === "flow" && !graph.directed);
  return {
    node: (node) => (nodes[node] ? { role: kind === "cut" ? "settled" : "answer" } : undefined),
    edge: (edge) =>
      edges[edge] === 0 ? undefined : { role: "answer", direction: arrows ? (edges[edge] > 0 ? 1 : -1) : undefined },
    badge: distances && ((node) => formatNumber(distances[node])),
    ...(kind === "flow" && flowLabel(edges, capacity)),
    legend: kind === "distances" ? [] : [{ role: "answer", label: LEGENDS[kind] }],
  };
}

/** Marks the nodes whose distances differ. Paths, flows and pairs can differ and both be right, so they are left. */
export function withDifferences(scene: Scene, { distances: ours }: Marks, { distances: theirs }: Marks): Scene {
  if (!ours || !theirs) return scene;
  const differs = (node: number) =>
    Math.abs(ours[node] - theirs[node]) > FLOAT_NOISE * Math.min(Math.abs(ours[node]), Math.abs(theirs[node]));
  return {
    ...scene,
    node: (node) => (differs(node) ? { role: "current" } : scene.node?.(node)),
    legend: [...scene.legend, { role: "current", label: "Differs from yours" }],
  };
}

/** A swap's witness holds both the pairs to drop and those to take. Only the first are at fault. */
export function withBetterPairs(scene: Scene, { edges }: Marks): Scene {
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
