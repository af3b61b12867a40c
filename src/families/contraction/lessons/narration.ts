/** The sentences and questions of the contraction lessons. */
import type { Question } from "../../../contracts/lesson.ts";
import { asWeight, changesWeights } from "../../../graph/contraction/combine.ts";
import { edgeAttribute } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import { operand } from "../../../teaching/wording.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { homeOf, type Contraction } from "../model/contraction.ts";
import { memberNames } from "./scenes.ts";
import { CONTRACTION_EVENTS } from "./steps.ts";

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
function newName(contraction: Contraction, edge: number): string {
  const { graph } = contraction;
  const ends = [graph.sources[edge], graph.targets[edge]].map((node) => nodeName(graph, homeOf(contraction, node)));
  return ends.join(graph.directed ? " → " : " – ");
}

/** The arithmetic of a fold. */
function working({ graph, rules }: Contraction, { edge, numbers: { before, after } }: Step): string {
  const other = asWeight(edgeAttribute(graph, edge, rules.weight));
  const [kept, result] = [formatNumber(before), formatNumber(after)];
  if (rules.combine === "sum") return `${kept} + ${operand(other)} = ${result}`;
  return `the ${rules.combine === "min" ? "smaller" : "larger"} of ${kept} and ${formatNumber(other)}, which is ${result}`;
}

export const NARRATION: Record<
  EventName,
  readonly [line: number, say: (contraction: Contraction, frame: Frame) => string]
> = {
  start: [
    0,
    ({ graph, groups }) =>
      groups.length === 1
        ? `Merge ${memberNames(graph, groups[0])} into one node. ${nodeName(graph, groups[0][0])} is the one that stays.`
        : `Merge each of the ${plural(groups.length, "group")} into one node. The first node of a group is the one that stays.`,
  ],
  pick: [
    1,
    (
      { graph },
      {
        step: {
          node,
          numbers: { into, edges },
        },
      },
    ) =>
      `${nodeName(graph, node)} goes into ${nodeName(graph, into)}. It has ${edges > 0 ? plural(edges, "edge") : "no edges"} to hand over.`,
  ],
  drop: [
    3,
    ({ graph }, { step }) =>
      `${edgeName(graph, step.edge)} lies inside the group, and self-loops are not kept. Drop it.`,
  ],
  loop: [
    4,
    (contraction, { step }) =>
      `${edgeName(contraction.graph, step.edge)} lies inside the group, so it becomes the self-loop ${newName(contraction, step.edge)}.`,
  ],
  fold: [
    5,
    (contraction, { step }) => {
      const outcome = changesWeights(contraction.rules.combine)
        ? `They become one edge, whose weight is ${working(contraction, step)}.`
        : "That one stays as it is, and notes what it absorbed.";
      return `${edgeName(contraction.graph, step.edge)} would double the edge ${newName(contraction, step.numbers.into)}. ${outcome}`;
    },
  ],
  move: [
    6,
    (
      contraction,
      {
        step: {
          edge,
          numbers: { parallel },
        },
      },
    ) =>
      `${edgeName(contraction.graph, edge)} becomes ${newName(contraction, edge)}${parallel ? ", parallel to an edge that is already there" : ""}.`,
  ],
  absorb: [
    7,
    ({ graph }, { step }) =>
      `${nodeName(graph, step.node)} has no edges left. It is removed, and ${nodeName(graph, step.numbers.into)} holds it.`,
  ],
  done: [
    8,
    (_, { step }) => `The result has ${plural(step.numbers.nodes, "node")} and ${plural(step.numbers.edges, "edge")}.`,
  ],
};

export function askContraction(contraction: Contraction, next: Step): Question | undefined {
  const { graph, rules } = contraction;
  const { kind } = CONTRACTION_EVENTS;
  const ask = (prompt: string, right: number, why: string): Question => ({
    prompt,
    expects: "number",
    right: [right],
    explain: (given) => `Not ${formatNumber(given)}: ${why}.`,
  });
  if (next.kind === kind.pick) {
    const name = nodeName(graph, next.node);
    const why = `each edge still at ${name} counts once, even one inside the group, and that makes ${next.numbers.edges}`;
    return ask(`How many edges has ${name} to hand over?`, next.numbers.edges, why);
  }
  if (next.kind !== kind.fold || !changesWeights(rules.combine) || next.numbers.after === Infinity) return undefined;
  const prompt = `${edgeName(graph, next.edge)} is combined with ${newName(contraction, next.numbers.into)}. What is the new weight?`;
  return ask(prompt, next.numbers.after, `it is ${working(contraction, next)}`);
}
