/**
 * A graph's earlier versions. They lie in the `contents` store, the list under `[key]` and each text under
 * `[key, digest]`. Copies of the app that know nothing of them never look there, so the database needs no upgrade.
 */
import { isRecord } from "../../graph/values.ts";
import type { Transaction } from "./connection.ts";

export type Content = string | Blob;

export interface Version {
  /** Of its text. It also names the version, so the same text is never kept twice. */
  readonly digest: string;
  /** When it stopped being the present one, in milliseconds since 1970. */
  readonly until: number;
  readonly nodes: number;
  readonly edges: number;
  readonly bytes: number;
  /** Why it was kept: "Before 12 nodes were removed". */
  readonly reason: string;
  /** Whether a large deletion or replacement followed it. */
  readonly beforeLoss: boolean;
}

export interface NewVersion extends Omit<Version, "bytes"> {
  readonly content: Content;
}

export const MOST_VERSIONS = 20;
export const MOST_VERSION_BYTES = 50_000_000;
/** Of the versions that no loss followed, this many outlast the smaller ones that a loss did follow. */
const LEAST_ROUTINE = 5;

export const sizeOf = (content: Content): number => (typeof content === "string" ? content.length : content.size);

type Ranked = Pick<Version, "nodes" | "edges" | "beforeLoss"> & Partial<Pick<Version, "bytes">>;

/**
 * Those that fit the bounds, in their order, which is the latest first. Two stay whatever the bounds: the one before the
 * latest loss, and the largest before any loss, which a run of small deletions must not push out.
 */
export function bounded<T extends Ranked>(versions: readonly T[], most = MOST_VERSIONS): T[] {
  const losses = versions.filter(({ beforeLoss }) => beforeLoss);
  const routine = versions.filter(({ beforeLoss }) => !beforeLoss);
  const largestFirst = losses.toSorted((a, b) => b.nodes + b.edges - a.nodes - a.edges);
  const kept = new Set([...losses.slice(0, 1), ...largestFirst.slice(0, 1)]);
  let bytes = [...kept].reduce((sum, version) => sum + (version.bytes ?? 0), 0);
  for (const version of [...routine.slice(0, LEAST_ROUTINE), ...losses.slice(0, 3), ...largestFirst, ...routine]) {
    if (kept.has(version) || kept.size >= most || bytes + (version.bytes ?? 0) > MOST_VERSION_BYTES) continue;
    kept.add(version);
    bytes += version.bytes ?? 0;
  }
  return versions.filter((version) => kept.has(version));
}

const isVersion = (value: unknown): value is Version =>
  isRecord(value) &&
  [value.digest, value.reason].every((text) => typeof text === "string") &&
  [value.until, value.nodes, value.edges, value.bytes].every(Number.isFinite);

export async function versionsIn(transaction: Transaction | Transaction<"readonly">, key: string): Promise<Version[]> {
  const list: unknown = await transaction.objectStore("contents").get([key]);
  return Array.isArray(list) ? list.filter(isVersion) : [];
}

/** Keeps only the versions that `choose` returns, and gives them. */
export async function keepVersions(
  transaction: Transaction,
  key: string,
  choose: (versions: Version[]) => Version[],
): Promise<Version[]> {
  const contents = transaction.objectStore("contents");
  const old = await versionsIn(transaction, key);
  const kept = choose(old);
  for (const { digest } of old) {
    if (!kept.some((version) => version.digest === digest)) await contents.delete([key, digest]);
  }
  await (kept.length > 0 ? contents.put(kept, [key]) : contents.delete([key]));
  return kept;
}

/** `added` has the latest first. */
export async function addVersions(transaction: Transaction, key: string, added: readonly NewVersion[]): Promise<void> {
  if (added.length === 0) return;
  const kept = await keepVersions(transaction, key, (old) => {
    const all = [...added.map(({ content, ...about }) => ({ ...about, bytes: sizeOf(content) })), ...old];
    const standsFor = ({ digest }: Version) => {
      const same = all.filter((version) => version.digest === digest);
      return same.find(({ beforeLoss }) => beforeLoss) ?? same[0];
    };
    return bounded(all.filter((version) => standsFor(version) === version));
  });
  for (const { digest, content } of added) {
    if (kept.some((version) => version.digest === digest)) {
      await transaction.objectStore("contents").put(content, [key, digest]);
    }
  }
}

/** Drops the versions of graphs that are gone and, if `thin`, all others but those that are always kept. */
export async function sweepVersions(transaction: Transaction, thin = false): Promise<void> {
  const graphs = new Set(await transaction.objectStore("entries").getAllKeys());
  for (const place of await transaction.objectStore("contents").getAllKeys()) {
    if (!Array.isArray(place) || place.length > 1) continue;
    if (!graphs.has(place[0])) await keepVersions(transaction, String(place[0]), () => []);
    else if (thin) await keepVersions(transaction, String(place[0]), (all) => bounded(all, 0));
  }
}
