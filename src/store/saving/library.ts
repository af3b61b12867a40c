/** The graphs kept in this browser. The database's name, stores and fields stay as they are in every later version. */
import { newDocumentId } from "../document.ts";
import { Connection, isFull, type Transaction } from "./connection.ts";
import {
  addVersions,
  bounded,
  keepVersions,
  sizeOf,
  sweepVersions,
  versionsIn,
  type Content,
  type NewVersion,
  type Version,
} from "./earlier.ts";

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
  /** Which opened document made this revision, and when. A write whose end it never saw is still its own. */
  readonly writer?: { readonly id: string; readonly at: number };
}

/** All that one save stores. The entry's revision is one more than the last that the writer saw. */
export interface Save {
  readonly entry: Omit<Entry, "usedAt"> & Partial<Entry>;
  readonly content: Content;
  /** The latest first. */
  readonly versions?: readonly NewVersion[];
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
  writer: stored?.writer,
});

async function entryIn(transaction: Transaction | Transaction<"readonly">, key: string): Promise<Entry | undefined> {
  const stored: Partial<Entry> | undefined = await transaction.objectStore("entries").get(key);
  return stored === undefined ? undefined : mended(key, stored);
}

const asContent = (stored: unknown = ""): Content =>
  typeof stored === "string" || stored instanceof Blob ? stored : JSON.stringify(stored);

async function put(transaction: Transaction, { entry, content, versions = [] }: Save): Promise<Entry> {
  const stored = await entryIn(transaction, entry.key);
  const { writer } = entry;
  const isOwn = writer !== undefined && stored?.writer?.id === writer.id;
  if (isOwn && stored.revision >= entry.revision && stored.writer.at > writer.at) return stored;
  const overtaken = stored !== undefined && stored.revision !== entry.revision - 1 && !isOwn;
  const place = overtaken
    ? { key: newDocumentId(), revision: 1, name: `${entry.name} (copy)`, digest: undefined }
    : { revision: stored ? stored.revision + 1 : entry.revision };
  const written = { usedAt: Date.now(), ...entry, ...place };
  await addVersions(transaction, written.key, versions);
  await transaction.objectStore("contents").put(content, written.key);
  await transaction.objectStore("entries").put(written, written.key);
  return written;
}

export class Library {
  readonly connection = new Connection();

  /** The latest first. */
  list(): Promise<Entry[]> {
    return this.connection.transact("readonly", async (transaction) => {
      const store = transaction.objectStore("entries");
      const [keys, entries] = await Promise.all([store.getAllKeys(), store.getAll()]);
      return keys.map((key, at) => mended(String(key), entries[at])).sort((a, b) => b.usedAt - a.usedAt);
    });
  }

  /** The present text, or that of an earlier version. */
  read(key: string, version?: string): Promise<{ entry: Entry; content: Content } | undefined> {
    return this.connection.transact("readonly", async (transaction) => {
      const entry = await entryIn(transaction, key);
      const stored: unknown = await transaction.objectStore("contents").get(version ? [key, version] : key);
      return entry && (!version || stored !== undefined) ? { entry, content: asContent(stored) } : undefined;
    });
  }

  /** The latest first. */
  versions(key: string): Promise<Version[]> {
    return this.connection.transact("readonly", (transaction) => versionsIn(transaction, key));
  }

  /**
   * Gives the entry as stored. If another tab has written since, that is a copy under a new key. When storage is full,
   * earlier versions make room, except those that are always kept.
   */
  async write(save: Save): Promise<Entry> {
    const { content, versions = [] } = save;
    const bytes = versions.reduce((sum, version) => sum + sizeOf(version.content), sizeOf(content));
    try {
      return await this.connection.transact("readwrite", (transaction) => put(transaction, save), bytes);
    } catch (error) {
      if (!isFull(error)) throw error;
      await this.connection.transact("readwrite", (transaction) => sweepVersions(transaction, true));
      const least = { ...save, versions: bounded(versions, 0) };
      return this.connection.transact("readwrite", (transaction) => put(transaction, least), bytes);
    }
  }

  /** Changes an entry, if it is still there, and leaves its content alone. */
  update(key: string, change: (entry: Entry) => Partial<Entry>): Promise<void> {
    return this.connection.transact("readwrite", async (transaction) => {
      const entry = await entryIn(transaction, key);
      if (entry) await transaction.objectStore("entries").put({ ...entry, ...change(entry) }, key);
    });
  }

  remove(key: string): Promise<void> {
    return this.connection.transact("readwrite", async (transaction) => {
      await transaction.objectStore("entries").delete(key);
      await transaction.objectStore("contents").delete(key);
      await sweepVersions(transaction);
    });
  }

  async removeVersion(key: string, digest: string): Promise<void> {
    await this.connection.transact("readwrite", (transaction) =>
      keepVersions(transaction, key, (all) => all.filter((version) => version.digest !== digest)),
    );
  }
}
