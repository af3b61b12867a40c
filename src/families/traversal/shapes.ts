import { blankMarks, defineShape, NUMBER, type Marks, type Namer } from "../../contracts/result-shape.ts";
import type { Cell } from "../../formats/csv-text.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import type { Weight } from "../../graph/weights.ts";
import { edgeJoining } from "./checks/cuts.ts";
import { stepsThrough } from "./checks/longest-path.ts";
import { idListsIn, idsIn } from "./checks/nodes.ts";
import { readProject } from "./model/project.ts";
import { readBridges, readComponents, readLongestPath, readOrder, readPoints } from "./readers.ts";

const stepRows = (ids: string[], name: Namer): Cell[][] => [
  ["step", "node"],
  ...ids.map((id, step) => [step, name(id)]),
];

const knownNodes = (graph: Graph, answer: unknown) =>
  (idsIn(answer) ?? []).map((id) => findNode(graph, id)).filter((node) => node >= 0);

function markNodes(answer: unknown, graph: Graph): Marks {
  const marks = blankMarks(graph);
  for (const node of knownNodes(graph, answer)) marks.nodes[node] = 1;
  return marks;
}

/** Each node gets its place from 1, and ∞ if it never comes. */
function markPlaces(answer: unknown, graph: Graph): Marks {
  const values = new Float64Array(graph.nodeIds.length).fill(Infinity);
  knownNodes(graph, answer).forEach((node, at) => (values[node] = at + 1));
  return { ...blankMarks(graph), values };
}

const order = (id: string, label: string, mayTie: boolean) =>
  defineShape<string[]>({
    id,
    label,
    plainly: "the nodes in their order, on one line",
    mayTie,
    rows: stepRows,
    read: readOrder,
    // Places are comparable only where all right answers agree on them.
    mark: mayTie ? (answer, graph) => ({ ...markNodes(answer, graph), nodeRole: "settled" }) : markPlaces,
  });

export const SEARCH_SHAPES = {
  preorder: order("preorder", "the order of discovery", false),
  postorder: order("postorder", "the order of finishing", false),
};
export const TOPOLOGICAL_ORDER = order("topologicalOrder", "a topological order", true);

export const COMPONENTS = defineShape<string[][]>({
  id: "components",
  label: "the components",
  plainly: "the nodes of each component as a JSON list, all in one list",
  mayTie: false,
  rows: (groups, name) => [["node", "component"], ...groups.flatMap((ids, part) => ids.map((id) => [name(id), part]))],
  read: readComponents,
  mark(answer, graph) {
    const partOf = new Int32Array(graph.nodeIds.length).fill(-1);
    idListsIn(answer)?.forEach((ids, part) => knownNodes(graph, ids).forEach((node) => (partOf[node] = part)));
    const edges = Float64Array.from(graph.sources, (u, edge) =>
      Number(partOf[u] >= 0 && partOf[u] === partOf[graph.targets[edge]]),
    );
    return { ...blankMarks(graph), edges, legend: "Inside a component" };
  },
});

export const BRIDGE_LIST = defineShape<string[][]>({
  id: "bridges",
  label: "the bridges",
  plainly: "the two ends of each bridge on a line of their own",
  mayTie: false,
  rows: (pairs, name) => [["source", "target"], ...pairs.map((pair) => pair.map(name))],
  read: readBridges,
  mark(answer, graph) {
    const marks = blankMarks(graph);
    for (const edge of (idListsIn(answer) ?? []).map((pair) => edgeJoining(graph, pair)))
      if (edge >= 0) marks.edges[edge] = 1;
    return { ...marks, legend: "Bridge" };
  },
});

export const POINT_LIST = defineShape<string[]>({
  id: "articulationPoints",
  label: "the articulation points",
  plainly: "the articulation points as a JSON list",
  mayTie: false,
  rows: (ids, name) => [["node"], ...ids.map((id) => [name(id)])],
  read: readPoints,
  mark: (answer, graph) => ({ ...markNodes(answer, graph), legend: "Articulation point" }),
});

export const LONGEST_PATH = defineShape<string[]>({
  id: "longestPath",
  label: "a longest path",
  plainly: "the nodes of the path on one line",
  mayTie: true,
  holds: [NUMBER.id],
  rows: stepRows,
  read: readLongestPath,
  mark(answer, graph, { weight }) {
    const marks = markNodes(answer, graph);
    for (const edge of stepsThrough(readProject(graph, weight as Weight), knownNodes(graph, answer)))
      if (edge >= 0) marks.edges[edge] = 1;
    return { ...marks, legend: "Path" };
  },
});
