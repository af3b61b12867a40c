import { EdgewiseError } from "../graph/errors.ts";
import { listOf } from "../graph/values.ts";
import { detect, isLiteral, type Syntax } from "./detect.ts";
import { Draft, type Reader } from "./draft.ts";
import { finish } from "./finish.ts";
import { load, type FileInput } from "./load.ts";
import { READ_FORMATS } from "./read-formats.ts";
import { invalid } from "./text/invalid.ts";
import type { ReadFormat, ReadOptions, ReadResult } from "./types.ts";

const READERS: Record<Syntax | "shaped", () => Promise<{ read: Reader }>> = {
  graphml: () => import("./readers/graphml.ts"),
  gexf: () => import("./readers/gexf.ts"),
  gml: () => import("./readers/gml.ts"),
  dot: () => import("./readers/dot.ts"),
  pajek: () => import("./readers/pajek.ts"),
  dimacs: () => import("./readers/dimacs.ts"),
  "matrix-market": () => import("./readers/matrix-market.ts"),
  tgf: () => import("./readers/tgf.ts"),
  tntp: () => import("./readers/tntp.ts"),
  shaped: () => import("./readers/shaped.ts"),
  mermaid: () => import("./readers/mermaid.ts"),
  json: () => import("./readers/json.ts"),
  table: () => import("./readers/text-table.ts"),
};

function syntaxOf(text: string, { format, name, input }: ReadOptions): Syntax | "shaped" {
  if (input !== undefined) return "shaped";
  if (format === undefined) return detect(text, name);
  if (format === "xlsx") return invalid("This is text, not an Excel workbook.", 1);
  if (format === "csv") return "table";
  if (format === "edge-list" || format === "matrix") return isLiteral(text) ? "json" : "table";
  return format in READERS ? (format as Syntax) : "json";
}

async function draftOf(input: FileInput, options: ReadOptions): Promise<{ draft: Draft; encoding?: string }> {
  const formats = READ_FORMATS.map(({ id }) => id);
  if (options.format !== undefined && !formats.includes(options.format)) {
    const message = `There is no format "${options.format}". The formats are ${listOf(formats, 20)}.`;
    throw new EdgewiseError("InvalidArgument", message);
  }
  if (options.gaps !== undefined && !Number.isFinite(options.gaps)) {
    throw new EdgewiseError("InvalidArgument", "The weight for gaps must be a number.");
  }
  if (![undefined, 0, 1].includes(options.firstNode))
    throw new EdgewiseError("InvalidArgument", "The first node must be 0 or 1.");
  if (typeof input !== "string" && typeof input?.byteLength !== "number") {
    throw new EdgewiseError("InvalidArgument", "readGraph takes a file's text, or its bytes.");
  }
  const { content, encoding, runnerUp, assumptions, warnings } = await load(input, options.encoding);
  const syntax = typeof content === "string" ? syntaxOf(content, options) : "xlsx";
  if (syntax === "xlsx" && options.input !== undefined)
    throw new EdgewiseError("InvalidArgument", "An input shape is for text, and this is a workbook.");
  // The readers of JSON and of tables name the format once they know more.
  const format: ReadFormat =
    syntax === "json" ? "node-link" : syntax === "table" || syntax === "shaped" ? "csv" : syntax;
  const draft = new Draft(format, options);
  draft.assumptions.push(...assumptions);
  draft.warnings.push(...warnings);
  if (runnerUp) draft.alternatives.push({ title: `text in ${runnerUp}`, options: { encoding: runnerUp }, close: true });
  if (syntax === "xlsx") await (await import("./readers/xlsx.ts")).read(content as Uint8Array, draft);
  else await (await READERS[syntax]()).read(content as string, draft);
  return { draft, encoding };
}

/**
 * Reads a graph file of any supported format, which it tells from the content. Throws `InvalidFile` or `TooLarge`.
 * @example const { graph, warnings } = await readGraph("a b 3\nb c 4", { directed: true });
 */
export async function readGraph(input: FileInput, options: ReadOptions = {}): Promise<ReadResult> {
  const { draft, encoding } = await draftOf(input, options);
  const result = finish(draft, encoding);
  options.onProgress?.(1);
  return result;
}

/** Every test case of a file. One program reads them all, so they all get the first one's direction. */
export async function readCases(input: FileInput, options: ReadOptions = {}): Promise<ReadResult[]> {
  const { draft, encoding } = await draftOf(input, options);
  const { count = 1 } = draft.cases ?? {};
  draft.cases = undefined;
  const cases = [finish(draft, encoding)];
  const same = { ...options, directed: cases[0].graph.directed };
  for (let index = 1; index < count; index++) {
    const next = new Draft(draft.format, same);
    draft.readCase?.(index, next);
    cases.push(draft.readCase ? finish(next, encoding) : await readGraph(input, { ...same, case: index + 1 }));
  }
  return cases;
}
