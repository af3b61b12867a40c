import type { AppStore } from "../../store/state.ts";
import { downloadUnsaved } from "./downloads.ts";

const NOTICE = "not-saved";

function reportFailures(store: AppStore): void {
  const { notify, dismiss, setView } = store.getState();
  const actions = [
    { label: "Download", run: () => void downloadUnsaved(store) },
    { label: "My graphs", run: () => setView({ dialog: "my-graphs" }) },
  ];
  let old = store.getState().saveState;
  store.subscribe(({ saveState }) => {
    const [{ problem, status }, before] = [saveState, old];
    old = saveState;
    if (problem === undefined && before.problem !== undefined) dismiss(NOTICE);
    const isNews = problem !== before.problem || (status === "failed" && before.status !== "failed");
    if (problem === undefined || !isNews) return;
    const text = `Your work is not being saved. ${problem} Download the graph to keep it.`;
    notify({ key: NOTICE, tone: "warning", lasting: true, text, actions });
  });
}

/** A browser may clear a site's storage unless asked not to. Firefox asks the user, so this waits for work of theirs. */
function askToPersist(store: AppStore): void {
  const stop = store.subscribe(({ saveState: { status, touched } }) => {
    if (status !== "saved" || !touched) return;
    stop();
    navigator.storage?.persist?.().catch(() => undefined);
  });
}

/** Makes sure that the user hears of work that is not stored, and keeps what it can when the page goes away. */
export function guardUnsavedWork(store: AppStore): void {
  const { autosave } = store.getState();
  reportFailures(store);
  askToPersist(store);

  const rescue = () => {
    // A field hands over what was typed into it when it loses the focus.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    return autosave.rescue();
  };
  // A phone may end a hidden page without another word.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) return;
    autosave.rescue();
    void autosave.flush();
  });
  window.addEventListener("beforeunload", (event) => {
    const failing = () => store.getState().saveState.problem !== undefined && autosave.unsaved().length > 0;
    if (rescue() && !failing()) return;
    void autosave.flush();
    event.preventDefault();
  });
  window.addEventListener("pagehide", () => {
    rescue();
    autosave.library.connection.suspend();
  });
  window.addEventListener("pageshow", () => {
    autosave.library.connection.resume();
    void autosave.flush();
  });
}
