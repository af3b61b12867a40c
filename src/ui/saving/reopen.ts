import { savingOf } from "../../store/saving/saving.ts";
import { openStored } from "../../store/saving/stored.ts";
import type { AppStore } from "../../store/state.ts";
import { downloadStored } from "./downloads.ts";

/** Opens a stored graph, or says why it cannot and offers the record as a download. */
export async function reopen(store: AppStore, key: string): Promise<void> {
  const opening = await openStored(store, key);
  const { notify } = store.getState();
  if (opening.outcome === "missing") notify({ tone: "info", text: "That graph has been deleted from this browser." });
  if (opening.outcome !== "refused") return;
  const actions = [{ label: "Download it", run: () => void downloadStored(store, key) }];
  notify({ tone: "warning", text: opening.text, actions });
}

/** Opens the graph with this key, else the last one worked on. Blocked storage is reported once there is work to save. */
export async function resume(store: AppStore, key: string | undefined): Promise<void> {
  const { doc } = store.getState();
  const entries = await savingOf(store)
    .library.list()
    .catch(() => []);
  const whole = entries.filter(({ damaged }) => !damaged);
  const entry = whole.find((each) => each.key === key) ?? whole[0];
  if (entry && store.getState().doc === doc) await reopen(store, entry.key).catch(() => undefined);
}
