import { memoize } from "../../graph/memoize.ts";
import type { AppStore } from "../state.ts";
import { Autosave } from "./autosave.ts";
import { Library } from "./library.ts";
import { createRecorder } from "./records.ts";

/** The store's autosave, made when it is first asked for. */
export const savingOf = memoize(
  (store: AppStore) => new Autosave(store, new Library(), createRecorder(store.getState().spawnWorker)),
);
