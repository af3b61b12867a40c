import { defineLesson } from "../../../contracts/lesson.ts";
import type { Role } from "../../../contracts/scene.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { bellmanFordPlan } from "../kernels/all-pairs.ts";
import { searchRow } from "../kernels/rows.ts";
import { FLOYD_WARSHALL } from "../methods.ts";
import { refuseLargeMatrix } from "../model/refusals.ts";
import { FLOYD_EVENTS, recordFloydWarshall } from "./floyd-steps.ts";
import { finiteBadge, hiddenLegend, hiddenMark } from "./marks.ts";
import { ALL_PAIRS, matrixSheet, networkFor, toMatrixAnswer } from "./matrix-answer.ts";
import type { PathContext } from "./query.ts";
import { withRounded } from "./questions.ts";
import { nodeColumns } from "./search-view.ts";

const { kind } = FLOYD_EVENTS;
/** Every comparison is a step, and there are n³ of them. */
const MAX_NODES = 300;

const isAboutPair = (step: Step) => step.kind === kind.improve || step.kind === kind.keep;

/** The two legs are in row k and column k, which round k never changes, so any frame of the round will do. */
function pairWords({ graph }: PathContext, { state }: Frame, { node: j, numbers }: Step) {
  const i = numbers.from;
  const [size, k] = [graph.nodeIds.length, state.stopover[0]];
  const pair = `${nodeName(graph, i)} to ${nodeName(graph, j)}`;
  const sum = `${formatNumber(state.matrix[i * size + k])} + ${operand(state.matrix[k * size + j])} = ${formatNumber(numbers.through)}`;
  const outcome =
    numbers.before === Infinity
      ? "the first route between them"
      : `${numbers.through < numbers.before ? "better" : "no better"} than ${formatNumber(numbers.before)}`;
  return { pair, sentence: `Via ${nodeName(graph, k)}, ${pair} costs ${sum}, ${outcome}.` };
}

const sayPair = (context: PathContext, frame: Frame) => pairWords(context, frame, frame.step).sentence;

export default defineLesson({
  ...ALL_PAIRS,
  ...FLOYD_WARSHALL,

  solve(context, recorder) {
    const network = networkFor(context);
    refuseLargeMatrix(network.size, MAX_NODES, "Floyd-Warshall, step by step,");
    const matrix = recordFloydWarshall(network, recorder).map((distance) => distance / network.scale);
    const plan = bellmanFordPlan(network);
    // The triple loop adds floats, which may round where the weights are this large.
    for (let row = 0; network.wide && row < network.size; row++)
      matrix.set(searchRow(plan, row).distance, row * network.size);
    return toMatrixAnswer(matrix, network, plan);
  },

  events: FLOYD_EVENTS,
  roundName: "stopover",
  pseudocode: [
    "d[i][j] ← weight(i, j), or ∞; d[i][i] ← 0",
    "for each stopover k:",
    "  for each i that reaches k:",
    "    if d[i][k] + d[k][i] < 0: negative cycle",
    "    for each j that k reaches:",
    "      if d[i][k] + d[k][j] < d[i][j]:",
    "        d[i][j] ← d[i][k] + d[k][j]",
    "return d",
  ],
  narration: {
    start: {
      line: 0,
      say: () => "The table starts with the direct edges: 0 from a node to itself, and ∞ where no edge joins a pair.",
    },
    stopover: {
      line: 1,
      say({ graph }, { step }) {
        const name = nodeName(graph, step.node);
        return `Routes may now stop over at ${name}${step.node > 0 ? " too" : ""}. Each pair tries its best route to ${name}, then the best one onward.`;
      },
    },
    keep: { line: 5, say: sayPair },
    improve: { line: 6, say: sayPair },
    cycle: {
      line: 3,
      say({ graph }, { step, state: { stopover } }) {
        const way = stopover[0] < 0 ? "Its own loop" : `Going by way of ${nodeName(graph, stopover[0])}`;
        return `${way} takes ${nodeName(graph, step.node)} back to itself for ${formatNumber(step.numbers.through)}. That is a negative cycle, so there are no shortest paths.`;
      },
    },
    done: {
      line: 7,
      say: () => "Every node has had its turn as a stopover, so the table holds the shortest distances.",
    },
  },

  scene(context, { step, state: { matrix, stopover } }) {
    const network = networkFor(context);
    const from = isAboutPair(step) ? step.numbers.from : stopover[0];
    const roleOf = (node: number): Role | undefined => {
      if (step.kind === kind.cycle && node === step.node) return "fault";
      if (node === stopover[0]) return "frontier";
      if (isAboutPair(step) && (node === step.numbers.from || node === step.node)) return "current";
      return node < stopover[0] || step.kind === kind.done ? "settled" : undefined;
    };
    return {
      node: (node) => roleOf(node) && { role: roleOf(node) },
      edge: (edge) => hiddenMark(network, edge),
      badge: (node) => (from < 0 ? undefined : finiteBadge(matrix[from * network.size + node])),
      legend: [
        { role: "current", label: "This pair" },
        { role: "frontier", label: "Stopover" },
        { role: "settled", label: "Earlier stopover" },
        ...(step.kind === kind.cycle ? [{ role: "fault" as const, label: "On a negative cycle" }] : []),
        ...hiddenLegend(network),
      ],
      key: from < 0 ? undefined : `best distance so far from ${nodeName(context.graph, from)}`,
    };
  },
  sheets({ graph }, { step, state: { matrix, stopover } }) {
    const [size, k] = [graph.nodeIds.length, stopover[0]];
    const active =
      isAboutPair(step) || step.kind === kind.cycle ? ([step.numbers.from, step.node] as const) : undefined;
    const roleOf = (i: number, j: number): Role | undefined => {
      if (!active) return i === k || j === k ? "frontier" : undefined;
      if (i === active[0] && j === active[1]) return step.kind === kind.cycle ? "fault" : "current";
      return (i === active[0] && j === k) || (i === k && j === active[1]) ? "frontier" : undefined;
    };
    const sheet = matrixSheet(graph, "Distances", (i, j) => ({
      text: formatNumber(matrix[i * size + j]),
      role: roleOf(i, j),
    }));
    return [{ ...sheet, active }];
  },
  variables: (_, { step, state }) => ({
    dist: isAboutPair(step) ? Math.min(step.numbers.through, step.numbers.before) : NaN,
    candidate: isAboutPair(step) ? step.numbers.through : NaN,
    round: state.stopover[0] + 1,
  }),
  question(context, frame, next) {
    if (!isAboutPair(next)) return undefined;
    const { pair, sentence } = pairWords(context, frame, next);
    return {
      prompt: `With ${nodeName(context.graph, frame.state.stopover[0])} as a stopover, what does the table say for ${pair}?`,
      expects: "number",
      right: withRounded(Math.min(next.numbers.through, next.numbers.before)),
      explain: () => sentence,
    };
  },
  iterations: {
    columns: (context) => ["Stopover", ...nodeColumns(context).map((name) => `From ${name}`)],
    row(context, { state: { matrix } }, opening) {
      if (opening.kind !== kind.stopover) return undefined;
      const rowOf = (i: number, size: number) =>
        Array.from(matrix.subarray(i * size, (i + 1) * size), formatNumber).join(", ");
      return [
        nodeName(context.graph, opening.node),
        ...nodeColumns(context).map((_, i, { length }) => rowOf(i, length)),
      ];
    },
  },
});
