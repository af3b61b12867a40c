import { createStore } from "zustand/vanilla";
import type { WorkerLike } from "../worker/protocol.ts";
import { debugSlice } from "./debug-slice.ts";
import { documentSlice } from "./document-slice.ts";
import { filesSlice } from "./files-slice.ts";
import { pendingEditSlice } from "./pending-edit-slice.ts";
import { playbackSlice } from "./playback-slice.ts";
import { runSlice } from "./run-slice.ts";
import { savingSlice } from "./saving-slice.ts";
import { selectionSlice } from "./selection-slice.ts";
import type { AppState, AppStore } from "./state.ts";
import { tablesSlice } from "./tables-slice.ts";
import { typingSlice } from "./typing-slice.ts";
import { viewSlice } from "./view-slice.ts";

export function createAppStore(spawnWorker: () => WorkerLike): AppStore {
  return createStore<AppState>()((...api) => ({
    ...documentSlice(...api),
    ...selectionSlice(...api),
    ...runSlice(spawnWorker)(...api),
    ...playbackSlice(...api),
    ...filesSlice(spawnWorker)(...api),
    ...pendingEditSlice(...api),
    ...viewSlice(...api),
    ...debugSlice(...api),
    ...savingSlice(spawnWorker)(...api),
    ...tablesSlice(...api),
    ...typingSlice(...api),
  }));
}
