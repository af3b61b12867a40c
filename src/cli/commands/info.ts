import type { ReadResult } from "../../formats/types.ts";
import { surplusEdges } from "../../graph/edits.ts";
import type { Command } from "../command.ts";
import { flagsFor, READ_FLAGS, readInput } from "../input.ts";
import { printLines, tableLines } from "../print.ts";

const DIRECTIONS = { stated: "", assumed: " (assumed)", chosen: " (as chosen)" };

function factsOf({ graph, summary, warnings, positions, suggestion, terminals }: ReadResult) {
  const { table, ...rest } = summary;
  return {
    ...rest,
    multigraph: graph.multigraph,
    nodes: graph.nodeIds.length,
    edges: graph.sources.length,
    selfLoops: graph.sources.filter((source, edge) => source === graph.targets[edge]).length,
    parallelEdges: surplusEdges(graph).length,
    nodeAttributes: [...graph.nodeColumns.keys()],
    edgeAttributes: [...graph.edgeColumns.keys()],
    hasDrawing: positions !== undefined,
    mapping: table?.mapping,
    suggestion,
    terminals,
    warnings,
  };
}

export const info: Command = {
  name: "info",
  summary: "Says what a file holds, and what was assumed in reading it.",
  operands: ["FILE"],
  flags: { json: { help: "Print the summary as JSON." }, ...READ_FLAGS },

  async run(given, io) {
    const facts = factsOf(await readInput(given.operands[0], given, io));
    if (given.isOn("json")) return io.out(`${JSON.stringify(facts, null, 2)}\n`);
    const { suggestion } = facts;
    const flags = Object.entries(suggestion?.args ?? {}).map(([name, value]) => ` --${name} ${value}`);
    const rows: [string, string | number | undefined][] = [
      ["Format", facts.formatTitle],
      ["Encoding", facts.encoding],
      ["Case", facts.cases && `${facts.cases.chosen} of ${facts.cases.count}; --case N reads another`],
      ["Direction", (facts.directed ? "directed" : "undirected") + DIRECTIONS[facts.direction]],
      ["Nodes", String(facts.nodes)],
      ["Edges", String(facts.edges)],
      ["Self-loops", facts.selfLoops],
      ["Parallel edges", facts.parallelEdges],
      ["Weight", facts.weight ?? "none"],
      ["Node attributes", facts.nodeAttributes.join(", ")],
      ["Edge attributes", facts.edgeAttributes.join(", ")],
      ["Drawing", facts.hasDrawing ? "included" : ""],
      ["Made for", suggestion && suggestion.name + flags.join("")],
      ...facts.assumptions.map((line): [string, string] => ["Assumed", line]),
      ...facts.warnings.map((line): [string, string] => ["Warning", line]),
      ...facts.alternatives.map((other): [string, string] => ["Or read as", `${other.title}: ${flagsFor(other)}`]),
    ];
    return printLines(tableLines(rows.filter(([, value]) => value).map(([name, value]) => [name, String(value)])), io);
  },
};
