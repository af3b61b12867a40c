/** Reads the edges of a spanning tree, with or without their total. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, spelled, type Reader } from "../../formats/printed/reader.ts";

const fieldOf = (value: Printed, ...names: unknown[]): Printed | undefined =>
  typeof value === "string" || isList(value) ? undefined : value.entries.find(([key]) => names.includes(key))?.[1];

/** "a b", "a b 3", ("a", "b", {"weight": 3}), or an edge of a node-link graph. */
function readEdge(reader: Reader, row: Printed, weightFirst: boolean) {
  const [source, target] = [fieldOf(row, "source"), fieldOf(row, "target")];
  const given =
    source !== undefined && target !== undefined
      ? [source, target, row]
      : reader.items(row).flatMap((cell) => reader.items(cell));
  if (given.length !== 2 && given.length !== 3) expected("two nodes, and perhaps a weight", row);
  const [u, v, extra] = weightFirst ? [...given.slice(1), given[0]] : given;
  const ends = [reader.id(u), reader.id(v)];
  if (typeof extra !== "object" || isList(extra)) return extra === undefined ? ends : [...ends, reader.number(extra)];
  const [name, key] = [reader.args.weight, fieldOf(extra, "key")];
  const weight = fieldOf(extra, name);
  // The edge's other attributes are copied from the graph, and no part of the answer.
  reader.account(extra);
  return [...ends, { key: key && spelled(key), ...(isNumeric(weight) && { [name as string]: reader.number(weight) }) }];
}

/** Under headings that start with "source" and "target", as `edgewise run` prints them, each cell has a name. */
function named(reader: Reader, row: Printed): Printed {
  const [line = ""] = /^source[\s,]+target\b.*/.exec(reader.output.text) ?? [];
  const headings = line.trim().split(line.includes(",") ? "," : /\s{2,}|\t/);
  const fits = isWords(row) && row.length === headings.length && row.length > 2;
  return fits ? { entries: row.map((cell, at) => [headings[at], cell]) } : row;
}

function readEdges(reader: Reader, value: Printed) {
  const isOneEdge = isWords(value) && value.length > 0;
  const rows = (isList(value) && !isOneEdge ? value : reader.rows(value)).map((row) => named(reader, row));
  // Kruskal's method sorts tuples that start with the weight.
  const mayLead = rows.length > 0 && rows.every((row) => isWords(row) && row.length === 3 && isNumeric(row[0]));
  const weightFirst = mayLead && reader.choose([false, true]);
  if (weightFirst) reader.unusual();
  // Prim's method lists its root too, with no parent.
  const isRoot = (row: Printed) =>
    isWords(row) &&
    row.length === 2 &&
    row.some((cell) => reader.isNothing(cell)) &&
    row.some((cell) => reader.isNode(cell) && reader.id(cell));
  return rows.filter((row) => !isRoot(row)).map((row) => readEdge(reader, row, weightFirst));
}

/** Each node's parent, as Prim's method keeps them. */
function fromParents(reader: Reader, parents: readonly string[]) {
  if (!reader.mentions(/parent|pre[vd]/i)) reader.unusual();
  return readEdges(
    reader,
    reader.arrayOrder().map((id, at) => [id, parents[at] === id ? (reader.account(id), "None") : parents[at]]),
  );
}

export function readTree(reader: Reader, printed: Printed) {
  const links = fieldOf(printed, "edges", "links");
  if (links !== undefined && fieldOf(printed, "nodes") !== undefined) {
    reader.account(printed);
    return { edges: readEdges(reader, links) };
  }
  const [figures, rest] = reader.figures(printed, reader.choose([0, 1, 2]));
  if (figures.length > 0 && reader.items(reader.fields(printed)).length === figures.length)
    expected("a spanning tree", printed);
  const edges = reader.either(
    () => readEdges(reader, rest),
    isWords(rest) && rest.length === reader.graph.nodeIds.length && (() => fromParents(reader, rest)),
  );
  const [total, count] = reader.totalAndCount(figures);
  if (count !== undefined) reader.count(count, edges.length, "edges");
  return { total: total === undefined ? undefined : reader.number(total), edges };
}
