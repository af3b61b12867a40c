import { defineLesson, type Context, type Fix, type Lesson, type Narration } from "../../../contracts/lesson.ts";
import type { Method } from "../../../contracts/method.ts";
import type { ArgsOf, Params, RawArgs } from "../../../contracts/params.ts";
import { contractionRules, quotientRules } from "../../../graph/contraction/rules.ts";
import type { Failure } from "../../../graph/errors.ts";
import { edgeCount, nodeAttribute, nodeCount, type Graph } from "../../../graph/graph.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatValue } from "../../../graph/values.ts";
import { checkContraction } from "../checks/contraction.ts";
import { groupOfEdge, groupOfPair, groupsOfArgs } from "../groups.ts";
import { CONTRACT_EDGE, CONTRACT_NODES, QUOTIENT } from "../methods.ts";
import { describeContraction, type Contraction } from "../model/contraction.ts";
import { EDGE_PARAMS, NODES_PARAMS, optionsOf, QUOTIENT_PARAMS, type OptionArgs } from "../params.ts";
import { groupingFixes, missingEdgeFixes } from "./fixes.ts";
import { runContraction } from "./method.ts";
import { askContraction, NARRATION, PSEUDOCODE, type EventName } from "./narration.ts";
import { presentContraction, proveContraction, whyNotKept } from "./result.ts";
import { graphSoFar, groupTable, stepScene } from "./scenes.ts";
import { CONTRACTION_EVENTS } from "./steps.ts";

interface Script<P extends Params> {
  read(graph: Graph, args: ArgsOf<P>): Omit<Contraction, "graph" | "groupOf">;
  fixes?(graph: Graph, args: RawArgs, failure: Failure): Fix[];
}

function contractionLesson<P extends Params>(method: Method, { read, fixes }: Script<P>): Lesson {
  const callArgs = (args: Context["args"]) => method.toCall(args).args;
  const contractionOf = memoize(({ graph, args }: Context) =>
    describeContraction({ graph, ...read(graph, callArgs(args) as ArgsOf<P>) }),
  );
  const narration = Object.entries(NARRATION).map(([name, [line, say]]): [string, Narration] => [
    name,
    { line, say: (context, frame) => say(contractionOf(context), frame) },
  ]);
  return defineLesson({
    ...method,

    solve: (context, recorder, tools) => runContraction(contractionOf(context), recorder, tools.positions),
    check: (context, contracted) => checkContraction(contractionOf(context), contracted.graph),
    present: (context, contracted) => presentContraction(contractionOf(context), contracted),
    prove: (context, contracted) => proveContraction(contractionOf(context), contracted),
    whyNot: (context, contracted, edge) => whyNotKept(contractionOf(context), contracted, edge),
    fixes: ({ graph, args }, failure) =>
      failure.code === "InvalidWeight"
        ? [{ label: "Keep the first edge instead", args: { combine: "first" } }]
        : (fixes?.(graph, callArgs(args), failure) ?? []),

    events: CONTRACTION_EVENTS,
    roundName: "merge",
    pseudocode: PSEUDOCODE,
    narration: Object.fromEntries(narration) as Record<EventName, Narration>,
    scene: (context, frame) => stepScene(contractionOf(context), frame),
    aside(context, frame) {
      const scene = graphSoFar(contractionOf(context), frame);
      return scene && { title: "The graph so far", scene };
    },
    sheets: (context, { step }) => [groupTable(contractionOf(context), contractionOf(context).groupOf[step.node])],
    variables: ({ graph }, { state: { removed } }) => ({
      nodes: nodeCount(graph) - removed[0],
      edges: edgeCount(graph) - removed[1],
    }),
    question: (context, _, next) => askContraction(contractionOf(context), next),
    iterations: {
      columns: () => ["Node", "Into", "Its edges", "Nodes left", "Edges left"],
      row: ({ graph }, { state: { removed } }, { node, numbers: { into, edges } }) => [
        nodeName(graph, node),
        nodeName(graph, into),
        ...[edges, nodeCount(graph) - removed[0], edgeCount(graph) - removed[1]].map(String),
      ],
    },
  });
}

const pairRules = (args: OptionArgs) => contractionRules(optionsOf(args));

export default [
  contractionLesson<typeof NODES_PARAMS>(CONTRACT_NODES, {
    read: (graph, args) => ({ groups: groupOfPair(graph, args.u, args.v), rules: pairRules(args) }),
  }),
  contractionLesson<typeof EDGE_PARAMS>(CONTRACT_EDGE, {
    read: (graph, args) => ({ groups: groupOfEdge(graph, args.edge), rules: pairRules(args) }),
    fixes: (graph, _, failure) => (failure.code === "EdgeNotFound" ? missingEdgeFixes(graph, failure) : []),
  }),
  contractionLesson<typeof QUOTIENT_PARAMS>(QUOTIENT, {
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
