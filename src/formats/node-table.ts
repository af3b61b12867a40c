import { addNodes, setNodeValues } from "../graph/edits.ts";
import { EdgewiseError } from "../graph/errors.ts";
import { findNode, type Graph } from "../graph/graph.ts";
import { nodeName } from "../graph/names.ts";
import { carryPositions } from "../graph/positions.ts";
import { listOf, plural, type Value } from "../graph/values.ts";
import { checkSize } from "./limits.ts";
import { load, type FileInput } from "./load.ts";
import { textTable } from "./readers/text-table.ts";
import { guessMark } from "./tables/cells.ts";
import { firstWideRow } from "./tables/header.ts";
import { attributeNames, isTotal } from "./tables/headings.ts";
import { bodyOf, columnOf, indices, walkBody, widthOf, withHead } from "./tables/table.ts";
import { cellReader } from "./tables/values.ts";
import { Tallies } from "./tallies.ts";
import { invalid } from "./text/invalid.ts";
import type { ReadResult, TableMapping } from "./types.ts";

export interface NodeTableOptions extends Partial<Pick<TableMapping, "delimiter" | "sheet" | "decimalMark">> {
  readonly encoding?: string;
  /** The column that names the nodes, counting from 0. The default is the one that names the most. */
  readonly idColumn?: number;
  /** Whether a row that names no node of the graph adds one. The default is true. */
  readonly addMissing?: boolean;
}

export interface NodeTableResult {
  readonly graph: Graph;
  /** A sentence on what was done. */
  readonly report: string;
  readonly warnings: string[];
  /** The table's headings, and which of them named the nodes. */
  readonly columns: readonly string[];
  readonly idColumn: number;
}

/** Finds a node by its id, else by a name that only one node has, in any letter case. Gives -1 for none. */
function nodeFinder(graph: Graph): (name: string) => number {
  const byName = new Map<string, number>();
  graph.nodeIds.forEach((id, node) => {
    for (const name of new Set([id, nodeName(graph, node)].map((each) => each.toLowerCase()))) {
      byName.set(name, byName.has(name) ? -1 : node);
    }
  });
  return (name) => (findNode(graph, name) >= 0 ? findNode(graph, name) : (byName.get(name.toLowerCase()) ?? -1));
}

/** Gives the graph's nodes the attributes in a CSV, TSV or xlsx table that has a header and a node in each row. */
export async function addNodeTable(
  graph: Graph,
  input: FileInput,
  options: NodeTableOptions = {},
): Promise<NodeTableResult> {
  const { content, assumptions, warnings } = await load(input, options.encoding);
  const isId = (heading: string) => /^(node[ _]?)?id$/i.test(heading);
  const table = withHead(
    typeof content === "string"
      ? textTable(content, options.delimiter)
      : await (
          await import("./readers/xlsx.ts")
        ).sheetTable(
          content,
          options.sheet,
          (cells) => isId(cells[0]) && !cells.some((cell) => /^source$/i.test(cell)),
        ),
  );
  const headerRow = firstWideRow(table);
  const body = bodyOf(table, headerRow);
  if (body.length === 0) invalid("A node table needs a header, and a row for each node.", 1);
  const headings = table.head[headerRow].cells;
  const columns = attributeNames(indices(widthOf(table.head)).map((column) => headings[column] ?? ""));

  const find = nodeFinder(graph);
  const hits = columns.map((_, column) => new Set(columnOf(body, column).map(find)).add(-1).size - 1);
  const scores = hits.map((count, column) => (isId(columns[column]) && count > 0 ? 2 * count + 1 : count));
  const idColumn = options.idColumn ?? scores.indexOf(scores.reduce((most, score) => Math.max(most, score)));
  if (columns[idColumn] === undefined)
    throw new EdgewiseError("InvalidArgument", `The table has only ${plural(columns.length, "column")}.`);
  if (options.idColumn === undefined && hits[idColumn] === 0 && graph.nodeIds.length > 0) {
    invalid(`No column names a node of this graph, such as ${JSON.stringify(graph.nodeIds[0])}.`, body[0].line);
  }

  const tallies = new Tallies();
  const others = indices(columns.length).filter((column) => column !== idColumn);
  const mark =
    options.decimalMark ??
    guessMark(
      others.flatMap((column) => columnOf(body, column)),
      table.delimiter,
    ).mark;
  const readers = others.map((column) => cellReader(columns[column], columnOf(body, column), mark, tallies.add));
  const values = others.map((): [number, Value][] => []);
  const added = new Map<string, number>();
  const seen = new Set<number>();
  walkBody(table, headerRow, ({ cells, line }) => {
    const name = cells[idColumn] ?? "";
    let node = added.get(name) ?? find(name);
    if (node < 0 && (name === "" || isTotal(name) || options.addMissing === false)) {
      return tallies.add("unknown", (count) => `Skipped ${plural(count, "row")} naming no node, from line ${line}.`);
    }
    if (node < 0) added.set(name, (node = graph.nodeIds.length + added.size));
    checkSize(node + 1, 0);
    if (seen.has(node))
      tallies.add("twice", () => `Line ${line} names "${name}" again. Later values replace earlier ones.`);
    seen.add(node);
    others.forEach((column, at) => {
      const value = readers[at](cells[column] ?? "", line);
      if (value !== undefined) values[at].push([node, value]);
    });
  });

  const grown =
    added.size > 0
      ? addNodes(
          graph,
          Array.from(added.keys(), (id) => ({ id })),
        )
      : graph;
  const set = others.map((column) => columns[column]);
  if (added.size > 0)
    warnings.push(`Added ${plural(added.size, "node")} with no edges: ${listOf([...added.keys()], 3)}.`);
  return {
    graph: set.reduce((result, name, at) => setNodeValues(result, name, values[at]), grown),
    report: `Set ${listOf(set) || "nothing"} on ${plural(seen.size, "node")}, named by the column "${columns[idColumn]}".`,
    warnings: [...assumptions, ...warnings, ...tallies.sentences()],
    columns,
    idColumn,
  };
}

/** A file's graph with a node table added, and a summary that says so. */
export async function withNodeTable(result: ReadResult, table: FileInput): Promise<ReadResult> {
  const { graph, report, warnings } = await addNodeTable(result.graph, table);
  const summary = { ...result.summary, assumptions: [...result.summary.assumptions, report] };
  const positions = result.positions && carryPositions(result.graph, result.positions, graph);
  return { ...result, graph, positions, summary, warnings: [...result.warnings, ...warnings] };
}
