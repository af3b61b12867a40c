import type { CatalogEntry } from "../entry.ts";

export const FLOW_ENTRIES: readonly CatalogEntry[] = [];
