import { defineLesson, type Context, type Question } from "../../../contracts/lesson.ts";
import { memoize } from "../../../graph/memoize.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { contractedLabel, contractedName, homeFinder } from "../../../teaching/contracted.ts";
import { undirectedFixes } from "../../../teaching/fixes.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { checkCut } from "../checks/cut.ts";
import { STOER_WAGNER } from "../methods.ts";
import { cutResult, readCutProblem } from "../model/cut.ts";
import { events, MOST_TEXTBOOK_NODES, recordStoerWagner, takesShortcuts } from "./stoer-wagner-steps.ts";
import { connectionTable, mergedScene, phaseScene, presentCut, proveCut } from "./stoer-wagner-view.ts";

type CutContext = Context<typeof STOER_WAGNER.params>;

const { kind } = events;
const problemOf = memoize(({ graph, args }: CutContext) => readCutProblem(graph, args.weight));

function sayRecord({ numbers: { weight, before } }: Step): string {
  if (before === Infinity) return "As the first, it is the best so far.";
  return weight < before
    ? `That beats ${formatNumber(before)}, so it is the best so far.`
    : `That does not beat ${formatNumber(before)}.`;
}

function sayAdd({ graph }: CutContext, { step, state }: Frame): string {
  const [name, connection] = [contractedName(graph, state, step.node), state.connection[step.node]];
  if (state.added[0] === 1) return `The set starts with ${name}. Any node would do.`;
  if (connection === 0) return `No weight joins the set to the rest, so any node can be next: ${name}.`;
  return state.added[0] === state.groupCount[0]
    ? `The last to join the set is ${name}, with a connection of ${formatNumber(connection)}.`
    : `The greatest connection was ${formatNumber(connection)}, so ${name} joins the set. From now on its edges count towards the connections of the others.`;
}

function question({ graph }: CutContext, { state }: Frame, next: Step): Question | undefined {
  const name = () => contractedName(graph, state, next.node);
  const most = state.connection[next.node];
  if (next.kind === kind.cut) {
    return {
      prompt: "What does the cut of this phase weigh?",
      expects: "number",
      right: [most],
      explain: (given) =>
        `Not ${formatNumber(given)}. It parts the last one, ${name()}, from the rest, and weighs ${formatNumber(most)}.`,
    };
  }
  if (next.kind !== kind.add || state.added[0] === 0 || state.added[0] === state.groupCount[0] - 1) return undefined;
  const homeOf = homeFinder(state);
  const isRight = (group: number) => state.place[group] < 0 && state.connection[group] === most;
  return {
    prompt: "Which node joins the set next?",
    expects: "node",
    right: [...graph.nodeIds.keys()].filter((node) => isRight(homeOf(node))),
    explain(given) {
      const group = homeOf(given);
      const fault =
        state.place[group] >= 0
          ? "is in the set already"
          : `has a connection of ${formatNumber(state.connection[group])}`;
      return `No: ${contractedName(graph, state, group)} ${fault}. The greatest connection outside the set is ${formatNumber(most)}, that of ${name()}.`;
    },
  };
}

export default defineLesson({
  ...STOER_WAGNER,
  solve: (context, recorder) => recordStoerWagner(problemOf(context), recorder),
  check: (context, { side }) => checkCut(problemOf(context), side),
  toResult: (context, { side }) => cutResult(problemOf(context), side),
  present: (context, answer) => presentCut(problemOf(context), context.args.weight, answer),
  prove: (context, answer) => proveCut(problemOf(context), answer),
  fixes: (context, failure) =>
    failure.code === "NegativeWeight"
      ? [{ label: "Count edges instead", args: { weight: null } }]
      : undirectedFixes(context, failure),

  events,
  roundName: "phase",
  pseudocode: [
    "best = ∞",
    "while more than one node is left:",
    "  grow a set: add the node that is",
    "    most tightly connected to it",
    "  best = min(best, cut around the last)",
    "  merge the last two nodes",
    "return the best cut",
  ],
  narration: {
    start: {
      line: 0,
      say: ({ graph }) =>
        `A cut parts the nodes into two sides, and weighs as much as the edges between them. ${takesShortcuts(graph) ? `With over ${MOST_TEXTBOOK_NODES} nodes, each phase takes shortcuts that merge many at once.` : "Each phase finds one cut, and merges two nodes."}`,
    },
    phase: {
      line: 1,
      say: (_, { state }) =>
        `Phase ${state.phase[0]} has ${plural(state.left[0], "node")}, and starts with an empty set. A node's connection is the total weight of its edges to that set.`,
    },
    lightest: {
      line: 4,
      say: ({ graph }, { step, state }) =>
        `A shortcut: the cheapest cut around a single node is that of ${contractedName(graph, state, step.node)}, with a weight of ${formatNumber(step.numbers.weight)}. ${sayRecord(step)}`,
    },
    add: { line: 2, say: sayAdd },
    cut: {
      line: 4,
      say: ({ graph }, { step, state }) =>
        `The cut of the phase goes around ${contractedName(graph, state, step.node)} and weighs ${formatNumber(step.numbers.weight)}. No cheaper cut parts it from ${contractedName(graph, state, state.order[state.added[0] - 2])}, the last but one. ${sayRecord(step)}`,
    },
    merge: {
      line: 5,
      say: ({ graph }, { step, state }) =>
        `A better cut would have to keep the last two together, so they are merged into ${contractedName(graph, state, step.node)}.${state.left[0] > 1 ? " Where both had an edge to the same node, the weights add up." : ""}`,
    },
    shortcut: {
      line: 5,
      say: ({ graph }, { step }) =>
        `A shortcut: if a better cut exists, one keeps ${spokenName(graph, step.node)} and ${spokenName(graph, step.numbers.absorbed)} together, so they are merged too.`,
    },
    part: {
      line: 6,
      say: () =>
        "Only one node is left, so no cut remains to be tried. The nodes are parted again, to show the two sides of the best cut.",
    },
    done: {
      line: 6,
      say: (_, { state }) =>
        `The best cut of any phase is the cheapest of all, with a weight of ${formatNumber(state.best[0])}.`,
    },
  },

  scene: (context, frame) => phaseScene(problemOf(context), frame),
  aside(context, frame) {
    const scene = mergedScene(problemOf(context), frame);
    return scene && { title: "Merged so far", scene };
  },
  sheets: (context, frame) => [connectionTable(problemOf(context), frame)],
  variables: (_, { step, state }) => ({
    phase: state.phase[0],
    best: state.best[0],
    nodes: state.left[0],
    connection: state.connection[step.node] ?? NaN,
  }),
  question,
  iterations: {
    columns: () => ["Phase", "Order (one node of each group)", "Cut of the phase", "Best", "Merged"],
    row({ graph }, { state }, opening) {
      if (opening.kind !== kind.phase) return undefined;
      const order = state.order.subarray(0, state.added[0]);
      const last = order[order.length - 1];
      const names = Array.from(order, (node) => nodeName(graph, node));
      return [
        String(state.phase[0]),
        listOf(names, 12),
        formatNumber(state.connection[last]),
        formatNumber(state.best[0]),
        contractedLabel(graph, state, homeFinder(state)(last)),
      ];
    },
  },
});
