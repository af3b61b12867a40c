/** The page's hold on the database. No transaction waits for ever, and none outlives the page. */
import { openDB, type IDBPDatabase, type IDBPTransaction } from "idb";
import { toFailure } from "../../graph/errors.ts";

const STORES = ["entries", "contents"] as const;
type Mode = "readonly" | "readwrite";
export type Transaction<M extends Mode = "readwrite"> = IDBPTransaction<unknown, typeof STORES, M>;

const MOST_WAIT_SECONDS = 5;
/** A large write gets a second more for this many bytes. */
const BYTES_A_SECOND = 2_000_000;

/** The database gave no answer in time. */
export class Silence extends Error {}

export const isFull = (error: unknown): boolean => error instanceof DOMException && error.name === "QuotaExceededError";

export const isBlocked = (error: unknown): boolean =>
  !globalThis.indexedDB ||
  (error instanceof DOMException && ["SecurityError", "InvalidStateError"].includes(error.name));

export function explainStorageError(error: unknown): string {
  if (isFull(error)) return "This browser's storage is full.";
  if (isBlocked(error)) return "This browser blocks storage.";
  if (error instanceof Silence) return "This browser's storage does not answer. Closing other Edgewise tabs may help.";
  return `This browser's storage failed (${toFailure(error).message}).`;
}

/** Counts ticks rather than reading the clock, so that a busy page or a sleeping computer is not taken for silence. */
function within<T>(seconds: number, work: Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setInterval>;
  const silence = new Promise<never>((_, reject) => {
    timer = setInterval(() => --seconds <= 0 && reject(new Silence()), 1000);
  });
  return Promise.race([work, silence]).finally(() => clearInterval(timer));
}

function abort(transaction: Pick<Transaction, "abort">): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}

export class Connection {
  /** True from `suspend` to `resume`. */
  suspended = false;
  private opening: Promise<IDBPDatabase> | undefined;
  private database: IDBPDatabase | undefined;
  private readonly running = new Set<Pick<Transaction, "abort">>();

  /** Does all of `work` or none of it. `bytes` is about how much it writes. */
  async transact<M extends Mode, T>(mode: M, work: (transaction: Transaction<M>) => Promise<T>, bytes = 0): Promise<T> {
    let transaction: Transaction<M> | undefined;
    try {
      transaction = (await within(MOST_WAIT_SECONDS, this.open())).transaction(STORES, mode);
      this.running.add(transaction);
      const seconds = MOST_WAIT_SECONDS + Math.floor(bytes / BYTES_A_SECOND);
      return (await within(seconds, Promise.all([work(transaction), transaction.done])))[0];
    } catch (error) {
      if (transaction) abort(transaction);
      // Safari can lose a connection without saying so, and only a new one works again.
      if (!isFull(error)) this.close();
      // A request that fails with its transaction says only that it was aborted.
      throw isFull(transaction?.error) ? transaction?.error : error;
    } finally {
      if (transaction) this.running.delete(transaction);
    }
  }

  /** WebKit freezes a page that is left, transactions and all, which would lock the database for every later visit. */
  suspend(): void {
    this.suspended = true;
    this.running.forEach(abort);
    this.close();
  }

  resume(): void {
    this.suspended = false;
  }

  private close(): void {
    if (this.database) this.database.close();
    else this.opening?.then((database) => database.close()).catch(() => undefined);
    this.opening = this.database = undefined;
  }

  private async open(): Promise<IDBPDatabase> {
    if (this.suspended) throw new Error("the page has been left");
    if (this.opening) return this.opening;
    // Asking for no version opens whichever is there, so an old copy of the app still runs beside a newer one.
    const opening = (this.opening = openDB("edgewise", undefined, {
      upgrade: (database) => STORES.forEach((name) => database.createObjectStore(name)),
      blocking: () => this.close(),
      terminated: () => this.close(),
    }));
    const database = await opening;
    if (this.opening === opening) this.database = database;
    return database;
  }
}
