/** Indices and low links, as the lessons on strong components and on bridges record and show them. */
import type { Question } from "../../../contracts/lesson.ts";
import type { Graph } from "../../../graph/graph.ts";
import { spokenName } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import type { Recorder } from "../../../trace/recorder.ts";
import { onceSet, writer } from "./common.ts";

type Numbers = Readonly<Record<string, ArrayLike<number>>>;

export const TREE_EDGE = { role: "settled", label: "Tree edge" } as const;
export const LOW_KEY = "index/low link";
export const LOW_COLUMNS = ["Index", "Low link"];

export const lowCells = ({ index, low }: Numbers, node: number): string[] => [onceSet(index[node]), onceSet(low[node])];
export const lowBadge = (numbers: Numbers, node: number): string | undefined =>
  numbers.index[node] > 0 ? lowCells(numbers, node).join("/") : undefined;

/** Keeps the registers `index`, `low` and `isTree`. */
export function recordLowLinks({ nodeIds, sources }: Graph, recorder: Recorder) {
  const [setIndex, setLow] = ["index", "low"].map((name) => writer(recorder, name, nodeIds.length));
  const setTree = writer(recorder, "isTree", sources.length);
  const lows = new Int32Array(nodeIds.length);
  return {
    discover(node: number, edge: number, index: number): void {
      setIndex(node, index);
      setLow(node, (lows[node] = index));
      if (edge >= 0) setTree(edge, 1);
    },
    /** Gives the numbers of the step: the low link before it and after it. */
    lower(node: number, low: number): { before: number; after: number } {
      const before = lows[node];
      setLow(node, (lows[node] = low));
      return { before, after: low };
    },
  };
}

/** "the low link of A falls from 3 to 1". */
export function sayLow(graph: Graph, { node, numbers: { before, after } }: Step): string {
  return `the low link of ${spokenName(graph, node)} ${after < before ? `falls from ${before} to ${after}` : `stays ${after}`}`;
}

/** Asks for the low link after a step that offers it a number: the `index` of an edge's end, or a child's `low` link. */
export function lowQuestion(
  graph: Graph,
  { state }: Frame,
  next: Step,
  lead: string,
  other: number,
  offered: "index" | "low",
): Question {
  const { before, after } = next.numbers;
  const what = `the ${offered === "low" ? "low link" : "index"} of ${spokenName(graph, other)}`;
  return {
    prompt: `${lead} What is the low link of ${spokenName(graph, next.node)} after that?`,
    expects: "number",
    right: [after],
    explain: (given) =>
      `Not ${given}. It is the lesser of its old value, ${before}, and ${what}, which is ${state[offered][other]}.`,
  };
}

export const lowVariables = ({ step, state }: Frame) => ({
  index: state.index[step.node] ?? NaN,
  low: state.low[step.node] ?? NaN,
});
