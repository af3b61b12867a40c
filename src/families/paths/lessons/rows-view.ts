/** What the two lessons that search from each node show at each step. */
import type { Question } from "../../../contracts/lesson.ts";
import type { Scene } from "../../../contracts/scene.ts";
import type { Sheet } from "../../../contracts/sheet.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { finiteBadge, hiddenLegend, hiddenMark, towards, treeEnd } from "./marks.ts";
import { ALL_PAIRS, matrixSheet, networkFor } from "./matrix-answer.ts";
import type { PathContext } from "./query.ts";
import { withRounded } from "./questions.ts";
import { MAX_CELL_BY_CELL, REWEIGHT_EVENTS } from "./rows-run.ts";
import { arcWords, nodeColumns } from "./search-view.ts";

const { kind } = REWEIGHT_EVENTS;

/** The registers of the rows appear only when the first row does, so they are read only from then on. */
const rowAt = ({ graph }: PathContext, { state }: Frame) =>
  state.source[0] < graph.nodeIds.length ? state.source[0] : -1;
const byCell = ({ graph }: PathContext) => graph.nodeIds.length <= MAX_CELL_BY_CELL;

function scene(context: PathContext, frame: Frame): Scene {
  const { graph } = context;
  const { step, state } = frame;
  const network = networkFor(context);
  const source = rowAt(context, frame);
  const inTree = source >= 0 && byCell(context);
  const distanceTo = (node: number) => (inTree ? state.matrix[source * network.size + node] : Infinity);
  const reweighted = network.lowest < 0 && step.kind !== kind.start && step.kind !== kind.done;
  const preparing = reweighted && source < 0;
  return {
    node(node) {
      if (node === step.node && node !== source) return { role: "current" };
      if (node === source) return { role: "answer" };
      return distanceTo(node) < Infinity || (!inTree && node < source) ? { role: "settled" } : undefined;
    },
    edge(edge) {
      if (edge === step.edge) return { role: "current", direction: towards(graph, edge, step.node) };
      const end = inTree ? treeEnd(graph, state.via, edge) : -1;
      return end < 0 ? hiddenMark(network, edge) : { role: "settled", direction: towards(graph, edge, end) };
    },
    badge: (node) => finiteBadge(preparing ? state.potential[node] : distanceTo(node)),
    edgeLabel: (edge) =>
      reweighted && state.reweighted[edge] < Infinity
        ? `${formatNumber(network.weights.forward[edge])} → ${formatNumber(state.reweighted[edge])}`
        : undefined,
    legend: [
      { role: "answer", label: "Source" },
      { role: "current", label: "Current" },
      { role: "settled", label: byCell(context) ? "Settled" : "Row filled" },
      ...hiddenLegend(network),
    ],
    key: [preparing ? "potential" : "distance from the source", ...(reweighted ? ["weight → new weight"] : [])].join(
      " · ",
    ),
  };
}

function sheets(context: PathContext, { step, state }: Frame): Sheet[] {
  const { graph } = context;
  const size = graph.nodeIds.length;
  const [source] = state.source;
  if (!byCell(context)) {
    const row = (node: number) => ({
      cells: [nodeName(graph, node), state.reached[node].toLocaleString("en-US"), formatNumber(state.farthest[node])],
      node,
    });
    return [
      {
        type: "table",
        title: "Rows filled",
        columns: ["Source", "In reach", "Farthest"],
        rowCount: Math.min(size, source + 1),
        row,
      },
    ];
  }
  const table = matrixSheet(graph, "Distances", (row, column) => {
    const value = row <= source ? state.matrix[row * size + column] : Infinity;
    if (row >= source && value === Infinity) return { text: "" };
    return {
      text: formatNumber(value),
      role: row !== source ? undefined : column === step.node ? "current" : "settled",
    };
  });
  return [{ ...table, active: source >= 0 && step.node >= 0 ? [source, step.node] : undefined }];
}

function question(context: PathContext, { state }: Frame, next: Step): Question | undefined {
  if (next.kind !== kind.cell) return undefined;
  const { v, costs } = arcWords(context, next);
  return {
    prompt: `What is the distance from ${nodeName(context.graph, state.source[0])} to ${v}?`,
    expects: "number",
    right: withRounded(next.numbers.atHead),
    explain: () => `${costs}, and no route is shorter.`,
  };
}

export const ROW_SEARCH = {
  ...ALL_PAIRS,
  roundName: "row",
  scene,
  sheets,
  question,
  variables: (context: PathContext, frame: Frame) => ({
    dist: frame.step.kind === kind.cell ? frame.step.numbers.atHead : NaN,
    weight: frame.step.edge < 0 ? NaN : frame.step.numbers.weight,
    row: rowAt(context, frame) + 1,
  }),
  iterations: {
    columns: (context: PathContext) => ["From", "In reach", ...nodeColumns(context)],
    row(context: PathContext, { state }: Frame, { kind: opening, node, numbers }: Step) {
      if (opening !== kind.source && opening !== kind.row) return undefined;
      const cells = nodeColumns(context).map((_, column, { length }) =>
        formatNumber(state.matrix[node * length + column]),
      );
      return [nodeName(context.graph, node), String(numbers.reached), ...cells];
    },
  },
};

/** The narration of the rows, whose loop is at line `loop` of the pseudocode. */
export const rowNarration = (loop: number) => ({
  start: {
    line: 0,
    say: ({ graph }: PathContext) =>
      `The table starts empty, with a row and a column for each of ${plural(graph.nodeIds.length, "node")}.`,
  },
  source: {
    line: loop + 1,
    say({ graph }: PathContext, { step }: Frame) {
      const name = nodeName(graph, step.node);
      return step.numbers.reached === 1
        ? `A search from ${name} reaches no other node, so its row has only a 0.`
        : `A search from ${name} fills its row, starting with 0 for ${name} itself.`;
    },
  },
  row: {
    line: loop + 1,
    say: ({ graph }: PathContext, { step }: Frame) =>
      `A search from ${nodeName(graph, step.node)} fills its row. It reaches ${plural(step.numbers.reached, "node")}, the farthest at ${formatNumber(step.numbers.farthest)}.`,
  },
  cell: {
    line: loop + 3,
    say(context: PathContext, { step, state }: Frame) {
      const { u, v, sum } = arcWords(context, step);
      const source = nodeName(context.graph, state.source[0]);
      return `${v} is settled next, via ${u}. From ${source} it costs ${sum}.`;
    },
  },
  done: {
    line: loop + 4,
    say: (_: PathContext, { step }: Frame) =>
      `Every row is filled, with a distance for ${plural(step.numbers.pairs, "ordered pair")} of different nodes.`,
  },
});
