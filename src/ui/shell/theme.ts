import { PALETTES, type Theme } from "../../canvas/looks/palette.ts";
import type { AppStore } from "../../store/state.ts";

const KEY = "edgewise:theme";
const systemPrefersDark = () => matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (systemPrefersDark().matches ? "dark" : "light");

/** Blocked storage throws on any use. The choice then lasts only for this visit. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export function chooseTheme(store: AppStore, theme: Theme): void {
  withStorage((storage) => (theme === systemTheme() ? storage.removeItem(KEY) : storage.setItem(KEY, theme)));
  store.getState().setView({ theme });
}

function paintPage(theme: Theme): void {
  const { dataset, style } = document.documentElement;
  dataset.theme = theme;
  style.setProperty("--canvas", PALETTES[theme].background);
  for (const [role, colour] of Object.entries(PALETTES[theme].roles)) style.setProperty(`--${role}`, colour);
}

/** Follows the system's theme unless the user has chosen the other one. */
export function followTheme(store: AppStore): void {
  const update = () => {
    const chosen = withStorage((storage) => storage.getItem(KEY));
    store.getState().setView({ theme: chosen === "dark" || chosen === "light" ? chosen : systemTheme() });
  };
  update();
  paintPage(store.getState().theme);
  systemPrefersDark().addEventListener("change", update);
  store.subscribe(({ theme }, old) => theme !== old.theme && paintPage(theme));
}
