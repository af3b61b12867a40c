import { savingOf } from "../../store/saving/saving.ts";
import type { AppStore } from "../../store/state.ts";
import { actionById, perform } from "../actions/registry.ts";

const NOTICE = "not-saved";
/** Leaving the page is questioned when it would lose more than this much work. */
const MOST_LOST_MS = 1000;

/** Makes sure that the user hears of work that is not stored, and stores what it can when the page goes away. */
export function guardUnsavedWork(store: AppStore): void {
  const saving = savingOf(store);
  const offer = (label: string, action: string) => ({ label, run: () => void perform(actionById(action), store) });
  let unsavedSince = 0;
  saving.state.subscribe(({ problem, status }, old) => {
    if (status === "saving" && old.status !== "saving") unsavedSince = performance.now();
    if (problem === undefined && old.problem !== undefined) store.getState().dismiss(NOTICE);
    if (problem === undefined || (problem === old.problem && (status !== "failed" || old.status === "failed"))) return;
    store.getState().notify({
      key: NOTICE,
      tone: "warning",
      text: `Your work is not being saved. ${problem} Download the graph to keep it.`,
      actions: [offer("Download", "save"), offer("My graphs", "my-graphs")],
    });
  });

  document.addEventListener("visibilitychange", () => document.hidden && void saving.flush());
  window.addEventListener("beforeunload", (event) => {
    void saving.flush();
    if (saving.hasUnsavedEdits() && performance.now() - unsavedSince > MOST_LOST_MS) event.preventDefault();
  });
}
