import { contractionRules, quotientRules } from "../../algorithms/minors/contractions.ts";
import { groupOfEdge, groupOfPair, groupsOfArgs } from "../../algorithms/minors/groups.ts";
import {
  EDGE_PARAMS,
  NODES_PARAMS,
  optionsOf,
  QUOTIENT_PARAMS,
  type OptionArgs,
} from "../../algorithms/minors/params.ts";
import { CONTRACTION_EVENTS } from "../../algorithms/minors/plan.ts";
import { argsFor, optional, type ArgsOf, type Params, type RawArgs } from "../../algorithms/params.ts";
import type { Failure } from "../../graph/errors.ts";
import { edgeCount, nodeAttribute, nodeCount, type Graph } from "../../graph/graph.ts";
import { memoize } from "../../graph/memoize.ts";
import { nodeName } from "../../graph/names.ts";
import { formatValue } from "../../graph/values.ts";
import { defineLesson, type Context, type Fix, type Lesson, type Narration } from "../lesson.ts";
import { checkMerge } from "./check.ts";
import { groupingFixes, missingEdgeFixes } from "./fixes.ts";
import { describeMerge, runMerge, type Merge } from "./method.ts";
import { presentMerge, proveMerge, whyNotKept } from "./result.ts";
import { graphSoFar, groupTable, stepScene } from "./scenes.ts";
import { askMerge, PSEUDOCODE, TELLING, type EventName } from "./telling.ts";

interface Method<P extends Params> extends Pick<Lesson, "id" | "rank" | "title"> {
  /** Catalog names; the first is the lesson's own. */
  readonly calls: readonly string[];
  readonly params: P;
  read(graph: Graph, args: ArgsOf<P>): Omit<Merge, "graph" | "groupOf">;
  fixes?(graph: Graph, args: RawArgs, failure: Failure): Fix[];
}

function contractionLesson<P extends Params>({ calls, params, read, fixes, ...identity }: Method<P>): Lesson {
  // Other tasks may leave an expression or hops as the weight. Only an attribute can be combined, so those are passed over.
  const callArgs = ({ weight, ...others }: Context["args"]) =>
    argsFor(params, { ...(others as RawArgs), weight: typeof weight === "string" ? weight : undefined });
  const mergeOf = memoize(({ graph, args }: Context) =>
    describeMerge({ graph, ...read(graph, callArgs(args) as ArgsOf<P>) }),
  );
  const narration = Object.entries(TELLING).map(([name, [line, say]]): [string, Narration] => [
    name,
    { line, say: (context, frame) => say(mergeOf(context), frame) },
  ]);
  return defineLesson({
    ...identity,
    task: "contraction",
    params: { ...params, weight: optional("weight", params.weight) } as Params,
    toCall: (args) => ({ name: calls[0], args: callArgs(args) }),
    fromCall: ({ name, args }) => (calls.includes(name) ? args : undefined),

    solve: (context, tracer, tools) => runMerge(mergeOf(context), tracer, tools.positions),
    check: (context, merged) => checkMerge(mergeOf(context), merged.graph),
    present: (context, merged) => presentMerge(mergeOf(context), merged),
    prove: (context, merged) => proveMerge(mergeOf(context), merged),
    whyNot: (context, merged, edge) => whyNotKept(mergeOf(context), merged, edge),
    fixes: ({ graph, args }, failure) =>
      failure.code === "InvalidWeight"
        ? [{ label: "Keep the first edge instead", args: { combine: "first" } }]
        : (fixes?.(graph, callArgs(args), failure) ?? []),

    events: CONTRACTION_EVENTS,
    roundName: "merge",
    pseudocode: PSEUDOCODE,
    narration: Object.fromEntries(narration) as Record<EventName, Narration>,
    scene: (context, frame) => stepScene(mergeOf(context), frame),
    aside(context, frame) {
      const scene = graphSoFar(mergeOf(context), frame);
      return scene && { title: "The graph so far", scene };
    },
    sheets: (context, { step }) => [groupTable(mergeOf(context), mergeOf(context).groupOf[step.node])],
    variables: ({ graph }, { state: { removed } }) => ({
      nodes: nodeCount(graph) - removed[0],
      edges: edgeCount(graph) - removed[1],
    }),
    question: (context, _, next) => askMerge(mergeOf(context), next),
    iterations: {
      columns: () => ["Node", "Into", "Its edges", "Nodes left", "Edges left"],
      row: ({ graph }, { state: { removed } }, { node, x, y }) => [
        nodeName(graph, node),
        nodeName(graph, x),
        ...[y, nodeCount(graph) - removed[0], edgeCount(graph) - removed[1]].map(String),
      ],
    },
  });
}

const pairRules = (args: OptionArgs) => contractionRules(optionsOf(args));

export default [
  contractionLesson({
    id: "contract-nodes",
    rank: 0,
    title: "Merge two nodes",
    calls: ["contracted_nodes", "identified_nodes"],
    params: NODES_PARAMS,
    read: (graph, args) => ({ groups: groupOfPair(graph, args.u, args.v), rules: pairRules(args) }),
  }),
  contractionLesson({
    id: "contract-edge",
    rank: 1,
    title: "Contract an edge",
    calls: ["contracted_edge"],
    params: EDGE_PARAMS,
    read: (graph, args) => ({ groups: groupOfEdge(graph, args.edge), rules: pairRules(args) }),
    fixes: (graph, _, failure) => (failure.code === "EdgeNotFound" ? missingEdgeFixes(graph, failure) : []),
  }),
  contractionLesson({
    id: "quotient",
    rank: 2,
    title: "Merge groups",
    calls: ["quotient_graph"],
    params: QUOTIENT_PARAMS,
    read(graph, args) {
      const groups = groupsOfArgs(graph, args);
      const { by } = args;
      const named =
        by === undefined
          ? []
          : groups
              .filter((group) => group.length > 1)
              .map(([kept]) => [kept, formatValue(nodeAttribute(graph, kept, by))] as const);
      return { groups, rules: quotientRules(graph, optionsOf(args)), names: new Map(named) };
    },
    fixes: groupingFixes,
  }),
];
