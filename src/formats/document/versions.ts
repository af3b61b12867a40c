import { EdgewiseError, type Failure } from "../../graph/errors.ts";
import { isRecord } from "../../graph/values.ts";
import { invalid } from "../text/invalid.ts";
import type { DocumentSettings } from "./types.ts";

type Json = Record<string, unknown>;

/** Entry i turns version i + 1 into version i + 2. Entries are only ever added, each with fixtures of its version. */
const MIGRATIONS: readonly ((document: Json) => Json)[] = [
  // Version 1 had a comparison only in links, as part of the moment.
  (document) => ({ ...document, comparison: isRecord(document.moment) ? document.moment.rival : undefined }),
];

export const VERSION = MIGRATIONS.length + 1;

/** The oldest version that holds the whole document. Older copies of Edgewise then open all that they would not harm. */
export const versionFor = ({ comparison, edgeList }: DocumentSettings): number =>
  comparison === undefined && edgeList === undefined ? 1 : 2;

export function refuseNewer(version: number, known: number): never {
  const message = `It was made by a newer Edgewise (format ${version}; this one reads up to ${known}). Update Edgewise to open it.`;
  throw new EdgewiseError("InvalidFile", message, { limit: known });
}

/** A refusal that names a limit is of something too new or too large, which another version may well open. */
export const meansDamage = ({ code, witness }: Failure): boolean =>
  code === "InvalidFile" && witness?.limit === undefined;

/** A document of any earlier version in today's shape. */
export function migrated(document: Json): Json {
  const { version } = document;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    return invalid('The document\'s "version" is not a whole number from 1 up.');
  }
  if (version > VERSION) refuseNewer(version, VERSION);
  return MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), document);
}
