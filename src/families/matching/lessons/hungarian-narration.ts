/** The sentences and questions of the Hungarian lesson. */
import type { Question } from "../../../contracts/lesson.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf, plural } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { edgeList } from "../checks/optimality.ts";
import { edgesOfRow, endsOf, weightOf } from "../model/assignment.ts";
import { nameList } from "../model/sides.ts";
import { HUNGARIAN_EVENTS } from "./hungarian-steps.ts";
import { dualsAt } from "./hungarian-view.ts";
import { assignmentOf, type MatchingContext } from "./problem.ts";
import { edgeSlack } from "./views.ts";

type Say = (context: MatchingContext, frame: Frame) => string;

const MOST_NAMES = 4;
const MOST_PATH_NAMES = 10;

/** The tree's rows (0) or columns (1), cut short with a count. */
function treeNames({ graph }: MatchingContext, { state: { tree, treeSize } }: Frame, parity: 0 | 1): string {
  const count = (treeSize[0] + 1 - parity) >> 1;
  const names = Array.from({ length: Math.min(count, MOST_NAMES) }, (_, at) => nodeName(graph, tree[2 * at + parity]));
  return listOf(count > MOST_NAMES ? [...names, plural(count - MOST_NAMES, "other")] : names);
}

export const pathText: Say = ({ graph }, { state: { path, pathSize } }) => {
  const names = (from: number, to: number) => Array.from(path.subarray(from, to), (node) => nodeName(graph, node));
  const size = pathSize[0];
  return (size > MOST_PATH_NAMES ? [...names(0, 4), "…", ...names(size - 2, size)] : names(0, size)).join(" – ");
};

export const sayStart: Say = (context) => {
  const { graph, rowNodes } = assignmentOf(context);
  if (rowNodes.length === 0) return "One side has no nodes, so there is nothing to pair.";
  const rows = `${nameList(graph, [...rowNodes], MOST_NAMES)} ${rowNodes.length > 1 ? "are the rows, and each needs" : "is the only row, and needs"}`;
  return `${rows} a partner among the columns. Every column starts with a dual of 0.`;
};

export const sayPrice: Say = (
  { graph },
  {
    step: {
      node,
      edge,
      numbers: { dual },
    },
    state,
  },
) => {
  if (edge < 0) return `${nodeName(graph, node)} has no usable edge, and keeps a dual of 0.`;
  const meaning = state.priced[0] === 1 ? ": it weighs just what the duals of its ends add up to" : "";
  return `${nodeName(graph, node)} gets the dual ${formatNumber(dual)}, from its cheapest edge. That makes ${edgeName(graph, edge)} tight${meaning}.`;
};

export const sayPlant: Say = ({ graph }, { step }) =>
  `${nodeName(graph, step.node)} has no partner yet. Grow a tree from there along tight edges, looking for a free column.`;

export const sayAdjust: Say = (context, frame) => {
  const {
    edge,
    numbers: { change },
  } = frame.step;
  const lowered = frame.state.treeSize[0] > 1 ? ` and lower ${treeNames(context, frame, 1)}` : "";
  return (
    `No tight edge leaves the tree; ${edgeName(context.graph, edge)} comes closest, with a slack of ${formatNumber(change)}. ` +
    `Raise ${treeNames(context, frame, 0)}${lowered} by ${formatNumber(change)}: that edge turns tight, and the tree's edges stay so.`
  );
};

function sayTight(context: MatchingContext, frame: Frame): string {
  const assignment = assignmentOf(context);
  const { edge } = frame.step;
  const [row, column] = endsOf(assignment, edge).map(dualsAt(assignment, frame));
  const sum = `${formatNumber(row)} + ${operand(column)} = ${formatNumber(weightOf(assignment, edge))}`;
  return `${edgeName(context.graph, edge)} is tight, as ${sum}`;
}

export const sayGrow: Say = (context, frame) => {
  const [column, mate] = [frame.step.node, frame.step.numbers.mate].map((node) => nodeName(context.graph, node));
  return `${sayTight(context, frame)}, but ${column} is taken by ${mate}. Both join the tree, in case ${mate} can move.`;
};

export const sayPath: Say = (context, frame) => {
  const found = `${sayTight(context, frame)}, and ${nodeName(context.graph, frame.step.node)} is free.`;
  return frame.state.pathSize[0] > 2
    ? `${found} That completes the augmenting path ${pathText(context, frame)}.`
    : found;
};

export const sayFlip: Say = (context, { state: { path, pathSize, matched, pairs } }) => {
  const assignment = assignmentOf(context);
  const edges = Array.from({ length: pathSize[0] / 2 }, (_, at) => matched[path[2 * at]]);
  const how = edges.length > 1 ? "Flip the path, which matches" : "Match";
  return `${how} ${edgeList(assignment, edges)}. That makes ${plural(pairs[0], "pair")} of ${assignment.rowNodes.length.toLocaleString("en-US")}.`;
};

export const sayStuck: Say = (context, frame) =>
  frame.state.treeSize[0] === 1
    ? `No edge leaves ${treeNames(context, frame, 0)}, so there is no full matching.`
    : `No edge at all leaves the tree. ${treeNames(context, frame, 0)} have only ${treeNames(context, frame, 1)} between them, so there is no full matching.`;

export const sayDone: Say = (_, { step, state }) =>
  `Every row has a partner, for a weight of ${formatNumber(step.numbers.weight)}. The duals also add up to ${formatNumber(state.dualSum[0])}, so no full matching is lighter.`;

function askNextColumn(context: MatchingContext, frame: Frame, next: Step): Question {
  const assignment = assignmentOf(context);
  const { graph, place } = assignment;
  const { tree, treeSize, joined } = frame.state;
  const dual = dualsAt(assignment, frame);
  const right = new Set([next.node]);
  for (let at = 0; at < treeSize[0]; at += 2) {
    for (const edge of edgesOfRow(assignment, place[tree[at]])) {
      const column = otherEnd(graph, edge, tree[at]);
      if (joined[column] < 0 && edgeSlack(assignment, dual, edge) === 0) right.add(column);
    }
  }
  return {
    prompt: "Which column can the tree reach next?",
    expects: "node",
    right: [...right],
    explain: (given) =>
      `${joined[given] >= 0 ? "The tree already holds" : "No tight edge leads from the tree's rows to"} ${nodeName(graph, given)}. ${edgeName(graph, next.edge)} is tight and leaves the tree.`,
  };
}

export function askHungarian(context: MatchingContext, frame: Frame, next: Step): Question | undefined {
  const { kind } = HUNGARIAN_EVENTS;
  const { graph } = context;
  const amount = next.kind === kind.price ? next.numbers.dual : next.numbers.change;
  const askNumber = (prompt: string, why: string): Question => ({
    prompt,
    expects: "number",
    right: [amount],
    explain: (given) =>
      `Not ${formatNumber(given)}: ${why}, which is ${formatNumber(amount)}, on ${edgeName(graph, next.edge)}.`,
  });
  if (next.kind === kind.price && next.edge >= 0) {
    return askNumber(`What dual does ${nodeName(graph, next.node)} start with?`, "a row starts with its least weight");
  }
  if (next.kind === kind.adjust) {
    const why = "they move by the least slack from a row in the tree to a column outside it";
    return askNumber("No tight edge leaves the tree. By how much do its duals move?", why);
  }
  // After an adjustment the answer is already marked.
  const grows = (next.kind === kind.grow || next.kind === kind.path) && frame.step.kind !== kind.adjust;
  return grows ? askNextColumn(context, frame, next) : undefined;
}
