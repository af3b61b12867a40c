import { load } from "../../formats/load.ts";
import type { ReadSummary } from "../../formats/types.ts";
import { toFailure } from "../../graph/errors.ts";
import { edgeAttributes } from "../../graph/graph.ts";
import { edgeName } from "../../graph/names.ts";
import { numericAttributes } from "../../graph/obvious.ts";
import { formatValue } from "../../graph/values.ts";
import { readSource, type ReadInput } from "./read.ts";

export interface Reading {
  readonly summary: ReadSummary;
  readonly warnings: readonly string[];
  readonly nodes: number;
  readonly edges: number;
  /** The edge attributes that could be the weight. */
  readonly numeric: readonly string[];
  /** The first edges, with their attributes. */
  readonly sample: readonly string[];
}

/** What a file would give, or why it gives nothing. `lines` are numbered: those around the fault, or the first. */
export type Trial = ({ readonly reading: Reading } | { readonly refusal: string }) & {
  readonly lines: readonly string[];
};

const SAMPLE_EDGES = 5;
const LINES_AROUND = 4;
const LONGEST_LINE = 160;

async function linesAround(input: string | ArrayBuffer, encoding: string | undefined, line = 1): Promise<string[]> {
  // Bytes that cannot be unpacked have no lines, and the refusal says so.
  const loaded = await load(input, encoding).catch(() => undefined);
  if (typeof loaded?.content !== "string") return [];
  const first = Math.max(0, line - 1 - LINES_AROUND);
  const lines = loaded.content.split("\n", first + 2 * LINES_AROUND + 1).slice(first);
  return lines.map((text, at) => `${String(first + at + 1).padStart(4)}  ${text.slice(0, LONGEST_LINE)}`);
}

export default async function tryReading({ content, options }: ReadInput): Promise<Trial> {
  const input = () => (typeof content === "string" ? content : content.arrayBuffer());
  try {
    const { graph, summary, warnings } = await readSource({ content, options });
    const sample = Array.from(graph.sources.subarray(0, SAMPLE_EDGES), (_, edge) => {
      const values = Object.entries(edgeAttributes(graph, edge)).map(
        ([name, value]) => `${name}: ${formatValue(value)}`,
      );
      return `${edgeName(graph, edge)}   ${values.join(", ")}`.slice(0, LONGEST_LINE);
    });
    const [nodes, edges] = [graph.nodeIds.length, graph.sources.length];
    const lines = summary.input === undefined ? [] : await linesAround(await input(), options.encoding);
    return {
      reading: { summary, warnings, nodes, edges, numeric: numericAttributes(graph.edgeColumns), sample },
      lines,
    };
  } catch (error) {
    const { message, witness } = toFailure(error);
    return { refusal: message, lines: await linesAround(await input(), options.encoding, witness?.line) };
  }
}
