import type { Question } from "../../../contracts/lesson.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import type { PathContext } from "./query.ts";
import { arcWords } from "./search-view.ts";

/** A right number, and the same as it is shown if that is rounded. */
export const withRounded = (value: number): number[] => [...new Set([value, Number(formatNumber(value))])];

/** Asks which queued node has the least of `keys`, which are called `noun`. */
export function askNextNode(
  { graph }: PathContext,
  { state }: Frame,
  next: Step,
  keys: Float64Array,
  noun: string,
): Question {
  const right: number[] = [];
  state.key.forEach((key, node) => key < Infinity && keys[node] === keys[next.node] && right.push(node));
  const best = `${nodeName(graph, next.node)} has the least ${noun} in the queue, ${formatNumber(keys[next.node])}.`;
  // The registers move on with the player, and the explanation is read after it has.
  const [queued, values, distance] = [state.key.slice(), keys.slice(), state.distance.slice()];
  return {
    prompt: "Which node leaves the queue next?",
    expects: "node",
    right,
    explain(given) {
      const name = nodeName(graph, given);
      if (queued[given] < Infinity) return `${name} is at ${formatNumber(values[given])}. ${best}`;
      return `${name} ${distance[given] < Infinity ? "has already left the queue" : "has not been reached yet"}. ${best}`;
    },
  };
}

/** Asks for a node's distance after an arc into it is examined. */
export function askDistance(context: PathContext, next: Step): Question {
  const { u, v, through, costs, before } = arcWords(context, next);
  const outcome =
    through < next.numbers.atHead
      ? `That beats ${before}, so it replaces it.`
      : `That does not beat ${before}, which stays.`;
  return {
    prompt: `The edge from ${u} to ${v} is next. What is the distance of ${v} after it?`,
    expects: "number",
    right: withRounded(Math.min(through, next.numbers.atHead)),
    explain: () => `${costs}. ${outcome}`,
  };
}
