/**
 * A page that is closing cannot wait for the database, but it can write to localStorage at once. What it leaves there,
 * one item for each document, the next visit moves into the library.
 */
import { isRecord } from "../../graph/values.ts";
import type { Entry, Library, Save } from "./library.ts";

const PREFIX = "edgewise-unsaved:";

/** False if there is no room, or the browser refuses. The contents must be strings. */
export function setAside(id: string, save: Save): boolean {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify(save));
    return true;
  } catch {
    return false;
  }
}

export function discardRescued(id: string): void {
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    // Where localStorage is blocked, nothing was put there.
  }
}

const isSave = (value: unknown): value is Save =>
  isRecord(value) && typeof value.content === "string" && isRecord(value.entry) && typeof value.entry.key === "string";

function readRescued(id: string): Save | undefined {
  try {
    const save: unknown = JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
    return isSave(save) ? save : undefined;
  } catch {
    return undefined;
  }
}

function rescuedIds(): string[] {
  try {
    const names = Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at) ?? "");
    return names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export interface Recovery {
  readonly id: string;
  readonly save: Save;
  /** Where it is now. Unset if the library failed, and it is still set aside. */
  readonly entry?: Entry;
  readonly error?: unknown;
}

export async function recoverRescued(library: Library): Promise<Recovery[]> {
  const recoveries: Recovery[] = [];
  for (const id of rescuedIds()) {
    const save = readRescued(id);
    if (!save) continue;
    try {
      const entry = await library.write(save);
      // Its page may only be hidden, and may have set a later state aside meanwhile.
      if (readRescued(id)?.content === save.content) discardRescued(id);
      recoveries.push({ id, save, entry });
    } catch (error) {
      recoveries.push({ id, save, error });
    }
  }
  return recoveries;
}
