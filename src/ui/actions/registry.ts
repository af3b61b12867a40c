import { toFailure } from "../../graph/errors.ts";
import type { Point } from "../../graph/positions.ts";
import type { AppStore } from "../../store/state.ts";
import { GROUPS, type Action } from "./action.ts";

/** The default export of every `*.actions.ts` file, by group. */
export const ACTIONS: readonly Action[] = Object.values(
  import.meta.glob<Action[]>("../**/*.actions.ts", { eager: true, import: "default" }),
)
  .flat()
  .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));

export function actionById(id: string): Action {
  const action = ACTIONS.find((each) => each.id === id);
  if (!action) throw new Error(`There is no action "${id}".`);
  return action;
}

export function isEnabled(action: Action, store: AppStore): boolean {
  const state = store.getState();
  return (state.mode !== "embed" || action.inEmbed === true) && (action.enabled?.(state, store) ?? true);
}

export async function perform(action: Action, store: AppStore, at?: Point): Promise<void> {
  try {
    await action.run(store, at);
  } catch (error) {
    store.getState().notify({ tone: "error", text: `“${action.title}” failed. ${toFailure(error).message}` });
  }
}
