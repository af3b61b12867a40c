/** Reads the edges of a spanning tree, with or without their total. */
import { isList, type Keyed, type Printed } from "../../formats/printed/literal.ts";
import { nodeNamed } from "../../formats/printed/names.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, isNumeric, spelled, type Reader } from "../../formats/printed/reader.ts";
import { edgesBetween } from "../../graph/adjacency.ts";

const isKeyed = (value: Printed): value is Keyed => typeof value !== "string" && !isList(value);

const fieldOf = (value: Printed, ...names: unknown[]): Printed | undefined =>
  typeof value === "string" || isList(value) ? undefined : value.entries.find(([key]) => names.includes(key))?.[1];

/** "a b", "a b 3", ("a", "b", {"weight": 3}), or an edge of a node-link graph. */
function readEdge(reader: Reader, row: Printed, weightFirst: boolean) {
  const [source, target] = [
    fieldOf(row, "source", "src", "from", "u"),
    fieldOf(row, "target", "dest", "dst", "to", "v"),
  ];
  const given =
    source !== undefined && target !== undefined
      ? [source, target, row]
      : reader.items(row).flatMap((cell) => reader.items(cell));
  if (given.length !== 2 && given.length !== 3) expected("two nodes, and perhaps a weight", row);
  const [u, v, extra] = weightFirst ? [...given.slice(1), given[0]] : given;
  const ends = [reader.id(u), reader.id(v)];
  if (typeof extra !== "object" || isList(extra)) return extra === undefined ? ends : [...ends, reader.number(extra)];
  const [name, key] = [reader.args.weight, fieldOf(extra, "key")];
  const weight = fieldOf(extra, name) ?? fieldOf(extra, "weight", "w", "wt", "cost");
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

/** "Edge 1: (0, 3) cost 6" counts the edges as they are chosen. */
function withoutRunningNumbers(reader: Reader, rows: readonly Printed[]): readonly Printed[] {
  const cells = rows.map((row) => reader.items(row).flatMap((cell) => reader.items(cell)));
  const counts = (first: number) => cells.every((row, at) => row[0] === String(first + at));
  if (rows.length < 2 || !(counts(0) || counts(1))) return rows;
  const isSure = cells.every((row) => row.length === 4);
  const mayBe = cells.every((row) => row.length === 3) && reader.mentions(/^\s*(?:edge #?\d+ ?:|\d+(?:[.)] | edge))/im);
  if (!isSure && !(mayBe && reader.choose([true, false]))) return rows;
  return cells.map((row) => (reader.account(row[0]), row.slice(1)));
}

function withoutMirrors(rows: readonly (readonly Printed[])[]) {
  const unpaired = new Set<string>();
  const nameOf = (row: readonly Printed[]) => JSON.stringify(row);
  return rows.filter((row) => !unpaired.delete(nameOf([row[1], row[0], ...row.slice(2)])) && unpaired.add(nameOf(row)));
}

/** A tree that is printed as a graph may have each edge at both its ends. */
function onceEach(reader: Reader, rows: readonly (readonly Printed[])[]) {
  const once = new Set(withoutMirrors(rows));
  reader.account(rows.filter((row) => !once.has(row)));
  return Array.from(once, (row) => readEdge(reader, row, false));
}

function hasLoop({ graph }: Reader, name: string): boolean {
  const node = nodeNamed(graph, name);
  return edgesBetween(graph, node, node).length > 0;
}

/** Each node's neighbours in the tree: {a: [b, c]}, {a: [(b, 3)]} or {a: {b: 3}}. */
function fromNeighbours(reader: Reader, { entries }: Keyed) {
  const rows = entries.flatMap(([node, around]) => {
    reader.id(node);
    const others = isKeyed(around) ? reader.rows(around) : reader.items(around).map((other) => reader.items(other));
    return others.map((other) => [node, ...other]);
  });
  return onceEach(reader, rows);
}

/** A matrix with the weight of each edge of the tree, or with a 1 for each. */
function fromMatrix(reader: Reader, lines: readonly (readonly string[])[]) {
  const cells = reader.grid(lines);
  const isEdge = ([, , cell]: readonly Printed[]) => Number.isFinite(Number(cell)) && Number(cell) !== 0;
  reader.account(cells.filter((cell) => !isEdge(cell)));
  const rows = cells.filter(isEdge);
  if (rows.some(([u, v]) => u === v)) expected("a matrix with an empty diagonal", lines[0]);
  const areMarks = rows.every(([, , cell]) => Number(cell) === 1);
  if (areMarks) reader.account(rows.map(([, , cell]) => cell));
  return onceEach(reader, areMarks ? rows.map((row) => row.slice(0, 2)) : rows);
}

function readEdges(reader: Reader, value: Printed) {
  const isOneEdge = isWords(value) && value.length > 0;
  const given = (isList(value) && !isOneEdge ? value : reader.rows(value)).map((row) => named(reader, row));
  const rows = withoutRunningNumbers(reader, given);
  // Kruskal's method sorts tuples that start with the weight.
  const mayLead = rows.length > 0 && rows.every((row) => isWords(row) && row.length === 3 && isNumeric(row[0]));
  const weightFirst = mayLead && reader.choose([false, true]);
  if (weightFirst) reader.unusual();
  // Prim's method lists its root too, with no parent.
  const isRoot = (row: Printed) =>
    isWords(row) &&
    (row.length === 2 || (row.length === 3 && !weightFirst && Number(row[2]) === 0)) &&
    row.slice(0, 2).some((cell) => reader.isNode(cell)) &&
    (row.slice(0, 2).some((cell) => reader.isNothing(cell)) ||
      (row.length === 3 && row[0] === row[1] && !hasLoop(reader, row[0])));
  const edges = rows.filter((row) => !isRoot(row) || (reader.account(row), false));
  const isMirrored = !weightFirst && edges.every(isWords) && 2 * withoutMirrors(edges).length === edges.length;
  return isMirrored ? onceEach(reader, edges) : edges.map((row) => readEdge(reader, row, weightFirst));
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
  const listsNeighbours = isKeyed(rest) && rest.entries.some(([, around]) => typeof around !== "string");
  // {a: (b, 3)} is more likely a parent and a weight.
  const hasParents = reader.mentions(/: ?\(/);
  const asNeighbours =
    listsNeighbours && rest.entries.every(([node]) => reader.isNode(node)) && (() => fromNeighbours(reader, rest));
  const edges = reader.either(
    reader.isGrid(rest) && rest.length > 3 && (() => fromMatrix(reader, rest)),
    !hasParents && asNeighbours,
    () => readEdges(reader, rest),
    hasParents && asNeighbours,
    isList(rest) &&
      rest.every(isWords) &&
      rest.every((row) => row.length > 0) &&
      reader.mentions(/^\s*\w+ ?(?::|->) \w+,? \w+$/m) &&
      (() => (reader.unusual(), fromNeighbours(reader, { entries: rest.map(([node, ...around]) => [node, around]) }))),
    reader.isGrid(rest) && rest.length <= 3 && (() => fromMatrix(reader, rest)),
    isWords(rest) && rest.length === reader.graph.nodeIds.length && (() => fromParents(reader, rest)),
  );
  const [total, count] = reader.totalAndCount(figures);
  if (count !== undefined) reader.count(count, edges.length, "edges");
  return { total: total === undefined ? undefined : reader.number(total), edges };
}
