import { LESSON_SOURCE } from "../run.ts";
import type { AppStore } from "../state.ts";

/** Plays the user's log in place of the lesson's own run. An empty log brings that run back. */
export function setLog(store: AppStore, log: string): void {
  const { setDebug, setSource } = store.getState();
  setDebug({ log });
  setSource(log.trim() === "" ? LESSON_SOURCE : { kind: "log", text: log });
}
