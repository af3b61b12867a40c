/** Reads a path for each node, given whole or by predecessors, into NetworkX's shapes. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isWords } from "../../formats/printed/printed.ts";
import { expected, newTable, putOnce, spelled, type Reader, type Table } from "../../formats/printed/reader.ts";
import { invalid } from "../../formats/text/invalid.ts";
import {
  byPlace,
  bySource,
  completeMatrix,
  distanceTable,
  paddingOf,
  readDistances,
  sourcesOf,
  withoutSource,
  type Rows,
} from "./distance-readers.ts";
import { pathTable } from "./readers.ts";

/** A deep tree has paths of quadratic length in all. */
const MOST_STEPS = 5e6;

type Paths = Table<string[]>;

const isKeyed = (value: Printed) => typeof value !== "string" && !isList(value);
const isSame = (a: Printed, b: Printed | undefined) => b !== undefined && spelled(a) === spelled(b);
const most = (rows: Rows, test: (row: readonly Printed[]) => boolean) => 2 * rows.filter(test).length > rows.length;

function fromPredecessors(reader: Reader, rows: Rows): Paths {
  const before = newTable<string | null>();
  for (const [node, parent = "None", other] of rows) {
    if (other !== undefined) reader.doubt("unchecked-number", "Only the first predecessor of each node was checked.");
    const isUnset = parent === "0" && !reader.isNode(parent);
    if (isUnset) reader.account(parent);
    putOnce(before, reader.id(node), isUnset || reader.isNothing(parent) ? null : reader.id(parent));
  }
  const paths = newTable<string[]>();
  let steps = 0;
  for (const id of Object.keys(before)) {
    const path = new Set([id]);
    let [at, parent] = [id, before[id]];
    for (; parent && !path.has(parent); at = parent, parent = before[at]) path.add(parent);
    // A circle is kept as a walk that comes back to its start, so that the check can show it.
    const walk = parent && parent !== at ? [...path, parent] : [...path];
    if ((steps += walk.length) > MOST_STEPS)
      invalid("The paths that these predecessors make are too long to check. Print the distances alone.");
    if (walk.length > 1) paths[id] = walk.reverse();
  }
  reader.notes.add("Each node is taken to name the node before it on its path.");
  return paths;
}

function withSources(reader: Reader, paths: Paths): Paths {
  for (const source of sourcesOf(reader)) if (!paths[source]?.length) paths[source] = [source];
  return paths;
}

/** Each row is a node, and then its path or the node before it. */
function treeOf(reader: Reader, rows: Rows): Paths {
  const hasPaths = rows.some((row) => row.length > 2 && (isSame(row[0], row.at(-1)) || isSame(row[0], row[1])));
  const namesParents = !hasPaths && (reader.output.bracketed || rows.every((row) => row.length <= 2));
  if (!namesParents && !hasPaths) expected("a node and its path", rows.find((row) => row.length > 2) ?? []);
  return withSources(reader, namesParents ? fromPredecessors(reader, rows) : pathTable(reader, rows));
}

function keyedByEnd(reader: Reader, paths: Rows): Paths {
  const rows = paths.map((path) => [path.at(-1) ?? expected("a path", path), ...path]);
  return withSources(reader, pathTable(reader, rows));
}

