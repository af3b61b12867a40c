/** The sentences and questions of the contraction lessons. */
import type { Question } from "../../../contracts/lesson.ts";
import { asWeight, changesWeights } from "../../../graph/contraction/combine.ts";
import { CONTRACTION_EVENTS } from "../../../graph/contraction/plan.ts";
import { edgeAttribute } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { homeOf, type Merge } from "./method.ts";
import { memberNames } from "./scenes.ts";

export type EventName = (typeof CONTRACTION_EVENTS.names)[number];

export const PSEUDOCODE = [
  "keep the first node u of each group",
  "for each other node v, and each edge at v:",
  "  if both of its ends are in the group:",
  "    drop it,",
  "    or keep it as a self-loop at u",
  "  else if u has such an edge: combine them",
  "  else: move its end from v to u",
  "remove each v once it has no edges",
  "return the smaller graph",
];

/** The edge's name once both of its ends are home. */
function newName(merge: Merge, edge: number): string {
  const { graph } = merge;
  const ends = [graph.sources[edge], graph.targets[edge]].map((node) => nodeName(graph, homeOf(merge, node)));
  return ends.join(graph.directed ? " → " : " – ");
}

/** The arithmetic of a fold. */
function working({ graph, rules }: Merge, { edge, y, z }: Step): string {
  const other = asWeight(edgeAttribute(graph, edge, rules.weight));
  const [kept, result] = [formatNumber(y), formatNumber(z)];
  if (rules.combine === "sum") return `${kept} + ${operand(other)} = ${result}`;
  return `the ${rules.combine === "min" ? "smaller" : "larger"} of ${kept} and ${formatNumber(other)}, which is ${result}`;
}

export const NARRATION: Record<EventName, readonly [line: number, say: (merge: Merge, frame: Frame) => string]> = {
  start: [
    0,
    ({ graph, groups }) =>
      groups.length === 1
        ? `Merge ${memberNames(graph, groups[0])} into one node. ${nodeName(graph, groups[0][0])} is the one that stays.`
        : `Merge each of the ${plural(groups.length, "group")} into one node. The first node of a group is the one that stays.`,
  ],
  pick: [
    1,
    ({ graph }, { step: { node, x, y } }) =>
      `${nodeName(graph, node)} goes into ${nodeName(graph, x)}. It has ${y > 0 ? plural(y, "edge") : "no edges"} to hand over.`,
  ],
  drop: [
    3,
    ({ graph }, { step }) =>
      `${edgeName(graph, step.edge)} lies inside the group, and self-loops are not kept. Drop it.`,
  ],
  loop: [
    4,
    (merge, { step }) =>
      `${edgeName(merge.graph, step.edge)} lies inside the group, so it becomes the self-loop ${newName(merge, step.edge)}.`,
  ],
  fold: [
    5,
    (merge, { step }) => {
      const outcome = changesWeights(merge.rules.combine)
        ? `They become one edge, whose weight is ${working(merge, step)}.`
        : "That one stays as it is, and notes what it absorbed.";
      return `${edgeName(merge.graph, step.edge)} would double the edge ${newName(merge, step.x)}. ${outcome}`;
    },
  ],
  move: [
    6,
    (merge, { step: { edge, x } }) =>
      `${edgeName(merge.graph, edge)} becomes ${newName(merge, edge)}${x ? ", parallel to an edge that is already there" : ""}.`,
  ],
  absorb: [
    7,
    ({ graph }, { step }) =>
      `${nodeName(graph, step.node)} has no edges left. It is removed, and ${nodeName(graph, step.x)} holds it.`,
  ],
  done: [8, (_, { step }) => `The result has ${plural(step.x, "node")} and ${plural(step.y, "edge")}.`],
};

export function askMerge(merge: Merge, next: Step): Question | undefined {
  const { graph, rules } = merge;
  const { kind } = CONTRACTION_EVENTS;
  const ask = (prompt: string, right: number, why: string): Question => ({
    prompt,
    expects: "number",
    right: [right],
    explain: (given) => `Not ${formatNumber(given)}: ${why}.`,
  });
  if (next.kind === kind.pick) {
    const name = nodeName(graph, next.node);
    const why = `each edge still at ${name} counts once, even one inside the group, and that makes ${next.y}`;
    return ask(`How many edges has ${name} to hand over?`, next.y, why);
  }
  if (next.kind !== kind.fold || !changesWeights(rules.combine) || next.z === Infinity) return undefined;
  const prompt = `${edgeName(graph, next.edge)} is combined with ${newName(merge, next.x)}. What is the new weight?`;
  return ask(prompt, next.z, `it is ${working(merge, next)}`);
}
