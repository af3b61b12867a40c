import { EXAMPLES } from "../../families/examples.ts";
import { namesGraph, openLink, SHARED_PREFIX } from "../../store/links.ts";
import type { AppStore } from "../../store/state.ts";
import { followDocument, keyInHistory } from "../saving/address.ts";
import { followDeployments } from "../saving/offline.ts";
import { recover, resume } from "../saving/reopen.ts";
import { guardUnsavedWork } from "../saving/warnings.ts";
import { followTheme } from "./theme.ts";

const MODES = ["presenter", "embed"] as const;

/** Opens what the address names, else the graph that was last worked on, else the first example. */
async function openAddress(store: AppStore, url: URL, blankId: string): Promise<void> {
  if (namesGraph(url)) await openLink(store, url);
  else if (store.getState().mode !== "embed") await resume(store, keyInHistory());
  const { doc, past, activity, openExample } = store.getState();
  if (doc.id === blankId && past.length === 0 && !activity) openExample(EXAMPLES[0]);
}

/** Sets the app going from the page's address. */
export async function start(store: AppStore, url: URL): Promise<void> {
  followTheme(store);
  const mode = MODES.find((each) => each === url.searchParams.get("view"));
  if (mode) store.getState().setView({ mode });

  const { autosave } = store.getState();
  const watching = url.searchParams.get("watch") === "1";
  autosave.keepsUntouched = !watching;
  if (mode !== "embed") {
    autosave.start();
    guardUnsavedWork(store);
    followDeployments(store);
    if (namesGraph(url)) void recover(store, true);
  }

  const blankId = store.getState().doc.id;
  let stopFollowing: (() => void) | undefined;
  const arrive = async (address: URL) => {
    stopFollowing?.();
    autosave.starting = true;
    await openAddress(store, address, blankId);
    autosave.starting = false;
    stopFollowing?.();
    const resumed = !namesGraph(address) && store.getState().saveState.key !== undefined;
    if (mode !== "embed" && !watching) stopFollowing = followDocument(store, resumed ? undefined : address);
  };
  // A shared link pasted into this tab changes only the fragment, which does not load the page again. Nor does Back.
  window.addEventListener("popstate", () => {
    if (location.hash === "" || location.hash.startsWith(SHARED_PREFIX)) void arrive(new URL(location.href));
  });
  await arrive(url);
  if (watching || url.searchParams.has("answer") || url.searchParams.has("log"))
    await (await import("../../store/debugging/watch.ts")).followProgram(store, url);
}
