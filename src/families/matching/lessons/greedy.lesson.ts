import { defineLesson, type Presentation, type Proof, type Question } from "../../../contracts/lesson.ts";
import type { Table } from "../../../contracts/sheet.ts";
import { otherEnd } from "../../../graph/graph.ts";
import { edgeName, nodeName } from "../../../graph/names.ts";
import { formatNumber, plural } from "../../../graph/values.ts";
import type { Frame } from "../../../trace/cursor.ts";
import type { Step } from "../../../trace/events.ts";
import { checkAgainstBest, improvements, matchedEdges, totalWeight } from "../checks/optimality.ts";
import { solveAssignment } from "../kernels/solve.ts";
import { GREEDY } from "../methods.ts";
import { endsOf, weightOf, type Assignment } from "../model/assignment.ts";
import { nameList } from "../model/sides.ts";
import type { Solution } from "../model/solution.ts";
import { GREEDY_EVENTS, recordGreedy } from "./greedy-steps.ts";
import { assignmentFixes, assignmentOf, type MatchingContext } from "./problem.ts";
import { partnersOf, presentMatching, proveByDuals } from "./result.ts";
import { costMatrix, edgeScene, isMatched, MATCHED, type EdgeRoles } from "./views.ts";

interface GreedyAnswer {
  readonly matched: Int32Array;
  readonly best: Solution;
  readonly wrong: boolean;
}

const weightText = (context: MatchingContext, edge: number) => formatNumber(weightOf(assignmentOf(context), edge));
const unmatchedRows = ({ rowNodes }: Assignment, matched: ArrayLike<number>) =>
  [...rowNodes].filter((node) => matched[node] < 0);

function present(context: MatchingContext, { matched, best, wrong }: GreedyAnswer): Presentation {
  const assignment = assignmentOf(context);
  const least = formatNumber(totalWeight(assignment, matchedEdges(assignment, best.matched)));
  const stranded = nameList(context.graph, unmatchedRows(assignment, matched));
  const shown = presentMatching(context, matched, (weight) => {
    if (stranded)
      return `Greedy choice leaves ${stranded} without a partner, though a full matching of weight ${least} exists.`;
    return `The greedy assignment weighs ${weight}, ${wrong ? `but the best weighs ${least}` : "which happens to be the best"}.`;
  });
  return { ...shown, wrong };
}

function prove(context: MatchingContext, { matched, best, wrong }: GreedyAnswer): Proof {
  const assignment = assignmentOf(context);
  if (!wrong) return proveByDuals(assignment, { matched, duals: best.duals });
  const [swap] = improvements(assignment, matched, best.matched);
  const [leaving, joining] = [new Set(swap.leaving), new Set(swap.joining)];
  const roleOf: EdgeRoles = (edge) => {
    if (isMatched(assignment, matched, edge)) return leaving.has(edge) ? "fault" : "answer";
    return joining.has(edge) ? "current" : undefined;
  };
  return {
    paragraphs: [
      "It is not optimal. Greedy choice never takes a pair back, even when that pair forces worse ones later.",
      checkAgainstBest(assignment, matched, best.matched)[0].message,
    ],
    scene: edgeScene(assignment, roleOf, [
      MATCHED,
      { role: "fault", label: "Give up" },
      { role: "current", label: "Take instead" },
    ]),
    sheets: costMatrix(assignment, roleOf),
  };
}

function whyNot(context: MatchingContext, { matched }: GreedyAnswer, edge: number): string {
  const assignment = assignmentOf(context);
  const name = edgeName(context.graph, edge);
  if (weightOf(assignment, edge) === Infinity) return `${name} cannot be used.`;
  if (isMatched(assignment, matched, edge)) return `${name} is in the greedy matching.`;
  const [blocker] = endsOf(assignment, edge)
    .map((node) => matched[node])
    .filter((each) => each >= 0)
    .sort((a, b) => weightOf(assignment, a) - weightOf(assignment, b));
  return `${edgeName(context.graph, blocker)} was taken first. ${name} must weigh less than ${weightText(context, blocker)} to come before it.`;
}

function rolesAt(assignment: Assignment, { state: { matched }, step }: Frame): EdgeRoles {
  return (edge) => {
    if (isMatched(assignment, matched, edge)) return "answer";
    if (edge === step.edge) return "current";
    return endsOf(assignment, edge).some((node) => matched[node] >= 0) ? "hidden" : undefined;
  };
}

