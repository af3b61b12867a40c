import { EXAMPLES } from "../../examples/index.ts";
import { openLink } from "../../store/links.ts";
import type { AppStore } from "../../store/state.ts";
import { followTheme } from "./theme.ts";

const MODES = ["presenter", "embed"] as const;

/** Sets the app going from the page's address. */
export async function start(store: AppStore, url: URL): Promise<void> {
  followTheme(store);
  const mode = MODES.find((each) => each === url.searchParams.get("view"));
  if (mode) store.getState().setView({ mode });
  if (!(await openLink(store, url))) store.getState().openExample(EXAMPLES[0]);
}
