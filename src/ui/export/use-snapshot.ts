import { useState } from "react";
import type { AppState } from "../../store/state.ts";
import { useApp } from "../context.ts";

const isRunning = ({ run, comparisonRun }: AppState) =>
  run?.status === "running" || comparisonRun?.status === "running";

/** The state as it was when the tab opened, so that playback can go on behind. It is taken again when a run ends. */
export function useSnapshot(): AppState {
  const [snapshot, setSnapshot] = useState<AppState>();
  const current = useApp((state) => (snapshot && isRunning(snapshot) === isRunning(state) ? snapshot : state));
  if (current !== snapshot) setSnapshot(current);
  return current;
}
