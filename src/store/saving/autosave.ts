/** Keeps the open document in the library as it changes. */
import { shallow } from "zustand/vanilla/shallow";
import type { DocumentRecord } from "../../formats/document/record.ts";
import { UNTITLED, type Doc } from "../document.ts";
import type { AppState, AppStore } from "../state.ts";
import { Checkpoints, type Checkpoint } from "./checkpoints.ts";
import { explainStorageError } from "./connection.ts";
import { exampleQuery, unchangedExample } from "./example-link.ts";
import type { Entry, Library, Save } from "./library.ts";
import { recordAtOnce, type Recorder } from "./records.ts";
import { discardRescued, setAside } from "./rescue.ts";

/** A change waits this long at most, however many follow it. */
const SAVE_DELAY_MS = 250;
const RETRY_MS = 10_000;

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

export const NOTHING_TO_SAVE: SaveState = { status: "unneeded", key: undefined, touched: false, problem: undefined };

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
  readonly checkpoints: Checkpoints;
}

const track = (opening?: unknown): Tracked => ({ touched: false, opening, checkpoints: new Checkpoints() });

/** `records` holds the document's, then each checkpoint's. */
function saveOf(doc: Doc, { own }: Tracked, due: readonly Checkpoint[], records: DocumentRecord[], at: number): Save {
  const [{ content, digest }, ...earlier] = records;
  const about = { name: doc.name, nodes: doc.graph.nodeIds.length, edges: doc.graph.sources.length, digest };
  const place = { key: own?.key ?? doc.id, revision: (own?.revision ?? 0) + 1, writer: { id: doc.id, at } };
  const versions = due.map(({ doc: _doc, ...version }, index) => ({ ...version, ...earlier[index] }));
  return { entry: { ...about, ...place, usedAt: at }, content, versions };
}

export class Autosave {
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
  private retry: ReturnType<typeof setTimeout> | undefined;
  private writing = Promise.resolve();

  constructor(store: AppStore, library: Library, record: Recorder) {
    this.store = store;
    this.library = library;
    this.record = record;
  }

  /** Nothing is written before this is called. */
  start(): void {
    this.store.subscribe((now, old) => now.doc !== old.doc && this.notice(now, old));
  }

  /** Says that the document with this id, about to be opened, is this entry. */
  expect(id: string, { key, revision }: Entry): void {
    this.tracked.set(id, { ...track(), own: { key, revision } });
  }

  /** Whether the open document is saved into this entry. */
  writesTo(key: string): boolean {
    return this.tracked.get(this.store.getState().doc.id)?.own?.key === key;
  }

  /** Makes the open document, as it is now, an earlier version at the next save. */
  keepPresent(reason: string): void {
    const { doc } = this.store.getState();
    this.tracked.get(doc.id)?.checkpoints.keep(doc, reason);
  }

  /** After an entry is deleted, a document that undo brings back counts as new. */
  forget(key: string): void {
    for (const [id, { own, twin }] of this.tracked) {
      if (own?.key !== key && twin !== key) continue;
      this.tracked.delete(id);
      this.settle(id);
    }
  }

  /** Stores what is waiting, and resolves once that has worked or failed. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    clearTimeout(this.retry);
    this.timer = undefined;
    return (this.writing = this.writing.then(() => this.writePending()));
  }

  /** The documents, open or not, whose edits are not stored. */
  unsaved(): Doc[] {
    return [...this.pending.values()].filter(({ id }) => this.tracked.get(id)?.touched);
  }

  /** Sets unsaved edits aside without waiting, for a page that may be closing. False if some could not be. */
  rescue(): boolean {
    const rescued = this.unsaved().map((doc) => {
      const tracked = this.tracked.get(doc.id) as Tracked;
      // Without the version before a loss, the stored graph is better left as it is.
      const due = tracked.checkpoints.due().filter(({ beforeLoss }) => beforeLoss);
      const records = [doc, ...due.map((checkpoint) => checkpoint.doc)].map(recordAtOnce);
      if (!records.every((record) => record !== undefined)) return false;
      tracked.committed = true;
      return setAside(doc.id, saveOf(doc, tracked, due, records, Date.now()));
    });
    return rescued.every(Boolean);
  }

