import type { Outcome } from "../../store/run.ts";
import type { AppState } from "../../store/state.ts";

/** The run's answer, or the one before it for as long as a new run takes. */
export const shownOutcome = ({ run, lastOutcome }: AppState): Outcome | undefined =>
  run?.status === "running" ? lastOutcome : run?.outcome;
