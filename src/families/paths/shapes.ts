import {
  blankMarks,
  defineShape,
  NUMBER,
  type Args,
  type Marks,
  type Namer,
  type ResultShape,
} from "../../contracts/result-shape.ts";
import type { Cell } from "../../formats/csv-text.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { getOwn } from "../../graph/values.ts";
import type { Weight } from "../../graph/weights.ts";
import { readDistanceMatrix, readDistances, readDistanceToTarget } from "./distance-readers.ts";
import { lightestArc, networkOf } from "./model/network.ts";
import { readDistanceAndPath, readPath, readPaths } from "./readers.ts";
import { readDistancesAndPaths, readPathMatrix, readPathsByTarget } from "./tree-readers.ts";

type Path = readonly string[];
type ByNode<T> = Readonly<Record<string, T>>;

export const route = (path: Path | undefined, name: Namer) => path?.map(name).join(" → ");

export const byNode = <T>(values: ByNode<T>, name: Namer, cell: (value: T) => Cell): Cell[][] =>
  Object.entries(values).map(([node, value]) => [name(node), cell(value)]);

const byPair = <T>(rows: ByNode<ByNode<T>>, name: Namer, cell: (value: T) => Cell): Cell[][] =>
  Object.entries(rows).flatMap(([source, row]) => byNode(row, name, cell).map((cells) => [name(source), ...cells]));

export function markPaths(paths: readonly Path[], graph: Graph, args: Args): Marks {
  const network = networkOf(graph, (args.weight ?? null) as Weight);
  const { nodes, edges } = blankMarks(graph);
  for (const ids of paths) {
    const path = ids.map((id) => findNode(graph, id));
    path.forEach((node, at) => {
      nodes[node] = 1;
      const arc = at > 0 && node >= 0 && path[at - 1] >= 0 ? lightestArc(network, path[at - 1], node) : -1;
      if (arc >= 0) edges[network.edges[arc]] = graph.targets[network.edges[arc]] === node ? 1 : -1;
    });
  }
  return { nodes, edges, legend: "Path", arrows: true };
}

/** The last edges of all paths make up the tree. */
const markTree = (paths: ByNode<Path>, graph: Graph, args: Args) =>
  markPaths(
    Object.values(paths).map((path) => path.slice(-2)),
    graph,
    args,
  );

function valuesOf(distances: ByNode<number>, graph: Graph): Float64Array {
  const values = new Float64Array(graph.nodeIds.length).fill(Infinity);
  for (const [id, distance] of Object.entries(distances)) values[findNode(graph, id)] = distance;
  return values;
}

export const DISTANCE: ResultShape = {
  ...NUMBER,
  read: readDistanceToTarget,
};

export const PATH = defineShape<Path>({
  id: "path",
  label: "a path",
  plainly: "the nodes of the path on one line",
  mayTie: true,
  rows: (path, name) => [["step", "node"], ...path.map((node, step) => [step, name(node)])],
  read: readPath,
  mark: (path, graph, args) => markPaths([path], graph, args),
});

export const EVERY_PATH = defineShape<Path[]>({
  id: "paths",
  label: "every shortest path",
  plainly: "each path on a line of its own",
  mayTie: false,
  endless: true,
  rows: (paths, name) => [["path"], ...paths.map((path) => [route(path, name)])],
  read: readPaths,
  mark: markPaths,
});

export const DISTANCES = defineShape<ByNode<number>>({
  id: "distances",
  label: "distances to all nodes",
  plainly: "a line for each node, with its name and its distance",
  mayTie: false,
  rows: (distances, name) => [["node", "distance"], ...byNode(distances, name, Number)],
  read: readDistances,
  mark: (distances, graph) => ({ ...blankMarks(graph), values: valuesOf(distances, graph) }),
});

export const PATHS_BY_TARGET = defineShape<ByNode<Path>>({
  id: "pathsByTarget",
  label: "paths to all nodes",
  plainly: "a line for each node, with its name and its path",
  mayTie: true,
  rows: (paths, name) => [["node", "path"], ...byNode(paths, name, (path) => route(path, name))],
  read: readPathsByTarget,
  mark: markTree,
});

export const DISTANCE_AND_PATH = defineShape<[number, Path]>({
  id: "distanceAndPath",
  label: "a distance and a path",
  plainly: "“Distance:” and the distance, then the path on the next line",
  mayTie: true,
  holds: [DISTANCE.id, PATH.id],
  rows: ([distance, path], name) => [
    ["distance", "path"],
    [distance, route(path, name)],
  ],
  read: readDistanceAndPath,
  mark: ([, path], graph, args) => markPaths([path], graph, args),
});

export const DISTANCES_AND_PATHS = defineShape<[ByNode<number>, ByNode<Path>]>({
  id: "distancesAndPaths",
  label: "distances and paths",
  plainly: "a line for each node, with its name, its distance and its path",
  mayTie: true,
  holds: [DISTANCES.id, PATHS_BY_TARGET.id],
  rows: ([distances, paths], name) => [
    ["node", "distance", "path"],
    ...Object.entries(distances).map(([node, distance]) => [name(node), distance, route(getOwn(paths, node), name)]),
  ],
  read: readDistancesAndPaths,
  mark: ([distances, paths], graph, args) => ({ ...markTree(paths, graph, args), values: valuesOf(distances, graph) }),
});

export const DISTANCE_MATRIX = defineShape<ByNode<ByNode<number>>>({
  id: "distanceMatrix",
  label: "a table of distances",
  plainly: "a line for each pair, with its two nodes and their distance",
  mayTie: false,
  keyed: true,
  rows: (rows, name) => [["source", "target", "distance"], ...byPair(rows, name, Number)],
  read: readDistanceMatrix,
});

export const PATH_MATRIX = defineShape<ByNode<ByNode<Path>>>({
  id: "pathMatrix",
  label: "a table of paths",
  plainly: "a line for each pair, with its two nodes and their path",
  mayTie: true,
  keyed: true,
  rows: (rows, name) => [["source", "target", "path"], ...byPair(rows, name, (path) => route(path, name))],
  read: readPathMatrix,
});