  private notice({ doc, gesture }: AppState, { doc: old, gesture: oldGesture }: AppState): void {
    const known = this.tracked.get(doc.id);
    const tracked = known ?? track(gesture?.key);
    this.tracked.set(doc.id, tracked);
    if (doc.id === old.id) {
      const settling = tracked.opening !== undefined && gesture?.key === tracked.opening;
      const asked = doc.graph === old.graph && (doc.setup !== old.setup || doc.comparison !== old.comparison);
      const linked = this.starting && !tracked.own && asked;
      tracked.touched ||= !settling && !linked;
      if (!settling) tracked.checkpoints.note(old, doc, gesture !== undefined && gesture.key === oldGesture?.key);
    }
    if (doc.id === old.id || !known) {
      if (this.isWorthKeeping(doc, tracked)) this.pending.set(doc.id, doc);
      else this.pending.delete(doc.id);
    }
    this.schedule();
    this.publish();
  }

  private isWorthKeeping(doc: Doc, { own, touched, committed, checkpoints }: Tracked): boolean {
    if (own || committed) return true;
    const holdsWork = doc.graph.nodeIds.length > 0 || doc.edgeList !== undefined;
    if (!touched) return this.keepsUntouched && holdsWork && !unchangedExample(doc);
    return exampleQuery(doc) === undefined && (holdsWork || doc.name !== UNTITLED || checkpoints.due().length > 0);
  }

  private schedule(): void {
    if (this.pending.size > 0) this.timer ??= setTimeout(() => void this.flush(), SAVE_DELAY_MS);
  }

  private settle(id: string): void {
    this.pending.delete(id);
    discardRescued(id);
  }

  private async writePending(): Promise<void> {
    let problem: string | undefined;
    for (const [id, doc] of this.pending) {
      const tracked = this.tracked.get(id) as Tracked;
      const { activity, doc: open } = this.store.getState();
      // What is still being opened cannot be recognised yet as something that the library has.
      if (!tracked.touched && open.id === id && (activity || this.starting)) {
        this.schedule();
        continue;
      }
      try {
        await this.write(doc, tracked);
        if (this.pending.get(id) === doc) this.settle(id);
      } catch (error) {
        if (this.library.connection.suspended) return;
        problem = explainStorageError(error);
        // A file that was only looked at is no loss.
        if (!tracked.touched && open.id !== id) this.pending.delete(id);
      }
    }
    if (problem) this.retry = setTimeout(() => void this.flush(), RETRY_MS);
    this.publish({ problem });
  }

  private async write(doc: Doc, tracked: Tracked): Promise<void> {
    const [at, due] = [Date.now(), tracked.checkpoints.due()];
    tracked.committed ||= tracked.touched;
    const records = await Promise.all([doc, ...due.map((checkpoint) => checkpoint.doc)].map(this.record));
    if (!tracked.own && !tracked.touched) {
      const entries = await this.library.list();
      tracked.twin = entries.find(({ digest, damaged }) => digest === records[0].digest && !damaged)?.key;
      if (tracked.twin) return this.library.update(tracked.twin, () => ({ usedAt: Date.now() }));
    }
    const save = saveOf(doc, tracked, due, records, at);
    const { key, revision, name } = await this.library.write(save);
    tracked.own = { key, revision };
    tracked.checkpoints.stored(due);
    if (key === save.entry.key) return;

    const { doc: open, notify } = this.store.getState();
    if (open.id === doc.id) this.store.setState({ doc: { ...open, name } });
    const text = `“${doc.name}” was changed in another tab too. Both are kept in My graphs, this one as “${name}”.`;
    notify({ tone: "warning", text });
  }

  private publish(news: Partial<SaveState> = {}): void {
    const { doc, saveState: old } = this.store.getState();
    const { own, twin, touched = false } = this.tracked.get(doc.id) ?? {};
    const { problem } = { ...old, ...news };
    const key = own?.key ?? (touched ? undefined : twin);
    const status = this.pending.has(doc.id) ? (problem ? "failed" : "saving") : key ? "saved" : "unneeded";
    const saveState: SaveState = { status, key, touched, problem };
    if (!shallow(saveState, old)) this.store.setState({ saveState });
  }
}
