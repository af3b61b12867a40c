import type { AppStore } from "../../store/state.ts";
import type { Action } from "./action.ts";
import { ACTIONS, isEnabled, perform } from "./registry.ts";

const APPLE = typeof navigator !== "undefined" && /Mac|iP(hone|ad)/.test(navigator.platform);
const KEY_NAMES: Readonly<Record<string, string>> = {
  Mod: APPLE ? "⌘" : "Ctrl",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  PageUp: "Page Up",
  PageDown: "Page Down",
};

/** A shortcut as people write it: "Ctrl Z". */
export const keyText = (shortcut: string): string =>
  shortcut
    .split(/\+(?=.)/)
    .map((part) => KEY_NAMES[part] ?? part)
    .join(" ");

export const titleWithKey = ({ title, keys }: Action): string => (keys ? `${title} (${keyText(keys[0])})` : title);

function shortcutOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key;
  // On a symbol, Shift and AltGr are only how this keyboard types it.
  const symbol = /^[^A-Z]$/.test(name);
  const [mod, alt] = symbol && ctrlKey && altKey ? [false, false] : [ctrlKey || metaKey, altKey];
  return [mod && "Mod", alt && "Alt", shiftKey && !symbol && "Shift", name].filter(Boolean).join("+");
}

export const isTextField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches("textarea, input:not([type=range], [type=checkbox], [type=radio])");

/** Whether the focused control has its own use for this key. */
function belongsTo(target: Element, shortcut: string): boolean {
  if (target.closest("[role=dialog], [role=menu]")) return true;
  if (isTextField(target)) return !/^(Mod\+[KOS]|Escape)$/.test(shortcut);
  if (target.matches("select")) return !/^(Mod\+|Escape|Page)/.test(shortcut);
  if (shortcut === "Space") return target.matches("button, summary, a, [type=checkbox], [type=radio]");
  if (shortcut === "Enter") return target.matches("button, summary, a");
  return /^(Arrow|Home|End)/.test(shortcut) && target.closest("[type=radio], [role=grid], [role=table]") !== null;
}

export function listenToKeys(store: AppStore, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent) => {
    const { target } = event;
    // Autofill sends key events that have no key.
    if (event.defaultPrevented || event.isComposing || !event.key || !(target instanceof Element)) return;
    const shortcut = shortcutOf(event);
    if (belongsTo(target, shortcut)) return;
    const able = ACTIONS.filter((each) => !each.nativeKeys && each.keys?.includes(shortcut) && isEnabled(each, store));
    const onCanvas = target.matches(".graph-view");
    const action = able.find((each) => each.onCanvas && onCanvas) ?? able.find((each) => !each.onCanvas);
    if (!action) return;
    event.preventDefault();
    void perform(action, store);
  };
  document.addEventListener("keydown", onKey, { signal });
}
