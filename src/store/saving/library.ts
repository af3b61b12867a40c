/** The graphs kept in this browser. The database's name, stores and fields stay as they are in every later version. */
import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import { toFailure } from "../../graph/errors.ts";

/** What the list shows of a stored graph. Its name overrides the one inside the content. */
export interface Entry {
  readonly key: string;
  readonly name: string;
  readonly nodes: number;
  readonly edges: number;
  /** When it was last opened or changed, in milliseconds since 1970. */
  readonly usedAt: number;
  /** Goes up with each change, which is how a tab notices that another has written. */
  readonly revision: number;
  readonly digest?: string;
  readonly damaged?: boolean;
}

export type Content = string | Blob;

interface Schema extends DBSchema {
  entries: { key: string; value: Partial<Entry> | undefined };
  contents: { key: string; value: Content };
}

const numberOr0 = (value: unknown) => (typeof value === "number" && Number.isFinite(value) ? value : 0);

/** A damaged entry must not stop the list from showing, nor hide content that is still whole. */
const mended = (key: string, stored: Partial<Entry> | undefined): Entry => ({
  key,
  name: typeof stored?.name === "string" ? stored.name : "Recovered graph",
  nodes: numberOr0(stored?.nodes),
  edges: numberOr0(stored?.edges),
  usedAt: numberOr0(stored?.usedAt),
  revision: numberOr0(stored?.revision),
  digest: stored?.digest,
  damaged: stored?.damaged === true,
});

export function explainStorageError(error: unknown): string {
  const name = error instanceof DOMException ? error.name : undefined;
  if (name === "QuotaExceededError") return "This browser's storage is full.";
  if (name === "SecurityError" || name === "InvalidStateError" || !globalThis.indexedDB) {
    return "This browser blocks storage.";
  }
  return `This browser's storage failed (${toFailure(error).message}).`;
}

/** Some browsers never answer a request to open the database, which must not keep the app from starting. */
const MOST_WAIT_MS = 5000;

export class Library {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  /** The latest first. */
  async list(): Promise<Entry[]> {
    const { store } = (await this.database()).transaction("entries");
    const [keys, entries] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return keys.map((key, at) => mended(key, entries[at])).sort((a, b) => b.usedAt - a.usedAt);
  }

  async read(key: string): Promise<{ entry: Entry; content: Content } | undefined> {
    const transaction = (await this.database()).transaction(["entries", "contents"]);
    const [entry, content = ""] = await Promise.all([
      transaction.objectStore("entries").get(key),
      transaction.objectStore("contents").get(key),
    ]);
    if (entry === undefined) return undefined;
    const usable = typeof content === "string" || content instanceof Blob;
    return { entry: mended(key, entry), content: usable ? content : JSON.stringify(content) };
  }

  /** Writes revision n only over revision n − 1 or over nothing. False means that another tab has written since. */
  async write(entry: Omit<Entry, "usedAt"> & Partial<Entry>, content: Content): Promise<boolean> {
    const transaction = (await this.database()).transaction(["entries", "contents"], "readwrite");
    const entries = transaction.objectStore("entries");
    const attempt = async () => {
      const stored = await entries.get(entry.key);
      if (stored !== undefined && mended(entry.key, stored).revision !== entry.revision - 1) return false;
      // The content goes first: if it is refused at once, the entry has not been touched.
      await transaction.objectStore("contents").put(content, entry.key);
      await entries.put({ usedAt: Date.now(), ...entry }, entry.key);
      return true;
    };
    return (await Promise.all([attempt(), transaction.done]))[0];
  }

  /** Changes an entry, if it is still there, and leaves its content alone. */
  async update(key: string, change: (entry: Entry) => Partial<Entry>): Promise<void> {
    const { store, done } = (await this.database()).transaction("entries", "readwrite");
    const attempt = async () => {
      const stored = await store.get(key);
      if (stored !== undefined) await store.put({ ...mended(key, stored), ...change(mended(key, stored)) }, key);
    };
    await Promise.all([attempt(), done]);
  }

  async remove(key: string): Promise<void> {
    const transaction = (await this.database()).transaction(["entries", "contents"], "readwrite");
    const removals = (["entries", "contents"] as const).map((name) => transaction.objectStore(name).delete(key));
    await Promise.all([...removals, transaction.done]);
  }

  private async database(): Promise<IDBPDatabase<Schema>> {
    const forget = () => void (this.connection = undefined);
    // Asking for no version opens whichever is there, so an old copy of the app still runs beside a newer one.
    this.connection ??= openDB<Schema>("edgewise", undefined, {
      upgrade(database) {
        database.createObjectStore("entries");
        database.createObjectStore("contents");
      },
      blocking(_current, _wanted, { target }) {
        (target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    });
    this.connection.catch(forget);
    let timer: ReturnType<typeof setTimeout>;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error("it does not answer")), MOST_WAIT_MS);
    });
    return Promise.race([this.connection, silence]).finally(() => clearTimeout(timer));
  }
}
