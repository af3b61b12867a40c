/** The place in a run that a link opens on. */
import type { Moment } from "../../formats/document/types.ts";
import type { AppState, AppStore } from "../state.ts";

export const momentOf = ({ focus, step }: AppState): Moment => ({
  focus: focus.length > 0 ? focus : undefined,
  step: step === "end" ? undefined : step,
});

/** Calls `then` as soon as the current run has got as far as a step, unless another run replaces it first. */
function whenReached(store: AppStore, step: number, then: () => void): void {
  const trace = store.getState().run?.trace;
  const attempt = () => {
    const { run } = store.getState();
    if (run?.trace === trace && run?.status === "running" && run.steps <= step) return;
    stop();
    if (run?.trace === trace) then();
  };
  const stop = store.subscribe(attempt);
  attempt();
}

export const seekWhenReady = (store: AppStore, step: number): void =>
  whenReached(store, step, () => store.getState().seek(step));

/** Asks questions from a step on. */
export function predictFrom(store: AppStore, step: number): void {
  whenReached(store, step + 1, () => {
    const { setPredicting, seek, play } = store.getState();
    setPredicting(true);
    seek(step);
    play();
  });
}
