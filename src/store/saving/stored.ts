/** Opening and managing the graphs in the library. */
import { meansDamage } from "../../formats/document/versions.ts";
import { definedParts, newDocumentId } from "../document.ts";
import type { AppStore } from "../state.ts";
import type { Content, Entry } from "./library.ts";
import { savingOf } from "./saving.ts";

export type Opening =
  | { readonly outcome: "opened" | "missing" | "cancelled" }
  | { readonly outcome: "refused"; readonly entry: Entry; readonly text: string };

/** Up to this length, reading on the page is quicker than starting a worker. */
const MOST_READ_ON_PAGE = 200_000;

async function load(store: AppStore, name: string, content: Content) {
  if (typeof content === "string" && content.length <= MOST_READ_ON_PAGE) {
    return (await import("../../worker/jobs/load-document.ts")).default({ content });
  }
  return store.getState().runJob(`Opening ${name}`, "loadDocument", { content });
}

/** A record that cannot be read is left as it is, and marked if it is damaged. */
export async function openStored(store: AppStore, key: string): Promise<Opening> {
  const saving = savingOf(store);
  await saving.flush();
  const { id: before } = store.getState().doc;
  const { entry, content } = (await saving.library.read(key)) ?? {};
  if (!entry || content === undefined) return { outcome: "missing" };
  const loaded = await load(store, entry.name, content);
  if (!loaded || store.getState().doc.id !== before) return { outcome: "cancelled" };
  // These marks are a convenience, which a full disk must not turn into a failure to open.
  const mark = (change: Partial<Entry>) => saving.library.update(key, () => change).catch(() => undefined);
  if ("failure" in loaded) {
    const damaged = meansDamage(loaded.failure);
    if (damaged) await mark({ damaged });
    const fate = damaged ? "It has been set aside in My graphs." : "It is left as it was.";
    return { outcome: "refused", entry, text: `Could not open “${entry.name}”. ${loaded.failure.message} ${fate}` };
  }
  const { moment, graph, ...parts } = loaded;
  const id = newDocumentId();
  saving.expect(id, entry);
  if (!(await store.getState().openGraph({ ...definedParts(parts), graph, id, name: entry.name }))) {
    return { outcome: "cancelled" };
  }
  await mark({ usedAt: Date.now(), damaged: false });
  return { outcome: "opened" };
}

const isOpen = (store: AppStore, key: string) => savingOf(store).state.getState().key === key;

export async function renameStored(store: AppStore, key: string, name: string): Promise<void> {
  const saving = savingOf(store);
  if (saving.writesTo(key)) store.getState().edit("Rename the document", () => ({ name }));
  else await saving.library.update(key, ({ revision }) => ({ name, digest: undefined, revision: revision + 1 }));
  await saving.flush();
}

export async function duplicateStored(store: AppStore, key: string): Promise<void> {
  const saving = savingOf(store);
  await saving.flush();
  const found = await saving.library.read(key);
  if (!found) return;
  const copy = { key: newDocumentId(), name: `${found.entry.name} (copy)`, revision: 1, digest: undefined };
  await saving.library.write({ ...found.entry, ...copy }, found.content);
}

/** Deleting the open graph closes it too, or the next edit would bring it back. */
export async function deleteStored(store: AppStore, key: string): Promise<void> {
  const saving = savingOf(store);
  if (isOpen(store, key)) store.getState().open({});
  await saving.flush();
  await saving.library.remove(key);
  saving.forget(key);
  // There may now be room for what could not be stored before.
  await saving.flush();
}
