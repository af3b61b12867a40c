import { findExample } from "../../examples/index.ts";
import { SAMPLE } from "../../lessons/replay/sample.ts";
import { setAnswer } from "../../store/debugging/answer.ts";
import { setLog } from "../../store/debugging/replay.ts";
import type { AppStore } from "../../store/state.ts";

/** Opens the sample's graph, which Undo takes back, with a faulty program's answer or log. */
export function trySample(store: AppStore, kind: "answer" | "log"): void {
  const example = findExample(SAMPLE.example);
  if (!example) return;
  store.getState().openExample(example);
  if (kind === "log") setLog(store, SAMPLE.log);
  else void setAnswer(store, SAMPLE.answer);
}
