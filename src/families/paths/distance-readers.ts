/** Reads distances into NetworkX's shapes. */
import { isList, type Printed } from "../../formats/printed/literal.ts";
import { isUsualInfinity } from "../../formats/printed/numbers.ts";
import { isWords } from "../../formats/printed/printed.ts";
import {
  expected,
  isNumeric,
  newTable,
  putOnce,
  spelled,
  type Reader,
  type Table,
} from "../../formats/printed/reader.ts";
import { getOwn, isRecord } from "../../graph/values.ts";
import { isMissing, readCells } from "./stand-ins.ts";

export type Rows = readonly (readonly Printed[])[];

export const sourcesOf = ({ args: { source, sources } }: Reader): string[] =>
  (sources ?? (source === undefined ? [] : [source])) as string[];

/** The part of a right answer under these keys. */
const actualAt = (reader: Reader, keys: readonly string[]) => (): unknown =>
  keys.reduce<unknown>(
    (part, key) => (Array.isArray(part) ? part[Number(key)] : isRecord(part) ? getOwn(part, key) : undefined),
    reader.right(),
  );

/** `keys` lead to this distance in a right answer. */
export const readDistance = (reader: Reader, word: Printed, ...keys: string[]): number =>
  readCells(reader, [{ word, actual: actualAt(reader, keys) }])[0];

/** The distance to the target, perhaps after the nodes that it is about: "1 -> 4: 7". */
export function readDistanceToTarget(reader: Reader, printed: Printed): number {
  const value = reader.fields(printed);
  if (!isWords(value) || value.length < 2) return readDistance(reader, value);
  const [nodes, ends] = [value.slice(0, -1), [sourcesOf(reader)[0], reader.args.target]];
  if (
    nodes.length > 2 ||
    !nodes.every((node, at) => reader.isNode(node) && reader.id(node) === ends.at(at - nodes.length))
  )
    expected("a number", value);
  if (!reader.mentions(/[:=]/)) reader.farFetched();
  return readDistance(reader, value[value.length - 1]);
}

/** The number of unused places before an array's first node, or -1 if it has not one value for each node. */
export function paddingOf({ graph: { nodeIds } }: Reader, values: Printed): number {
  const extra = isWords(values) ? values.length - nodeIds.length : -1;
  return extra === 0 || (extra === 1 && nodeIds.includes("1") && !nodeIds.includes("0")) ? extra : -1;
}

/** Each value of an array with its node. */
export function byPlace(reader: Reader, values: readonly string[]): Rows {
  const padding = paddingOf(reader, values);
  if (padding > 0) {
    const [unused] = values;
    const isBlank = isMissing(unused) || /^(0|-1|inf\w*)(\.0*)?$/i.test(unused) || isUsualInfinity(unused);
    if (isBlank) reader.account(unused);
    else reader.unusual();
  }
  return reader.arrayOrder().map((id, at) => [id, values[at + padding]]);
}

/** Contests often leave the source out of the array. */
function byPlaceWithoutSource(reader: Reader, values: readonly string[]): Rows {
  const [source] = sourcesOf(reader);
  const ids = reader.arrayOrder();
  // A 0 is more likely the source's own, in an array that has lost a value.
  if (values.some((value) => Number(value) === 0)) reader.farFetched();
  return ids.filter((id) => id !== source).map((id, at) => [id, values[at]]);
}

/** The rows without their first cell, if that is the source in each: "0 -> 3: 7". */
export function withoutSource(reader: Reader, rows: Rows): Rows {
  const [source] = sourcesOf(reader);
  const hasSource = (row: Rows[number]) => row.length > 2 && reader.isNode(row[0]) && spelled(row[0]) === source;
  // "No path from 0 to 3" is a sentence of its own, which may name the source or not whatever the other rows do.
  const isUnreached = (row: Rows[number]) => row.length <= 3 && row.length > 1 && isMissing(row[row.length - 1]);
  const repeats = rows.length > 0 && rows.every((row) => hasSource(row) || (isUnreached(row) && row.length === 2));
  const onlyUnreached = rows.every(
    (row) =>
      row.length === 2 || (hasSource(row) && isUnreached(row) && reader.isNode(row[1]) && spelled(row[1]) !== source),
  );
  if (!(repeats || onlyUnreached) || (repeats && rows.length === 1 && reader.choose([true, false]))) return rows;
  return rows.map((row) => (hasSource(row) ? (reader.id(row[0]), row.slice(1)) : row));
}

/** A heap holds (distance, node), and a program that counts from 0 may print `i + 1`. */
function withNodesFirst(reader: Reader, rows: Rows): Rows {
  const namesNodes = (names: readonly Printed[]) =>
    names.every((name) => reader.isNode(name)) && new Set(names.map(spelled)).size === names.length;
  if (rows.length < 2 || rows.some((row) => row.length !== 2) || namesNodes(rows.map(([name]) => name))) return rows;
  const [source] = sourcesOf(reader);
  const startsAt = (pairs: Rows) => pairs.some(([name, word]) => name === source && Number(word) === 0);
  const fits = (pairs: Rows) => namesNodes(pairs.map(([name]) => name)) && startsAt(pairs);
  const turned = rows.map((row) => row.toReversed());
  if (fits(turned)) return (reader.notes.add("Each distance is taken to come before its node."), turned);
  const lowered = rows.map(([name, word]) => [String(Number(name) - 1), word]);
  if (!fits(lowered) || reader.choose([true, false])) return rows;
  reader.doubt(
    "ambiguous",
    "It is right if its nodes count from 1, but those of the graph count from 0.",
    "Print the nodes as the graph numbers them.",
  );
  return lowered;
}

