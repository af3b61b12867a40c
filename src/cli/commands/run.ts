import { writeResult } from "../../codegen/result.ts";
import { readArgs } from "../../contracts/params.ts";
import type { Namer } from "../../contracts/result-shape.ts";
import { findNode, type Graph } from "../../graph/graph.ts";
import { nodeName } from "../../graph/names.ts";
import { callArgs, entryNamed } from "../call-flags.ts";
import { UsageError, type Command } from "../command.ts";
import { loadGraph, noter, READ_FLAGS } from "../input.ts";
import { POOL_FLAGS, poolFor, printRows } from "../pooled-run.ts";
import { printLines, tableLines } from "../print.ts";

/** "Bremen (7)" for a node whose label is not its id. */
function labelled(graph: Graph): Namer {
  return (id) => {
    const node = findNode(graph, id);
    const name = node < 0 ? id : nodeName(graph, node);
    return name === id ? id : `${name} (${id})`;
  };
}

export const run: Command = {
  name: "run",
  summary: "Runs an algorithm and prints its result.",
  operands: ["CALL", "FILE"],
  flags: {
    json: { help: "Print the result as JSON, in NetworkX's shape." },
    csv: { help: "Print the result as CSV." },
    ...POOL_FLAGS,
    ...READ_FLAGS,
  },
  callOf: ({ operands }) => operands[0],

  async run(given, io) {
    const [name, path] = given.operands;
    if (given.isOn("json") && given.isOn("csv")) throw new UsageError("Give either --json or --csv.");
    const entry = entryNamed(name);
    const read = await loadGraph(path, given, io, entry);
    const { graph } = read;
    const args = readArgs(entry.name, entry.params, callArgs(read, entry, given, noter(given, io)));
    const shape = entry.shape(args);
    const format = given.isOn("json") ? "json" : given.isOn("csv") ? "csv" : undefined;
    const pool = poolFor(entry, graph, given);
    const rows = pool && entry.pooled?.(graph, args, pool);
    // Unlike a note on how the file was read, this is part of the result, so no flag silences it.
    const warn = (note?: string) => note !== undefined && io.say(`warning: ${note}`);
    if (rows) {
      await printRows(rows, shape, format ?? labelled(graph), io);
      return void warn(entry.rounding?.(graph, args));
    }

    const result = pool && entry.runPooled ? await entry.runPooled(graph, args, pool) : entry.run(graph, args);
    warn(entry.rounding?.(graph, args, result));
    if (format) return io.out(writeResult(result, shape, format));
    if (typeof result === "number" || typeof result === "boolean") return io.out(`${result}\n`);
    const total = shape.total?.(result);
    if (total !== undefined) await io.out(`total: ${total}\n\n`);
    return printLines(tableLines(shape.rows(result, labelled(graph))), io);
  },
};
