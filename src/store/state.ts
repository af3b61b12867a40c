import type { StateCreator, StoreApi } from "zustand/vanilla";
import type { DebugSlice } from "./debug-slice.ts";
import type { DocumentSlice } from "./document-slice.ts";
import type { FilesSlice } from "./files-slice.ts";
import type { PendingEditSlice } from "./pending-edit-slice.ts";
import type { PlaybackSlice } from "./playback-slice.ts";
import type { RunSlice } from "./run-slice.ts";
import type { SavingSlice } from "./saving-slice.ts";
import type { SelectionSlice } from "./selection-slice.ts";
import type { TablesSlice } from "./tables-slice.ts";
import type { TypingSlice } from "./typing-slice.ts";
import type { ViewSlice } from "./view-slice.ts";

export type AppState = DocumentSlice &
  SelectionSlice &
  RunSlice &
  PlaybackSlice &
  FilesSlice &
  PendingEditSlice &
  ViewSlice &
  DebugSlice &
  SavingSlice &
  TablesSlice &
  TypingSlice;
export type AppStore = StoreApi<AppState>;
export type Slice<Part> = StateCreator<AppState, [], [], Part>;
