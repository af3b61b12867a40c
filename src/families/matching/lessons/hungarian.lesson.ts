import { defineLesson } from "../../../contracts/lesson.ts";
import { nodeName } from "../../../graph/names.ts";
import { formatNumber } from "../../../graph/values.ts";
import { STEPS_ROUNDED } from "../../../teaching/wording.ts";
import { checkDuals } from "../checks/optimality.ts";
import { withoutRounding } from "../kernels/wide.ts";
import { HUNGARIAN } from "../methods.ts";
import { weightOf } from "../model/assignment.ts";
import * as tell from "./hungarian-narration.ts";
import { HUNGARIAN_EVENTS, recordHungarian } from "./hungarian-steps.ts";
import { dualsAt, hungarianScene, hungarianSheets } from "./hungarian-view.ts";
import { assignmentFixes, assignmentOf, type MatchingContext } from "./problem.ts";
import { partnersOf, presentMatching, proveByDuals } from "./result.ts";
import { whyNotMatched } from "./why-not.ts";

const MOST_DUAL_COLUMNS = 16;

/** The nodes whose duals get a column each in the iteration table. */
function tabulated(context: MatchingContext): number[] {
  const { graph, rowNodes, columnNodes } = assignmentOf(context);
  return graph.nodeIds.length > MOST_DUAL_COLUMNS ? [] : [...rowNodes, ...columnNodes];
}

export default defineLesson({
  ...HUNGARIAN,

  solve(context, recorder, tools) {
    const recorded = recordHungarian(assignmentOf(context), recorder, tools);
    const solution = withoutRounding(assignmentOf(context), recorded);
    return { ...solution, stepsRounded: solution.matched !== recorded.matched };
  },
  check: (context, solution) => checkDuals(assignmentOf(context), solution),
  toResult: (context, { matched }) => partnersOf(context, matched),
  present(context, { matched, stepsRounded }) {
    const shown = presentMatching(context, matched, (weight) => `The best assignment weighs ${weight}.`);
    return stepsRounded ? { ...shown, warnings: [...(shown.warnings ?? []), STEPS_ROUNDED] } : shown;
  },
  prove: (context, solution) => proveByDuals(assignmentOf(context), solution),
  whyNot: (context, solution, edge) => whyNotMatched(assignmentOf(context), solution, edge),

  fixes: assignmentFixes,
  events: HUNGARIAN_EVENTS,
  roundName: "tree",
  pseudocode: [
    "dual[column] ← 0 for every column",
    "dual[row] ← the row's least weight",
    "for each row: start a tree there, and repeat",
    "  if no edge leaves the tree: no full matching",
    "  if none is tight: δ ← their least slack",
    "    raise its rows, lower its columns by δ",
    "  follow a tight edge to a new column",
    "  if it is taken: add it and its row",
    "  else: flip the path to it; next row",
    "the duals add up to the matching's weight",
  ],
  narration: {
    start: { line: 0, say: tell.sayStart },
    price: { line: 1, say: tell.sayPrice },
    plant: { line: 2, say: tell.sayPlant },
    stuck: { line: 3, say: tell.sayStuck },
    adjust: { line: 5, say: tell.sayAdjust },
    path: { line: 6, say: tell.sayPath },
    grow: { line: 7, say: tell.sayGrow },
    flip: { line: 8, say: tell.sayFlip },
    done: { line: 9, say: tell.sayDone },
  },

  scene: (context, frame) => hungarianScene(assignmentOf(context), frame),
  sheets: (context, frame) => hungarianSheets(assignmentOf(context), frame),
  variables(context, frame) {
    const assignment = assignmentOf(context);
    const { step, state } = frame;
    return {
      pairs: state.pairs[0],
      tree: state.treeSize[0],
      bound: state.dualSum[0],
      delta: step.kind === HUNGARIAN_EVENTS.kind.adjust ? step.numbers.change : 0,
      dual: step.node < 0 ? NaN : dualsAt(assignment, frame)(step.node),
      weight: step.edge < 0 ? NaN : weightOf(assignment, step.edge),
    };
  },
  question: tell.askHungarian,
  iterations: {
    columns: (context) => [
      "Row",
      "Duals moved by",
      "Augmenting path",
      ...tabulated(context).map((node) => nodeName(context.graph, node)),
      "Sum of duals",
    ],
    row: (context, frame, opening) => [
      nodeName(context.graph, opening.node),
      formatNumber(frame.state.shift[0]),
      tell.pathText(context, frame) || "none",
      ...tabulated(context)
        .map(dualsAt(assignmentOf(context), frame))
        .map(formatNumber),
      formatNumber(frame.state.dualSum[0]),
    ],
  },
});