export function readPathsByTarget(reader: Reader, printed: Printed): Paths {
  const value = reader.fields(printed);
  if (isWords(value) && paddingOf(reader, value) >= 0 && reader.choose([true, false])) {
    if (!reader.mentions(/pre[vd]|parent/i)) reader.unusual();
    return withSources(reader, fromPredecessors(reader, byPlace(reader, value)));
  }
  const rows = reader.rows(value);
  if (isKeyed(value)) return treeOf(reader, rows);
  const sources = sourcesOf(reader);
  const isSource = (cell: Printed | undefined) =>
    cell !== undefined && reader.isNode(cell) && sources.includes(reader.id(cell));
  // One line is more likely a path to a target, or an array of another length.
  if (rows.length === 1 && rows[0].length > 2)
    reader.doubt("malformed", "There is only one line, and not a path for each node.");
  if (rows.every((row) => row.length === 1)) return keyedByEnd(reader, rows);
  if (!rows.every((row) => isSource(row[0]))) return treeOf(reader, rows);
  if (most(rows, (row) => isSource(row[2]) || (row.length === 3 && reader.isNothing(row[2]))))
    return treeOf(
      reader,
      rows.map((row) => row.slice(1)),
    );
  const namesNoOther = rows.every((row) => row.length === 2 && (isSource(row[1]) || reader.isNothing(row[1])));
  return namesNoOther ? treeOf(reader, rows) : keyedByEnd(reader, rows);
}

/** Each row has a node's distance, before or after its path or predecessor. */
function readColumns(reader: Reader, value: Printed): [Table<number>, Paths] {
  const given = reader.rows(value);
  if (!given.some((row) => row.length > 2)) expected("distances and paths", value);
  const [source] = sourcesOf(reader);
  const mayLackKeys = given.every((row) => row.length > 1 && isSame(row[0], source));
  const rows = reader.either<Rows>(
    () => withoutSource(reader, given),
    mayLackKeys && (() => given.map((row) => [row[row.length - 2], ...row])),
  );
  if (rows.some((row) => row.length < 2))
    expected("a node, its distance and its path", rows.find((row) => row.length < 2) ?? []);
  const column = reader.choose(reader.mentions(/(?:path|pre[vd]|parent)[^\n]{0,30}(?:dist|cost)/i) ? [-1, 1] : [1, -1]);
  const distances = distanceTable(
    reader,
    rows.map((row) => [row[0], row.at(column) as Printed]),
    "0",
  );
  const routes = rows.map((row) => {
    const route = row.toSpliced(column, 1);
    if (distances[reader.id(row[0])] < Infinity || route.length !== 2) return route;
    // A node out of reach keeps the predecessor that its array was filled with.
    if (route[1] === "0" && reader.isNode("0") && !isSame(route[0], "0"))
      reader.doubt(
        "ambiguous",
        `${spelled(row[0])} is out of reach, but has the predecessor 0.`,
        "Print -1 where there is none.",
      );
    else if (!isSame(route[0], route[1])) return route;
    reader.account(route[1]);
    return [route[0]];
  });
  return [distances, treeOf(reader, routes)];
}

export function readDistancesAndPaths(reader: Reader, printed: Printed): [Table<number>, Paths] {
  const value = reader.fields(printed);
  const items = reader.items(value);
  const areTables = items.length === 2 && items.every((item) => isKeyed(item) || paddingOf(reader, item) >= 0);
  const asTables = (): [Table<number>, Paths] => {
    const pathsFirst = reader.mentions(/^[^\d]{0,30}(?:pre[vd]|parent)/i);
    const [distances, paths] = reader.choose(pathsFirst ? [items.toReversed(), items] : [items, items.toReversed()]);
    return [readDistances(reader, distances, "0"), readPathsByTarget(reader, paths)];
  };
  return reader.either(
    areTables && asTables,
    !items.every(isKeyed) || items.length === 1 ? () => readColumns(reader, value) : false,
  );
}

export function readPathMatrix(reader: Reader, value: Printed): Table<Paths> {
  const matrix = newTable<Paths>();
  const rows = reader.rows(value);
  // A table of next hops or predecessors is no list of paths.
  if (!most(rows, (row) => row.length < 3 || isSame(row[0], row[2]) || reader.isNothing(row[2])))
    expected("two nodes and a path between them", rows[0] ?? value);
  for (const [source, group] of Object.entries(bySource(reader, rows))) matrix[source] = pathTable(reader, group);
  return completeMatrix(
    reader,
    matrix,
    (id) => [id],
    (path) => path.toReversed(),
  );
}
