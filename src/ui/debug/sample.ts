import { findExample } from "../../families/examples.ts";
import { SAMPLES } from "../../families/samples.ts";
import { setAnswer } from "../../store/debugging/answer.ts";
import { setLog } from "../../store/debugging/log.ts";
import type { AppStore } from "../../store/state.ts";

/** Opens the sample's graph, which Undo takes back, with a faulty program's answer or log. */
export function trySample(store: AppStore, kind: "answer" | "log"): void {
  const sample = SAMPLES.at(0);
  const example = sample && findExample(sample.example);
  if (!example) return;
  store.getState().openExample(example);
  if (kind === "log") setLog(store, sample.log);
  else void setAnswer(store, sample.answer);
}
