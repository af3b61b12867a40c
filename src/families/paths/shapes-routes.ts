import { blankMarks, defineShape } from "../../contracts/result-shape.ts";
import { findNode } from "../../graph/graph.ts";
import {
  readCentralities,
  readCycle,
  readLengths,
  readPathsBySource,
  readRankedPaths,
  saysNoCycle,
  yesOrNo,
} from "./route-readers.ts";
import { byNode, markPaths, route } from "./shapes.ts";

type Path = readonly string[];
type ByNode<T> = Readonly<Record<string, T>>;

/** `subject` is what the words of a yes or a no are about. */
const booleanShape = (subject: RegExp) =>
  defineShape<boolean>({
    id: "boolean",
    label: "yes or no",
    plainly: "true or false alone",
    mayTie: false,
    rows: (result) => [["value"], [String(result)]],
    readWords: (text) => yesOrNo(text, subject),
  });

export const HAS_PATH = booleanShape(/(?:path|route|reachable|connected)/);
export const HAS_NEGATIVE_CYCLE = booleanShape(/(?:negative[-_ ]?(?:weight |edge )?)?cycles?/);

export const RANKED_PATHS = defineShape<Path[]>({
  id: "rankedPaths",
  label: "the paths, shortest first",
  plainly: "each path on a line of its own",
  mayTie: true,
  rows: (paths, name) => [["path"], ...paths.map((path) => [route(path, name)])],
  read: readRankedPaths,
  mark: markPaths,
});

export const RANKED_LENGTHS = defineShape<number[]>({
  id: "rankedLengths",
  label: "the lengths of the paths",
  plainly: "the lengths on one line",
  mayTie: false,
  rows: (lengths) => [["length"], ...lengths.map((length) => [length])],
  read: readLengths,
});

export const PATHS_BY_SOURCE = defineShape<ByNode<Path>>({
  id: "pathsBySource",
  label: "paths from all nodes",
  plainly: "a line for each node, with its name and its path",
  mayTie: true,
  rows: (paths, name) => [["node", "path"], ...byNode(paths, name, (path) => route(path, name))],
  read: readPathsBySource,
  mark: (paths, graph, args) =>
    markPaths(
      Object.values(paths).map((path) => path.slice(0, 2)),
      graph,
      args,
    ),
});

export const CYCLE = defineShape<Path>({
  id: "cycle",
  label: "a cycle",
  plainly: "the nodes of the cycle on one line",
  mayTie: true,
  rows: (cycle, name) => [["cycle"], [route(cycle, name)]],
  readWords: (text) => (saysNoCycle(text) ? null : undefined),
  read: readCycle,
  mark: (cycle, graph, args) => ({ ...markPaths([cycle], graph, args), legend: "Cycle" }),
});

export const CENTRALITIES = defineShape<ByNode<number>>({
  id: "centralities",
  label: "a value for each node",
  plainly: "a line for each node, with its name and its value",
  mayTie: false,
  rows: (values, name) => [["node", "value"], ...byNode(values, name, Number)],
  read: readCentralities,
  mark(values, graph) {
    const marks = { ...blankMarks(graph), values: new Float64Array(graph.nodeIds.length) };
    for (const [id, value] of Object.entries(values)) marks.values[findNode(graph, id)] = value;
    return marks;
  },
});
