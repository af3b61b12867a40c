import { savingOf } from "../../store/saving/saving.ts";
import type { AppStore } from "../../store/state.ts";
import { download } from "../files/download.ts";

const downloadDocument = (name: string, content: string | Blob) =>
  download(`${name}.edgewise.json`, content, "application/json");

export async function saveToFile(store: AppStore): Promise<void> {
  const { doc, announce } = store.getState();
  downloadDocument(doc.name, (await savingOf(store).record(doc)).content);
  announce(`Saved ${doc.name} to a file.`);
}

/** The record exactly as it is stored, so this works for one that cannot be opened too. */
export async function downloadStored(store: AppStore, key: string): Promise<void> {
  await savingOf(store).flush();
  const found = await savingOf(store).library.read(key);
  if (found) downloadDocument(found.entry.name, found.content);
}
