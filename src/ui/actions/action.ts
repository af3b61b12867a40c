import type { LucideIcon } from "lucide-react";
import type { Point } from "../../graph/positions.ts";
import type { AppState, AppStore } from "../../store/state.ts";

export const GROUPS = [
  "File",
  "Hand out",
  "Debug",
  "Edit",
  "Draw",
  "Graph",
  "Layout",
  "Playback",
  "View",
  "Keyboard",
  "Help",
] as const;
export type Group = (typeof GROUPS)[number];

/** Something the user can do. The menus, buttons, shortcuts, shortcut sheet and command palette all come from these. */
export interface Action {
  readonly id: string;
  readonly title: string;
  readonly group: Group;
  readonly icon?: LucideIcon;
  /** Such as "Mod+Shift+Z", where Mod is Control or Command. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Its keys work only while the canvas has the focus, and there they come before others. */
  readonly onCanvas?: boolean;
  /** The browser handles its keys and sends an event, as it does for copying. */
  readonly nativeKeys?: boolean;
  /** The context menus that offer it. */
  readonly context?: readonly ("node" | "edge" | "background")[];
  /** It changes nothing, so an embedded player has it too. */
  readonly inEmbed?: boolean;
  enabled?(state: AppState, store: AppStore): boolean;
  checked?(state: AppState): boolean;
  /** `at` is the position at which a context menu was opened. */
  run(store: AppStore, at?: Point): unknown;
}

/** A `run` that opens the `*.dialog.tsx` file of this name. */
export const opens = (dialog: string) => (store: AppStore) => store.getState().setView({ dialog });

export const hasNodes = ({ doc }: AppState): boolean => doc.graph.nodeIds.length > 0;
