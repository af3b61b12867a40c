/** Where playback stands, derived from the state. */
import type { Frame } from "../trace/cursor.ts";
import type { Run } from "./run.ts";

interface Timeline {
  readonly run: Run | undefined;
  readonly comparisonRun: Run | undefined;
  readonly step: number | "end";
}

/** The last place on the timeline. Compared runs advance together, so it is as long as the longer one. */
export const lastStep = ({ run, comparisonRun }: Timeline): number =>
  Math.max(run?.steps ?? 0, comparisonRun?.steps ?? 0, 1) - 1;

export const currentStep = (state: Timeline): number =>
  state.step === "end" ? lastStep(state) : Math.min(state.step, lastStep(state));

/** Whether this run shows its result or refusal, rather than a step on the way. */
export function isAtEnd(run: Run, step: number | "end"): boolean {
  return step === "end" || (run.status !== "running" && run.status !== "cancelled" && step >= run.steps - 1);
}

/** The run's frame at a step of the timeline. Read it at once: its arrays change when the cursor next moves. */
export function frameOf(run: Run, step: number | "end"): Frame | undefined {
  return run.steps === 0 ? undefined : run.cursor.seek(step === "end" ? run.steps - 1 : Math.min(step, run.steps - 1));
}
