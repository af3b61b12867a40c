import { comments, exactPython, pythonDict } from "../../codegen/literals.ts";
import { plainGraph, weightOfPairs, withoutParallels } from "../../codegen/plain-graph.ts";
import { named, nx } from "../../codegen/python-call.ts";
import type {
  CodeExport,
  CodeSubject,
  Described,
  Names,
  Numbered,
  PlainGraph,
  Translation,
} from "../../contracts/code-export.ts";
import { requireNode } from "../../graph/graph.ts";
import { getOwn, type Value } from "../../graph/values.ts";
import { isAllPairs } from "./answers.ts";
import { A_STAR } from "./methods.ts";
import { estimator } from "./model/heuristic.ts";
import { RANKED_PATHS } from "./shapes-routes.ts";
import * as shapes from "./shapes.ts";

interface Own {
  readonly heuristic?: string;
  readonly k?: number;
}

type ByNode<T> = Readonly<Record<string, T>>;

function simplePaths({ graph, args }: CodeSubject<Own>, plain: PlainGraph, { weight }: Names): Translation {
  const found = nx("shortest_simple_paths", "G", ...named({ source: args.source, target: args.target, weight }));
  const note = "NetworkX's simple paths refuse parallel edges, so only the lightest of each bundle is kept.";
  return {
    plain: withoutParallels(plain, graph, note),
    lines: ["from itertools import islice", "", `result = list(islice(${found}, ${args.k ?? "None"}))`],
  };
}

function networkx(subject: CodeSubject<Own>, plain: PlainGraph, names: Names): Translation {
  const { graph, name, args } = subject;
  if (name === "shortest_simple_paths") return simplePaths(subject, plain, names);
  const { source, sources, target } = args;
  const weight = "weight" in args ? (names.weight ?? null) : undefined;
  const guided = A_STAR.calls.includes(name);
  const cutoff = guided ? undefined : weight === undefined && args.cutoff ? Math.floor(args.cutoff) : args.cutoff;
  const options = named({ source, sources, target, cutoff, weight });
  const lines: string[] = [];
  if (args.heuristic !== undefined && target !== undefined) {
    const estimate = estimator(graph, { expr: args.heuristic }, requireNode(graph, target));
    const table = pythonDict(graph.nodeIds.map((id, node) => [id, exactPython(estimate(node))]));
    lines.push(...comments("#", [`Each node's value of: ${args.heuristic}`]), `estimate = ${table}`);
    options.push("heuristic=lambda node, target: estimate[node]");
  } else if (guided)
    lines.push("# No estimate was typed. Without the app's straight line, A* explores as Dijkstra does.");
  if (guided && args.cutoff !== undefined)
    lines.push(`# The cutoff of ${args.cutoff} is left out: older versions of NetworkX take none here.`);
  const found = nx(name, "G", ...options);
  if (name === "all_shortest_paths") {
    lines.push(
      "# With edges of weight 0, NetworkX can repeat a path.",
      `result = list(dict.fromkeys(map(tuple, ${found})))`,
    );
  } else if (name === "floyd_warshall") {
    lines.push(
      `table = ${found}`,
      "# Edgewise leaves out the pairs that have no path.",
      'result = {u: {v: d for v, d in row.items() if d < float("inf")} for u, row in table.items()}',
    );
  } else lines.push(`result = ${isAllPairs(name) ? `dict(${found})` : found}`);
  return { lines };
}

function contestOutput({ graph, name, shape }: CodeSubject, result: Value, { plain, ids }: Numbered): Described {
  const row = (distances: unknown) => ids.map((id) => getOwn(distances as ByNode<number>, id) ?? "INF");
  const lengthOf = (path: string[]) =>
    weightOfPairs(graph, plain, new Map(path.slice(1).map((id, at) => [path[at], id])));
  switch (shape) {
    case shapes.DISTANCES:
      return ["each node's distance, or INF", [row(result)]];
    case shapes.DISTANCE_MATRIX:
      return [
        "a row of distances from each node, with INF for no path",
        ids.map((id) => row(getOwn(result as ByNode<Value>, id))),
      ];
    case shapes.DISTANCE_AND_PATH:
      return ["the distance", [[(result as number[])[0]]]];
    case shapes.PATH:
      return ["the length of the path", [[lengthOf(result as string[])]]];
    case RANKED_PATHS:
      return [
        "the lengths of the k shortest simple paths, or of all if there are fewer",
        [(result as string[][]).map(lengthOf)],
      ];
    case shapes.EVERY_PATH:
      return ["the number of shortest paths", [[(result as Value[]).length]]];
    default:
      throw new Error(`${name} has no contest form.`);
  }
}

export default {
  plain: plainGraph,
  networkx,
  contestInput: ({ args: { k } }) => (k === undefined ? undefined : ["the number of paths, k", [[k]]]),
  contestOutput,
} satisfies CodeExport<Own>;
