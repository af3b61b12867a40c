import type { AppStore } from "../../store/state.ts";
import { download } from "../files/download.ts";

export const downloadDocument = (name: string, content: string | Blob): void =>
  download(`${name}.edgewise.json`, content, "application/json");

export async function saveToFile(store: AppStore): Promise<void> {
  const { doc, autosave, announce } = store.getState();
  downloadDocument(doc.name, (await autosave.record(doc)).content);
  announce(`Saved ${doc.name} to a file.`);
}

/** Every document whose edits could not be stored, even if another has been opened since; failing that, the open one. */
export async function downloadUnsaved(store: AppStore): Promise<void> {
  const { autosave } = store.getState();
  const unsaved = autosave.unsaved();
  if (unsaved.length === 0) return saveToFile(store);
  for (const doc of unsaved) downloadDocument(doc.name, (await autosave.record(doc)).content);
}

/** The record exactly as it is stored, so this works for one that cannot be opened too. */
export async function downloadStored(store: AppStore, key: string, version?: string): Promise<void> {
  const { autosave } = store.getState();
  await autosave.flush();
  const found = await autosave.library.read(key, version);
  if (found) downloadDocument(version ? `${found.entry.name} (earlier)` : found.entry.name, found.content);
}
