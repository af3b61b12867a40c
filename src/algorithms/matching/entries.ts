import type { CatalogEntry } from "../entry.ts";

export const MATCHING_ENTRIES: readonly CatalogEntry[] = [];
