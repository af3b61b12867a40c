import type { CatalogEntry } from "../entry.ts";

export const PATH_ENTRIES: readonly CatalogEntry[] = [];
