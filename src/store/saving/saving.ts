import type { WorkerLike } from "../../worker/protocol.ts";
import { spawnWorker } from "../../worker/spawn.ts";
import type { AppStore } from "../state.ts";
import { Autosave } from "./autosave.ts";
import { Library } from "./library.ts";
import { createRecorder } from "./records.ts";

const autosaves = new WeakMap<AppStore, Autosave>();

/** The store's autosave, made when it is first asked for. */
export function savingOf(store: AppStore, spawn: () => WorkerLike = spawnWorker): Autosave {
  const autosave = autosaves.get(store) ?? new Autosave(store, new Library(), createRecorder(spawn));
  autosaves.set(store, autosave);
  return autosave;
}
