/** Keeps the open document in the library as it changes. */
import { createStore } from "zustand/vanilla";
import { newDocumentId, UNTITLED, type Doc } from "../document.ts";
import type { AppState, AppStore } from "../state.ts";
import { exampleQuery, unchangedExample } from "./example-link.ts";
import { explainStorageError, type Entry, type Library } from "./library.ts";
import type { Recorder } from "./records.ts";

/** A change waits this long at most, however many follow it. */
const SAVE_DELAY_MS = 250;

export interface SaveState {
  /** "unneeded" is a blank page or an untouched example. */
  readonly status: "unneeded" | "saving" | "saved" | "failed";
  /** Where the open document is stored. */
  readonly key: string | undefined;
  /** Whether the user has changed it since it was opened. */
  readonly touched: boolean;
  /** Why the last attempt failed. */
  readonly problem: string | undefined;
}

/** One opened document's standing with the library. Undo can bring an earlier document back, so these are kept. */
interface Tracked {
  /** The entry that it writes to, at the revision last seen. */
  own?: Pick<Entry, "key" | "revision">;
  /** An entry that held the very same document when it was opened. It is never written to. */
  twin?: string;
  touched: boolean;
  /** An edited version is stored or on its way, so every later one must follow. */
  committed?: boolean;
  /** The gesture that opened it. A layout that settles under this is not the user's doing. */
  readonly opening: unknown;
}

export class Autosave {
  readonly state = createStore<SaveState>(() => ({
    status: "unneeded",
    key: undefined,
    touched: false,
    problem: undefined,
  }));
  readonly library: Library;
  readonly record: Recorder;
  /** While a link is being opened, the task that it sets is not the user's doing. */
  starting = false;
  /** False while a file is being watched: its versions are on disk, and are kept here only once edited. */
  keepsUntouched = true;

  private readonly store: AppStore;
  private readonly tracked = new Map<string, Tracked>();
  /** The latest version of each document that is not stored yet. */
  private readonly pending = new Map<string, Doc>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing = Promise.resolve();

  constructor(store: AppStore, library: Library, record: Recorder) {
    this.store = store;
    this.library = library;
    this.record = record;
  }

  /** Nothing is written before this is called. */
  start(): void {
    this.store.subscribe((now, old) => now.doc !== old.doc && this.notice(now, old.doc));
  }

  /** Says that the document with this id, about to be opened, is this entry. */
  expect(id: string, { key, revision }: Entry): void {
    this.tracked.set(id, { own: { key, revision }, touched: false, opening: undefined });
  }

  /** Whether the open document is saved into this entry. */
  writesTo(key: string): boolean {
    return this.tracked.get(this.store.getState().doc.id)?.own?.key === key;
  }

  /** After an entry is deleted, a document that undo brings back counts as new. */
  forget(key: string): void {
    for (const [id, { own, twin }] of this.tracked) {
      if (own?.key !== key && twin !== key) continue;
      this.tracked.delete(id);
      this.pending.delete(id);
    }
  }

  /** Stores what is waiting, and resolves once that has worked or failed. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.writing = this.writing.then(() => this.writePending()));
  }

  /** Whether leaving now would lose an edit. */
  hasUnsavedEdits(): boolean {
    return [...this.pending.keys()].some((id) => this.tracked.get(id)?.touched);
  }

  private notice({ doc, gesture }: AppState, old: Doc): void {
    const known = this.tracked.get(doc.id);
    const tracked = known ?? { touched: false, opening: gesture?.key };
    this.tracked.set(doc.id, tracked);
    if (doc.id === old.id) {
      const settling = tracked.opening !== undefined && gesture?.key === tracked.opening;
      const linked = this.starting && !tracked.own && doc.setup !== old.setup && doc.graph === old.graph;
      tracked.touched ||= !settling && !linked;
    }
    if (doc.id === old.id || !known) {
      if (this.isWorthKeeping(doc, tracked)) this.pending.set(doc.id, doc);
      else this.pending.delete(doc.id);
    }
    this.schedule();
    this.publish();
  }

  private isWorthKeeping(doc: Doc, { own, touched, committed }: Tracked): boolean {
    if (own || committed) return true;
    if (touched) return exampleQuery(doc) === undefined && (doc.graph.nodeIds.length > 0 || doc.name !== UNTITLED);
    return this.keepsUntouched && doc.graph.nodeIds.length > 0 && !unchangedExample(doc);
  }

  private schedule(): void {
    if (this.pending.size > 0) this.timer ??= setTimeout(() => void this.flush(), SAVE_DELAY_MS);
  }

  private async writePending(): Promise<void> {
    let problem: string | undefined;
    for (const [id, doc] of [...this.pending]) {
      const tracked = this.tracked.get(id) as Tracked;
      const { activity, doc: open } = this.store.getState();
      // What is still being opened cannot be recognised yet as something that the library has.
      if (!tracked.touched && open.id === id && (activity || this.starting)) {
        this.schedule();
        continue;
      }
      try {
        await this.write(doc, tracked);
        if (this.pending.get(id) === doc) this.pending.delete(id);
      } catch (error) {
        problem = explainStorageError(error);
        // A file that was only looked at is no loss.
        if (!tracked.touched && open.id !== id) this.pending.delete(id);
      }
    }
    this.publish({ problem });
  }

  private async write(doc: Doc, tracked: Tracked): Promise<void> {
    tracked.committed ||= tracked.touched;
    const { content, digest } = await this.record(doc);
    if (!tracked.own && !tracked.touched) {
      tracked.twin = (await this.library.list()).find((entry) => entry.digest === digest && !entry.damaged)?.key;
      if (tracked.twin) return this.library.update(tracked.twin, () => ({ usedAt: Date.now() }));
    }
    const about = { name: doc.name, nodes: doc.graph.nodeIds.length, edges: doc.graph.sources.length, digest };
    const next = { key: tracked.own?.key ?? newDocumentId(), revision: (tracked.own?.revision ?? 0) + 1 };
    if (await this.library.write({ ...about, ...next }, content)) return void (tracked.own = next);

    const copy = { key: newDocumentId(), revision: 1 };
    const name = `${doc.name} (copy)`;
    await this.library.write({ ...about, ...copy, name, digest: undefined }, content);
    tracked.own = copy;
    const { doc: open, notify } = this.store.getState();
    if (open.id === doc.id) this.store.setState({ doc: { ...open, name } });
    const text = `“${doc.name}” was changed in another tab too. Both are kept in My graphs, this one as “${name}”.`;
    notify({ tone: "warning", text });
  }

  private publish(news: Partial<SaveState> = {}): void {
    const { id } = this.store.getState().doc;
    const { own, twin, touched = false } = this.tracked.get(id) ?? {};
    const { problem } = { ...this.state.getState(), ...news };
    const key = own?.key ?? (touched ? undefined : twin);
    const status = this.pending.has(id) ? (problem ? "failed" : "saving") : key ? "saved" : "unneeded";
    this.state.setState({ status, key, touched, problem });
  }
}
