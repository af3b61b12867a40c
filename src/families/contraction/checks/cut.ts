/** Judges a cut. It has no short proof of its own, so it is held against one whose weight flows have proved the least. */
import { checkTotal, firstProblems, inexact } from "../../../checking/totals.ts";
import type { Problem } from "../../../contracts/entry.ts";
import { RELATIVE_TOLERANCE } from "../../../graph/decimals.ts";
import type { Total } from "../../../graph/exact/totals.ts";
import { edgeRef, findNode } from "../../../graph/graph.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber, listOf } from "../../../graph/values.ts";
import { cutEdges, cutTotal, sidesOf, type CutProblem, type Side } from "../model/cut.ts";
import { provenCut, wholeWeight } from "../model/exact-cut.ts";

const MOST_PROBLEMS = 10;

const MALFORMED: Problem = {
  rule: "malformed",
  message: 'The answer must be the weight and the two sides, as in [4, [["a", "b"], ["c"]]].',
};

/** Other programs add decimals as floats. That noise is never as much as a quarter of the weights' last digit. */
const toleranceOf = ({ units }: CutProblem, { value }: Total) =>
  Math.min(1e-9 * value, units.places < 0 ? Infinity : 0.25 / Number(units.scale));

export function checkCut(problem: CutProblem, side: Side): Problem[] {
  const { graph, units } = problem;
  if (!side.includes(0) || !side.includes(1))
    return [{ rule: "empty-side", message: "One side is empty, but a cut has a node on each." }];
  const best = provenCut(problem);
  const [own, least] = [side, best].map((each) => cutTotal(problem, each));
  const isLeast =
    units.places < 0
      ? own.value <= least.value * (1 + RELATIVE_TOLERANCE)
      : wholeWeight(problem, side) === wholeWeight(problem, best);
  if (isLeast) return [];
  if (own.value - least.value < own.doubt + least.doubt) return inexact("The cut's weight", own.doubt ? own : least);
  const [smaller] = sidesOf(best);
  const names = listOf(smaller.map((node) => nodeName(graph, node)));
  return [
    {
      rule: "cut-not-minimum",
      message: `This cut weighs ${formatNumber(own.value)}, but the one around {${names}} weighs only ${formatNumber(least.value)}.`,
      witness: {
        nodes: smaller.map((node) => graph.nodeIds[node]),
        edges: cutEdges(problem, best).map((edge) => edgeRef(graph, edge)),
      },
    },
  ];
}

/** The ids on the two sides of an answer. */
export function listedSides(answer: unknown): string[][] | undefined {
  const sides: unknown = Array.isArray(answer) && answer.length === 2 ? answer[1] : undefined;
  if (!Array.isArray(sides) || sides.length !== 2) return undefined;
  const lists = sides.map((side): unknown[] => (Array.isArray(side) || side instanceof Set ? [...side] : [null]));
  const areIds = lists.flat().every((id) => typeof id === "string" || typeof id === "number");
  return areIds ? lists.map((list) => list.map(String)) : undefined;
}

export function sideOf({ graph }: Pick<CutProblem, "graph">, ids: readonly string[]): Side {
  const side = new Uint8Array(graph.nodeIds.length);
  for (const id of ids) side[findNode(graph, id)] = 1;
  return side;
}

function* checkSides(problem: CutProblem, sides: string[][]): Iterable<Problem> {
  const { graph } = problem;
  for (const id of new Set(sides.flat())) {
    if (findNode(graph, id) < 0)
      yield { rule: "unknown-node", message: `The graph has no node ${JSON.stringify(id)}.` };
  }
  const [one, other] = sides.map((ids) => sideOf(problem, ids));
  for (const [node, id] of graph.nodeIds.entries()) {
    if (one[node] !== other[node]) continue;
    const message = `Node ${nodeName(graph, node)} is on ${one[node] ? "both sides" : "neither side"}.`;
    yield { rule: "not-a-partition", message, witness: { nodes: [id] } };
  }
}

export function verifyCut(problem: CutProblem, answer: unknown): Problem[] {
  const [sides, claimed] = [listedSides(answer), (answer as unknown[] | undefined)?.[0]];
  if (!sides || typeof claimed !== "number") return [MALFORMED];
  const broken = firstProblems(checkSides(problem, sides), MOST_PROBLEMS);
  if (broken.length > 0) return broken;
  const side = sideOf(problem, sides[0]);
  const total = cutTotal(problem, side);
  const misadded = checkTotal(
    "wrong-cost",
    claimed,
    total,
    toleranceOf(problem, total),
    "the edges between its sides weigh",
  );
  return firstProblems([...checkCut(problem, side), ...misadded], MOST_PROBLEMS);
}

export function verifyCutWeight(problem: CutProblem, answer: unknown): Problem[] {
  if (typeof answer !== "number") return [{ rule: "malformed", message: "The answer must be a number." }];
  const least = cutTotal(problem, provenCut(problem));
  return checkTotal("wrong-cost", answer, least, toleranceOf(problem, least), "the cheapest cut weighs");
}
