import type { CatalogEntry } from "../entry.ts";

export const MINOR_ENTRIES: readonly CatalogEntry[] = [];
