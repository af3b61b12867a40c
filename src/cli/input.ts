/** Reading files, for every command that takes a graph. */
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { checkBytes } from "../formats/limits.ts";
import { READ_FORMATS } from "../formats/read-formats.ts";
import { readGraph } from "../formats/read.ts";
import { parseNumber } from "../formats/text/numbers.ts";
import type { ReadFormat, ReadOptions, ReadResult, TableLayout, TableMapping } from "../formats/types.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { UsageError, type Io } from "./command.ts";
import type { Flags, Given } from "./flags.ts";

export const READ_FLAGS: Flags = {
  format: { value: "FORMAT", help: "Read the file as this format.", choices: READ_FORMATS.map(({ id }) => id) },
  directed: { help: "Read the edges as directed." },
  undirected: { help: "Read the edges as undirected." },
  encoding: { value: "NAME", help: "The file's encoding, such as windows-1251." },
  "node-table": { value: "FILE", help: "Add the attributes in this table to the nodes." },
  sheet: { value: "NAME", help: "The sheet of a workbook." },
  layout: { value: "LAYOUT", help: "What a table holds.", choices: ["edges", "adjacency", "costs"] },
  delimiter: { value: "SIGN", help: 'What separates the cells; also "tab" or "space".' },
  "decimal-mark": { value: "SIGN", help: "The decimal mark of a table.", choices: [".", ","] },
  "header-row": { value: "N", help: "The row that names the columns, from 1, not counting empty rows; 0 for none." },
  "source-column": { value: "N", help: "The column in which edges start, from 1." },
  "target-column": { value: "N", help: "The column in which edges end, from 1." },
  "weight-column": { value: "N", help: "The column of weights, from 1; 0 for none." },
  "zero-is-edge": { help: "In a matrix, 0 is an edge of weight 0. The opposite is --no-zero-is-edge." },
  gaps: { value: "N", help: "The weight of an edge whose cell is empty or n/a. By default it is closed." },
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

function readOptions(path: string, given: Given): ReadOptions {
  const [directed, undirected] = [given.isOn("directed"), given.isOn("undirected")];
  if (directed && undirected) throw new UsageError("Give either --directed or --undirected.");
  const index = (name: string, least: number) => {
    const number = given.whole(name, least);
    return number === undefined ? undefined : number - 1;
  };
  const gaps = given.text("gaps");
  const indexOrNone = (name: string) => (index(name, 0) === -1 ? null : index(name, 0));
  return {
    name: basename(path),
    format: given.text("format") as ReadFormat | undefined,
    directed: undirected ? false : directed,
    encoding: given.text("encoding"),
    gaps: gaps === undefined ? undefined : (parseNumber(gaps) ?? NaN),
    table: {
      sheet: given.text("sheet"),
      layout: given.text("layout") as TableLayout | undefined,
      delimiter: given
        .text("delimiter")
        ?.replace(/^(tab|\\t)$/, "\t")
        .replace(/^space$/, " "),
      decimalMark: given.text("decimal-mark") as TableMapping["decimalMark"] | undefined,
      headerRow: indexOrNone("header-row"),
      source: index("source-column", 1),
      target: index("target-column", 1),
      weight: indexOrNone("weight-column"),
      zeroIsEdge: given.isOn("zero-is-edge"),
    },
  };
}

/** Reads a graph as `READ_FLAGS` say, printing nothing. */
export async function readInput(path: string, given: Given, io: Io): Promise<ReadResult> {
  const options = readOptions(path, given);
  const bytes = await readBytes(path, io);
  const result = await naming(path, () => readGraph(bytes, options));
  const tablePath = given.text("node-table");
  if (tablePath === undefined) return result;
  const { addNodeTable } = await import("../formats/node-table.ts");
  const table = await readBytes(tablePath, io);
  const { graph, report, warnings } = await naming(tablePath, () => addNodeTable(result.graph, table));
  const summary = { ...result.summary, assumptions: [...result.summary.assumptions, report] };
  return { ...result, graph, summary, warnings: [...result.warnings, ...warnings] };
}

/** Prints a remark on standard error, unless --quiet is given. */
export const noter =
  (given: Given, io: Io, kind = "note") =>
  (line: string): void =>
    given.isOn("quiet") ? undefined : io.say(`${kind}: ${line}`);

/** Reads a graph, and tells on standard error what was assumed or skipped. */
export async function loadGraph(path: string, given: Given, io: Io): Promise<ReadResult> {
  const result = await readInput(path, given, io);
  result.summary.assumptions.forEach(noter(given, io));
  result.warnings.forEach(noter(given, io, "warning"));
  return result;
}
