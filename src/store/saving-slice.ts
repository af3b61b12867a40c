import type { WorkerLike } from "../worker/protocol.ts";
import { Autosave, NOTHING_TO_SAVE, type SaveState } from "./saving/autosave.ts";
import { Library } from "./saving/library.ts";
import { createRecorder } from "./saving/records.ts";
import type { Slice } from "./state.ts";

export interface SavingSlice {
  /** How the open document stands with the browser's storage. */
  readonly saveState: SaveState;
  /** It touches no storage until it is started. */
  readonly autosave: Autosave;
}

export const savingSlice =
  (spawn: () => WorkerLike): Slice<SavingSlice> =>
  (_set, _get, store) => ({
    saveState: NOTHING_TO_SAVE,
    autosave: new Autosave(store, new Library(), createRecorder(spawn)),
  });
