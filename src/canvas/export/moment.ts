/** What the screen shows at one step, taken without moving the player. */
import { frameOf, isAtEnd } from "../../store/playback.ts";
import { presentationOf, type Run } from "../../store/run.ts";
import { sentenceOf } from "../../teaching/explain.ts";
import { Cursor } from "../../trace/cursor.ts";
import { legendOf, type LegendContent } from "../legend.ts";
import { stageOf, type Pane, type StageState } from "../stage.ts";

export interface Moment {
  readonly panes: readonly (Pane & { readonly legend: LegendContent })[];
  readonly sentences: readonly string[];
}

const withOwnCursor = (run: Run | undefined) => run && { ...run, cursor: new Cursor(run.trace) };

/** The state with cursors of its own. A picture reads its frame lazily, so it must not share one with playback. */
export const detached = (state: StageState): StageState => ({
  ...state,
  run: withOwnCursor(state.run),
  comparisonRun: withOwnCursor(state.comparisonRun),
  transition: undefined,
});

function sentenceAt(run: Run, step: StageState["step"], focus?: StageState["focus"]): string {
  if (isAtEnd(run, step) && run.status !== "cancelled") {
    return run.outcome ? presentationOf(run.outcome, focus).sentence : (run.failure?.message ?? "");
  }
  const frame = frameOf(run, step);
  return frame ? sentenceOf(run.lesson, run.context, frame) : "";
}

function sentencesOf({ run, comparisonRun, step, focus, spotlight, contracting }: StageState): string[] {
  if (!run || spotlight || contracting) return [];
  const own = sentenceAt(run, step, focus);
  if (!comparisonRun) return [own];
  return [`${run.lesson.title}: ${own}`, `${comparisonRun.lesson.title}: ${sentenceAt(comparisonRun, step)}`];
}

export function momentOf(state: StageState): Moment {
  const { main, side } = stageOf(state);
  const panes = side ? [main, side] : [main];
  return {
    panes: panes.map((pane) => ({ ...pane, legend: legendOf(pane.picture, state.doc.labels) })),
    sentences: sentencesOf(state),
  };
}