function wordTable(reader: Reader, rows: Rows): Table<Printed> {
  const table = newTable<Printed>();
  for (const row of rows) {
    if (row.length !== 2) expected("a node and its distance", row);
    putOnce(table, reader.id(row[0]), row[1]);
    if (!isMissing(row[1]) && !isNumeric(reader.items(row[1])[0])) expected("a number", row[1]);
  }
  return table;
}

/** `keys` lead to this table in a right answer. */
export function distanceTable(reader: Reader, rows: Rows, ...keys: string[]): Table<number> {
  const words = Object.entries(wordTable(reader, rows));
  const numbers = readCells(
    reader,
    words.map(([id, word]) => ({ word, actual: actualAt(reader, [...keys, id]) })),
  );
  const table = newTable<number>();
  words.forEach(([id], at) => (table[id] = numbers[at]));
  const sources = sourcesOf(reader);
  if (sources.every((source) => !(source in table))) {
    for (const source of sources) table[source] = 0;
    reader.notes.add(`The source ${sources[0]} is taken to be left out.`);
  }
  return table;
}

/** Whether it is a line of nodes above a line of their values. With two nodes, those would be rows. */
function isAcross(reader: Reader, value: Printed): value is readonly (readonly string[])[] {
  if (!isList(value) || value.length !== 2 || !value.every(isWords)) return false;
  const [names, values] = value;
  const size = reader.graph.nodeIds.length;
  return (
    size > 2 &&
    values.length === size &&
    names.length === size &&
    new Set(names).size === size &&
    names.every((name) => reader.isNode(name))
  );
}

export function readDistances(reader: Reader, printed: Printed, ...keys: string[]): Table<number> {
  const value = reader.fields(printed);
  const words = typeof value === "string" ? [value] : value;
  if (!isWords(words)) {
    const rows = reader.either(isAcross(reader, words) && (() => words[0].map((id, at) => [id, words[1][at]])), () =>
      withNodesFirst(reader, withoutSource(reader, reader.rows(words))),
    );
    return distanceTable(reader, rows, ...keys);
  }
  const isArray = words.every((word) => isNumeric(word) || !reader.isNode(word));
  const size = reader.graph.nodeIds.length;
  const fills = isArray && paddingOf(reader, words) >= 0;
  const lacksSource = isArray && words.length === size - 1 && sourcesOf(reader).length === 1;
  // Without a sign after each node, as in "d[2]=7", numbers give no hint that they are pairs.
  const isBare = isArray && !reader.mentions(/\d\]? ?[:=]/);
  const inPairs = () => {
    if (isBare) reader.unusual();
    // Too few pairs of numbers may as well be an array of another length, or an answer of another kind.
    if (isBare && words.length < 2 * size)
      reader.doubt("malformed", `There are ${words.length} numbers for ${size} nodes.`);
    return Array.from({ length: words.length / 2 }, (_, at) => words.slice(2 * at, 2 * at + 2));
  };
  if (!fills && !lacksSource && words.length % 2 === 1) expected(`a distance for each of the ${size} nodes`, words);
  const rows = reader.either<Rows>(
    fills && (() => byPlace(reader, words)),
    lacksSource && (() => byPlaceWithoutSource(reader, words)),
    words.length % 2 === 0 && inPairs,
  );
  return distanceTable(reader, rows, ...keys);
}

export function bySource(reader: Reader, rows: Rows): Table<Printed[][]> {
  const groups = newTable<Printed[][]>();
  for (const [source, ...rest] of rows) (groups[reader.id(source)] ??= []).push(rest);
  return groups;
}

/** A list of pairs may leave out each node's own entry, and in an undirected graph one of the two directions. */
export function completeMatrix<T>(
  reader: Reader,
  matrix: Table<Table<T>>,
  own: (id: string) => T,
  back: (value: T) => T,
) {
  const { nodeIds, directed } = reader.graph;
  const pairs = Object.keys(matrix).flatMap((u) => Object.keys(matrix[u]).map((v) => [u, v]));
  if (!directed && pairs.every(([u, v]) => u === v || matrix[v]?.[u] === undefined))
    for (const [u, v] of pairs) (matrix[v] ??= newTable())[u] = u === v ? matrix[u][v] : back(matrix[u][v]);
  if (pairs.every(([u, v]) => u !== v)) for (const id of nodeIds) (matrix[id] ??= newTable())[id] = own(id);
  return matrix;
}

export function readDistanceMatrix(reader: Reader, value: Printed): Table<Table<number>> {
  const rows = reader.either(reader.isGrid(value) && (() => reader.grid(value)), () => reader.rows(value));
  const cells = Object.entries(bySource(reader, rows)).flatMap(([u, group]) =>
    // A node that reaches no other: "t": {}.
    Object.entries(wordTable(reader, reader.output.bracketed ? group.filter((row) => row.length > 0) : group)).map(
      ([v, word]) => ({ u, v, word, actual: actualAt(reader, [u, v]) }),
    ),
  );
  const matrix = newTable<Table<number>>();
  readCells(reader, cells).forEach((distance, at) => ((matrix[cells[at].u] ??= newTable())[cells[at].v] = distance));
  return completeMatrix(reader, matrix, () => 0, Number);
}
