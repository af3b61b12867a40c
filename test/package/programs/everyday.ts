/** What people write in TypeScript compiles, and their slips do not. */
import cytoscape from "cytoscape";
import * as edgewise from "edgewise";
import extension from "edgewise/cytoscape";
import { distanceMatrix } from "edgewise/parallel";

const { call, createGraph, dijkstraPath, toNodeLink } = edgewise;

interface Road {
  km: number;
  toll?: boolean;
}
interface Town {
  id: number;
  name: string;
}
interface Ends {
  source: number;
  target: number;
}
declare const road: Road, town: Town, ends: Ends;

const numbers: number[][] = [[1, 2, 5]];
const inferred = [
  ["a", "b", 3],
  ["b", "c", { km: 4 }],
];
const typed: edgewise.EdgeInput<number, Road>[] = [[1, 2, road]];
const graph = createGraph({ nodes: [1, [2, town], town, { id: 3, name: "Ely" }], edges: numbers, attributes: town });
createGraph({ edges: inferred });
createGraph({ edges: typed, nodes: new Map([[1, town]]) });
createGraph({ edges: [[1, 2, road], ends, { source: 1, target: 2, km: 3 }] });
createGraph({ edges: [[1, 2, 3]] as const });
createGraph(toNodeLink(graph));
// @ts-expect-error An edge has a source and a target.
createGraph({ edges: [{ from: 1, to: 2 }] });
// @ts-expect-error An edge is no number.
createGraph({ edges: [1, 2] });

const declared: edgewise.WeightFunction<Road> = (_u, _v, edge) => (edge.toll ? null : edge.km);
dijkstraPath(graph, 1, 2, { weight: declared });
dijkstraPath(graph, 1, 2, { weight: (_u, _v, edge) => edge.km });
dijkstraPath(graph, 1, 2, { weight: (u, v, edge: Road) => edge.km * u.length * v.length });
await distanceMatrix(graph, { weight: (_u, _v, edge) => edge.km });
call(graph, "dijkstra_path", ends);
call(graph, "dijkstra_path", { source: 1, target: 2, weight: (_u, _v, edge) => edge.km });
// @ts-expect-error An attribute need not be a number.
dijkstraPath(graph, 1, 2, { weight: (_u, _v, edge) => edge.km * 2 });
// @ts-expect-error A weight is not awaited.
dijkstraPath(graph, 1, 2, { weight: async () => 1 });
// @ts-expect-error A function is given ids as text.
dijkstraPath(graph, 1, 2, { weight: (u: number) => u });
// @ts-expect-error An id is text or a number.
dijkstraPath(graph, town, 2);

export const found: [number, string[]] = edgewise.multiSourceDijkstra(graph, [1, "2"], { target: 3 });
edgewise.allShortestPaths(graph, 1, 2);
edgewise.maximumFlow(graph, 1, 2, { capacity: (_u, _v, edge) => edge.lanes });
edgewise.costOfFlow(graph, { 1: { 2: 3 } });
edgewise.minimumWeightFullMatching(graph, { topNodes: [1] });
edgewise.contractedNodes(graph, 1, 2);
edgewise.contractedEdge(graph, [1, 2]);
edgewise.quotientGraph(graph, numbers);
edgewise.addEdgesFrom(edgewise.addNodesFrom(graph, [town]), typed);
edgewise.removeEdgesFrom(edgewise.subgraph(graph, [1, 2]), edgewise.pathEdges(graph, [1, 2]));

cytoscape.use(extension);
const cy = cytoscape();
cy.edges().edgewise("dijkstra_path", { source: cy.$id("a"), target: 2, weight: (_u, _v, edge) => edge.km });
cy.$(".open").edgewise("min_cost_flow", {}, { directed: true }).elements.edges().addClass("used");
// @ts-expect-error The direction is true or false.
cy.elements().edgewise("min_cost_flow", {}, { directed: "yes" });
