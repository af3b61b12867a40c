import { defineLesson, type Question } from "../../../contracts/lesson.ts";
import type { EdgeMark, Scene } from "../../../contracts/scene.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { contractedGraph } from "../../../teaching/contracted.ts";
import type { Frame } from "../../../trace/cursor.ts";
import { defineEvents, type Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { boruvka } from "../kernels/boruvka.ts";
import { BORUVKA } from "../methods.ts";
import type { Forest } from "../model/problem.ts";
import { asMerges, FATE, pieceMark, pieceName, pieceVariables, recordPieces, rootOf } from "./pieces.ts";
import {
  hiddenMark,
  IN_TREE,
  problemOf,
  sayForest,
  SPANNING_TREE,
  weighed,
  weightText,
  type TreeContext,
} from "./result.ts";

const events = defineEvents({
  start: {},
  round: { round: true, counts: "rounds" },
  /** The step's node is the root of the piece. `again` is 1 if the piece at the other end has chosen the edge too. */
  choose: { counts: "edges chosen" },
  contract: { counts: "edges contracted" },
  done: { round: true },
});
const { kind } = events;

/** Besides the pieces, it keeps the registers `round`, and this round's `choosers` (roots) with their `choices`. */
function solve(context: TreeContext, recorder: Recorder): Forest {
  const pieces = recordPieces(problemOf(context), recorder);
  const [choosers, choices] = ["choosers", "choices"].map((name) =>
    recorder.register(name, context.graph.nodeIds.length, -1),
  );
  const [roundCount, choiceCount] = ["round", "chosen"].map((name) => recorder.register(name, 1, 0));
  const isChosen = new Uint8Array(context.graph.sources.length);
  let [round, chosen] = [0, 0];
  recorder.step(kind.start);
  const forest = boruvka(problemOf(context), {
    round() {
      recorder.set(roundCount, 0, ++round);
      recorder.set(choiceCount, 0, (chosen = 0));
      recorder.step(kind.round);
    },
    choose(root, edge) {
      pieces.setFate(edge, FATE.chosen);
      recorder.set(choosers, chosen, root);
      recorder.set(choices, chosen, edge);
      recorder.set(choiceCount, 0, ++chosen);
      recorder.step(kind.choose, root, edge, { again: isChosen[edge] });
      isChosen[edge] = 1;
    },
    take(edge, kept, absorbed) {
      pieces.take(edge, kept, absorbed);
      recorder.step(kind.contract, -1, edge);
    },
  });
  recorder.step(kind.done);
  return forest;
}

const CURRENT = { role: "current", label: "This step" } as const;
const CHOSEN = { role: "frontier", label: "Chosen this round" } as const;

function edgeMark(context: TreeContext, { step, state }: Frame, edge: number): EdgeMark | undefined {
  const { sources, targets } = context.graph;
  if (edge === step.edge) return CURRENT;
  if (state.fate[edge] !== FATE.open) return state.fate[edge] === FATE.taken ? IN_TREE : CHOSEN;
  return rootOf(state, sources[edge]) === rootOf(state, targets[edge]) ? { role: "hidden" } : hiddenMark(context, edge);
}

/** Each piece as one node, and only the lightest edge between two pieces. */
function aside(context: TreeContext, frame: Frame) {
  const { graph, weights } = problemOf(context);
  const { state, step } = frame;
  const contracted = contractedGraph(graph, asMerges(state), (edge) => weights[edge] < Infinity);
  if (!contracted) return undefined;
  const { derived, bundles } = contracted;
  const kept = bundles.map((bundle) => bundle.reduce((best, edge) => (weights[edge] < weights[best] ? edge : best)));
  const scene: Scene = {
    derived,
    node: (node) => (derived.origins[node] === step.node ? CURRENT : pieceMark(state, derived.origins[node])),
    edge: (edge) => edgeMark(context, frame, kept[edge]),
    edgeLabel: (edge) => weightText(context, kept[edge]),
    legend: [],
  };
  return { title: "Contracted", scene };
}

const choiceTable = (context: TreeContext, { step, state }: Frame): Table => ({
  type: "table",
  title: "Choices of this round",
  columns: ["Piece of", "Lightest edge out", "Weight"],
  rowCount: state.chosen[0],
  row(index) {
    const edge = state.choices[index];
    const cells = [
      nodeName(context.graph, state.choosers[index]),
      edgeName(context.graph, edge),
      weightText(context, edge),
    ];
    return {
      edge,
      cells,
      role: edge === step.edge ? "current" : state.fate[edge] === FATE.taken ? "answer" : "frontier",
    };
  },
});

function question(context: TreeContext, { state }: Frame, next: Step): Question | undefined {
  if (next.kind !== kind.choose) return undefined;
  const piece = pieceName(context.graph, state, next.node);
  return {
    prompt: `What does the edge weigh that ${piece} chooses?`,
    expects: "number",
    right: [problemOf(context).weights[next.edge]],
    explain: (given) =>
      `Not ${formatNumber(given)}. The lightest edge from ${piece} to another piece is ${weighed(context, next.edge)}.`,
  };
}

export default defineLesson({
  ...BORUVKA,
  ...SPANNING_TREE,
  solve,

  events,
  roundName: "round",
  pseudocode: [
    "make each node a piece of its own",
    "while some edge joins two pieces:",
    "  each piece chooses its lightest edge out",
    "  add each chosen edge, and contract it",
    "return the tree",
  ],
  narration: {
    start: {
      line: 0,
      say: () =>
        "Each node starts as a piece of its own. Of two edges that weigh the same, the earlier counts as lighter, so the choices can close no cycle.",
    },
    round: {
      line: 1,
      say: (_, { state }) =>
        `Round ${state.round[0]} starts with ${plural(state.pieces[0], "piece")}. All choose before anything is contracted.`,
    },
    choose: {
      line: 2,
      say(context, { step, state }) {
        const piece = pieceName(context.graph, state, step.node);
        const outcome = step.numbers.again
          ? "The piece at its other end has chosen it too."
          : "By the cut rule, such an edge is safe to add.";
        return `The lightest edge out of ${piece} is ${weighed(context, step.edge)}. ${outcome}`;
      },
    },
    contract: {
      line: 3,
      say: (context, { step, state }) =>
        `${weighed(context, step.edge)} joins the tree and is contracted, so its two pieces become ${pieceName(context.graph, state, rootOf(state, context.graph.sources[step.edge]))}. That leaves ${plural(state.pieces[0], "piece")}.`,
    },
    done: {
      line: 4,
      say: ({ graph }, { state }) => sayForest(graph, graph.nodeIds.length - state.pieces[0], state.total[0]),
    },
  },

  scene: (context, frame) => ({
    node: (node) => (rootOf(frame.state, node) === frame.step.node ? CURRENT : pieceMark(frame.state, node)),
    edge: (edge) => edgeMark(context, frame, edge),
    legend: [CURRENT, CHOSEN, IN_TREE],
    key: "one colour for each piece",
  }),
  aside,
  sheets: (context, frame) => [choiceTable(context, frame)],
  variables: (context, frame) => ({
    ...pieceVariables(frame),
    round: frame.state.round[0],
    weight: problemOf(context).weights[frame.step.edge] ?? NaN,
  }),
  question,
  iterations: {
    columns: () => ["Round", "Edges added", "Pieces left", "Total"],
    row({ graph }, { state }, opening) {
      if (opening.kind !== kind.round) return undefined;
      const added = [...new Set(state.choices.subarray(0, state.chosen[0]))].map((edge) => edgeName(graph, edge));
      return [String(state.round[0]), listOf(added, 12), String(state.pieces[0]), formatNumber(state.total[0])];
    },
  },
});
