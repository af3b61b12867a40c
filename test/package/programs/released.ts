/** This compiled against version 0.1.0, so it always must. Add to it, but change nothing. */
import * as edgewise from "edgewise";
import type { Attributes, EdgeInput, Graph, GraphInput, NodeInput, Weight, WeightFunction } from "edgewise";
import { distanceMatrix } from "edgewise/parallel";

const nodes: NodeInput[] = ["a", ["b", { demand: 1 }]];
const edges: EdgeInput[] = [
  ["a", "b"],
  ["a", "b", 2],
  ["b", "c", { km: 3, tags: ["toll"] }],
];
const input: GraphInput = { directed: true, attributes: { name: "roads" }, nodes: new Set(nodes), edges };
const graph: Graph = edgewise.createGraph(input);

export const ids: string[] = nodes.map((node) => (typeof node === "string" ? node : node[0]));
export const ends: string[] = [...(input.edges ?? [])].flatMap(([source, target]) => [source, target]);
export const data: (number | Attributes | undefined)[] = edges.map((edge) => edge[2]);

const km: WeightFunction = (_u, _v, edge) => (typeof edge.km === "number" ? edge.km : null);
export const weighed: number | null | undefined = km("a", "b", { km: 1 });
const weights: Weight[] = [
  km,
  "km",
  null,
  { expr: "km" },
  (u, v, edge: Attributes) => u.length + v.length + (edge.km as number),
];
export const paths: string[][] = weights.map((weight) => edgewise.dijkstraPath(graph, "a", "c", { weight }));
export const red = edgewise.dijkstraPathLength(graph, "a", "c", {
  weight: (_u, _v, edge) => (edge.color === "red" ? 1 : null),
});

const options: edgewise.DijkstraOptions = { weight: km, cutoff: 3 };
export const weight: Weight | undefined = options.weight;
export const one: [number, string[]] = edgewise.singleSourceDijkstra(graph, "a", { ...options, target: "c" });
export const all: [ReadonlyMap<string, number>, edgewise.Paths] = edgewise.singleSourceDijkstra(graph, "a", options);

const sides: edgewise.MatchingOptions = { topNodes: ["a"] };
export const top: string[] = [...(sides.topNodes ?? [])];
export const partner: string | undefined = edgewise.minimumWeightFullMatching(graph, sides).get("a");

export const groupsOf = (partition: edgewise.Partition): string[][] => [...partition].map((group) => [...group]);
export const merged: Graph = edgewise.quotientGraph(graph, [new Set(["a", "b"])]);

const args: Readonly<Record<string, unknown>> = { source: "a", target: "c" };
export const ok: boolean = edgewise.verify(
  graph,
  "dijkstra_path",
  args,
  edgewise.call(graph, "dijkstra_path", args),
).ok;
export const rows: readonly string[] = (await distanceMatrix(graph, options)).nodes;

export const weigh = (given: Weight): number | null | undefined =>
  typeof given === "function" ? given("a", "b", {}) : 1;
export const viaOptions = typeof options.weight === "function" ? (options.weight("a", "b", {}) ?? 0) + 1 : 0;