function waitingEdges(context: MatchingContext, frame: Frame): Table {
  const waiting = frame.state.order.subarray(frame.state.seen[0]);
  const roleOf = rolesAt(assignmentOf(context), frame);
  return {
    type: "table",
    title: "Edges to come",
    columns: ["Edge", "Weight"],
    rowCount: waiting.length,
    row(index) {
      const edge = waiting[index];
      return { cells: [edgeName(context.graph, edge), weightText(context, edge)], edge, role: roleOf(edge) };
    },
  };
}

function question(
  context: MatchingContext,
  { state: { matched, order, seen } }: Frame,
  next: Step,
): Question | undefined {
  if (next.kind !== GREEDY_EVENTS.kind.take) return undefined;
  const assignment = assignmentOf(context);
  const right = new Set<number>();
  for (const edge of order.subarray(seen[0])) {
    if (weightOf(assignment, edge) > weightOf(assignment, next.edge)) break;
    const ends = endsOf(assignment, edge);
    if (ends.every((node) => matched[node] < 0)) for (const node of ends) right.add(node);
  }
  return {
    prompt: "Which node gets a partner next?",
    expects: "node",
    right: [...right],
    explain: (given) =>
      `${nodeName(context.graph, given)} ${matched[given] < 0 ? "has no edge as cheap to a free node" : "has a partner already"}. ` +
      `The cheapest edge with both ends free is ${edgeName(context.graph, next.edge)}, at ${weightText(context, next.edge)}.`,
  };
}

export default defineLesson({
  ...GREEDY,

  solve(context, recorder): GreedyAnswer {
    const assignment = assignmentOf(context);
    const best = solveAssignment(assignment);
    const matched = recordGreedy(assignment, recorder);
    return { matched, best, wrong: improvements(assignment, matched, best.matched).length > 0 };
  },
  check: (context, { matched, best }) => checkAgainstBest(assignmentOf(context), matched, best.matched),
  toResult: (context, { matched }) => partnersOf(context, matched),
  present,
  prove,
  whyNot,

  fixes: assignmentFixes,
  events: GREEDY_EVENTS,
  roundName: "pair",
  pseudocode: [
    "sort the edges, cheapest first",
    "for each edge:",
    "  if both ends are free: match them",
    "  else: skip it",
    "stop, never having taken a pair back",
  ],
  narration: {
    start: {
      line: 0,
      say: (_, { state }) =>
        `Go through the ${plural(state.order.length, "edge")} from the cheapest up, and take each one whose ends are both free.`,
    },
    take: {
      line: 2,
      say: (context, { step, state }) =>
        `${edgeName(context.graph, step.edge)} weighs ${weightText(context, step.edge)} and both ends are free, so take it. The total is ${formatNumber(state.total[0])}.`,
    },
    skip: {
      line: 3,
      say({ graph }, { step: { node, edge }, state }) {
        const partner = nodeName(graph, otherEnd(graph, state.matched[node], node));
        return `Skip ${edgeName(graph, edge)}: ${nodeName(graph, node)} is already paired with ${partner}.`;
      },
    },
    done: {
      line: 4,
      say(context, { state }) {
        const stranded = nameList(context.graph, unmatchedRows(assignmentOf(context), state.matched));
        if (stranded) return `The edges have run out, leaving ${stranded} without a partner.`;
        return `That makes ${plural(state.pairs[0], "pair")} and a weight of ${formatNumber(state.total[0])}. Nothing in this method makes it the least.`;
      },
    },
  },

  scene: (context, frame) => ({
    ...edgeScene(assignmentOf(context), rolesAt(assignmentOf(context), frame), [
      MATCHED,
      { role: "hidden", label: "Ruled out" },
    ]),
    node: (node) =>
      node === frame.step.node ? { role: "current" } : frame.state.matched[node] >= 0 ? { role: "answer" } : undefined,
  }),
  sheets: (context, frame) => [
    ...costMatrix(assignmentOf(context), rolesAt(assignmentOf(context), frame), { active: frame.step.edge }),
    waitingEdges(context, frame),
  ],
  variables: (context, { step, state }) => ({
    pairs: state.pairs[0],
    total: state.total[0],
    weight: step.edge < 0 ? NaN : weightOf(assignmentOf(context), step.edge),
  }),
  question,
  iterations: {
    columns: () => ["Pair", "Weight", "Total"],
    row: (context, { state }, { edge }) => [
      edgeName(context.graph, edge),
      weightText(context, edge),
      formatNumber(state.total[0]),
    ],
  },
});
