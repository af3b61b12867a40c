/** Keeps the page's address such that a reload brings back what is on screen. */
import { isRecord } from "../../graph/values.ts";
import { exampleQuery } from "../../store/saving/example-link.ts";
import type { AppStore } from "../../store/state.ts";

/** The stored graph that this tab shows. It is kept out of the address itself, where it would look like a link to share. */
export function keyInHistory(): string | undefined {
  const state: unknown = history.state;
  return isRecord(state) && typeof state.key === "string" ? state.key : undefined;
}

function replaceAddress(href: string, key: string | undefined): void {
  if (href === location.href && key === keyInHistory()) return;
  try {
    history.replaceState({ key }, "", href);
  } catch {
    // Safari refuses very frequent changes. The next one catches up.
  }
}

/**
 * Follows the document from now on, and returns how to stop. `link` is the address that opened it, which stands until
 * it is changed.
 */
export function followDocument(store: AppStore, link: URL | undefined): () => void {
  const linked = store.getState().doc.id;
  const presenting = new URL(location.href).searchParams.get("view") === "presenter";
  const update = () => {
    const { doc, mode, saveState } = store.getState();
    const { key, touched, status } = saveState;
    const query = status === "unneeded" ? exampleQuery(doc) : undefined;
    // Until an edit is stored, the link is still the best way back.
    const byLink = link && doc.id === linked && !(touched && (key ?? query));
    const url = byLink ? new URL(link) : Object.assign(new URL(location.href), { search: query ?? "", hash: "" });
    if (presenting && mode === "presenter") url.searchParams.set("view", mode);
    else if (presenting) url.searchParams.delete("view");
    replaceAddress(url.href, byLink ? undefined : key);
  };
  update();
  return store.subscribe((now, old) => {
    const isExample = now.saveState.status === "unneeded";
    if (now.saveState !== old.saveState || now.mode !== old.mode || (isExample && now.doc !== old.doc)) update();
  });
}
