/** Opening and managing the graphs in the library. */
import { meansDamage } from "../../formats/document/versions.ts";
import { blankDocument, definedParts, newDocumentId } from "../document.ts";
import type { AppStore } from "../state.ts";
import type { Content } from "./earlier.ts";
import type { Entry } from "./library.ts";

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
  const { autosave } = store.getState();
  await autosave.flush();
  const { id: before } = store.getState().doc;
  const { entry, content } = (await autosave.library.read(key)) ?? {};
  if (!entry || content === undefined) return { outcome: "missing" };
  const loaded = await load(store, entry.name, content);
  if (!loaded || store.getState().doc.id !== before) return { outcome: "cancelled" };
  // These marks are a convenience, which a full disk must not turn into a failure to open.
  const mark = (change: Partial<Entry>) => autosave.library.update(key, () => change).catch(() => undefined);
  if ("failure" in loaded) {
    const damaged = meansDamage(loaded.failure);
    if (damaged) await mark({ damaged });
    const fate = damaged ? "It has been set aside in My graphs." : "It is left as it was.";
    return { outcome: "refused", entry, text: `Could not open “${entry.name}”. ${loaded.failure.message} ${fate}` };
  }
  const { moment, graph, ...parts } = loaded;
  const id = newDocumentId();
  autosave.expect(id, entry);
  if (!(await store.getState().openGraph({ ...definedParts(parts), graph, id, name: entry.name }))) {
    return { outcome: "cancelled" };
  }
  await mark({ usedAt: Date.now(), damaged: false });
  return { outcome: "opened" };
}

/** Undefined if it cannot be had; the user has then been told why. */
async function loadVersion(store: AppStore, key: string, digest: string) {
  const { autosave, notify } = store.getState();
  const { entry, content } = (await autosave.library.read(key, digest)) ?? {};
  if (!entry || content === undefined) return void notify({ tone: "warning", text: "That version is no longer kept." });
  const loaded = await load(store, entry.name, content);
  if (!loaded) return undefined;
  if ("failure" in loaded) return void notify({ tone: "error", text: `Could not open it. ${loaded.failure.message}` });
  const { moment, graph, ...saved } = loaded;
  return { ...definedParts(saved), graph, name: `${entry.name} (earlier)` };
}

/** Opens an earlier version as a graph of its own. */
export async function openVersion(store: AppStore, key: string, digest: string): Promise<void> {
  const version = await loadVersion(store, key, digest);
  if (version) await store.getState().openGraph(version);
}

/**
 * Makes an earlier version the present one, which becomes an earlier version in its turn. If the present one cannot be
 * read it is left alone, and the earlier one opens as a graph of its own.
 */
export async function restoreVersion(store: AppStore, key: string, digest: string): Promise<void> {
  const { autosave, notify, edit, openGraph, moveCamera, cancelActivity } = store.getState();
  const version = await loadVersion(store, key, digest);
  if (!version) return;
  const { outcome } = autosave.writesTo(key) ? { outcome: "opened" } : await openStored(store, key);
  if (outcome === "cancelled") return;
  if (outcome !== "opened") return void (await openGraph(version));
  cancelActivity();
  autosave.keepPresent("Before an earlier version was restored");
  edit("Restore an earlier version", ({ id, name }) => ({ ...blankDocument(), ...version, id, name }));
  // The answer on another version is nothing to compare with.
  store.setState({ baseline: undefined });
  moveCamera("all");
  notify({ tone: "info", text: "Restored. What you had is now one of the earlier versions." });
  await autosave.flush();
}

const isOpen = (store: AppStore, key: string) => store.getState().saveState.key === key;

export async function renameStored(store: AppStore, key: string, name: string): Promise<void> {
  const { autosave } = store.getState();
  if (autosave.writesTo(key)) store.getState().edit("Rename the document", () => ({ name }));
  else
    await autosave.library.update(key, ({ revision }) => ({
      name,
      digest: undefined,
      writer: undefined,
      revision: revision + 1,
    }));
  await autosave.flush();
}

export async function duplicateStored(store: AppStore, key: string): Promise<void> {
  const { autosave } = store.getState();
  await autosave.flush();
  const found = await autosave.library.read(key);
  if (!found) return;
  const copy = {
    key: newDocumentId(),
    name: `${found.entry.name} (copy)`,
    revision: 1,
    digest: undefined,
    writer: undefined,
  };
  await autosave.library.write({ entry: { ...found.entry, ...copy }, content: found.content });
}

/** Deleting the open graph closes it too, or the next edit would bring it back. */
export async function deleteStored(store: AppStore, key: string): Promise<void> {
  const { autosave } = store.getState();
  if (isOpen(store, key)) store.getState().open({});
  await autosave.flush();
  await autosave.library.remove(key);
  autosave.forget(key);
  // There may now be room for what could not be stored before.
  await autosave.flush();
}
