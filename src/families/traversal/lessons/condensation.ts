/** The graph with its strong components contracted, and the proof that they are the right ones. */
import type { Proof } from "../../../contracts/lesson.ts";
import type { NodeMark, Scene } from "../../../contracts/scene.ts";
import { createGraph } from "../../../graph/builder.ts";
import { pairKey, type Graph } from "../../../graph/graph.ts";
import { edgeName } from "../../../graph/names.ts";
import { contractedLabel } from "../../../teaching/contracted.ts";
import type { Partition } from "../model/partition.ts";
import { fitsAside, type OnGraph } from "./common.ts";
import { componentLabel, componentScene } from "./components-result.ts";

/** A node that has no component yet, with -1 in `partOf`, stays as it is and takes its look from `markOf`. */
export function condensation(graph: Graph, partOf: ArrayLike<number>, markOf?: (node: number) => NodeMark | undefined) {
  if (!fitsAside(graph)) return undefined;
  const groups: number[][] = [];
  const homeOfPart = new Map<number, number>();
  const homes = graph.nodeIds.map((_, node) => {
    const home = homeOfPart.get(partOf[node]) ?? groups.push([]) - 1;
    if (partOf[node] >= 0) homeOfPart.set(partOf[node], home);
    groups[home].push(node);
    return home;
  });
  const origins = groups.map(([first]) => first);
  const merges = {
    into: Float64Array.from(homes, (home, node) => (origins[home] === node ? -1 : origins[home])),
    size: Float64Array.from(homes, (home) => groups[home].length),
  };
  const idOf = (node: number) => graph.nodeIds[origins[homes[node]]];
  const edges = new Map<number, [string, string]>();
  graph.sources.forEach((u, edge) => {
    const v = graph.targets[edge];
    if (homes[u] !== homes[v]) edges.set(pairKey(graph, homes[u], homes[v]), [idOf(u), idOf(v)]);
  });
  const nodes = origins.map((node) => [idOf(node), { label: contractedLabel(graph, merges, node) }]);
  const partAt = (home: number) => partOf[origins[home]];
  const scene: Scene = {
    derived: { graph: createGraph({ directed: true, nodes, edges: edges.values() }), origins, homes },
    node: (home) => (partAt(home) < 0 ? markOf?.(origins[home]) : { group: partAt(home) }),
    badge: (home) => (partAt(home) < 0 ? undefined : componentLabel(partAt(home))),
    legend: [],
  };
  return { title: "Components contracted", scene };
}

export function proveStrong({ graph }: OnGraph, { partOf }: Partition): Proof {
  const scene = componentScene(graph, partOf);
  const partsOf = (edge: number) => [partOf[graph.sources[edge]], partOf[graph.targets[edge]]];
  const isBetween = (edge: number) => partOf[graph.sources[edge]] !== partOf[graph.targets[edge]];
  const between = Int32Array.from(graph.sources.keys()).filter(isBetween);
  const BETWEEN = { role: "answer", label: "Leads to a lower number" } as const;
  return {
    paragraphs: [
      "Within a component, the edges of its colour lead from any node to any other.",
      "The components are numbered as they were completed, and every edge between two of them leads to the lower number. So a path that leaves a component never returns, and none could be larger.",
      "Contracted, they form a DAG, a directed graph without cycles. Falling numbers are a topological order of it.",
    ],
    scene: {
      ...scene,
      edge: (edge) => (isBetween(edge) ? BETWEEN : scene.edge?.(edge)),
      legend: [BETWEEN],
    },
    sheets: [
      {
        type: "table",
        title: "Edges between components",
        columns: ["Edge", "From", "To"],
        rowCount: between.length,
        row: (index) => ({
          edge: between[index],
          cells: [edgeName(graph, between[index]), ...partsOf(between[index]).map(componentLabel)],
        }),
      },
    ],
  };
}
