/** Calls on a pool of threads. All pairs are printed a row at a time, so that the whole table is never in memory. */
import type { Entry } from "../contracts/entry.ts";
import type { Namer, ResultShape } from "../contracts/result-shape.ts";
import { toCsv } from "../formats/csv-text.ts";
import type { Graph } from "../graph/graph.ts";
import type { Value } from "../graph/values.ts";
import { libraryThreads } from "../pool/library-threads.ts";
import { poolOf } from "../pool/pool.ts";
import type { Pool } from "../pool/protocol.ts";
import { UsageError, type Io } from "./command.ts";
import type { Flags, Given } from "./flags.ts";
import { printLines, tableLines } from "./print.ts";

export const POOL_FLAGS: Flags = {
  workers: { value: "N", help: "Threads for all pairs or betweenness. Default: one for each core, on a large graph." },
  "chunk-size": { value: "N", help: "How many sources a thread is given at a time." },
};

type Rows = AsyncIterable<[source: string, row: ReadonlyMap<string, Value>]>;

/** Up to this size one thread is done before others could start. */
const MAX_SERIAL_NODES = 400;

/** The pool for this call, or undefined where it should run in the usual way. */
export function poolFor({ name, pooled, runPooled }: Entry, graph: Graph, given: Given): Pool | undefined {
  const [workers, chunkSize] = [given.whole("workers", 1), given.whole("chunk-size", 1)];
  const asked = workers !== undefined || chunkSize !== undefined;
  if (asked && !pooled && !runPooled)
    throw new UsageError(
      `--workers and --chunk-size are for the all_pairs calls and betweenness_centrality, not ${name}.`,
    );
  const isWorthIt = graph.nodeIds.length > (asked ? 0 : MAX_SERIAL_NODES);
  return isWorthIt ? poolOf(libraryThreads(), { workers, chunkSize }) : undefined;
}

export async function printRows(rows: Rows, shape: ResultShape, format: "json" | "csv" | Namer, io: Io): Promise<void> {
  let printed = 0;
  for await (const [source, row] of rows) {
    const isFirst = printed++ === 0;
    const values = Object.fromEntries(row);
    if (format === "json") {
      await io.out(`${isFirst ? "{" : ","}\n  ${JSON.stringify(source)}: ${JSON.stringify(values)}`);
      continue;
    }
    const table = shape.rows({ [source]: values }, format === "csv" ? (id) => id : format);
    if (format === "csv") await io.out(toCsv(table.slice(isFirst ? 0 : 1)));
    else await printLines(tableLines(table).slice(isFirst ? 0 : 1), io);
  }
  if (format === "json") await io.out("\n}\n");
}
