/** Reading files, for every command that takes a graph. */
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { needsOf } from "../contracts/args-text.ts";
import type { CatalogEntry } from "../contracts/calls.ts";
import { checkBytes } from "../formats/limits.ts";
import { optionsAsText, optionsFromText, READ_SPELLINGS } from "../formats/option-text.ts";
import { readCases, readGraph } from "../formats/read.ts";
import type { Alternative, ReadOptions, ReadResult } from "../formats/types.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { flagName } from "./call-flags.ts";
import { UsageError, type Io } from "./command.ts";
import type { Flags, Given } from "./flags.ts";

export const READ_FLAGS: Flags = {
  ...READ_SPELLINGS,
  "node-table": { value: "FILE", help: "Add the attributes in this table to the nodes." },
  quiet: { help: "Do not print what was assumed or skipped." },
};

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission to read it.",
};

/** Runs work on a file, so that any refusal starts with the file's name. */
export async function naming<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const name = path === "-" ? "standard input" : path;
    if (error instanceof EdgewiseError) throw new EdgewiseError(error.code, `${name}: ${error.message}`, error.witness);
    const { code = "", syscall, message } = error as NodeJS.ErrnoException;
    throw syscall === undefined ? error : new EdgewiseError("InvalidFile", `${name}: ${CAUSES[code] ?? message}`);
  }
}

/** The bytes of a file, or of standard input for "-". */
export function readBytes(path: string, io: Io): Promise<Uint8Array> {
  return naming(path, async () => {
    if (path !== "-") checkBytes((await stat(path)).size);
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of path === "-" ? io.stdin : createReadStream(path, { highWaterMark: 2 ** 22 })) {
      checkBytes((length += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  });
}

/** The options that `READ_FLAGS` give. What a call needs is evidence for the reading too. */
export function readOptions(path: string, given: Given, entry?: CatalogEntry): ReadOptions {
  const needs = entry && needsOf(entry, (name) => given.all(flagName(name)));
  try {
    return { name: basename(path), ...optionsFromText((name) => given.text(name)), needs };
  } catch (error) {
    throw error instanceof EdgewiseError ? new UsageError(error.message) : error;
  }
}

/** Adds the table of --node-table, if one is given. */
async function withNodeTable(result: ReadResult, given: Given, io: Io): Promise<ReadResult> {
  const path = given.text("node-table");
  if (path === undefined) return result;
  const { withNodeTable: add } = await import("../formats/node-table.ts");
  const table = await readBytes(path, io);
  return naming(path, () => add(result, table));
}

/** Reads a graph as `READ_FLAGS` say, printing nothing. */
export async function readInput(
  path: string,
  given: Given,
  io: Io,
  entry?: CatalogEntry,
  bytes?: Uint8Array,
): Promise<ReadResult> {
  const options = readOptions(path, given, entry);
  const content = bytes ?? (await readBytes(path, io));
  return withNodeTable(await naming(path, () => readGraph(content, options)), given, io);
}

/** The flags that read the file in another way, as they are typed in a shell. */
export const flagsFor = ({ options }: Alternative): string =>
  optionsAsText(options)
    .map(([name, text]) =>
      text === "true" ? `--${name}` : `--${name} ${/^[\w.,-]+$/.test(text) ? text : `'${text}'`}`,
    )
    .join(" ");

/** How to read the file in the ways that its warnings name. */
export const hintsOf = ({ summary: { alternatives, cases } }: ReadResult, given: Given): string[] => [
  ...alternatives.filter(({ close }) => close).map((other) => `To read it as ${other.title}, add ${flagsFor(other)}`),
  ...(cases && given.text("case") === undefined ? [`To read another case, add --case N, up to ${cases.count}.`] : []),
];

/** Prints a remark on standard error, unless --quiet is given. */
export const noter =
  (given: Given, io: Io, kind = "note") =>
  (line: string): void =>
    given.isOn("quiet") ? undefined : io.say(`${kind}: ${line}`);

function tell(result: ReadResult, given: Given, io: Io): ReadResult {
  result.summary.assumptions.forEach(noter(given, io));
  result.warnings.forEach(noter(given, io, "warning"));
  hintsOf(result, given).forEach(noter(given, io, "hint"));
  return result;
}

/** Reads a graph, and tells on standard error what was assumed or skipped. */
export const loadGraph = async (path: string, given: Given, io: Io, entry?: CatalogEntry): Promise<ReadResult> =>
  tell(await readInput(path, given, io, entry), given, io);

/** Like `loadGraph`, but gives every test case unless --case chooses one. */
export async function loadCases(
  path: string,
  bytes: Uint8Array,
  given: Given,
  io: Io,
  entry: CatalogEntry,
): Promise<ReadResult[]> {
  if (given.text("case") !== undefined) return [tell(await readInput(path, given, io, entry, bytes), given, io)];
  const options = readOptions(path, given, entry);
  const cases = await naming(path, () => readCases(bytes, options));
  for (const [at, each] of cases.entries()) cases[at] = await withNodeTable(each, given, io);
  tell(cases[0], given, io);
  return cases;
}
