import { explainStorageError, isBlocked } from "../../store/saving/connection.ts";
import { discardRescued, recoverRescued } from "../../store/saving/rescue.ts";
import { openStored } from "../../store/saving/stored.ts";
import type { AppStore } from "../../store/state.ts";
import { downloadDocument, downloadStored } from "./downloads.ts";

/** Opens a stored graph, or says why it cannot and offers the record as a download. */
export async function reopen(store: AppStore, key: string): Promise<void> {
  const { notify } = store.getState();
  try {
    const opening = await openStored(store, key);
    if (opening.outcome === "missing") notify({ tone: "info", text: "That graph has been deleted from this browser." });
    if (opening.outcome !== "refused") return;
    const actions = [{ label: "Download it", run: () => void downloadStored(store, key) }];
    notify({ tone: "warning", text: opening.text, actions });
  } catch (error) {
    const actions = [{ label: "Try again", run: () => void reopen(store, key) }];
    notify({ tone: "error", text: `Could not open the graph. ${explainStorageError(error)}`, actions });
  }
}

/** Stores the edits that a closing page set aside. `announce` is for a visit that is opening something else. */
export async function recover(store: AppStore, announce: boolean): Promise<void> {
  const { autosave, notify } = store.getState();
  for (const { id, save, entry, error } of await recoverRescued(autosave.library)) {
    const { name } = save.entry;
    if (!entry) {
      const text = `Your last changes to “${name}” are not in My graphs yet. ${explainStorageError(error)}`;
      const actions = [
        { label: "Download them", run: () => downloadDocument(name, save.content) },
        { label: "Discard them", run: () => discardRescued(id) },
      ];
      notify({ tone: "warning", lasting: true, text, actions });
    } else if (announce || entry.key !== save.entry.key) {
      const actions = [{ label: "Open it", run: () => void reopen(store, entry.key) }];
      notify({ tone: "info", lasting: true, text: `Your last changes are in My graphs, as “${entry.name}”.`, actions });
    }
  }
}

/** Opens the graph with this key, else the last one worked on. */
export async function resume(store: AppStore, key: string | undefined): Promise<void> {
  const { doc, autosave, notify } = store.getState();
  try {
    await recover(store, false);
    const whole = (await autosave.library.list()).filter(({ damaged }) => !damaged);
    const entry = whole.find((each) => each.key === key) ?? whole[0];
    if (entry && store.getState().doc === doc) await reopen(store, entry.key);
  } catch (error) {
    // Storage that is blocked holds no graphs, and is reported once there is work to save.
    if (isBlocked(error)) return;
    const text = `Your graphs could not be read. ${explainStorageError(error)}`;
    notify({ tone: "warning", text, actions: [{ label: "Try again", run: () => void resume(store, key) }] });
  }
}
