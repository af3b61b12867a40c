/** The kinds of answer that a program may give to a task, each with the call that judges it. */
import type { Call, CatalogEntry } from "../contracts/entry.ts";
import { argsFor, type RawArgs } from "../contracts/params.ts";
import { requireEntry } from "../families/catalog.ts";
import { checkNumber } from "../families/flow/checks/flow-check.ts";
import { verifyFlow, verifyNumber, verifyNumberAndFlow } from "../families/flow/checks/verify.ts";
import { readProblem, type FlowSpec, type Goal } from "../families/flow/model/problem.ts";
import { matchedEdges, totalWeight } from "../families/matching/checks/optimality.ts";
import { solveAssignment } from "../families/matching/kernels/solve.ts";
import { readAssignment, type Assignment } from "../families/matching/model/assignment.ts";
import { verifyLength, verifyPath, type Verifier } from "../families/paths/checks/verify.ts";
import { fullTree, readQuery, type Query } from "../families/paths/kernels/search.ts";
import { refuseNegativeWeights } from "../families/paths/model/refusals.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import type { Weight } from "../graph/weights.ts";
import type { AnswerShape } from "./reading/answer.ts";

export interface Form {
  readonly shape: AnswerShape;
  /** It follows "Read as": "a path". */
  readonly label: string;
  readonly entry: CatalogEntry;
  readonly args: RawArgs;
}

type Args = Readonly<Record<string, unknown>>;

const LABELS: Record<AnswerShape, string> = {
  number: "a number",
  path: "a path",
  paths: "every shortest path",
  distances: "distances to all nodes",
  pathsByTarget: "paths to all nodes",
  distanceAndPath: "a distance and a path",
  distancesAndPaths: "distances and paths",
  distanceMatrix: "a table of distances",
  pathMatrix: "a table of paths",
  flow: "a flow",
  valueAndFlow: "a total and a flow",
  cut: "a cut",
  matching: "a matching",
};

export function formOf(name: string, given: RawArgs, changes: Partial<CatalogEntry> = {}, label?: string): Form {
  const entry = { ...requireEntry(name), ...changes };
  const args = argsFor(entry.params, given);
  const shape = entry.shape(args) as AnswerShape;
  return { shape, label: label ?? LABELS[shape], entry, args };
}

export const familyOf = ({ name }: Call): "search" | "all-pairs" | "flow" | "matching" | undefined => {
  if (/^all_pairs|^floyd/.test(name)) return "all-pairs";
  if (/dijkstra|bellman|path/.test(name)) return "search";
  return /flow|cut|simplex/.test(name) ? "flow" : name.includes("matching") ? "matching" : undefined;
};

export const goalOf = ({ name }: Call): Goal =>
  name === "max_flow_min_cost" ? "cheapest-maximum" : /^maximum|cut/.test(name) ? "maximum" : "demands";

/** A search's arguments in one spelling. A call without a weight counts edges. */
export function searchArgs({ name, args }: Call): RawArgs & { sources: string[] } {
  const sources = (args.sources ?? [args.source]) as string[];
  const usual = (requireEntry(name).params.weight?.fallback ?? null) as Value;
  return { ...args, sources, source: sources[0], weight: args.weight === undefined ? usual : args.weight };
}

export const queryOf = (graph: Graph, args: Args): Query =>
  readQuery(graph, (args.sources ?? [args.source]) as string[], args);

export const assignmentOf = (graph: Graph, { top_nodes, weight }: Args): Assignment =>
  readAssignment(graph, { topNodes: top_nodes as string[] | undefined, weight: weight as Weight });

/** Changes an entry that gives a pair into one that gives one half of it. */
const half = (name: string, at: 0 | 1, shape: AnswerShape, verify: CatalogEntry["verify"]): Partial<CatalogEntry> => ({
  shape: () => shape,
  run: (graph, args) => (requireEntry(name).run(graph, args) as Value[])[at],
  verify,
});

function searchForms(call: Call): Form[] {
  const args = searchArgs(call);
  const negatives = call.name.includes("bellman");
  const both = negatives ? "single_source_bellman_ford" : "multi_source_dijkstra";
  const toAll = [`${both}_path_length`, `${both}_path`, both].map((name) =>
    formOf(name, { ...args, target: undefined }),
  );
  if (args.target === undefined) return toAll;
  const by = (verifier: Verifier) => (graph: Graph, given: Args, answer: unknown) => {
    const query = queryOf(graph, given);
    if (!negatives) refuseNegativeWeights(query.network, "Dijkstra");
    return verifier({ ...query, tree: fullTree(query.network, query.sources) }, answer);
  };
  const toTarget = [
    formOf(both, args, half(both, 0, "number", by(verifyLength)), "the distance"),
    formOf(both, args, half(both, 1, "path", by(verifyPath))),
    formOf(both, args),
  ];
  const every = formOf("all_shortest_paths", args);
  // One path is not a right answer to the task of finding them all.
  if (call.name === every.entry.name) return [every];
  return [...toTarget, ...toAll, ...(negatives || args.sources.length > 1 || args.cutoff !== undefined ? [] : [every])];
}

function flowForms(call: Call): Form[] {
  const { args } = call;
  const goal = goalOf(call);
  if (goal === "demands") {
    const cost = formOf("min_cost_flow_cost", args, {}, "the cost");
    return [cost, formOf("min_cost_flow", args), formOf("network_simplex", args, {}, "the cost and a flow")];
  }
  const by = (verifier: typeof verifyNumber) => (graph: Graph, given: Args, answer: unknown) =>
    verifier(readProblem(graph, goal, given as FlowSpec), answer);
  if (goal === "maximum") {
    return [
      formOf("maximum_flow_value", args, {}, "the flow's value"),
      formOf("maximum_flow", args, half("maximum_flow", 1, "flow", by(verifyFlow))),
      formOf("maximum_flow", args, {}, "the value and a flow"),
      formOf("minimum_cut", args),
    ];
  }
  const flow = formOf(call.name, args);
  const run: CatalogEntry["run"] = (graph, given) => [0, flow.entry.run(graph, given)];
  return [
    formOf(call.name, args, { shape: () => "number", verify: by(verifyNumber) }, "the cost"),
    flow,
    formOf(
      call.name,
      args,
      { shape: () => "valueAndFlow", run, verify: by(verifyNumberAndFlow) },
      "the cost and a flow",
    ),
  ];
}

function verifyTotal(graph: Graph, args: Args, answer: unknown) {
  const assignment = assignmentOf(graph, args);
  const least = totalWeight(assignment, matchedEdges(assignment, solveAssignment(assignment).matched));
  if (typeof answer !== "number") return [{ rule: "malformed", message: "The answer must be a number." }];
  return checkNumber("wrong-cost", answer, least, Math.min(1e-9 * Math.abs(least), 0.25), "the best matching weighs");
}

/** Empty for a task whose answers cannot be checked. */
export function formsOf(call: Call): Form[] {
  const { name, args } = call;
  switch (familyOf(call)) {
    case "search":
      return searchForms(call);
    case "all-pairs": {
      const paths = name.includes("dijkstra") ? "all_pairs_dijkstra_path" : "all_pairs_bellman_ford_path";
      return [formOf(`${paths}_length`, args), formOf(paths, args)];
    }
    case "flow":
      return flowForms(call);
    case "matching":
      return [
        formOf(name, args, { shape: () => "number", verify: verifyTotal }, "the total weight"),
        formOf(name, args),
      ];
    default:
      return [];
  }
}
