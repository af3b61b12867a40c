/** Reads ranked paths, cycles, centralities, and a plain yes or no. */
import type { Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, newTable, putOnce, type Reader, type Table } from "../../formats/printed/reader.ts";
import { byPlace, paddingOf } from "./distance-readers.ts";
import { weightBetween } from "./readers.ts";

const YES = "yes|true|1";
const NO = "no|false|0|none";

/** Undefined unless the whole text is a yes or a no, alone or in a short sentence about the subject. */
export function yesOrNo(text: string, subject: RegExp): boolean | undefined {
  if (text.length > 200) return undefined;
  const words = text.replace(/[\s:=?.!,"_]+/g, " ").trim();
  const is = (pattern: string) => new RegExp(`^(?:${pattern})$`, "i").test(words);
  const about = `(?:(?:there is|(?:the )?graph )? ?(?:has|contains|found)? ?)(?:a )?${subject.source}(?: exists| found| detected)?`;
  const label = `(?:(?:value|answer|result|${about}) )?`;
  const denial = `(?:there is |(?:the )?graph (?:has|contains) )?(?:no |not |un)${about}`;
  if (is(`${label}(?:${NO})|(?:no )?${denial}`)) return false;
  return is(`${label}(?:${YES})|(?:yes )?${about}`) ? true : undefined;
}

export const saysNoCycle = (text: string): boolean =>
  /^\W*(?:no|none|null|false|(?:there is )?no negative[-_ ]?(?:weight )?cycles?(?: exists| found| detected)?)\W*$/i.test(
    text,
  );

const weightAlong = (reader: Reader, ids: readonly string[]): number =>
  ids.slice(1).reduce((sum, id, at) => sum + (weightBetween(reader, ids[at], id) ?? NaN), 0);

/** Checks the length that is printed with a path. A path that is broken has a worse fault than its length. */
function confirmLength(reader: Reader, word: Printed, ids: readonly string[]): void {
  const length = weightAlong(reader, ids);
  if (Number.isNaN(length)) reader.account(word);
  else reader.confirm("wrong-total", word, length, `${ids.join(" → ")} costs`);
}

/** A path on each line, perhaps numbered, and perhaps with its length before or after it. */
export function readRankedPaths(reader: Reader, printed: Printed): string[][] {
  const rows = reader.rows(reader.fields(printed));
  const { source, target } = reader.args;
  const mayBeNumbered = rows.every((row, at) => row.length > 1 && Number(row[0]) === at + 1);
  const skip = mayBeNumbered ? reader.choose(rows.length > 1 ? [1, 0] : [0, 1]) : 0;
  if (skip > 0) reader.account(rows.map(([place]) => place));
  const lines = rows.map((row) => row.slice(skip));
  const hasLengthAt = (place: number) => lines.every((line) => line.length > 1 && isNumeric(line.at(place)));
  const lengthAt = reader.choose([undefined, ...[0, -1].filter(hasLengthAt)]);
  const paths = lines.map((line) => {
    const path = reader.path(lengthAt === undefined ? line : line.toSpliced(lengthAt, 1));
    if (lengthAt !== undefined) confirmLength(reader, line.at(lengthAt) as Printed, path);
    return path;
  });
  const isWhole = (path: string[]) => path[0] === source && path.at(-1) === target;
  if (paths.length > 0 && !paths.some(isWhole)) expected("paths from the source to the target", printed);
  return paths;
}

export function readLengths(reader: Reader, printed: Printed): number[] {
  const words = reader.items(reader.fields(printed));
  // A single line that runs from the source to the target is more likely a path.
  if (words.length > 1 && words[0] === reader.args.source && words.at(-1) === reader.args.target) reader.farFetched();
  return words.map((word) => reader.number(word));
}

export function readPathsBySource(reader: Reader, printed: Printed): Table<string[]> {
  const table = newTable<string[]>();
  for (const row of reader.rows(printed)) {
    const ids = reader.path(row);
    // A path begins with its own node, so that node need not be printed twice.
    putOnce(table, ids[0] ?? expected("a node and its path", row), ids[0] === ids[1] ? ids.slice(1) : ids);
  }
  return table;
}

/** The nodes of a cycle, perhaps with its cost. */
export function readCycle(reader: Reader, printed: Printed): string[] {
  const words = reader.rows(reader.fields(printed)).flat();
  const total = words.find((word) => isNumeric(word) && Number(word) < 0 && !reader.isNode(word));
  if (words.length === 1 && reader.isNothing(words[0])) return [];
  const ids = reader.path(words.filter((word) => word !== total));
  const ring = ids.length > 1 && ids[0] === ids.at(-1) ? ids : [...ids, ids[0] ?? expected("a cycle", printed)];
  if (total !== undefined) confirmLength(reader, total, ring);
  return ring;
}

export function readCentralities(reader: Reader, printed: Printed): Table<number> {
  const rows = reader.either(
    isWords(printed) && paddingOf(reader, printed) >= 0 && (() => byPlace(reader, printed)),
    () => reader.rows(printed),
  );
  const table = newTable<number>();
  for (const row of rows) {
    if (row.length !== 2) expected("a node and its value", row);
    putOnce(table, reader.id(row[0]), reader.number(row[1]));
  }
  return table;
}
